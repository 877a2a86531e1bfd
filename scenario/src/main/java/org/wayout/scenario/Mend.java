package org.wayout.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Use;

/**
 * One change to a building, by position.
 *
 * @param origin where the scenario asks for it
 * @param points in the model's world; their heights mean nothing
 * @param storey may be left out if the building has only one
 * @param width the clear width of a door or stair
 */
public record Mend(
    Name origin,
    Action action,
    Form form,
    List<Point3> points,
    @Nullable Name storey,
    @Nullable String name,
    @Nullable Double width,
    @Nullable Use use,
    @Nullable Integer people) {
  public Mend {
    points = List.copyOf(points);
  }

  /** What is done. */
  public enum Action {
    ADD_WALL,
    REMOVE_WALL,
    ADD_DOOR,
    REMOVE_DOOR,
    ADD_EXIT,
    REMOVE_EXIT,
    ADD_STAIR,
    REMOVE_STAIR,
    ADD_VOID,
    REMOVE_VOID,
    ROOM
  }

  /** What the points describe. */
  public enum Form {
    POINT,
    LINE,
    OUTLINE
  }
}
