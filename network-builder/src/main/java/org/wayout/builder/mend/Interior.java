package org.wayout.builder.mend;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.use.Languages;
import org.wayout.builder.use.Usage;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Use;

/** Finds the floor that a storey's walls enclose and that is no room yet. */
final class Interior {
  /** Gaps up to twice this wide do not let the outside in. */
  private static final double BRIDGE = 0.3;

  /** A reader may have taken a narrower gap for a leak. */
  private static final double HAIRLINE = 0.02;

  private static final double LEAST_AREA = 1;

  private final MendSite site;
  private final MendedDraft draft;
  private final List<Geometry> bounds;

  /** As the storey is now. */
  Interior(MendSite site) {
    this.site = site;
    draft = site.draft;
    bounds = new ArrayList<>(draft.section(site.z).enclosing());
    Languages languages = Languages.of(draft.spaces);
    draft.roomsAt(site.z).stream()
        .filter(room -> !Set.of(Use.OUTDOOR, Use.ROOF).contains(Usage.of(room, languages).use()))
        .forEach(room -> bounds.add(room.outline()));
  }

  List<Polygon> freeFloor() {
    return freeFloor(closed(bounds, BRIDGE));
  }

  /**
   * Makes rooms of the floor that a wall or door, built since, has shut off from the outdoors.
   *
   * @return a clause that names them, or nothing
   */
  String enclose(Geometry built) {
    if (Planar.less(built, bounds).getArea() < 1e-6) {
      return "";
    }
    List<Geometry> gained = new ArrayList<>();
    Geometry tight = closed(bounds, HAIRLINE);
    Geometry shell = built;
    for (double bridge : new double[] {HAIRLINE, BRIDGE}) {
      Geometry before = bridge == HAIRLINE ? tight : closed(List.of(tight), bridge - HAIRLINE);
      shell = Planar.filled(Planar.union(List.of(before, Planar.grow(built, bridge))));
      gained.add(Planar.less(shell, List.of(before, Planar.grow(built, bridge + 0.01))));
    }
    Geometry fresh = Planar.union(gained);
    if (fresh.getArea() < 0.05) {
      return "";
    }
    List<Space> rooms = new ArrayList<>();
    for (Space space : draft.roomsAt(site.z)) {
      if (Spaces.isDerived(space)
          && space.longName().isEmpty()
          && space.descriptions().contains("Outdoor")
          && Planar.common(space.outline(), fresh).getArea() > space.outline().getArea() / 2) {
        draft.replace(Spaces.used(space, Use.UNKNOWN));
        rooms.add(space);
      }
    }
    for (Polygon part : freeFloor(shell)) {
      if (Planar.common(part, fresh).getArea() > 0.05) {
        rooms.add(site.addRoom(part));
      }
    }
    for (String code : List.of("ROOM_NOT_CLOSED", "NO_ROOM_FOUND", "YARD_GUESSED")) {
      rooms.forEach(room -> site.answer(code, room.outline(), site.z));
    }
    if (rooms.isEmpty()) {
      return "";
    }
    site.closeLeaks(built, 2 * BRIDGE);
    return ", which encloses "
        + rooms.stream()
            .map(
                room ->
                    String.format(
                        Locale.ROOT,
                        "%s (%.1f m²)",
                        MendSite.quoted(room.label()),
                        room.outline().getArea()))
            .collect(Collectors.joining(", "));
  }

  private List<Polygon> freeFloor(Geometry bridged) {
    List<Geometry> taken = new ArrayList<>(draft.section(site.z).solids());
    draft.roomsAt(site.z).forEach(room -> taken.add(room.outline()));
    double width = Door.LEAST_WIDTH - 0.01;
    return Planar.polygons(
            Planar.widerThan(Planar.less(Planar.grow(bridged, -BRIDGE), taken), width))
        .stream()
        .flatMap(part -> Planar.apart(part, width).stream())
        .filter(part -> part.getArea() >= LEAST_AREA)
        .toList();
  }

  private static Geometry closed(List<Geometry> parts, double bridge) {
    return Planar.filled(
        Planar.union(parts.stream().map(part -> Planar.grow(part, bridge)).toList()));
  }
}
