package org.wayout.review.finding;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The people of a storey, or of one part of it, against its exits. */
public record Capacity(String name, int people, List<Exit> exits) {
  /**
   * One way off a storey.
   *
   * @param load the people whom the review sends through it
   * @param capacity null if the code gives no width for each person
   */
  public record Exit(
      String id, String name, double clearWidth, int load, @Nullable Integer capacity) {}
}
