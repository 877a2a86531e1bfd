package org.wayout.plugin.output.proposal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wayout.importer.input.Spelling;
import org.wayout.improve.result.Figures;
import org.wayout.improve.result.Goal;
import org.wayout.improve.result.Hindrance;
import org.wayout.improve.result.Miss;
import org.wayout.improve.result.Proposal;
import org.wayout.planning.result.Place;
import org.wayout.plugin.output.layer.Improved;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.words.Words;
import org.wayout.review.code.Rule;
import org.wayout.review.finding.Finding;
import org.wayout.review.finding.FindingGroup;

/** The sentences on a proposal that all its outputs share. */
public final class ProposalWords {
  public static final String CAUTION =
      "The changes are fitted to the floor plan alone. Check the structure, services, fire ratings"
          + " and site before you rely on one.";

  private ProposalWords() {}

  /** What was asked, to follow "to". */
  public static String goal(Improved improved) {
    Goal goal = improved.goal();
    List<String> parts = new ArrayList<>();
    if (goal.clearWithinSeconds() != null) {
      parts.add(
          "clear within "
              + Words.exactTime(goal.clearWithinSeconds())
              + (goal.bySigns() ? " by the signs" : ""));
    }
    if (improved.horizonSeconds() != null) {
      parts.add("guarantee everyone within " + Words.exactTime(improved.horizonSeconds()));
    }
    if (goal.code() != null) {
      parts.add("have no failure under " + goal.code().name());
    }
    return String.join(", and ", parts);
  }

  /** The first sentence. */
  public static String verdict(Improved improved) {
    Proposal proposal = improved.proposal();
    int count = proposal.items().size();
    String changes = Words.plural(count, "change") + " at a cost of " + cost(proposal.cost());
    if (improved.reached()) {
      return count == 0
          ? "No change is needed to " + goal(improved) + "."
          : "To " + goal(improved) + ", make " + changes + ".";
    }
    return "TARGET MISSED. No way was found to "
        + goal(improved)
        + (proposal.finished() ? "" : " before the time limit")
        + (count == 0 ? ", and no change that helps." : ". The best found is " + changes + ".");
  }

  public static String cost(double cost) {
    return Words.decimal(cost, 2);
  }

  /** One figure before the changes and after them. */
  public record Gain(String name, String before, String after) {}

  public static List<Gain> gains(Improved improved) {
    Figures before = improved.proposal().before();
    Figures after = improved.figures();
    List<Gain> gains = new ArrayList<>();
    BiConsumer<String, Function<Figures, String>> add =
        (name, figure) -> gains.add(new Gain(name, figure.apply(before), figure.apply(after)));
    if (before.occupants() != after.occupants()) {
      add.accept("People", figures -> Words.count(figures.occupants()));
    }
    if (before.trapped() > 0) {
      add.accept("Trapped", figures -> Words.count(figures.trapped()));
    }
    add.accept(
        before.trapped() > 0 ? "Clearance, but for the trapped" : "Clearance",
        figures -> Words.time(figures.clearanceSeconds()));
    if (improved.goal().bySigns()) {
      add.accept(
          "By the signs", figures -> Words.time(Objects.requireNonNull(figures.signedSeconds())));
    }
    if (improved.goal().guaranteeAll()) {
      add.accept(
          "Guaranteed",
          figures ->
              Words.safe(Objects.requireNonNull(figures.guaranteed()))
                  + " of "
                  + Words.count(figures.occupants()));
    }
    Improved.Reviews reviews = improved.reviewed();
    if (reviews != null) {
      gains.add(
          new Gain(
              "Failures",
              Words.count(reviews.before().openFailures()),
              Words.count(reviews.after().openFailures())));
      gains.add(
          new Gain(
              "Unchecked",
              Words.count(reviews.before().count(Finding.Status.UNCHECKED)),
              Words.count(reviews.after().count(Finding.Status.UNCHECKED))));
    }
    return gains;
  }

  /** Why a change is needed; empty if that was not tried. */
  public static String reason(Improved improved, Proposal.Item item) {
    Miss without = item.without();
    Miss with = improved.proposal().miss();
    Double limit = improved.goal().clearWithinSeconds();
    if (without == null) {
      return "";
    } else if (without.trapped() > with.trapped()) {
      return "Without it, "
          + Words.people(without.trapped() - with.trapped())
          + " would be trapped.";
    } else if (limit != null && without.lateSeconds() > with.lateSeconds()) {
      return "Without it, clearing would take " + Words.time(limit + without.lateSeconds()) + ".";
    } else if (without.exposed() > with.exposed()) {
      return "Without it, "
          + Words.people((long) Math.ceil(without.exposed() - with.exposed() - 1e-6))
          + " would be late, or depend on a way that may collapse.";
    }
    Set<String> standing = with.failures().stream().map(Finding::key).collect(Collectors.toSet());
    Map<Rule, List<String>> failing =
        without.failures().stream()
            .filter(finding -> !standing.contains(finding.key()))
            .collect(
                Collectors.groupingBy(
                    Finding::rule,
                    TreeMap::new,
                    Collectors.mapping(Finding::title, Collectors.toList())));
    return failing.entrySet().stream()
        .map(
            rule ->
                rule.getKey().key()
                    + " ("
                    + Spelling.some(rule.getValue().stream().distinct().toList(), 1)
                    + ")")
        .collect(Collectors.joining(", ", "Without it, the review would not pass on ", "."));
  }

  /** What is proven of the cost; empty where there is no change to judge. */
  public static String bound(Improved improved) {
    Proposal proposal = improved.proposal();
    Double bound = improved.reached() ? proposal.lowerBound() : null;
    if (proposal.items().isEmpty()) {
      return "";
    }
    String candidates = Words.plural(proposal.candidates(), "candidate");
    String needed =
        proposal.finished()
            ? "None of the changes can be left out. "
            : "The time limit ended the search, so a change may be needless. ";
    if (bound == null) {
      return needed
          + "There is no lower bound on the cost: another set of the "
          + candidates
          + " may do "
          + (improved.reached() ? "for less." : "better.");
    }
    return needed
        + (bound >= proposal.cost()
            ? "No other set of the " + candidates + " does it for less."
            : "No set of the " + candidates + " does it for less than " + cost(bound) + ".");
  }

  /** What stands in the way, the gravest first. */
  public static List<String> hindrances(Improved improved) {
    List<Hindrance> all = improved.proposal().hindrances();
    Storeys storeys = new Storeys(improved.after());
    List<String> lines = new ArrayList<>();
    all.stream()
        .filter(one -> one.finding() == null)
        .forEach(one -> lines.add(hindrance(one, storeys)));
    for (FindingGroup group :
        FindingGroup.of(all.stream().map(Hindrance::finding).filter(Objects::nonNull).toList())) {
      Finding worst = group.findings().get(0);
      lines.add(
          worst.rule().key()
              + " fails for "
              + Words.some(group.findings().stream().map(Finding::title).toList())
              + ". "
              + worst.message()
              + " "
              + worst.remedy());
    }
    return lines;
  }

  public static String hindrance(Hindrance hindrance, Storeys storeys) {
    Place place = hindrance.place();
    Finding finding = hindrance.finding();
    String name = place == null ? "" : storeys.name(place);
    String people = Words.people((long) Math.ceil(hindrance.amount() - 1e-6));
    return switch (hindrance.cause()) {
      case TRAPPED ->
          name + " traps " + people + ", and no place was found for a door that frees them.";
      case LATE_START -> "People start to move only after " + Words.time(hindrance.amount()) + ".";
      case LONG_WALK ->
          "With no queue at all, the last of "
              + name
              + " are out after "
              + Words.time(hindrance.amount())
              + ".";
      case SIGNED_ROUTE ->
          "By the signs, the last of "
              + name
              + " are out after "
              + Words.time(hindrance.amount())
              + ".";
      case FULL -> name + " is full, with " + people + " still behind it.";
      case LOCKED ->
          name + " is full, with " + people + " still behind it, and the scenario locks it.";
      case COLLAPSE ->
          name + " may collapse, and is the way out of " + people + " with no other in time.";
      case FAILURE ->
          finding == null
              ? name
              : finding.rule().key() + " fails for " + name + ". " + finding.message();
    };
  }

  /** What a reader could wrongly take as achieved. */
  public static List<String> reservations(Improved improved) {
    List<String> lines = new ArrayList<>();
    Double limit = improved.goal().clearWithinSeconds();
    if (limit != null && !improved.goal().bySigns()) {
      lines.add(
          "The clearance assumes perfect guidance. By fixed signs it takes "
              + Words.time(improved.signedSeconds())
              + (improved.signedSeconds() > limit && improved.reached()
                  ? ", which is over the target. To meet it so too, ask for the time by the signs"
                      + " (--by-signs)."
                  : "."));
    }
    if (!improved.heldHubs().isEmpty()) {
      lines.add(
          "The guarantee is for the stress test, with one way in failing at a place in each of "
              + Words.some(improved.heldHubs().stream().map(Place::name).distinct().toList())
              + ". To test other places, state `collapse` in a scenario.");
    } else if (improved.goal().guaranteeAll() && !improved.collapses()) {
      lines.add(
          "Nothing may collapse, so the guarantee tests the time alone. State `collapse` in a"
              + " scenario to test more.");
    }
    Improved.Reviews reviews = improved.reviewed();
    List<Finding> unsettled = reviews == null ? List.of() : reviews.unsettled();
    if (!unsettled.isEmpty()) {
      lines.add(
          "What failed is now unchecked, which is no pass, for "
              + Words.some(
                  unsettled.stream()
                      .map(one -> one.rule().key() + " (" + one.title() + ")")
                      .distinct()
                      .toList())
              + ". A review of the changed building says what to state.");
    }
    if (reviews == null && !improved.proposal().items().isEmpty()) {
      lines.add("No code was given, so the changes were checked against none.");
    }
    return lines;
  }
}
