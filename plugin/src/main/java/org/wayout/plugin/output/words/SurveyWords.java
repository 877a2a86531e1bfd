package org.wayout.plugin.output.words;

import org.wayout.planning.result.SurveyedRoom;

/** What every output says of rooms and exits. */
public final class SurveyWords {
  /** Why a stair on the plan of one floor is an exit. */
  public static final String STAIR_EXIT = "it is a stair that leads away from this floor";

  private SurveyWords() {}

  /** Where a room's count comes from, such as "stated by you". */
  public static String occupantSource(SurveyedRoom room) {
    return switch (room.load().source()) {
      case SCENARIO -> "stated by you";
      case MODEL -> "the model's " + room.load().basis();
      case ESTIMATE -> "estimate: " + room.load().basis();
    };
  }
}
