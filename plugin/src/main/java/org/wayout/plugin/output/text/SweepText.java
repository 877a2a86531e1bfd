package org.wayout.plugin.output.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.wayout.importer.input.Spelling;
import org.wayout.planning.result.LossSets;
import org.wayout.planning.result.Losses;
import org.wayout.planning.result.Place;
import org.wayout.planning.result.Survey;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.words.Words;

/** A sweep as plain text for a terminal. */
public final class SweepText {
  private static final String ROW = "%8s %12s %12s  %-6s %s";

  private final List<String> lines = new ArrayList<>();
  private final Storeys names;
  private final double intactSeconds;

  private SweepText(Survey survey, double intactSeconds) {
    this.intactSeconds = intactSeconds;
    names = new Storeys(survey);
    line(
        "%s: %s, %s with nothing lost.",
        survey.building().name(),
        Words.people(survey.occupants()),
        survey.allTrapped() ? "all trapped" : "clear in " + Words.time(intactSeconds));
    if (survey.trapped() > 0) {
      line("%d %s", survey.trapped(), Summaries.trapped(survey));
    }
  }

  public static String of(Losses losses) {
    SweepText out = new SweepText(losses.survey(), losses.clearanceSeconds());
    out.heading();
    losses.cases().forEach(loss -> out.row(loss.harm(), word(loss.kind()), out.name(loss.place())));
    List<Losses.Case> points =
        losses.cases().stream().filter(Losses.Case::isSinglePointOfFailure).toList();
    out.line("");
    out.line(
        points.isEmpty()
            ? "There is no single point of failure among them."
            : "Single points of failure:");
    points.forEach(loss -> out.line("  %s %s", out.name(loss.place()), out.cutsOff(loss.harm())));
    return DoubtText.text(out.lines);
  }

  public static String of(LossSets sets) {
    SweepText out = new SweepText(sets.survey(), sets.clearanceSeconds());
    out.line(
        "The worst %swhen any %d of its %d exits, stairs and spaces %s lost:",
        sets.proof().open() == null ? "" : "FOUND SO FAR ",
        sets.failures(),
        sets.proof().elements(),
        sets.failures() == 1 ? "is" : "are");
    out.heading();
    sets.worst().forEach(out::rows);
    out.line("");
    Losses.Harm first = sets.worst().get(0).harm();
    if (first.cutOff() > 0) {
      out.line("The first %s", out.cutsOff(first));
    }
    out.proof(sets);
    return DoubtText.text(out.lines);
  }

  private void rows(LossSets.Together set) {
    List<LossSets.Member> matter = set.members().stream().filter(LossSets.Member::matters).toList();
    List<String> idle =
        set.members().stream().skip(matter.size()).map(member -> name(member.place())).toList();
    if (matter.isEmpty()) {
      row(set.harm(), "", "no harm: " + Words.some(idle));
      return;
    }
    row(set.harm(), word(matter.get(0).kind()), name(matter.get(0).place()));
    for (LossSets.Member member : matter.subList(1, matter.size())) {
      line(ROW, "", "", "", word(member.kind()), "+ " + name(member.place()));
    }
    if (!idle.isEmpty()) {
      line(ROW, "", "", "", "", "  no worse with " + Words.some(idle));
    }
  }

  private void proof(LossSets sets) {
    LossSets.Proof proof = sets.proof();
    LossSets.Open open = proof.open();
    String solved =
        String.format(Locale.ROOT, "Sets solved: %,d of %,d.", proof.solved(), proof.sets());
    if (open == null) {
      line("The list is exact. %s", solved);
      line(
          "Any other set is no worse than the last%s.",
          sets.failures() == 1 ? "" : ", or only adds harmless losses to one above");
      return;
    }
    line("NOT PROVEN: the search was cut short. A longer --time-limit lets it go on. %s", solved);
    line(
        "%s A set that is missing traps %s, and clears within %s.",
        switch (proof.proven()) {
          case 0 -> "There may be a worse set than the first.";
          case 1 -> "The first is proven to be the worst.";
          default -> "The first " + proof.proven() + " are proven to be the worst.";
        },
        open.trapped() == 0 ? "nobody" : "at most " + Words.people(open.trapped()),
        Words.time(open.clearanceSeconds()));
  }

  private void heading() {
    line("");
    line(ROW, "Trapped", "Clear in", "Added", "Kind", "Lost");
  }

  private void row(Losses.Harm harm, String kind, String lost) {
    double added = harm.clearanceSeconds() - intactSeconds;
    String delay = added > 0 ? "+" + Words.time(added) : "-";
    line(ROW, harm.trapped(), Words.time(harm.clearanceSeconds()), delay, kind, lost);
  }

  private String cutsOff(Losses.Harm harm) {
    String rooms = Words.some(harm.cutOffRooms().stream().map(names::name).toList());
    return "cuts off " + Words.people(harm.cutOff()) + ", in " + rooms + ".";
  }

  private String name(Place place) {
    return names.name(place) + " (" + names.name(place.storeyId()) + ")";
  }

  private static String word(Losses.Kind kind) {
    return Spelling.fold(kind.name());
  }

  private void line(String format, Object... values) {
    lines.add(String.format(Locale.ROOT, format, values));
  }
}
