package org.wayout.builder.ledger;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one check found on one storey.
 *
 * @param storeyId null for the whole building
 * @param check its stable name in lower case, such as "floor" or "exits"
 * @param summary the account in a line, such as "11 between rooms, 2 to the outside"
 * @param figures the same account for programs
 * @param doubts what did not add up
 */
public record Entry(
    @Nullable String storeyId,
    String check,
    Status status,
    String summary,
    List<Figure> figures,
    List<Discrepancy> doubts) {
  public Entry {
    figures = List.copyOf(figures);
    doubts = List.copyOf(doubts);
  }

  /** A check without evidence is unchecked, and never holds. */
  public enum Status {
    HOLDS,
    DOUBT,
    UNCHECKED
  }

  /** A count, or an area in square metres, with a name fit for a JSON field. */
  public record Figure(String name, double value) {}
}
