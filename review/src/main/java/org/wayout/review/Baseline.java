package org.wayout.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayout.review.code.Rule;
import org.wayout.review.finding.Finding;

/** The findings of an earlier review. */
public record Baseline(List<Entry> entries) {
  public Baseline {
    entries = List.copyOf(entries);
  }

  /** An earlier finding, by the id that {@link Finding#id} gives. */
  public record Entry(String id, String rule, String title, Finding.Status status) {}

  /** What has become of a failure. */
  public enum Kind {
    NEW,
    /** It passes now, or the rule no longer applies to its element. */
    FIXED,
    UNCHANGED,
    /** It failed, and now cannot be checked. That is no fix. */
    NOW_UNCHECKED;

    public String words() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /** A failure of either review. */
  public record Change(Kind kind, String id, String rule, String title) {}

  /** Such as "2 new, 1 fixed, 5 unchanged, 0 now unchecked." */
  public static String tally(List<Change> changes) {
    return Stream.of(Kind.values())
        .map(
            kind ->
                changes.stream().filter(change -> change.kind() == kind).count()
                    + " "
                    + kind.words())
        .collect(Collectors.joining(", ", "", "."));
  }

  /** Every failure of then or now, by kind. */
  public List<Change> compare(Review review) {
    Map<String, Entry> failed = new LinkedHashMap<>();
    entries.stream()
        .filter(entry -> entry.status() == Finding.Status.FAIL)
        .forEach(entry -> failed.put(entry.id(), entry));
    List<Change> changes = new ArrayList<>();
    for (Finding finding : review.findings()) {
      boolean before = failed.remove(finding.id()) != null;
      if (before || finding.status() == Finding.Status.FAIL) {
        Kind kind =
            switch (finding.status()) {
              case FAIL -> before ? Kind.UNCHANGED : Kind.NEW;
              case UNCHECKED -> Kind.NOW_UNCHECKED;
              case PASS -> Kind.FIXED;
            };
        changes.add(new Change(kind, finding.id(), finding.rule().key(), finding.title()));
      }
    }
    // A room that is now cut off is measured no more, and has not been mended.
    Set<String> unmeasured =
        review.findings().stream()
            .filter(finding -> finding.rule() == Rule.TRAVEL_DISTANCE && finding.measured() == null)
            .map(Finding::subject)
            .collect(Collectors.toSet());
    for (Entry gone : failed.values()) {
      boolean lost = unmeasured.contains(gone.id().substring(gone.id().indexOf(':') + 1));
      changes.add(
          new Change(lost ? Kind.NOW_UNCHECKED : Kind.FIXED, gone.id(), gone.rule(), gone.title()));
    }
    changes.sort(Comparator.comparing(Change::kind));
    return changes;
  }
}
