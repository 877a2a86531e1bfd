package org.wayout.review.code;

import org.wayout.builder.use.Use;

/**
 * What a limit may depend on.
 *
 * @param scope what is being judged
 * @param level storeys above the one that people leave on; negative below it
 * @param travel the longest walk to an exit, in metres
 */
public record Case(
    String group,
    boolean sprinklered,
    boolean voiceAlarm,
    Use use,
    int people,
    Scope scope,
    int level,
    double travel) {
  /** What is being judged. */
  public enum Scope {
    ROOM,
    STOREY,
    EXIT
  }

  public Case withPeople(int count) {
    return new Case(group, sprinklered, voiceAlarm, use, count, scope, level, travel);
  }

  public Case withScope(Scope other) {
    return new Case(group, sprinklered, voiceAlarm, use, people, other, level, travel);
  }

  public Case onStorey(int storeysUp, double longestWalk) {
    return new Case(
        group, sprinklered, voiceAlarm, use, people, Scope.STOREY, storeysUp, longestWalk);
  }
}
