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
    Geometry floor =
        Planar.widerThan(Planar.less(site.shape, section.solids()), Door.LEAST_WIDTH - 0.01);
    if (floor.isEmpty()) {
      throw site.error(
          "there is no room to stand " + site.place() + ". List the room's corners, in metres.");
    }
    Geometry walls = walls(section);
    if (walls.isEmpty()) {
      return maker.apply(floor);
    }
    Interior interior = new Interior(site);
    String made = maker.apply(floor);
    site.build(walls);
    return made + ", with walls round it" + interior.enclose(walls);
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
