package org.wayout.builder.floor;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.model.Door;

/**
 * A door or opening, with what it was found to join.
 *
 * @param left the floor on that side, looking along the door's direction
 * @param reason why it is or is not an exit, or why nobody can use it; empty for an inner door
 */
public record Doorway(
    Door door, @Nullable Region left, @Nullable Region right, Role role, String reason) {
  /** What a door is to people who escape. */
  public enum Role {
    INNER,
    EXIT,
    UNUSABLE
  }

  public List<Region> sides() {
    return Stream.of(left, right).filter(Objects::nonNull).toList();
  }

  Doorway as(Role newRole, String why) {
    return new Doorway(door, left, right, newRole, why);
  }
}
