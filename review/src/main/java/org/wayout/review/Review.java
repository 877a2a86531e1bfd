package org.wayout.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.walk.Egress;
import org.wayout.review.code.Code;
import org.wayout.review.code.Rule;
import org.wayout.review.measure.Enclosures;

/**
 * A building's findings under one code.
 *
 * @param findings the gravest first
 * @param capacities each storey's people and exits
 * @param assumptions sentences on what the findings rest on
 */
public record Review(
    Code code, List<Finding> findings, List<Capacity> capacities, List<String> assumptions) {
  /** Stands on every review. */
  public static final String CAUTION =
      "The limits are working figures. Confirm them against the edition in force. A review supports"
          + " a professional's judgement and is no approval.";

  /**
   * Checks every rule that the code has.
   *
   * @param nicknames what the drawings call an element, by its id
   */
  public static Review of(
      Egress egress, Code code, Brief brief, Function<String, Optional<String>> nicknames) {
    Subject subject =
        new Subject(
            SpecialWays.withoutEscalators(egress),
            code,
            brief,
            id -> nicknames.apply(id).orElseGet(() -> egress.floor().label(id)));
    ExitRules exits = new ExitRules(subject);
    List<Finding> findings =
        Stream.<Supplier<List<Finding>>>of(
                new DistanceRules(subject, exits)::check,
                exits::check,
                new DoorRules(subject)::check,
                new WidthRules(subject)::check,
                new InnerRooms(subject)::check)
            .parallel()
            .flatMap(rules -> rules.get().stream())
            .map(brief::accept)
            .sorted(Finding.BY_SEVERITY)
            .toList();
    List<String> assumptions = new ArrayList<>(brief.assumptions());
    assumptions.add(
        "Occupant loads that neither you nor the model state follow " + code.loadSource() + ".");
    for (Enclosures.Shaft shaft : subject.enclosures().shafts()) {
      assumptions.add(
          subject.name(shaft.id())
              + (shaft.stairs().size() > 1 ? ", with the stairs that continue it," : "")
              + " is taken as "
              + (shaft.enclosed() ? "enclosed" : "open")
              + ": "
              + shaft.basis()
              + ".");
    }
    for (String escalator : SpecialWays.escalators(egress.floor())) {
      assumptions.add(
          subject.name(escalator) + " is an escalator or moving walk, and counts as no way out.");
    }
    assumptions.addAll(brief.unusedAcceptances(findings));
    return new Review(code, findings, exits.capacities(), assumptions);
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

  /** The people of a storey, or of one part of it, against its exits. */
  public record Capacity(String name, int people, List<Exit> exits) {}

  /**
   * One way off a storey.
   *
   * @param load the people whom the review sends through it
   * @param capacity null if the code gives no width for each person
   */
  public record Exit(
      String id, String name, double clearWidth, int load, @Nullable Integer capacity) {}
}
