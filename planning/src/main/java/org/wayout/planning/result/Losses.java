package org.wayout.planning.result;

import java.util.List;

/**
 * What becomes of the evacuation when each exit, stair and junction is lost in turn.
 *
 * @param clearanceSeconds with nothing lost
 * @param cases the worst first
 */
public record Losses(Survey survey, double clearanceSeconds, List<Case> cases) {
  public Losses {
    cases = List.copyOf(cases);
  }

  /** What is lost. */
  public enum Kind {
    EXIT,
    STAIR,
    SPACE
  }

  /** One element lost. */
  public record Case(Place place, Kind kind, Harm harm) {
    public boolean isSinglePointOfFailure() {
      return harm.cutOff() > 0;
    }
  }

  /**
   * What a loss costs.
   *
   * @param clearanceSeconds for those who still reach an exit
   * @param trapped everyone with no way out, whether or not they had one before
   * @param cutOff those of them who lose their way out, and are not in a lost space themselves
   * @param cutOffRooms the ids of their rooms
   */
  public record Harm(double clearanceSeconds, int trapped, int cutOff, List<String> cutOffRooms) {
    public Harm {
      cutOffRooms = List.copyOf(cutOffRooms);
    }
  }
}
