package org.wayout.builder.change;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.floor.Floor;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Prism;
import org.wayout.importer.model.Stair;
import org.wayout.scenario.Change;

/**
 * A change that has been fitted to a floor. It holds none of the floor's regions, so it serves
 * every floor of the same building.
 *
 * @param id of the door, stair or room that it changes or adds
 * @param storeyIds those on which it shows, the one of its position first
 * @param doors those that it adds or replaces
 * @param stair the one that it adds
 * @param width the clear width of the door or stair afterwards, in metres; 0 for other kinds
 * @param people a room's limit; 0 for other kinds
 * @param rise the height of the stair, in metres; 0 for other kinds
 * @param footprint the room that it takes, which no other change may
 * @param words a sentence that says what to do
 */
public record Work(
    Change.Kind kind,
    String id,
    List<String> storeyIds,
    Point3 position,
    List<Door> doors,
    @Nullable Stair stair,
    double width,
    int people,
    double rise,
    List<Prism> footprint,
    String words) {
  public Work {
    storeyIds = List.copyOf(storeyIds);
    doors = List.copyOf(doors);
    footprint = List.copyOf(footprint);
  }

  /** Whether the two cannot both be built. */
  public boolean clashesWith(Work other) {
    if (id.equals(other.id)) {
      return kind != Change.Kind.ENCLOSE_STAIR && other.kind != Change.Kind.ENCLOSE_STAIR;
    }
    for (Prism mine : footprint) {
      for (Prism theirs : other.footprint) {
        if (mine.bottom() < theirs.top()
            && theirs.bottom() < mine.top()
            && mine.footprint().intersects(theirs.footprint())) {
          return true;
        }
      }
    }
    return false;
  }

  /** The ids of the doors and the stair that it adds. */
  public List<String> added() {
    return switch (kind) {
      case ADD_DOOR, ADD_EXIT, ADD_STAIR ->
          Stream.concat(Stream.of(id), doors.stream().map(Door::id)).distinct().toList();
      case WIDEN_DOOR, TURN_DOOR, WIDEN_STAIR, ENCLOSE_STAIR, LIMIT_OCCUPANTS -> List.of();
    };
  }

  /** The clear width that it gives each door and stair, by id. */
  public Map<String, Double> widths() {
    Map<String, Double> widths = new LinkedHashMap<>();
    doors.forEach(door -> widths.put(door.id(), door.clearWidth()));
    if (kind == Change.Kind.WIDEN_STAIR || kind == Change.Kind.ADD_STAIR) {
      widths.put(id, width);
    }
    return widths;
  }

  static String metres(double length) {
    return String.format(Locale.ROOT, "%.2f m", length);
  }

  static String quoted(Floor floor, String id) {
    return "\"" + floor.label(id) + "\"";
  }
}
