package org.wayout.builder.mend;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.wayout.builder.fabric.Section;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Stair;

/** Says which doors and stairs lead to safety. */
final class ExitMends {
  private final MendSite site;
  private final MendedDraft draft;

  ExitMends(MendSite site) {
    this.site = site;
    draft = site.draft;
  }

  private record Exit(String id, Geometry outline) {}

  /** The door at the point; else the stair that it lies on; else a new door. */
  String add() {
    DoorMends doors = new DoorMends(site);
    Optional<Stair> stair =
        doors.existing().isPresent() ? Optional.empty() : new StairMends(site).near(0);
    if (stair.isEmpty()) {
      return doors.add(true);
    }
    String label = MendSite.quoted(MendSite.label(stair.get().name(), stair.get().id()));
    if (site.mend.width() != null || site.mend.name() != null) {
      throw site.error(
          "the stair "
              + label
              + " lies "
              + site.place()
              + ". To make it an exit, leave out `width:` and `name:`. For a door, give a point in"
              + " its wall.");
    }
    state(stair.get().id(), true);
    return "made an exit of the stair " + label;
  }

  /** A door stays in its wall, with all its leaves. */
  String remove() {
    Floor floor = draft.floor();
    List<Exit> exits = new ArrayList<>();
    Set<String> ids =
        floor.exits().stream()
            .filter(way -> floor.storeyOf(way.from()).equals(site.storey.id()))
            .map(Portal::id)
            .collect(Collectors.toSet());
    draft.doors.stream()
        .filter(door -> ids.contains(door.id()))
        .forEach(door -> exits.add(new Exit(door.id(), Section.doorway(door))));
    draft.stairs.stream()
        .filter(stair -> ids.contains(stair.id()))
        .forEach(stair -> exits.add(new Exit(stair.id(), StairMends.outline(stair))));
    Exit exit =
        site.nearest(exits, Exit::outline, MendSite.REACH)
            .orElseThrow(
                () -> site.missed("exit", exits, Exit::outline, one -> floor.label(one.id()), ""));
    site.answerGap(exit.outline());
    floor.leaves(exit.id()).forEach(id -> state(id, false));
    return MendSite.quoted(floor.label(exit.id())) + " is no exit";
  }

  static PropertySets stating(PropertySets properties, boolean exit) {
    return properties.with(Floor.STATED_EXIT, exit);
  }

  private void state(String id, boolean exit) {
    draft.doors.replaceAll(door -> door.id().equals(id) ? DoorMends.asExit(door, exit) : door);
    draft.stairs.replaceAll(
        stair ->
            stair.id().equals(id)
                ? new Stair(
                    id,
                    stair.name(),
                    stair.kind(),
                    stair.flights(),
                    stair.landings(),
                    stating(stair.properties(), exit),
                    stair.moving())
                : stair);
  }
}
