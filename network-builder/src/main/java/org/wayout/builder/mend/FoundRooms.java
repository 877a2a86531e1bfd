package org.wayout.builder.mend;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.wayout.builder.floor.Room;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Storey;
import org.wayout.importer.model.Use;

/** What mends need to know of a building's floor as it was read. It is costly, so found once. */
final class FoundRooms {
  private final Building building;
  private final Set<String> overlays;
  private final List<Space> unmarked;

  FoundRooms(Building building) {
    this.building = building;
    List<Room> rooms = new MendedDraft(building, Set.of()).floor().rooms();
    Set<String> marked = building.spaces().stream().map(Space::id).collect(Collectors.toSet());
    overlays =
        rooms.stream()
            .filter(room -> room.use() == Use.GROSS_AREA)
            .map(Room::id)
            .collect(Collectors.toUnmodifiableSet());
    unmarked =
        rooms.stream()
            .filter(room -> !marked.contains(room.id()) && !overlays.contains(room.id()))
            .map(room -> Spaces.with(room.space(), Spaces.DERIVED, true))
            .toList();
  }

  @SuppressWarnings("ReferenceEquality")
  boolean isOf(Building other) {
    return building == other;
  }

  /** The ids of the outlines that are drawn over other spaces. */
  Set<String> overlays() {
    return overlays;
  }

  /** The unmarked rooms of the mended storeys become spaces, so that no mend renumbers them. */
  Building marked(List<Storey> mended) {
    Set<String> storeys = mended.stream().map(Storey::id).collect(Collectors.toSet());
    MendedDraft draft = new MendedDraft(building, overlays);
    unmarked.stream().filter(room -> storeys.contains(room.storeyId())).forEach(draft.spaces::add);
    return draft.building();
  }
}
