package org.wayout.builder.ledger;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Room;
import org.wayout.builder.ledger.Account.Finding;
import org.wayout.builder.walk.Escape;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Storey;

/** The areas that the model states agree with those measured, and sizes suit people. */
final class SizeCheck implements Check {
  private static final List<String> AREAS =
      List.of("NetFloorArea", "GrossFloorArea", "GSA BIM Area", "Area");

  /** Net and gross areas, and those under a pitched roof, differ by less than this factor. */
  private static final double AREA_FACTOR = 1.35;

  /** Some programs state areas in these, whatever unit the project declares. In square metres. */
  private static final double SQUARE_MILLIMETRES = 1e-6;

  private final Evidence reading;
  private final Building building;

  SizeCheck(Evidence reading) {
    this.reading = reading;
    building = reading.floor().building();
  }

  @Override
  public void storey(Storey storey, Account account) {
    List<Room> stated =
        reading.rooms(storey).stream()
            .map(Escape::room)
            .filter(
                room ->
                    !room.space().outline().isEmpty() && statedAreas(room).findAny().isPresent())
            .toList();
    List<Room> off =
        stated.stream()
            .filter(room -> statedAreas(room).noneMatch(area -> agrees(room, area)))
            .toList();
    stated.forEach(
        room -> account.count(off.contains(room) ? "stated areas differ" : "stated areas agree"));
    if (2 * off.size() > stated.size()) {
      for (Room room : off) {
        account.doubt(
            Sign.AREAS_DISAGREE,
            reading.about(
                room.id(),
                String.format(
                    Locale.ROOT,
                    "measures %.1f m², but the model states %.1f m²",
                    room.space().outline().getArea(),
                    statedAreas(room).findFirst().orElseThrow()),
                Evidence.middle(room.space()),
                room.load().people()));
      }
    }
  }

  @Override
  public void building(Account account) {
    List<Door> doors =
        reading.floor().doorways().stream()
            .map(Doorway::door)
            .filter(door -> door.kind() == Door.Kind.DOOR)
            .toList();
    usual("high", doors.stream().mapToDouble(Door::height), 1.8, 3.1, account);
    usual(
        "wide", doors.stream().mapToDouble(Door::width), 0.6, doors.size() > 4 ? 2.6 : 6, account);
    if (building.spaces().stream()
        .noneMatch(
            space ->
                AREAS.stream().anyMatch(name -> space.properties().number(name).isPresent()))) {
      account.lacks("no space states its area");
    }
  }

  /** The doors' median must lie in a range of metres. */
  private void usual(String measure, DoubleStream all, double least, double most, Account account) {
    double[] sizes = all.filter(size -> size > 0).sorted().toArray();
    if (sizes.length == 0) {
      return;
    }
    double median = sizes[sizes.length / 2];
    String usual = String.format(Locale.ROOT, "doors are about %.2f m %s", median, measure);
    account.note(usual);
    if (median < least || median > most) {
      account.doubt(
          Sign.SIZES_IMPLAUSIBLE,
          new Finding(
              "The " + usual + ", so the scale may be wrong.",
              building.storeys().get(0).id(),
              Evidence.middle(reading.egress().escapes()),
              reading.egress().occupants()));
    }
  }

  private static DoubleStream statedAreas(Room room) {
    return AREAS.stream()
        .flatMap(name -> room.space().properties().number(name).stream())
        .mapToDouble(Double::doubleValue)
        .filter(area -> area > 0);
  }

  private static boolean agrees(Room room, double stated) {
    return DoubleStream.of(1, SQUARE_MILLIMETRES)
        .map(unit -> room.space().outline().getArea() / (stated * unit))
        .anyMatch(ratio -> ratio < AREA_FACTOR && ratio > 1 / AREA_FACTOR);
  }
}
