package org.wayout.review.measure;

import org.wayout.builder.floor.Room;
import org.wayout.builder.walk.Walk;

/**
 * Some of a room's people on their way out.
 *
 * @param people a share, so not always whole; 0 from a room where nobody stays
 */
public record Trip(Room origin, double people, Walk walk) {}
