package org.wayout.builder.ledger;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Room;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.ledger.Account.Finding;
import org.wayout.builder.use.OccupantLoad;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Storey;
import org.wayout.importer.model.Unread;

/** No shape that could not be read lies where people walk. */
final class ShapeCheck implements Check {
  /** In metres. All that is known of an unread wall may be the place of one end. */
  private static final double NEAR = 3;

  private final Evidence reading;
  private final Floor floor;

  ShapeCheck(Evidence reading) {
    this.reading = reading;
    floor = reading.floor();
  }

  @Override
  public void storey(Storey storey, Account account) {
    for (Unread unread : floor.building().unread()) {
      if (storey.id().equals(unread.storeyId())) {
        book(unread, reading.people(storey), account);
      }
    }
  }

  @Override
  public void building(Account account) {
    for (Unread unread : floor.building().unread()) {
      if (unread.storeyId() == null) {
        book(unread, reading.egress().occupants(), account);
      }
    }
    if (floor.building().unread().isEmpty()) {
      account.note("every shape was read");
    }
  }

  private void book(Unread unread, int people, Account account) {
    if (!matters(unread)) {
      account.count("unread and off the routes");
      return;
    }
    account.count(Account.IN_DOUBT);
    account.doubt(
        Sign.SHAPE_NOT_READ,
        new Finding(
            "The shape of the "
                + unread.kind().name().toLowerCase(Locale.ROOT)
                + " "
                + (unread.name().isEmpty() ? unread.id() : "\"" + unread.name() + "\"")
                + " could not be read, and routes may depend on it.",
            unread.id(),
            unread.position(),
            people));
  }

  private boolean matters(Unread unread) {
    if (floor.isClosed(unread.id())) {
      return false;
    }
    return switch (unread.kind()) {
      case DOOR, STAIR -> true;
      case SPACE ->
          floor
              .room(unread.id())
              .map(
                  room ->
                      room.use().isPassable()
                          && room.load().source() != OccupantLoad.Source.SCENARIO)
              .orElse(true);
      case WALL -> isNearFloor(unread.position());
      case SLAB -> floor.rooms().stream().allMatch(Room::derived) || lacksSpaces(unread.storeyId());
      case OTHER -> false;
    };
  }

  /** A slab only adds floor where no spaces mark it. */
  private boolean lacksSpaces(@Nullable String storeyId) {
    return floor.doorways().stream().anyMatch(doorway -> doorway.door().storeyId().equals(storeyId))
        && floor.building().spaces().stream().noneMatch(space -> space.storeyId().equals(storeyId));
  }

  private boolean isNearFloor(@Nullable Point3 at) {
    return at == null
        || floor.regions().stream()
            .anyMatch(
                region ->
                    !region.outdoor()
                        && at.z() < region.z() + 1.5
                        && at.z() > region.z() - 2
                        && region.area().isWithinDistance(Planar.point(at.plan()), NEAR));
  }
}
