package org.wayout.builder.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.wayout.builder.fabric.Section;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Region;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Prism;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Storey;
import org.wayout.scenario.Change;

/** Widens, turns and adds doors. Lengths are metres. */
public final class DoorWorks {
  /** A wider door is a pair. */
  private static final double WIDEST_LEAF = 1.25;

  /** Of a pair, one leaf is at least this wide. */
  private static final double LEAST_MAIN_LEAF = 0.9;

  private static final double HEIGHT = 2.1;

  /** Half the pier between two new jambs, and the depth of the floor that a door needs. */
  private static final double CLEARANCE = 0.25;

  private final Floor floor;
  private final WallProbe walls;
  private final OpenGround ground;
  private final Map<String, double[]> jambRoom = new ConcurrentHashMap<>();

  DoorWorks(Floor floor, WallProbe walls, OpenGround ground) {
    this.ground = ground;
    this.floor = floor;
    this.walls = walls;
  }

  /** The greatest clear width that a door's wall has room for. */
  public double widest(Doorway doorway) {
    double[] room = room(doorway);
    return doorway.door().width() + room[0] + room[1] - frame(doorway.door()) + 1e-6;
  }

  /** It grows to both sides, or to the one that has room. */
  Work widen(Doorway doorway, double clear, Door.Swing swing) {
    Door old = doorway.door();
    double[] room = room(doorway);
    double extra = Math.max(0, clear + frame(old) - old.width());
    double ahead = Math.min(room[1], Math.max(extra / 2, extra - room[0]));
    Coordinate centre =
        Planar.move(old.centre().plan(), Planar.heading(old.directionRadians()), ahead - extra / 2);
    Door door = rehung(old, centre, old.width() + extra, clear, swing);
    String words =
        isSpecial(old)
            ? "Replace "
                + locate(doorway)
                + " with a swinging door, "
                + Work.metres(clear)
                + " clear"
            : "Widen "
                + locate(doorway)
                + " from "
                + Work.metres(old.clearWidth())
                + " to "
                + Work.metres(clear)
                + " clear";
    return work(
        Change.Kind.WIDEN_DOOR,
        door,
        words + (swing == old.swing() ? "" : ", opening " + opening(doorway, swing)));
  }

  Work turn(Doorway doorway, Door.Swing swing) {
    Door old = doorway.door();
    Door door = rehung(old, old.centre().plan(), old.width(), old.clearWidth(), swing);
    return work(
        Change.Kind.TURN_DOOR,
        door,
        (isSpecial(old) || old.swing() == Door.Swing.SLIDING
                ? "Replace " + locate(doorway) + " with a swinging door that opens "
                : "Hang " + locate(doorway) + " to open ")
            + opening(doorway, swing));
  }

  /** An exit opens outwards. */
  Work add(WallPlace place, Coordinate at, double clear, boolean inwards, String name) {
    Door door = door(place, at, clear, inwards, name);
    Region beyond = place.beyond();
    String inner = Work.quoted(floor, place.inner().owner());
    String size = Work.metres(clear) + " clear, from ";
    String glass = takesWindow(door) ? ", in place of glazing" : "";
    if (beyond == null) {
      return work(
          Change.Kind.ADD_EXIT,
          door,
          "Add an exit, " + size + inner + glass + ground.approach(place));
    }
    String other = Work.quoted(floor, beyond.owner());
    return work(
        Change.Kind.ADD_DOOR,
        door,
        "Add a door, "
            + size
            + (inwards ? other + " into " + inner : inner + " into " + other)
            + glass);
  }

  /** Its id is made from its place, so that it does not depend on the other changes. */
  Door door(WallPlace place, Coordinate at, double clear, boolean inwards, String name) {
    String storeyId = floor.storeyOf(place.inner());
    return new Door(
        newId("door", at, storeyId),
        name,
        storeyId,
        Door.Kind.DOOR,
        place.centre(),
        place.along().angle(),
        clear + Door.FRAME_ALLOWANCE,
        place.depth(),
        HEIGHT,
        clear,
        Door.WidthSource.STATED,
        inwards ? Door.Swing.LEFT : Door.Swing.RIGHT,
        place.beyond() == null,
        List.of(),
        PropertySets.NONE.with(Door.LEAF_SHARE, leafShare(clear)));
  }

  String newId(String thing, Coordinate at, String storeyId) {
    int storey = floor.building().storeys().stream().map(Storey::id).toList().indexOf(storeyId);
    return "new-"
        + thing
        + "-"
        + storey
        + "_"
        + Math.round(at.x * 10)
        + "_"
        + Math.round(at.y * 10);
  }

  static Prism footprint(Door door) {
    double z = door.centre().z();
    return new Prism(Planar.grow(Section.doorway(door), CLEARANCE), z, z + 2);
  }

  private boolean takesWindow(Door door) {
    Geometry hole = Section.doorway(door);
    return floor.fabric().at(door.centre().z()).windows().stream().anyMatch(hole::intersects);
  }

  private double[] room(Doorway doorway) {
    return jambRoom.computeIfAbsent(
        doorway.door().id(),
        id -> new double[] {walls.besides(doorway, -1), walls.besides(doorway, 1)});
  }

  private static Work work(Change.Kind kind, Door door, String words) {
    List<Prism> footprint = new ArrayList<>();
    if (kind != Change.Kind.TURN_DOOR) {
      footprint.add(footprint(door));
    }
    return new Work(
        kind,
        door.id(),
        List.of(door.storeyId()),
        door.centre(),
        List.of(door),
        null,
        door.clearWidth(),
        0,
        0,
        footprint,
        words + ".");
  }

  private static Door rehung(
      Door old, Coordinate centre, double width, double clear, Door.Swing swing) {
    boolean same = clear == old.clearWidth();
    return new Door(
        old.id(),
        old.name(),
        old.storeyId(),
        old.kind(),
        Point3.of(centre, old.centre().z()),
        old.directionRadians(),
        width,
        old.depth(),
        old.height(),
        clear,
        same ? old.widthSource() : Door.WidthSource.STATED,
        swing == Door.Swing.REVOLVING ? Door.Swing.UNKNOWN : swing,
        old.external(),
        old.descriptions(),
        same ? old.properties() : old.properties().with(Door.LEAF_SHARE, leafShare(clear)),
        isSpecial(old) ? Door.Type.ORDINARY : old.type());
  }

  /** Whether it revolves, or is a turnstile. */
  public static boolean isSpecial(Door door) {
    return door.type() == Door.Type.REVOLVING || door.type() == Door.Type.TURNSTILE;
  }

  private static double leafShare(double clear) {
    return clear <= WIDEST_LEAF ? 1 : Math.max(0.5, LEAST_MAIN_LEAF / clear);
  }

  private static double frame(Door door) {
    return door.kind() == Door.Kind.DOOR ? Door.FRAME_ALLOWANCE : 0;
  }

  /** Doors often share their name, so the rooms say which is meant. */
  private String locate(Doorway doorway) {
    Door door = doorway.door();
    List<String> rooms =
        doorway.indoors().stream()
            .map(side -> Work.quoted(floor, side.owner()))
            .distinct()
            .toList();
    String thing =
        doorway.role() == Doorway.Role.EXIT ? "exit" : door.kind().name().toLowerCase(Locale.ROOT);
    return "the "
        + (door.type() == Door.Type.REVOLVING ? "revolving " : "")
        + thing
        + (door.name().isBlank() ? "" : " \"" + door.name() + "\"")
        + (rooms.isEmpty()
            ? ""
            : (rooms.size() == 1 ? " of " : " between ") + String.join(" and ", rooms));
  }

  private String opening(Doorway doorway, Door.Swing swing) {
    if (swing == Door.Swing.BOTH) {
      return "both ways";
    }
    Region side = swing == Door.Swing.LEFT ? doorway.left() : doorway.right();
    return side == null || side.outdoor() ? "outwards" : "into " + Work.quoted(floor, side.owner());
  }
}
