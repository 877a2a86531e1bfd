package org.wayout.builder.ledger;

import java.util.ArrayList;
import java.util.List;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.walk.Egress;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Storey;

/** A storey with walls has rooms. */
final class StoreyCheck {
  private final Floor floor;

  StoreyCheck(Egress egress) {
    floor = egress.floor();
  }

  List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    for (Storey storey : floor.building().storeys()) {
      long rooms =
          floor.rooms().stream().filter(r -> r.space().storeyId().equals(storey.id())).count();
      var walled = Planar.filled(floor.wallsAt(rooms == 0 ? storey.elevation() + 1 : -1e5));
      List<Doubt> doubts =
          walled.getArea() < 30
              ? List.of()
              : List.of(
                  new Doubt(
                      "STOREY_NOT_READ",
                      "\"" + storey.name() + "\" has walls, but no room was found on it.",
                      "Model its spaces, doors and stairs.",
                      storey.id(),
                      Point3.of(Planar.middle(walled), storey.elevation()),
                      List.of(storey.id()),
                      (int) Math.ceil(walled.getArea() / 13.9)));
      entries.add(
          new Entry(
              storey.id(),
              "floor",
              doubts.isEmpty() ? Entry.Status.HOLDS : Entry.Status.DOUBT,
              "rooms: " + rooms,
              List.of(new Entry.Figure("rooms", rooms)),
              doubts));
    }
    return entries;
  }
}
