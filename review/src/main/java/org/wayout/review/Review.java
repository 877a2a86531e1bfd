package org.wayout.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayout.builder.ledger.Discrepancy;
import org.wayout.review.code.Code;
import org.wayout.review.code.Rule;
import org.wayout.review.finding.Capacity;
import org.wayout.review.finding.Finding;
import org.wayout.review.finding.FindingGroup;
import org.wayout.review.finding.Reach;
import org.wayout.review.measure.StairEnclosures;
import org.wayout.review.premises.Brief;
import org.wayout.review.premises.Premises;
import org.wayout.review.premises.Reading;
import org.wayout.review.rules.AccessRules;
import org.wayout.review.rules.ExitRules;
import org.wayout.review.subject.Measurements;
import org.wayout.review.subject.SpecialWays;
import org.wayout.review.subject.Subject;

/**
 * A building's findings under one code.
 *
 * @param findings the gravest first
 * @param capacities each storey's people and exits
 * @param reaches who has a step-free way out, for each storey with people
 * @param assumptions sentences on what the findings rest on
 */
public record Review(
    Code code,
    List<Finding> findings,
    List<Capacity> capacities,
    List<Reach> reaches,
    List<String> assumptions) {
  /** Stands on every review. */
  public static final String CAUTION =
      "The limits are working figures. Confirm them against the edition in force. A review supports"
          + " a professional's judgement and is no approval.";

  /**
   * Checks every rule that the code has.
   *
   * @param doubts the open ones, by their numbers
   * @param nicknames what the drawings call an element, by its id
   */
  public static Review of(
      Premises premises,
      Map<Integer, Discrepancy> doubts,
      Function<String, Optional<String>> nicknames) {
    Measurements layout =
        new Measurements(
            premises,
            id -> nicknames.apply(id).orElseGet(() -> premises.egress().floor().label(id)),
            !doubts.isEmpty());
    Subject likely = new Subject(layout, Reading.LIKELY, id -> true);
    Doubted doubted = new Doubted(layout.floor(), doubts);
    List<Brief.Acceptance> acceptances = premises.brief().acceptances();
    List<Finding> findings =
        new Verdicts(layout)
            .of(likely).stream()
                .map(doubted::judge)
                .map(
                    finding ->
                        acceptances.stream()
                            .filter(one -> covers(one, finding))
                            .findFirst()
                            .map(one -> finding.acceptedFor(one.reason()))
                            .orElse(finding))
                .sorted(Finding.BY_SEVERITY)
                .toList();
    List<String> assumptions = assumptions(layout);
    acceptances.stream()
        .filter(one -> findings.stream().noneMatch(finding -> covers(one, finding)))
        .forEach(
            one ->
                assumptions.add(
                    "The scenario accepts "
                        + one.rule().key()
                        + " for \""
                        + one.name()
                        + "\", but there is no such failure."));
    return new Review(
        premises.code(),
        findings,
        new ExitRules(likely).capacities(),
        AccessRules.reaches(layout),
        assumptions);
  }

  /**
   * What fails on the likeliest reading and is not accepted, in a part of the time of a review.
   *
   * @param excused whether a finding is left out where a guess or a doubt makes it unchecked
   */
  public static List<Finding> failures(
      Premises premises, Map<Integer, Discrepancy> doubts, Predicate<Finding> excused) {
    Measurements layout = new Measurements(premises, premises.egress().floor()::label, false);
    Doubted doubted = new Doubted(layout.floor(), doubts);
    List<Finding> likely =
        Verdicts.failures(new Subject(layout, Reading.LIKELY, id -> true)).stream()
            .filter(
                finding ->
                    premises.brief().acceptances().stream().noneMatch(one -> covers(one, finding)))
            .filter(finding -> !excused.test(finding) || doubted.judge(finding).isOpenFailure())
            .toList();
    Set<String> standing =
        new Verdicts(layout)
            .standing(likely.stream().filter(excused).map(Finding::id).collect(Collectors.toSet()));
    return likely.stream()
        .filter(finding -> !excused.test(finding) || standing.contains(finding.id()))
        .sorted(Finding.BY_SEVERITY)
        .toList();
  }

  private static boolean covers(Brief.Acceptance acceptance, Finding finding) {
    return finding.rule() == acceptance.rule()
        && finding.status() != Finding.Status.PASS
        && acceptance.id().equals(finding.elements().get(0));
  }

  private static List<String> assumptions(Measurements layout) {
    List<String> assumptions = new ArrayList<>(layout.premises().assumptions());
    assumptions.add(
        "Occupant loads that neither you nor the model state follow "
            + layout.premises().code().loads().source()
            + ".");
    for (StairEnclosures.Shaft shaft : layout.enclosures().shafts()) {
      assumptions.add(
          layout.name(shaft.id())
              + (shaft.stairs().size() > 1 ? ", with the stairs that continue it," : "")
              + " is taken as "
              + (shaft.enclosed() ? "enclosed" : "open")
              + (shaft.guessed()
                  ? ", and also tried as " + (shaft.enclosed() ? "open" : "enclosed")
                  : "")
              + ": "
              + shaft.basis()
              + ".");
    }
    for (String escalator : SpecialWays.escalators(layout.floor())) {
      assumptions.add(
          layout.name(escalator) + " is an escalator or moving walk, and counts as no way out.");
    }
    return assumptions;
  }

  /** The findings that do not pass, with repeated ones together, the gravest first. */
  public List<FindingGroup> groups() {
    return FindingGroup.of(findings);
  }

  public long count(Finding.Status status) {
    return findings.stream().filter(finding -> finding.status() == status).count();
  }

  /** The rules of which the code's file says nothing. */
  public List<Rule> rulesNotInCode() {
    return Stream.of(Rule.values()).filter(rule -> code.clause(rule).isEmpty()).toList();
  }

  /** The counts as a sentence. */
  public String verdict() {
    long open = openFailures();
    long accepted = count(Finding.Status.FAIL) - open;
    return open
        + (open == 1 ? " failure, " : " failures, ")
        + (accepted == 0 ? "" : accepted + " accepted, ")
        + count(Finding.Status.UNCHECKED)
        + " unchecked, "
        + count(Finding.Status.PASS)
        + " passed.";
  }

  public long openFailures() {
    return findings.stream().filter(Finding::isOpenFailure).count();
  }
}
