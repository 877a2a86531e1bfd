package org.wayout.builder.guide;

import org.jspecify.annotations.Nullable;

/**
 * Remembers which legs cross, since a search asks about the same pairs in most trials. Threads may
 * share it: an answer is one int, and one that is lost is only worked out again.
 */
final class LegCrossings {
  private static final int SLOT_BITS = 8;
  private static final int SCATTER = 0x9E3779B9;

  /** By leg and slot: twice the other leg's number from 1, plus 1 if they cross. */
  private final int[] @Nullable [] answers;

  LegCrossings(int legs) {
    answers = new int[legs][];
  }

  boolean cross(Leg one, Leg other) {
    int[] known = answers[one.index()];
    if (known == null) {
      known = new int[1 << SLOT_BITS];
      answers[one.index()] = known;
    }
    int number = other.index() + 1;
    int slot = (number * SCATTER) >>> (Integer.SIZE - SLOT_BITS);
    int answer = known[slot];
    if (answer >> 1 != number) {
      answer = 2 * number + (one.crosses(other) ? 1 : 0);
      known[slot] = answer;
    }
    return (answer & 1) == 1;
  }
}
