package org.wayout.samples;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A space of a {@link Level}. */
public final class RoomSketch {
  private static final double HALF_WALL = Level.WALL_THICKNESS / 2;

  final String name;
  final Map<String, Object> properties = new LinkedHashMap<>();
  @Nullable String longName;
  boolean shapeless;
  private final List<Xy> outline;
  private final boolean onAxes;
  private boolean walled;

  RoomSketch(String name, List<Xy> outline, boolean onAxes) {
    this.name = name;
    this.outline = outline;
    this.onAxes = onAxes;
    walled = onAxes;
  }

  public RoomSketch longName(String longName) {
    this.longName = longName;
    return this;
  }

  /** Sets OccupancyNumber. */
  public RoomSketch occupants(int people) {
    return property("OccupancyNumber", people);
  }

  /**
   * Adds a string, boolean, integer or double. A double is an area if its name has "Area" in it,
   * and a length if it has "Width" or "Height".
   */
  public RoomSketch property(String name, Object value) {
    properties.put(name, value);
    return this;
  }

  /** Puts 0.2 m walls round the outside of a space, which keeps its outline. */
  public RoomSketch walled() {
    walled = true;
    return this;
  }

  /** Writes the space with no geometry. */
  public RoomSketch withoutShape() {
    shapeless = true;
    return this;
  }

  List<Segment> wallAxes() {
    return walled ? Segment.edges(floor()) : List.of();
  }

  List<Xy> floor() {
    return walled && !onAxes ? inset(edge -> -HALF_WALL) : outline;
  }

  List<Xy> netOutline(List<Segment> openEdges) {
    return onAxes
        ? inset(edge -> openEdges.stream().anyMatch(open -> open.covers(edge)) ? 0 : HALF_WALL)
        : outline;
  }

  private List<Xy> inset(ToDoubleFunction<Segment> metres) {
    List<Segment> edges = Segment.edges(outline);
    List<Xy> corners = new ArrayList<>();
    Segment before = edges.get(edges.size() - 1);
    for (Segment edge : edges) {
      Xy normal = edge.direction().left();
      Xy end = edge.from().plus(before.direction().left(), metres.applyAsDouble(before));
      Xy start = edge.from().plus(normal, metres.applyAsDouble(edge));
      double turn = before.direction().dot(normal);
      if (Math.abs(turn) > 1e-9) {
        corners.add(end.plus(before.direction(), start.minus(end).dot(normal) / turn));
      } else if (start.minus(end).length() > 1e-9) {
        corners.addAll(List.of(end, start));
      }
      before = edge;
    }
    return corners;
  }
}
