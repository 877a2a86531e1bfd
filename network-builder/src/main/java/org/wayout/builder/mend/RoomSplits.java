package org.wayout.builder.mend;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Use;

/** Divides the rooms that a new wall crosses. */
final class RoomSplits {
  private final MendSite site;
  private final MendedDraft draft;

  RoomSplits(MendSite site) {
    this.site = site;
    draft = site.draft;
  }

  /** Returns a clause for each room that falls apart. */
  String by(Geometry wall) {
    return draft.roomsAt(site.z).stream()
        .filter(room -> room.outline().intersects(wall))
        .map(room -> split(room, wall))
        .collect(Collectors.joining());
  }

  private String split(Space room, Geometry wall) {
    Geometry rest = Planar.less(room.outline(), List.of(wall));
    List<Polygon> parts = parts(rest);
    if (parts.size() <= Math.max(1, parts(room.outline()).size())) {
      // A traced partition comes in stretches, and only the last one parts the room.
      if (site.isTraced() && !parts.isEmpty()) {
        draft.replace(Spaces.outlined(room, Planar.union(parts)));
      }
      return "";
    }
    Use use = draft.use(room);
    List<Space> spaces =
        Spaces.split(
            room,
            parts,
            room.id() + "/" + site.newId(),
            draft.spaces.stream().map(Space::label).collect(Collectors.toSet()));
    draft.replace(spaces.get(0));
    for (Space part : spaces.subList(1, spaces.size())) {
      Space named = site.isTraced() ? numbered(part) : part;
      // A name with a number added may read differently, or have given way to a property.
      draft.spaces.add(draft.use(named) == use ? named : Spaces.used(named, use));
    }
    return ", which splits " + MendSite.quoted(room.label()) + " in " + parts.size();
  }

  /** A traced room is split again and again, so its parts go by their own mends' numbers. */
  private Space numbered(Space part) {
    String name = part.name().startsWith(MendSite.NEW_ROOM) ? site.newRoomName() : part.name();
    return Spaces.named(part, site.newId(), name, "");
  }

  /** Largest first. */
  private static List<Polygon> parts(Geometry outline) {
    return Planar.polygons(outline).stream()
        .flatMap(part -> Planar.apart(part, Door.LEAST_WIDTH - 0.01).stream())
        .filter(part -> !Planar.grow(part, -0.2).isEmpty())
        .sorted(Comparator.comparingDouble(part -> -part.getArea()))
        .toList();
  }
}
