package org.wayout.builder.floor;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.fabric.DoorFaces;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;

/**
 * A door or opening, with what it was found to join.
 *
 * @param left the floor on that side, looking along the door's direction
 * @param reason why it is or is not an exit, or why nobody can use it; empty for an inner door
 * @param cause the same for programs
 */
public record Doorway(
    Door door,
    @Nullable Region left,
    @Nullable Region right,
    Role role,
    String reason,
    Cause cause) {
  /** What a door is to people who escape. */
  public enum Role {
    INNER,
    EXIT,
    UNUSABLE
  }

  /** Why a door leads to no room and is no exit. */
  public enum Cause {
    /** It does lead on, or it is no way for people by its kind or size. */
    NONE,
    SCENARIO,
    SHAFT,
    NO_FLOOR,
    OFF_THE_GROUND,
    FENCED,
    NO_WAY_DOWN
  }

  public Doorway(
      Door door, @Nullable Region left, @Nullable Region right, Role role, String reason) {
    this(door, left, right, role, reason, Cause.NONE);
  }

  public List<Region> indoors() {
    return sides().stream().filter(side -> !side.outdoor()).toList();
  }

  /** The points just clear of the door, on its left and on its right. */
  public List<Point3> approaches() {
    return DoorFaces.approaches(door);
  }

  /** A point just clear of the door on the side away from a region. */
  public Point3 beyond(Region from) {
    return approaches().get(from == left ? 1 : 0);
  }

  /** The same, for a door with floor indoors on one side alone. */
  public Point3 beyond() {
    return beyond(indoors().get(0));
  }

  public List<Region> sides() {
    return Stream.of(left, right).filter(Objects::nonNull).toList();
  }

  /** On the storey of a room that it serves, which its own sill may lie just below. */
  public Doorway besideItsRoom(Map<String, String> storeyOfRoom) {
    List<String> storeys =
        indoors().stream()
            .map(side -> storeyOfRoom.get(side.owner()))
            .filter(Objects::nonNull)
            .toList();
    return storeys.isEmpty() || storeys.contains(door.storeyId())
        ? this
        : withDoor(door.onStorey(storeys.get(0)));
  }

  public Doorway withDoor(Door other) {
    return new Doorway(other, left, right, role, reason, cause);
  }

  public Doorway as(Role newRole, String why) {
    return as(newRole, Cause.NONE, why);
  }

  public Doorway as(Role newRole, Cause newCause, String why) {
    return new Doorway(door, left, right, newRole, why, newCause);
  }

  /** Whether the door is known to open against those who take a portal. */
  public boolean opensAgainst(Portal portal) {
    return door.swing() == (portal.from() == left ? Door.Swing.LEFT : Door.Swing.RIGHT);
  }
}
