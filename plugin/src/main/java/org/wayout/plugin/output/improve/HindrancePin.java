package org.wayout.plugin.output.improve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wayout.improve.result.Hindrance;
import org.wayout.planning.result.Place;
import org.wayout.plugin.output.layer.Improved;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.proposal.ProposalWords;
import org.wayout.plugin.output.words.Words;
import org.wayout.review.finding.Finding;
import org.wayout.review.finding.FindingGroup;

/** Something that stands in the way of a goal, with its letter on the plans and its places. */
public record HindrancePin(String letter, String words, List<Place> places) {
  private static final int LETTERS = 26;

  /** Failures of one kind share a letter. There are none if the goal is reached. */
  public static List<HindrancePin> all(Improved improved, Storeys storeys) {
    List<Hindrance> all = improved.reached() ? List.of() : improved.proposal().hindrances();
    List<HindrancePin> pins = new ArrayList<>();
    Map<Finding, Hindrance> failures = new LinkedHashMap<>();
    for (Hindrance one : all) {
      Finding finding = one.finding();
      if (finding == null) {
        pins.add(
            new HindrancePin(
                letter(pins.size()),
                ProposalWords.hindrance(one, storeys),
                Stream.ofNullable(one.place()).toList()));
      } else {
        failures.put(finding, one);
      }
    }
    for (FindingGroup group : FindingGroup.of(List.copyOf(failures.keySet()))) {
      List<Hindrance> members = group.findings().stream().map(failures::get).toList();
      List<String> others = group.findings().stream().skip(1).map(Finding::title).toList();
      pins.add(
          new HindrancePin(
              letter(pins.size()),
              ProposalWords.hindrance(members.get(0), storeys)
                  + " "
                  + group.worst().remedy()
                  + (others.isEmpty() ? "" : " Also: " + Words.some(others) + "."),
              members.stream().flatMap(one -> Stream.ofNullable(one.place())).toList()));
    }
    return pins;
  }

  /** A to Z, and then AA. */
  private static String letter(int index) {
    return (index < LETTERS ? "" : letter(index / LETTERS - 1)) + (char) ('A' + index % LETTERS);
  }
}
