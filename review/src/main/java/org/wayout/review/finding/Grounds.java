package org.wayout.review.finding;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wayout.review.code.Case;
import org.wayout.review.code.Limit;
import org.wayout.review.premises.Guess;

/**
 * What a finding rests on.
 *
 * @param source the key of where its limit was found; empty if that is not confirmed
 * @param cause the same for findings that are one fault
 * @param ranged guesses of which every fair value is tried
 * @param assumed what is taken for granted
 * @param remedies what to state for a guess, where the finding can name the place
 * @param route the ids of the doors, stairs and rooms that its walk passes
 * @param sparePeople how many more a shared way takes; null if it is none, or nothing is in doubt
 * @param situation the case whose limit holds; null if none was looked up
 * @param lost the ids of the exit or stair that is left out, if one is
 * @param jam null unless a cut shows that it fails
 */
public record Grounds(
    String source,
    String cause,
    List<String> ranged,
    List<String> assumed,
    Map<Guess, String> remedies,
    Set<String> route,
    @Nullable Integer sparePeople,
    @Nullable Case situation,
    Set<String> lost,
    @Nullable Jam jam) {
  /** The cause of findings in a building that the code is not written for. */
  public static final String NOT_COVERED = "not covered";

  /** The source as a code file names it, which may be "not confirmed". */
  public String sourceKey() {
    return source.isEmpty() ? Limit.NOT_CONFIRMED : source;
  }

  Grounds causedBy(String other) {
    return new Grounds(
        source, other, ranged, assumed, remedies, route, sparePeople, situation, lost, jam);
  }
}
