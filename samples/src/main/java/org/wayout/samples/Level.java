package org.wayout.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One storey of a {@link Sketch}. An outline is four numbers for a rectangle (x0, y0, x1, y1), or a
 * polygon's x, y pairs. The order of calls does not matter.
 */
public final class Level {
  static final double WALL_THICKNESS = 0.2;

  final Sketch sketch;
  final String name;
  final double elevation;
  final List<RoomSketch> rooms = new ArrayList<>();
  final List<WallSketch> walls = new ArrayList<>();
  final List<Segment> openEdges = new ArrayList<>();
  final List<List<Xy>> columns = new ArrayList<>();
  final List<SlabSketch> slabs = new ArrayList<>();
  final List<OpeningSketch> openings = new ArrayList<>();
  final List<StairSketch> stairs = new ArrayList<>();
  final List<Segment> railings = new ArrayList<>();
  final List<ElementSketch> elements = new ArrayList<>();
  private double statedHeight;

  Level(Sketch sketch, String name, double elevation) {
    this.sketch = sketch;
    this.name = name;
    this.elevation = elevation;
  }

  /** Sets the height from this floor to the next, or to the top of the roof. */
  public Level height(double metres) {
    statedHeight = metres;
    return this;
  }

  /**
   * A space with 0.2 m walls centred on the outline, so that neighbours share a wall and the space
   * is 0.1 m smaller all round. It has its own floor slab unless the storey is given a slab.
   */
  public RoomSketch room(String name, double... outline) {
    return add(rooms, new RoomSketch(name, Xy.outline(outline), true));
  }

  /** A space of exactly this outline, with no walls unless {@link RoomSketch#walled}. */
  public RoomSketch space(String name, double... outline) {
    return add(rooms, new RoomSketch(name, Xy.outline(outline), false));
  }

  /** Leaves out the rooms' walls along a line. A room with a whole side on it reaches up to it. */
  public Level open(double x0, double y0, double x1, double y1) {
    openEdges.add(new Segment(x0, y0, x1, y1));
    return this;
  }

  /** A wall by its axis. It replaces any room's wall there. */
  public WallSketch wall(double x0, double y0, double x1, double y1) {
    return add(walls, new WallSketch(new Segment(x0, y0, x1, y1), false));
  }

  /** Glass panels and mullions, with gaps for doors. It replaces any room's wall there. */
  public WallSketch curtainWall(double x0, double y0, double x1, double y1) {
    return add(walls, new WallSketch(new Segment(x0, y0, x1, y1), true));
  }

  /** A square column by its centre. */
  public Level column(double x, double y, double side) {
    columns.add(Xy.rectangle(x - side / 2, y - side / 2, x + side / 2, y + side / 2));
    return this;
  }

  /** A floor slab with its top at this storey's elevation. Stairs cut their own voids in it. */
  public SlabSketch slab(double... outline) {
    return add(slabs, new SlabSketch(Xy.outline(outline), false));
  }

  /** A flat roof over this storey. */
  public SlabSketch roof(double... outline) {
    return add(slabs, new SlabSketch(Xy.outline(outline), true));
  }

  /** A door, 1.0 by 2.1 m overall, centred on this point of the nearest wall. */
  public OpeningSketch door(String name, double x, double y) {
    return add(openings, new OpeningSketch(OpeningSketch.Kind.DOOR, name, new Xy(x, y)));
  }

  /** An opening that nothing fills, 1.0 by 2.1 m. */
  public OpeningSketch opening(String name, double x, double y) {
    return add(openings, new OpeningSketch(OpeningSketch.Kind.BARE, name, new Xy(x, y)));
  }

  /** A window, 1.0 by 1.5 m with its sill at 0.9 m. */
  public OpeningSketch window(double x, double y) {
    OpeningSketch window = new OpeningSketch(OpeningSketch.Kind.WINDOW, "Window", new Xy(x, y));
    return add(openings, window.sill(0.9).height(1.5));
  }

  /** A straight stair, 1.2 m wide, from the middle of its first riser up to the next storey. */
  public StairSketch stair(String name, double x, double y, Heading up) {
    return add(stairs, new StairSketch(name, new Xy(x, y), up.direction(), 0));
  }

  /** A ramp, 1.2 m wide, from the middle of its foot. */
  public StairSketch ramp(String name, double x, double y, Heading up, double run, double rise) {
    return add(stairs, new StairSketch(name, new Xy(x, y), up.direction(), run).rise(rise));
  }

  /** A railing of posts and rails, 1.1 m high. */
  public Level railing(double x0, double y0, double x1, double y1) {
    railings.add(new Segment(x0, y0, x1, y1));
    return this;
  }

  /** An element of an IFC type such as "IfcTransportElement", with no shape yet. */
  public ElementSketch element(String type, String name) {
    return add(elements, new ElementSketch(type, name));
  }

  double storeyHeight() {
    return statedHeight > 0 ? statedHeight : sketch.heightAbove(elevation);
  }

  double clearHeight() {
    return storeyHeight() - SlabSketch.THICKNESS;
  }

  /** The stated walls, and those of the rooms with each shared or continued stretch made one. */
  List<WallSketch> allWalls() {
    List<Segment> axes = new ArrayList<>();
    for (RoomSketch room : rooms) {
      for (Segment edge : room.wallAxes()) {
        List<Segment> touching = axes.stream().filter(edge::continues).toList();
        axes.removeAll(touching);
        axes.add(touching.stream().reduce(edge, Segment::joined));
      }
    }
    List<Segment> gaps = new ArrayList<>(openEdges);
    walls.forEach(wall -> gaps.add(wall.axis));
    Stream<Segment> rest = axes.stream();
    for (Segment gap : gaps) {
      rest = rest.flatMap(axis -> axis.without(gap));
    }
    List<WallSketch> all = new ArrayList<>(walls);
    rest.forEach(axis -> all.add(new WallSketch(axis, false).closingCorners()));
    return all;
  }

  List<SlabSketch> allSlabs() {
    List<SlabSketch> all = new ArrayList<>(slabs);
    if (slabs.stream().allMatch(slab -> slab.roof)) {
      rooms.forEach(room -> all.add(new SlabSketch(room.floor(), false)));
    }
    return all;
  }

  private static <T> T add(List<T> list, T element) {
    list.add(element);
    return element;
  }
}
