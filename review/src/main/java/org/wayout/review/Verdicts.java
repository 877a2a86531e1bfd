package org.wayout.review;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.review.code.Rule;
import org.wayout.review.finding.Finding;
import org.wayout.review.finding.Grounds;
import org.wayout.review.premises.Guess;
import org.wayout.review.premises.Reading;
import org.wayout.review.rules.AccessRules;
import org.wayout.review.rules.CorridorRules;
import org.wayout.review.rules.DistanceRules;
import org.wayout.review.rules.DoorRules;
import org.wayout.review.rules.ExitRules;
import org.wayout.review.rules.InnerRooms;
import org.wayout.review.rules.StairRules;
import org.wayout.review.subject.Measurements;
import org.wayout.review.subject.Subject;

/**
 * Lets no verdict turn on a guess. A pass must hold with every guess at its worst, and a failure
 * with every guess at its best. What does not is unchecked, and is checked again with one guess
 * varied at a time, to tell what must be stated.
 */
final class Verdicts {
  private final Measurements layout;
  private final Set<Guess> guesses;

  /**
   * A finding that differs on another reading.
   *
   * @param likely null if the rule applies on the other reading alone
   * @param other null if the rule does not apply there
   */
  private record Turn(
      String id, Reading reading, @Nullable Finding likely, @Nullable Finding other) {}

  Verdicts(Measurements layout) {
    this.layout = layout;
    guesses = layout.guesses();
  }

  List<Finding> of(Subject building) {
    Map<String, Finding> findings = check(building);
    Set<String> failed = ids(findings, Finding.Status.FAIL);
    Set<String> unchecked = ids(findings, Finding.Status.UNCHECKED);
    Map<String, Turn> turns = new LinkedHashMap<>();
    for (int group = 0; group < layout.premises().groupChoices() && !guesses.isEmpty(); group++) {
      Reading harsh = new Reading(Reading.Side.HARSH, guesses, group);
      check(
              new Subject(
                  layout,
                  harsh,
                  id -> !failed.contains(id) && !unchecked.contains(id) && !turns.containsKey(id)))
          .values()
          .stream()
          .filter(finding -> finding.status() != Finding.Status.PASS)
          .forEach(
              finding ->
                  turns.put(
                      finding.id(),
                      new Turn(finding.id(), harsh, findings.get(finding.id()), finding)));
      Reading kind = new Reading(Reading.Side.KIND, guesses, group);
      List<String> standing = failed.stream().filter(id -> !turns.containsKey(id)).toList();
      Map<String, Finding> eased = check(kind, Set.copyOf(standing));
      standing.stream()
          .filter(id -> status(eased.get(id)) != Finding.Status.FAIL)
          .forEach(id -> turns.put(id, new Turn(id, kind, findings.get(id), eased.get(id))));
    }
    turns.values().stream()
        .collect(Collectors.groupingBy(Turn::reading, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (reading, some) ->
                explain(reading, some).forEach(finding -> findings.put(finding.id(), finding)));
    return List.copyOf(findings.values());
  }

  /** What fails on the likeliest reading. */
  static List<Finding> failures(Subject building) {
    return check(building).values().stream()
        .filter(finding -> finding.status() == Finding.Status.FAIL)
        .toList();
  }

  /** Those of some failures that stand with every guess at its best. */
  Set<String> standing(Set<String> failed) {
    Set<String> standing = new HashSet<>(failed);
    for (int group = 0; group < layout.premises().groupChoices() && !guesses.isEmpty(); group++) {
      standing.retainAll(
          ids(
              check(new Reading(Reading.Side.KIND, guesses, group), Set.copyOf(standing)),
              Finding.Status.FAIL));
    }
    return standing;
  }

  private List<Finding> explain(Reading reading, List<Turn> turns) {
    Set<String> ids = turns.stream().map(Turn::id).collect(Collectors.toSet());
    Map<Guess, Map<String, Finding>> alone = new EnumMap<>(Guess.class);
    for (Guess guess : guesses) {
      alone.put(
          guess,
          check(
              new Reading(
                  reading.side(), Set.of(guess), guess == Guess.GROUP ? reading.group() : 0),
              ids));
    }
    return turns.stream().map(turn -> undecided(turn, alone)).toList();
  }

  private Finding undecided(Turn turn, Map<Guess, Map<String, Finding>> alone) {
    Function<Guess, Optional<Finding>> varied =
        guess -> Optional.ofNullable(alone.getOrDefault(guess, Map.of()).get(turn.id()));
    Optional<String> said = Optional.ofNullable(turn.likely()).map(Finding::message);
    List<Guess> causes =
        Stream.<Predicate<Guess>>of(
                guess -> status(varied.apply(guess).orElse(null)) != status(turn.likely()),
                guess -> !varied.apply(guess).map(Finding::message).equals(said))
            .map(test -> guesses.stream().filter(test).toList())
            .filter(some -> !some.isEmpty())
            .findFirst()
            .orElse(List.copyOf(guesses));
    Finding base = Objects.requireNonNullElse(turn.likely(), turn.other());
    String remedy =
        causes.stream()
            .map(
                guess ->
                    Stream.concat(varied.apply(guess).stream(), Stream.of(base))
                        .map(finding -> finding.grounds().remedies().get(guess))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(guess.remedy()))
            .collect(Collectors.joining(" "));
    String subjects = causes.stream().map(Guess::subject).collect(Collectors.joining(", and on "));
    boolean byType = causes.contains(Guess.WIDTH);
    return base.unchecked(
        turn.likely() == null
            ? "That is the worst case, and turns on " + subjects + "."
            : "That turns on " + subjects + ". " + otherwise(turn, base),
        remedy,
        causes + (byType ? base.grounds().cause() : ""));
  }

  private static String otherwise(Turn turn, Finding likely) {
    boolean best = turn.reading().side() == Reading.Side.KIND;
    Finding other = turn.other();
    if (other == null) {
      return "At best the rule does not apply.";
    }
    String words = other.message().equals(likely.message()) ? other.remedy() : other.message();
    return words.isEmpty() ? "At best it passes." : (best ? "At best: " : "At worst: ") + words;
  }

  private Map<String, Finding> check(Reading reading, Set<String> ids) {
    return ids.isEmpty() ? Map.of() : check(new Subject(layout, reading, ids::contains));
  }

  private static Map<String, Finding> check(Subject building) {
    return Stream.<Supplier<List<Finding>>>of(
            new DistanceRules(building)::check,
            new ExitRules(building)::check,
            new DoorRules(building)::check,
            new CorridorRules(building)::check,
            new StairRules(building)::check,
            new InnerRooms(building)::check,
            new AccessRules(building)::check)
        .parallel()
        .flatMap(rules -> rules.get().stream())
        // One rule is enough to say that the code does not cover a room.
        .filter(
            finding ->
                finding.rule() == Rule.TRAVEL_DISTANCE
                    || !finding.grounds().cause().equals(Grounds.NOT_COVERED))
        .collect(
            Collectors.toMap(
                Finding::id,
                finding -> finding,
                BinaryOperator.minBy(Finding.BY_SEVERITY),
                LinkedHashMap::new));
  }

  private static Set<String> ids(Map<String, Finding> findings, Finding.Status status) {
    return findings.values().stream()
        .filter(finding -> finding.status() == status)
        .map(Finding::id)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** A rule that does not apply is met. */
  private static Finding.Status status(@Nullable Finding finding) {
    return finding == null ? Finding.Status.PASS : finding.status();
  }
}
