package org.wayout.builder.ledger;

/** A kind of doubt. Its name is the doubt's code. */
enum Sign {
  STOREY_NOT_READ(
      "Export the storey's doors, stairs and spaces. If nobody goes there, settle this doubt."),
  FLOOR_NOT_READ(
      "Model its slab, space, door or stair, or give it its door in a scenario: `mends: [{add:"
          + " door, at: [X, Y]}]`. If nobody goes there, settle this doubt."),
  INDOORS_OR_OUT(
      "If it is a room, model the wall that is missing, or add it in a scenario: `mends: [{add:"
          + " wall, from: [X, Y], to: [X, Y]}]`. If it is outdoors, model it as a space named"
          + " \"Outdoor\", or settle this doubt."),
  NO_ROOM_FOUND(
      "Trace its walls in `wayout open`, or add them in a scenario: `mends: [{add: wall, from: [X,"
          + " Y], to: [X, Y]}]`. If it shows no storey, leave it out under `drawing`."),
  ROOM_NOT_CLOSED(
      "Close the room with `mends: [{add: wall, from: [X, Y], to: [X, Y]}]`, or with a door or exit"
          + " in the gap. If there is no room, remove the wall or settle this doubt."),
  ROOMS_CUT_OFF(
      "Model the missing door or stair, or add it in a scenario with `mends: [{add: door, at: [X,"
          + " Y]}]` or `links: [{from: SPACE, to: SPACE, width: 0.9}]`. If nobody goes there, set"
          + " the room's `occupants` to 0."),
  ENCLOSURE_NOT_ENTERED(
      "If it is a room, give it its door in a scenario: `mends: [{add: door, at: [X, Y]}]`. If it"
          + " is a shaft or a light well, say so with `mends: [{add: void, at: [X, Y]}]`."),
  SPACES_MISSING(
      "Export the storey's spaces, or state its rooms' people under `occupants` in a scenario."),
  SPACES_OFF_WALLS("Move the spaces between their walls, and export both from one origin."),
  DOOR_LEADS_NOWHERE(
      "Model the floor or space beside it. In a scenario, name it under `exits: {add: [...]}` if it"
          + " leads to safety, or under `closed` if it is no way. If a room lies behind it, close"
          + " that with `mends: [{add: wall, from: [X, Y], to: [X, Y]}]`."),
  WALL_MISSING(
      "Model the wall that holds the door, or add it on each side of the door in a scenario:"
          + " `mends: [{add: wall, from: [X, Y], to: [X, Y]}]`. If there is none, settle this"
          + " doubt."),
  EXIT_MISSED(
      "Model the ground or the steps outside it. In a scenario, name it under `exits: {add: [...]}`"
          + " if it leads to safety, or under `exits: {remove: [...]}` if not."),
  EXIT_UNSURE(
      "In a scenario, name it under `exits: {add: [...]}` if it leads to safety, or under `exits:"
          + " {remove: [...]}` if not."),
  NO_EXIT_FOUND(
      "Model the entrance doors, or name them in a scenario with `exits: {add: [DOOR]}`, or place"
          + " them with `mends: [{add: exit, at: [X, Y]}]`."),
  UPPER_FLOOR_GUESSED(
      "If it is an upper floor, give its height in a scenario: `drawing: {storeys: [{elevation:"
          + " 3}]}`. If not, add its exits under `mends`."),
  STAIR_NOT_JOINED(
      "Model the floor at both its ends. In a scenario, list it under `closed`, or take it out with"
          + " `mends: [{remove: stair, at: [X, Y]}]`. If there is a way, add it with `{add: stair,"
          + " from: [X, Y], to: [X, Y]}`."),
  STAIR_MISSING(
      "Export the stair, or add it in a scenario, from its foot to its head: `mends: [{add: stair,"
          + " from: [X, Y], to: [X, Y], storey: STOREY}]`."),
  AREAS_DISAGREE("Check the project's units and the spaces' outlines, and export the model again."),
  SIZES_IMPLAUSIBLE(
      "Set the project's units and export the model again. Or give --unit for a drawing, or a known"
          + " length in a scenario: `scale: {from: [X, Y], to: [X, Y], length: 5 m}`."),
  SHAPE_NOT_READ(
      "Draw it again, or export the model with plain extrusions or tessellated shapes. If it is in"
          + " nobody's way, settle this doubt.");

  private final String remedy;

  Sign(String remedy) {
    this.remedy = remedy;
  }

  boolean concernsUncounted() {
    return this == STOREY_NOT_READ
        || this == FLOOR_NOT_READ
        || this == NO_ROOM_FOUND
        || this == ROOM_NOT_CLOSED
        || this == INDOORS_OR_OUT
        || this == ENCLOSURE_NOT_ENTERED
        || this == SPACES_MISSING;
  }

  String remedy() {
    return remedy;
  }
}
