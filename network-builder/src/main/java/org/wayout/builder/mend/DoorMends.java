package org.wayout.builder.mend;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.wayout.builder.fabric.Section;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.PropertySets;
import org.wayout.scenario.Mend;

/** Cuts doors through walls, hangs them in gaps, and walls them up. Lengths are metres. */
final class DoorMends {
  /** From jamb to jamb. */
  private static final double USUAL_WIDTH = 1;

  private static final double HEIGHT = 2.1;
  private static final double WIDEST_GAP = 3;

  /** A point this near to a door means that door, and no new one. */
  private static final double SAME_DOOR = 0.3;

  private final MendSite site;
  private final MendedDraft draft;
  private final Section section;

  DoorMends(MendSite site) {
    this.site = site;
    draft = site.draft;
    section = draft.section(site.z);
  }

  /** The door that the mend points at, if there is one. */
  Optional<Door> existing() {
    return site.nearest(section.doors(), Section::doorway, SAME_DOOR);
  }

  String add(boolean exit) {
    Optional<Door> existing = existing();
    if (existing.isPresent()) {
      return restate(existing.get(), exit);
    }
    Double stated = site.mend.width();
    double widest = Math.max(WIDEST_GAP, stated == null ? 0 : stated + 0.6);
    List<Geometry> walls = new ArrayList<>(section.solids());
    if (!section.hasWalls()) {
      draft
          .roomsAt(site.z)
          .forEach(room -> walls.add(Planar.grow(room.outline().getBoundary(), 0.03)));
    }
    NearbyWalls masonry = new NearbyWalls(walls, site.shape, widest + 2);
    Optional<WallBreak> gap =
        site.isTraced()
            ? new TracedGaps(site, masonry, widest).find()
            : WallBreak.at(masonry, site.at(), widest);
    if (gap.isPresent()) {
      return inGap(gap.get(), exit);
    }
    LineSegment through =
        masonry
            .through(site.at())
            .orElseThrow(
                () ->
                    site.missed(
                        "wall of up to 1.3 m, or gap in one,",
                        walls,
                        one -> one,
                        one -> "",
                        "Across a wider opening, add a wall first."));
    Door door =
        door(
            through.midPoint(),
            through.angle() + Math.PI / 2,
            stated == null ? USUAL_WIDTH : stated,
            through.getLength(),
            exit);
    Vector2D along = Planar.heading(door.directionRadians());
    if (IntStream.rangeClosed(-10, 10)
            .filter(
                i ->
                    masonry
                        .across(
                            Planar.move(through.midPoint(), along, door.width() * i / 20),
                            along.rotateByQuarterCircle(1),
                            0.1)
                        .isPresent())
            .count()
        < 13) {
      throw site.error(
          String.format(
              Locale.ROOT,
              "the wall %s has no room for a door of %.2f m. Give the door's middle, or a lesser"
                  + " `width:`.",
              site.place(),
              door.width()));
    }
    return hang(door);
  }

  String remove() {
    Door door =
        site.nearest(section.doors(), Section::doorway, MendSite.REACH)
            .orElseThrow(
                () ->
                    site.missed(
                        "door",
                        section.doors(),
                        one -> Planar.point(one.centre().plan()),
                        one -> MendSite.label(one.name(), one.id()),
                        ""));
    draft.remove(door.id());
    site.build(Section.doorway(door));
    site.answerGap(Section.doorway(door));
    return "walled up " + MendSite.quoted(MendSite.label(door.name(), door.id()));
  }

  /** A copy that is, or is not, an exit whatever lies beyond it. */
  static Door asExit(Door door, boolean exit) {
    return copy(door, door.name(), ExitMends.stating(door.properties(), exit));
  }

  private String restate(Door old, boolean exit) {
    String label = MendSite.quoted(MendSite.label(old.name(), old.id()));
    Double width = site.mend.width();
    if (!exit && width == null && site.mend.name() == null) {
      throw site.error(
          label
              + " is already "
              + site.place()
              + ". Give a `width:` or `name:` to change it, or take this mend out.");
    }
    site.answerGap(Section.doorway(old));
    Door sized = width == null ? old : old.withStatedWidth(width);
    Door named =
        copy(sized, Objects.requireNonNullElse(site.mend.name(), old.name()), old.properties());
    draft.doors.set(draft.doors.indexOf(old), exit ? asExit(named, true) : named);
    return (exit ? "made an exit of " : "changed ")
        + label
        + (site.mend.name() == null ? "" : ", now " + MendSite.quoted(named.name()))
        + ", "
        + width(named);
  }

  /** A door narrower than the gap has wall beside it. */
  private String inGap(WallBreak gap, boolean exit) {
    LineSegment span = gap.span();
    double length = span.getLength();
    double width = Objects.requireNonNullElse(site.mend.width(), length);
    double margin = Math.min(0.5, width / length / 2);
    Coordinate centre =
        span.pointAlong(Math.max(margin, Math.min(1 - margin, span.segmentFraction(site.at()))));
    Geometry wall =
        Planar.rectangle(span.midPoint(), Planar.heading(span.angle()), length + 0.04, gap.depth());
    Interior interior = new Interior(site);
    site.build(wall);
    String done = hang(door(centre, span.angle(), width, gap.depth(), exit));
    return done
        + ", in a gap"
        + (site.isTraced() ? new RoomSplits(site).by(wall) : "")
        + interior.enclose(wall);
  }

  private String hang(Door door) {
    Geometry hole =
        Planar.rectangle(
            door.centre().plan(),
            Planar.heading(door.directionRadians()),
            door.width(),
            door.depth() + 0.02);
    site.demolish(hole);
    site.answerGap(hole);
    draft.doors.add(door);
    return "added "
        + (site.mend.action() == Mend.Action.ADD_EXIT ? "the exit " : "the door ")
        + MendSite.quoted(door.name())
        + ", "
        + width(door);
  }

  private Door door(Coordinate centre, double direction, double width, double depth, boolean exit) {
    boolean stated = site.mend.width() != null;
    return new Door(
        site.newId(),
        site.newName(exit ? "exit" : "door"),
        site.storey.id(),
        Door.Kind.DOOR,
        Point3.of(centre, site.z),
        direction,
        width,
        depth,
        HEIGHT,
        stated ? width : Math.rint((width - Door.FRAME_ALLOWANCE) * 100) / 100,
        stated ? Door.WidthSource.STATED : Door.WidthSource.ALLOWANCE,
        Door.Swing.UNKNOWN,
        null,
        List.of(),
        exit ? ExitMends.stating(PropertySets.NONE, true) : PropertySets.NONE);
  }

  private static String width(Door door) {
    return String.format(
        Locale.ROOT,
        "%s%.2f m clear",
        door.widthSource() == Door.WidthSource.ALLOWANCE ? "taken as " : "",
        door.clearWidth());
  }

  private static Door copy(Door door, String name, PropertySets properties) {
    return new Door(
        door.id(),
        name,
        door.storeyId(),
        door.kind(),
        door.centre(),
        door.directionRadians(),
        door.width(),
        door.depth(),
        door.height(),
        door.clearWidth(),
        door.widthSource(),
        door.swing(),
        door.external(),
        door.descriptions(),
        properties,
        door.type());
  }
}
