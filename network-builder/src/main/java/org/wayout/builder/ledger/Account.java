package org.wayout.builder.ledger;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.model.Point3;

/** One entry while it is being drawn up. Findings of one kind become one doubt. */
final class Account {
  static final String IN_DOUBT = "in doubt";

  private final @Nullable String storeyId;
  private final String check;
  private final Map<String, Double> amounts = new LinkedHashMap<>();
  private final Map<Sign, List<Finding>> findings = new EnumMap<>(Sign.class);
  private final Set<String> notes = new LinkedHashSet<>();
  private boolean unchecked;
  private String unit = "";

  /**
   * One thing that does not add up.
   *
   * @param element the id of the element, or a name for the place
   */
  record Finding(String message, String element, @Nullable Point3 position, int people) {}

  Account(@Nullable String storeyId, String check) {
    this.storeyId = storeyId;
    this.check = check;
  }

  /** Books one element under a heading of a few plain words. */
  void count(String heading) {
    amounts.merge(heading, 1.0, Double::sum);
  }

  void area(String heading, double squareMetres) {
    unit = " m²";
    amounts.merge(heading, squareMetres, Double::sum);
  }

  void doubt(Sign sign, Finding finding) {
    findings.computeIfAbsent(sign, key -> new ArrayList<>()).add(finding);
  }

  void note(String clause) {
    notes.add(clause);
  }

  /** Records evidence that the model lacks. The entry then cannot hold. */
  void lacks(String evidence) {
    unchecked = true;
    note(evidence);
  }

  boolean isEmpty() {
    return amounts.isEmpty() && findings.isEmpty() && notes.isEmpty();
  }

  Entry close(int occupants) {
    List<String> parts = new ArrayList<>();
    List<Entry.Figure> figures = new ArrayList<>();
    amounts.forEach(
        (heading, amount) -> {
          parts.add(String.format(Locale.ROOT, "%.0f%s %s", amount, unit, heading));
          figures.add(new Entry.Figure(camelCase(heading), Math.round(amount * 10) / 10.0));
        });
    List<String> sentences = new ArrayList<>(notes);
    if (!parts.isEmpty()) {
      sentences.add(0, String.join(", ", parts));
    }
    List<Discrepancy> doubts = new ArrayList<>();
    findings.forEach((sign, all) -> doubts.add(merged(sign, all, occupants)));
    Entry.Status status = unchecked ? Entry.Status.UNCHECKED : Entry.Status.HOLDS;
    return new Entry(
        storeyId,
        check,
        doubts.isEmpty() ? status : Entry.Status.DOUBT,
        String.join("; ", sentences),
        figures,
        doubts);
  }

  private Discrepancy merged(Sign sign, List<Finding> all, int occupants) {
    Finding chief = all.stream().max(Comparator.comparingInt(Finding::people)).orElseThrow();
    int people = all.stream().mapToInt(Finding::people).sum();
    return new Discrepancy(
        sign.name(),
        chief.message() + andMore(all.size()),
        sign.remedy(),
        storeyId,
        chief.position(),
        all.stream().map(Finding::element).distinct().toList(),
        // People on floor that was not read are not among the occupants. Others may be met twice.
        sign.concernsUncounted() ? people : Math.min(people, occupants));
  }

  /** What follows the message about the first of some findings. */
  static String andMore(int findings) {
    return findings == 1 ? "" : " The same goes for " + (findings - 1) + " more.";
  }

  private static String camelCase(String heading) {
    StringBuilder name = new StringBuilder();
    for (String word : heading.split("[^a-zA-Z]+", -1)) {
      name.append(
          name.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1));
    }
    return name.toString();
  }
}
