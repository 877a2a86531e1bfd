package org.wayout.scenario;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.model.Point3;

/**
 * Building work that a scenario takes as done. A {@link Mend} corrects the reading of what is
 * there.
 *
 * @param origin where the scenario asks for it
 * @param element the door, stair or space that is changed; null where one is added
 * @param at the middle of a new door, in the model's world
 * @param storeys where the new doors are; may be empty if the building has only one
 * @param width clear, in metres
 * @param towards the space that a door opens into, {@link #OUTSIDE} or {@link #BOTH_WAYS}
 */
public record Change(
    Name origin,
    Action action,
    @Nullable Name element,
    @Nullable Point3 at,
    List<Name> storeys,
    @Nullable Double width,
    @Nullable Name towards,
    @Nullable Integer people,
    @Nullable String name) {
  public static final String OUTSIDE = "outside";
  public static final String BOTH_WAYS = "both";

  public Change {
    storeys = List.copyOf(storeys);
  }

  public Change withName(String other) {
    return new Change(origin, action, element, at, storeys, width, towards, people, other);
  }

  /** What the scenario says. */
  public enum Action {
    WIDEN,
    TURN,
    ENCLOSE,
    LIMIT,
    ADD_DOOR,
    ADD_EXIT,
    ADD_STAIR
  }

  /** What is built, as costs and locks name it. */
  public enum Kind {
    WIDEN_DOOR,
    TURN_DOOR,
    ADD_DOOR,
    ADD_EXIT,
    WIDEN_STAIR,
    ENCLOSE_STAIR,
    ADD_STAIR,
    LIMIT_OCCUPANTS;

    /** The name in files and reports, such as "add-exit". */
    public String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
