package org.wayout.builder.floor;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.model.Flight;

/**
 * A way from one region into another, or to safety. Most ways are two portals, one in each
 * direction.
 *
 * @param id of the door, stair or link; an open edge has an id made from its two rooms
 * @param to null for the ground outside
 * @param crossings side by side, from one edge of the way to the other
 * @param exit whether passing it is leaving the building; an outside stair may still follow
 * @param flight the steps or slope, if the model has them
 */
public record Portal(
    String id,
    Kind kind,
    Region from,
    @Nullable Region to,
    List<Crossing> crossings,
    double clearWidth,
    boolean exit,
    @Nullable Flight flight) {

  public Portal {
    crossings = List.copyOf(crossings);
  }

  /** What is passed. */
  public enum Kind {
    DOOR,
    OPENING,
    OPEN_EDGE,
    STAIR,
    RAMP
  }

  public Crossing middle() {
    return crossings.get(crossings.size() / 2);
  }

  /** The height gained; negative going down. */
  public double rise() {
    return middle().end().z() - middle().start().z();
  }

  /** This portal and, if it leads into a region, the one back. */
  public List<Portal> bothWays() {
    return to == null
        ? List.of(this)
        : List.of(
            this,
            new Portal(
                id,
                kind,
                to,
                from,
                crossings.stream().map(Crossing::reversed).toList(),
                clearWidth,
                false,
                flight));
  }

  public Portal withClearWidth(double metres) {
    return new Portal(id, kind, from, to, crossings, metres, exit, flight);
  }

  /** The same way, ending in safety. */
  public Portal toSafety() {
    return new Portal(id, kind, from, null, crossings, clearWidth, !from.outdoor(), flight);
  }
}
