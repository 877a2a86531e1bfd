package org.wayout.builder.network;

import org.jspecify.annotations.Nullable;
import org.wayout.importer.model.Point3;

/**
 * What a node of the network stands for.
 *
 * @param element the id of its room, stair or door
 * @param cell null for a gate, an exit, or a room with no floor
 */
public record Site(
    Kind kind, String element, String storeyId, Point3 position, @Nullable Cell cell) {
  /** Why there is a node. */
  public enum Kind {
    /** A cell, or a room with no floor. */
    FLOOR,
    /** People wait here until they start to move. */
    START,
    /** All who pass an element go through this node, so that it can fail or limit them. */
    GATE,
    EXIT
  }
}
