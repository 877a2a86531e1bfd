package org.wayout.builder.mend;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Geometry;
import org.wayout.builder.fabric.Section;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Use;

/** Traces a room by its outline. Where that runs over blank paper, it is the face of a wall. */
final class TracedOutline {
  private static final double NARROWEST = Door.LEAST_WIDTH - 0.01;

  private final MendSite site;
  private final MendedDraft draft;

  TracedOutline(MendSite site) {
    this.site = site;
    draft = site.draft;
  }

  /**
   * Returns the account.
   *
   * @param maker makes a room of the floor in the outline, and says so
   */
  String draw(Function<Geometry, String> maker) {
    site.needPaper();
    Section section = draft.section(site.z);
    Geometry floor = Planar.widerThan(Planar.less(site.shape, section.solids()), NARROWEST);
    if (floor.isEmpty()) {
      throw site.error(
          "there is no room to stand " + site.place() + ". List the room's corners, in metres.");
    }
    Geometry room = withMargins(floor);
    Geometry walls = walls(section);
    if (walls.isEmpty()) {
      return maker.apply(room);
    }
    Interior interior = new Interior(site);
    String made = maker.apply(room);
    site.build(walls);
    return made + ", with walls round it" + interior.enclose(walls);
  }

  /** With the strips that it would leave of the rooms beneath, so that it reaches their doors. */
  private Geometry withMargins(Geometry floor) {
    List<Geometry> parts = new ArrayList<>(List.of(floor));
    for (Space room : draft.roomsAt(site.z)) {
      if (Planar.common(room.outline(), floor).getArea() > 0.01) {
        Geometry rest = Planar.less(room.outline(), List.of(floor));
        Planar.polygons(Planar.less(rest, List.of(Planar.widerThan(rest, NARROWEST)))).stream()
            .filter(strip -> strip.isWithinDistance(floor, NearbyWalls.STEP))
            .forEach(strip -> parts.add(Planar.grow(strip, 0.001)));
      }
    }
    return Planar.union(parts);
  }

  /** None round a place in the open, or where a room or a wall is already. */
  private Geometry walls(Section section) {
    Use use = site.mend.use();
    if (use == Use.OUTDOOR || use == Use.ROOF) {
      return Planar.union(List.of());
    }
    List<Geometry> taken = new ArrayList<>(section.solids());
    taken.add(site.shape);
    draft.roomsAt(site.z).stream().map(Space::outline).forEach(taken::add);
    // No second wall shuts a door of the first.
    section.doors().forEach(door -> taken.add(WallMends.passage(door)));
    return Planar.widerThan(
        Planar.less(Planar.grow(site.shape, WallMends.THICKNESS), taken), NearbyWalls.STEP);
  }
}
