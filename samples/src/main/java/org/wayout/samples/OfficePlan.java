package org.wayout.samples;

import java.util.ArrayList;
import java.util.List;

/**
 * A two-storey office as a CAD drawing in millimetres, with the storeys side by side. Rooms lie on
 * both sides of a corridor, with a dog-leg stair at each end.
 */
public final class OfficePlan {
  private static final double LENGTH = 32_000;
  private static final double DEPTH = 14_000;
  private static final double CORRIDOR_SOUTH = 6000;
  private static final double CORRIDOR_NORTH = 8000;
  private static final double OUTER = 300;
  private static final double INNER = 150;
  private static final double UPPER_AT = 40_000;

  private final DxfSketch plan = new DxfSketch().header("$INSUNITS", 70, 4);
  private double left;

  /** A room between two cross walls, with the middle of its door to the corridor. */
  private record Room(String number, String name, double from, double to, double door) {}

  /** A break in a wall, by its middle. */
  private record Gap(double at, double width, boolean door) {}

  private OfficePlan() {}

  public static DxfSketch sketch() {
    OfficePlan office = new OfficePlan();
    office.plan.block("DOOR", door -> door.rectangle(0, 0, 40, 1000).arc(0, 0, 1000, 0, 90));
    office.storey(
        0,
        List.of(
            new Room("0.01", "Canteen", 0, 13_000, 10_000),
            new Room("0.02", "Lobby", 13_000, 19_000, 16_000),
            new Room("0.03", "Seminar", 19_000, 32_000, 22_000)),
        List.of(
            new Room("0.04", "Kitchen", 3000, 10_000, 8000),
            new Room("0.05", "WC", 10_000, 14_000, 12_000),
            new Room("0.06", "Office", 14_000, 24_000, 16_000),
            new Room("0.07", "Store", 24_000, 29_000, 26_000)));
    office.storey(
        1,
        List.of(
            new Room("1.01", "Open office", 0, 13_000, 10_000),
            new Room("1.02", "Meeting", 13_000, 19_000, 16_000),
            new Room("1.03", "Open office", 19_000, 32_000, 22_000)),
        List.of(
            new Room("1.04", "Office", 3000, 10_000, 8000),
            new Room("1.05", "WC", 10_000, 14_000, 12_000),
            new Room("1.06", "Meeting", 14_000, 22_000, 16_000),
            new Room("1.10", "Office", 22_000, 29_000, 26_000)));
    return office.plan;
  }

  private void storey(int level, List<Room> south, List<Room> northRooms) {
    left = level * UPPER_AT;
    List<Room> north = new ArrayList<>(northRooms);
    north.add(0, new Room(level + ".21", "West stair", 0, 3000, 1500));
    north.add(new Room(level + ".22", "East stair", 29_000, LENGTH, 30_500));
    row(south, 0, CORRIDOR_SOUTH, level == 0 ? 16_000 : -1);
    row(north, DEPTH, CORRIDOR_NORTH, -1);
    double middle = (CORRIDOR_SOUTH + CORRIDOR_NORTH) / 2;
    List<Gap> end = List.of(new Gap(middle, 1200, level == 0));
    wall(false, 0, 0, DEPTH, OUTER, end, -1);
    wall(false, LENGTH, 0, DEPTH, OUTER, end, 1);
    plan.layer("A-AREA-IDEN").label("Corridor", left + LENGTH / 2, middle, 300);
    plan.layer("A-ANNO-TTLB")
        .label(level == 0 ? "GROUND FLOOR" : "FIRST FLOOR", left + LENGTH / 2, -2500, 700);
    stair(1500, level == 0);
    stair(30_500, level == 0);
  }

  /** Rooms between an outer wall and the corridor. The one that holds an entrance has no window. */
  private void row(List<Room> rooms, double outer, double corridor, double entrance) {
    int outward = outer > corridor ? 1 : -1;
    List<Gap> doors = new ArrayList<>();
    List<Gap> windows = new ArrayList<>();
    for (Room room : rooms) {
      double width = room.to - room.from;
      doors.add(new Gap(room.door, width > 12_000 || room.door == entrance ? 1200 : 1000, true));
      int count = (int) Math.max(1, width / 3000);
      for (int i = 0; i < count && room.door != entrance; i++) {
        windows.add(new Gap(room.from + width * (i + 0.5) / count, 1500, false));
      }
      if (room.door == entrance) {
        windows.add(new Gap(entrance, 1800, true));
      }
      if (room.from > 0) {
        wall(
            false,
            room.from,
            Math.min(outer, corridor),
            Math.max(outer, corridor),
            INNER,
            List.of(),
            1);
      }
      double y = corridor + outward * (width > 3000 ? 3000 : 1500);
      plan.layer("A-AREA-IDEN")
          .label(room.name, left + room.from + width / 2, y, 300)
          .label(room.number, left + room.from + width / 2, y - 450, 300);
    }
    wall(true, outer, -OUTER / 2, LENGTH + OUTER / 2, OUTER, windows, outward);
    wall(true, corridor, 0, LENGTH, INNER, doors, outward);
  }

  /** A wall along x or y, whose doors open toward the side given as 1 or -1. */
  private void wall(
      boolean alongX,
      double axis,
      double from,
      double to,
      double thickness,
      List<Gap> gaps,
      int side) {
    double start = from;
    for (Gap gap : gaps) {
      double a = gap.at - gap.width / 2;
      double b = gap.at + gap.width / 2;
      box("A-WALL", alongX, start, a, axis, thickness);
      if (gap.door) {
        double face = axis + side * thickness / 2;
        double leaf = gap.width > 1500 ? gap.width / 2 : gap.width;
        leaf(alongX, a, face, leaf, side);
        if (leaf < gap.width) {
          leaf(alongX, b, face, -leaf, side);
        }
      } else {
        box("A-GLAZ", alongX, a, b, axis, thickness / 4);
      }
      start = b;
    }
    box("A-WALL", alongX, start, to, axis, thickness);
  }

  private void leaf(boolean alongX, double hinge, double face, double width, int side) {
    double across = side * Math.abs(width) / 1000;
    plan.layer("A-DOOR")
        .insert(
            "DOOR",
            left + (alongX ? hinge : face),
            alongX ? face : hinge,
            width / 1000,
            alongX ? across : -across,
            alongX ? 0 : 90);
  }

  private void box(
      String layer, boolean alongX, double from, double to, double axis, double thickness) {
    double low = axis - thickness / 2;
    double high = axis + thickness / 2;
    plan.layer(layer);
    if (alongX) {
      plan.rectangle(left + from, low, left + to, high);
    } else {
      plan.rectangle(left + low, from, left + high, to);
    }
  }

  private void stair(double middle, boolean up) {
    plan.layer("A-FLOR-STRS");
    double x = left + middle;
    for (int riser = 0; riser < 10; riser++) {
      double y = 10_000 + 280 * riser;
      plan.line(x - 1300, y, x - 100, y).line(x + 100, y, x + 1300, y);
    }
    plan.rectangle(x - 100, 10_000, x + 100, 12_520)
        .label(up ? "UP" : "DN", x + (up ? -700 : 700), 9780, 150);
  }
}
