package org.wayout.improve.candidate;

import java.util.Map;
import org.wayout.builder.change.Work;
import org.wayout.importer.model.Door;
import org.wayout.scenario.Change;

/** What changes cost. The figures are relative: turning a door is 1. */
final class Costs {
  /** How many times as dear a door is that leads through a room that is not meant for it. */
  private static final double INTRUSION = 3;

  /** Stairs are priced for each so many metres of height. */
  private static final double STOREY_METRES = 3;

  private final Map<Change.Kind, Double> stated;

  Costs(Map<Change.Kind, Double> stated) {
    this.stated = stated;
  }

  /** Takes the people whom a limit sends away. */
  double of(Work work, boolean intrudes, boolean bothWays, int fewer) {
    double storeys = Math.max(1, work.rise() / STOREY_METRES);
    double units =
        switch (work.kind()) {
          case TURN_DOOR -> 1;
          case WIDEN_DOOR, ADD_DOOR, ADD_EXIT -> work.width();
          case WIDEN_STAIR, ADD_STAIR -> work.width() * storeys;
          case ENCLOSE_STAIR -> storeys;
          case LIMIT_OCCUPANTS -> fewer;
        };
    double doors =
        work.kind() == Change.Kind.ADD_STAIR
            ? rate(Change.Kind.ADD_EXIT) * work.doors().stream().mapToDouble(Door::clearWidth).sum()
            : 0;
    double own = rate(work.kind()) * units;
    double factor = intrudes ? INTRUSION : 1;
    double cost =
        (work.stair() == null ? own * factor : own + doors * factor)
            + (bothWays ? rate(Change.Kind.TURN_DOOR) : 0);
    return Math.max(1, Math.round(cost * 100)) / 100.0;
  }

  private double rate(Change.Kind kind) {
    return stated.getOrDefault(
        kind,
        switch (kind) {
          case TURN_DOOR -> 1.0;
          case WIDEN_DOOR -> 2.0;
          case ADD_DOOR -> 3.0;
          case ADD_EXIT -> 5.0;
          case ENCLOSE_STAIR -> 8.0;
          case LIMIT_OCCUPANTS -> 10.0;
          case ADD_STAIR -> 12.0;
          case WIDEN_STAIR -> 16.0;
        });
  }
}
