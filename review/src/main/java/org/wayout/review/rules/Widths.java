package org.wayout.review.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.wayout.review.code.Case;
import org.wayout.review.code.Clause;
import org.wayout.review.code.Unit;
import org.wayout.review.finding.Finding;
import org.wayout.review.measure.Link;
import org.wayout.review.measure.Sharing;
import org.wayout.review.subject.FindingDraft;
import org.wayout.review.subject.Subject;

/** Judges the width of one door, corridor or stair against its share of the people. */
final class Widths {
  private Widths() {}

  /** The message has a place for the measure and for the limit. */
  static Finding judge(
      Subject building, FindingDraft draft, double width, Sharing.Share share, String message) {
    Case situation = draft.situation();
    Clause clause = draft.clause();
    Unit unit = building.code().widthUnit();
    boolean anyone = width >= clause.width(situation.withPeople(1)) - Clause.TOLERANCE;
    boolean passes = width >= clause.width(situation) - Clause.TOLERANCE;
    Sharing.Cut cut = passes || !anyone ? null : share.cut();
    draft.causedBy(anyone ? "load" : String.valueOf(Math.round(width * 200)));
    return draft.atLeast(
        width,
        unit,
        message + proof(building, draft, cut),
        missing ->
            remedy(building, draft, width, anyone ? share : Sharing.Share.of(share.people())));
  }

  /** Ends a sentence on what a width needs. */
  static String forPeople(int people) {
    return people == 0 ? ", however few use it." : " for " + Unit.PEOPLE.show(people) + ".";
  }

  /** Sentences on why no sharing fits, led by a space; empty where the way stands alone. */
  static String proof(Subject building, FindingDraft draft, Sharing.@Nullable Cut cut) {
    if (cut == null) {
      return "";
    }
    draft.jammedAt(cut);
    String lost =
        cut.lost().isEmpty() ? "" : " That is with " + building.name(cut.lost()) + " left out.";
    if (cut.links().size() == 1) {
      return lost;
    }
    List<String> ids = cut.links().stream().map(Link::id).distinct().toList();
    ids.forEach(draft::involving);
    return lost
        + " No sharing fits: "
        + cut.people()
        + " people must pass "
        + draft.names(ids)
        + (ids.size() == 1 ? " at " + cut.links().size() + " places" : "")
        + ", which serve "
        + (int) cut.capacity()
        + " in all.";
  }

  /**
   * The least that it must be widened by, alone or with the rest of its cut, or the fewest who must
   * move.
   */
  static String remedy(Subject building, FindingDraft draft, double width, Sharing.Share share) {
    Clause clause = draft.clause();
    Case situation = draft.situation();
    Sharing.Cut cut = share.cut();
    boolean shared = cut != null && cut.links().size() > 1;
    int fits = clause.capacity(situation, width);
    double excess =
        cut != null && shared ? cut.people() - cut.capacity() : situation.people() - fits;
    IntFunction<Optional<String>> widening =
        people ->
            Optional.of(clause.width(situation.withPeople(people)))
                .filter(Double::isFinite)
                .map(needed -> building.code().widthUnit().showShortfall(needed - width));
    String widen = "Widen it by " + widening.apply(situation.people()).orElseThrow();
    if (shared) {
      Optional<String> alone =
          widening.apply(
              Math.max(situation.people(), (int) Math.ceil(share.capacity() + excess - 1e-6)));
      widen +=
          alone.equals(widening.apply(situation.people()))
              ? ""
              : " with the others" + alone.map(more -> ", or by " + more + " alone").orElse("");
    }
    return widen
        + (fits > 0 && excess > 0
            ? ", or move "
                + Unit.PEOPLE.show(Math.ceil(excess - 1e-6))
                + (shared ? " elsewhere." : " to another route.")
            : ".");
  }
}
