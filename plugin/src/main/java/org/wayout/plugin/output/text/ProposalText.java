package org.wayout.plugin.output.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.wayout.builder.change.Work;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Storey;
import org.wayout.improve.result.Proposal;
import org.wayout.plugin.output.layer.Improved;
import org.wayout.plugin.output.proposal.ProposalWords;
import org.wayout.plugin.output.words.Words;
import org.wayout.review.Review;

/** A proposal for the terminal. */
public final class ProposalText {
  private ProposalText() {}

  public static String of(Improved improved) {
    List<String> lines = new ArrayList<>();
    lines.add(improved.before().building().name() + ": " + ProposalWords.verdict(improved));
    if (!improved.reached()) {
      ProposalWords.hindrances(improved).forEach(line -> lines.add("  In the way: " + line));
    }
    List<Proposal.Item> items = improved.proposal().items();
    for (int i = 0; i < items.size(); i++) {
      Proposal.Item item = items.get(i);
      if (i == 0) {
        lines.add("");
      }
      lines.add(String.format(Locale.ROOT, "%3d. ", i + 1) + item.work().words());
      lines.add(
          "     "
              + (place(improved.before().building(), item.work())
                      + ". Cost "
                      + ProposalWords.cost(item.cost())
                      + ". "
                      + ProposalWords.reason(improved, item))
                  .strip());
    }
    lines.add("");
    for (ProposalWords.Gain gain : ProposalWords.gains(improved)) {
      lines.add(
          gain.name()
              + ": "
              + (items.isEmpty() ? "" : gain.before() + " before, ")
              + gain.after()
              + (items.isEmpty() ? "." : " after."));
    }
    lines.addAll(ProposalWords.reservations(improved));
    if (!items.isEmpty()) {
      lines.add(ProposalWords.bound(improved));
      lines.add(ProposalWords.CAUTION);
    }
    if (improved.reviewed() != null) {
      lines.add(Review.CAUTION);
    }
    return DoubtText.text(lines);
  }

  private static String place(Building building, Work work) {
    Point3 at = building.frame().toWorld(work.position());
    String storey =
        building.storeys().stream()
            .filter(one -> one.id().equals(work.storeyIds().get(0)))
            .map(Storey::name)
            .findFirst()
            .orElseThrow();
    return storey + ", at (" + Words.decimal(at.x(), 2) + ", " + Words.decimal(at.y(), 2) + ")";
  }
}
