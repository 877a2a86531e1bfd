package org.wayout.builder.change;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Room;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Stair;
import org.wayout.importer.model.Storey;
import org.wayout.scenario.Change;
import org.wayout.scenario.Directory;
import org.wayout.scenario.Name;

/** Fits changes to one floor, each as if it were the only one. Thread-safe. */
public final class Works {
  private final Floor floor;
  private final WallProbe walls;
  private final OpenGround ground;
  private final DoorWorks doors;
  private final StairWorks stairs;
  private final OutsideStairs outsideStairs;
  private final Map<List<Object>, Optional<WallPlace>> places = new ConcurrentHashMap<>();

  public Works(Floor floor) {
    this.floor = floor;
    walls = new WallProbe(floor);
    ground = new OpenGround(floor);
    doors = new DoorWorks(floor, walls, ground);
    stairs = new StairWorks(floor);
    outsideStairs = new OutsideStairs(floor, doors, ground);
  }

  public WallProbe walls() {
    return walls;
  }

  public OpenGround ground() {
    return ground;
  }

  public DoorWorks doors() {
    return doors;
  }

  public StairWorks stairs() {
    return stairs;
  }

  public OutsideStairs outsideStairs() {
    return outsideStairs;
  }

  /** The wall of a storey at a point of the model's world. */
  public Optional<WallPlace> wallAt(Point3 world, String storeyId) {
    return places.computeIfAbsent(
        List.of(world, storeyId), key -> walls.at(local(world), storeyId));
  }

  /**
   * The work that a change means.
   *
   * @throws InputException if it cannot be built
   */
  public Work fit(Change change) {
    return switch (change.action()) {
      case WIDEN -> widen(change);
      case TURN -> turn(change);
      case ENCLOSE -> stairs.enclose(stair(change, element(change, Directory.Kind.STAIR)));
      case LIMIT -> limit(change);
      case ADD_DOOR, ADD_EXIT -> addDoor(change);
      case ADD_STAIR ->
          addStair(change)
              .orElseThrow(
                  () ->
                      change
                          .origin()
                          .error(
                              "the stair has no room along this wall: the building, a balcony, a"
                                  + " stair or an exit is in its way. Move it, or give a lesser"
                                  + " `width:`."));
    };
  }

  /** The same for an outside stair; empty if its doors fit and its flights have no room. */
  public Optional<Work> addStair(Change change) {
    List<WallPlace> served =
        storeys(change).stream().map(storey -> wall(change, storey, Sizes.DOORS.get(0))).toList();
    WallPlace first = served.get(0);
    OptionalDouble level = ground.byStair(first);
    if (level.isEmpty()
        || served.stream()
            .anyMatch(
                place ->
                    !outsideStairs.areFlush(first, place)
                        || ground.byStair(place).isEmpty()
                        || (place.inner().z() > level.getAsDouble())
                            != (first.inner().z() > level.getAsDouble()))) {
      throw change
          .origin()
          .error(
              "an outside stair needs one flush outer wall on all its `storeys:`, which lie all"
                  + " above open ground or all below it, within 20 m. On the ground, add an exit.");
    }
    return outsideStairs.add(
        served, at(change), level.getAsDouble(), width(change), name(change, "New stair"));
  }

  private Work widen(Change change) {
    String id = element(change, Directory.Kind.DOOR, Directory.Kind.STAIR);
    double width = width(change);
    if (floor.building().stairs().stream().anyMatch(stair -> stair.id().equals(id))) {
      Stair stair = stair(change, id);
      if (change.towards() != null) {
        throw change.origin().error("a stair opens no way. Remove `towards:`.");
      }
      needWider(change, floor.clearWidth(stair), stairs.widest(stair));
      return stairs.widen(stair, width);
    }
    Doorway doorway = doorway(change, id);
    needWider(change, doorway.door().clearWidth(), doors.widest(doorway));
    return doors.widen(doorway, width, swing(change, doorway));
  }

  private static void needWider(Change change, double now, double widest) {
    if (width(change) <= now) {
      throw change
          .origin()
          .error(
              "it is "
                  + Work.metres(now)
                  + " clear already. Give a greater `width:`, or take this change out.");
    }
    if (width(change) > widest) {
      throw change
          .origin()
          .error(
              (widest < now + 0.01
                      ? "no room was found to widen it"
                      : "there is room for "
                          + Work.metres(Math.floor(widest * 100) / 100)
                          + " at most")
                  + ". To try the width all the same, give it under `widths`.");
    }
  }

  private Work turn(Change change) {
    Doorway doorway = doorway(change, element(change, Directory.Kind.DOOR));
    return doors.turn(doorway, swing(change, doorway));
  }

  private Work limit(Change change) {
    Room room =
        floor
            .room(element(change, Directory.Kind.SPACE))
            .filter(found -> !found.space().outline().isEmpty())
            .orElseThrow(
                () ->
                    change
                        .origin()
                        .error("this space has no floor. Give its people under `occupants`."));
    int people = Objects.requireNonNull(change.people());
    Space space = room.space();
    return new Work(
        Change.Kind.LIMIT_OCCUPANTS,
        room.id(),
        List.of(space.storeyId()),
        Point3.of(Planar.middle(space.outline()), space.floorZ()),
        List.of(),
        null,
        0,
        people,
        0,
        List.of(),
        "Limit "
            + Work.quoted(floor, room.id())
            + " to "
            + people
            + (people == 1 ? " person." : " people."));
  }

  private Work addDoor(Change change) {
    WallPlace place = wall(change, storeys(change).get(0), width(change));
    boolean exit = change.action() == Change.Action.ADD_EXIT;
    if (exit && !ground.takesExit(place)) {
      throw change
          .origin()
          .error(
              "this wall does not meet open ground. Move the exit, or write `add: "
                  + (place.beyond() == null ? "stair" : "door")
                  + "`.");
    }
    if (!exit && place.beyond() == null) {
      throw change
          .origin()
          .error("this is an outer wall. Write `add: exit`, or `add: stair` off the ground.");
    }
    boolean inwards = !exit && opensInto(change, place.inner(), place.beyond());
    return doors.add(
        place, at(change), width(change), inwards, name(change, exit ? "New exit" : "New door"));
  }

  private WallPlace wall(Change change, String storeyId, double clear) {
    Point3 at = Objects.requireNonNull(change.at());
    return wallAt(at, storeyId)
        .filter(place -> place.widestDoor() >= clear)
        .orElseThrow(
            () ->
                change
                    .origin()
                    .error(
                        String.format(
                            Locale.ROOT,
                            "no wall at (%.2f, %.2f) on %s has room for a door of %s, clear of"
                                + " corners, columns, stairs and other doors. Give the door's"
                                + " middle in metres, as `wayout inspect` shows them, or a lesser"
                                + " `width:`.",
                            at.x(),
                            at.y(),
                            Work.quoted(floor, storeyId),
                            Work.metres(clear))));
  }

  private Door.Swing swing(Change change, Doorway doorway) {
    if (change.towards() == null) {
      return doorway.door().swing();
    }
    if (doorway.door().kind() != Door.Kind.DOOR) {
      throw change
          .origin()
          .error("this opening has no leaf to turn. Remove `towards:`, or this change.");
    }
    if (change.towards().text().equalsIgnoreCase(Change.BOTH_WAYS)) {
      return Door.Swing.BOTH;
    }
    return opensInto(change, doorway.left(), doorway.right()) ? Door.Swing.LEFT : Door.Swing.RIGHT;
  }

  /** Whether a change says that its door opens to the first of its sides. */
  private boolean opensInto(Change change, @Nullable Region first, @Nullable Region second) {
    Name towards = change.towards();
    if (towards == null) {
      return false;
    }
    List<String> sides = List.of(side(first), side(second));
    List<String> meant =
        towards.text().equalsIgnoreCase(Change.OUTSIDE) && sides.contains(Change.OUTSIDE)
            ? List.of(Change.OUTSIDE)
            : floor.directory().all(towards, Directory.Kind.SPACE, Directory.Kind.STAIR);
    if (meant.contains(sides.get(0)) == meant.contains(sides.get(1))) {
      throw towards.error(
          "\""
              + towards.text()
              + "\" does not name one side of this door. Write "
              + sides.stream()
                  .distinct()
                  .map(id -> id.equals(Change.OUTSIDE) ? id : Work.quoted(floor, id))
                  .collect(Collectors.joining(" or "))
              + ", or the id of that space.");
    }
    return meant.contains(sides.get(0));
  }

  /** What {@code towards} calls the floor on one side of a door. */
  public static String side(@Nullable Region region) {
    return region == null || region.outdoor() ? Change.OUTSIDE : region.owner();
  }

  private Doorway doorway(Change change, String id) {
    return floor.doorways().stream()
        .filter(way -> way.door().id().equals(id) && !way.sides().isEmpty())
        .findFirst()
        .orElseThrow(
            () -> change.origin().error("no floor lies at this door. Take this change out."));
  }

  private Stair stair(Change change, String id) {
    return floor.building().stairs().stream()
        .filter(stair -> stair.id().equals(id) && !stair.flights().isEmpty())
        .findFirst()
        .orElseThrow(
            () ->
                change
                    .origin()
                    .error("the steps of this stair could not be read. Add it with a mend first."));
  }

  private List<String> storeys(Change change) {
    List<Storey> all = floor.building().storeys();
    if (change.storeys().isEmpty() && all.size() > 1) {
      throw change
          .origin()
          .error(
              "the building has several storeys. Add `"
                  + (change.action() == Change.Action.ADD_STAIR ? "storeys" : "storey")
                  + ":` to this change.");
    }
    return change.storeys().isEmpty()
        ? List.of(all.get(0).id())
        : change.storeys().stream()
            .map(name -> floor.directory().one(name, Directory.Kind.STOREY))
            .distinct()
            .toList();
  }

  private String element(Change change, Directory.Kind... kinds) {
    return floor.directory().one(Objects.requireNonNull(change.element()), kinds);
  }

  private Coordinate at(Change change) {
    return local(Objects.requireNonNull(change.at()));
  }

  private Coordinate local(Point3 world) {
    return floor.building().frame().toLocal(world).plan();
  }

  private static double width(Change change) {
    return Objects.requireNonNull(change.width());
  }

  private static String name(Change change, String otherwise) {
    return Objects.requireNonNullElse(change.name(), otherwise);
  }
}
