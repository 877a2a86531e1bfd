package org.wayout.importer.drawing.rooms;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.wayout.importer.drawing.sheet.Faces;
import org.wayout.importer.drawing.sheet.Lines;
import org.wayout.importer.drawing.sheet.Sheet;
import org.wayout.importer.drawing.sheet.Stroke;
import org.wayout.importer.drawing.walls.Cores;
import org.wayout.importer.drawing.walls.Masonry;
import org.wayout.importer.drawing.walls.Opening;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Issues;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Storey;
import org.wayout.importer.options.Role;

/**
 * A storey's walls and openings, once leaks are shut and lines that part nothing are gone.
 *
 * @param openings those that are drawn in reading order, and then those that are guessed
 * @param closed all that is built, with every opening plugged
 * @param leaks the gaps in the outer walls that nothing is drawn in
 */
public record Boundary(
    Geometry walls,
    Geometry glazing,
    List<Opening> openings,
    Geometry closed,
    List<LineSegment> leaks) {
  private static final double PANE = 0.03;
  private static final double NARROWEST_WAY = 0.7;

  public static Boundary of(
      Sheet sheet, Masonry masonry, List<Opening> found, Storey storey, Issues issues) {
    Boundary drawn =
        of(
            masonry.walls(),
            masonry.windows(),
            found.stream().sorted(Lines.readingOrder(opening -> opening.box().centre())).toList(),
            masonry,
            List.of());
    if (sheet.isStated() || drawn.closed.isEmpty()) {
      return drawn;
    }
    return drawn.shut(sheet, masonry).cored(sheet, masonry).sorted(sheet, masonry, storey, issues);
  }

  private static Boundary of(
      Geometry walls,
      Geometry glazing,
      List<Opening> openings,
      Masonry masonry,
      List<LineSegment> leaks) {
    List<Geometry> parts = new ArrayList<>(List.of(walls, glazing));
    parts.add(
        Polygons.union(openings.stream().map(opening -> masonry.plug(opening.box())).toList()));
    return new Boundary(walls, glazing, openings, Polygons.union(parts), leaks);
  }

  public List<Opening> ways() {
    return openings.stream().filter(opening -> opening.kind() != Opening.Kind.WINDOW).toList();
  }

  private Boundary shut(Sheet sheet, Masonry masonry) {
    List<Geometry> built = new ArrayList<>(List.of(closed));
    sheet.of(Role.ROOMS, Role.USES).forEach(room -> built.add(room.area()));
    List<Geometry> panes = new ArrayList<>(List.of(glazing));
    List<Opening> all = new ArrayList<>(openings);
    List<LineSegment> gaps = new ArrayList<>();
    for (Leaks.Closure closure : new Leaks(sheet, Polygons.union(built), ways()).closures()) {
      if (closure.drawn() || closure.line().getLength() < NARROWEST_WAY) {
        panes.add(Lines.strip(Lines.lengthened(closure.line(), PANE), PANE).polygon());
      } else {
        gaps.add(closure.line());
        all.add(
            new Opening(
                Opening.Kind.BARE,
                Lines.strip(closure.line(), 0.05),
                Door.Swing.UNKNOWN,
                Stroke.Symbol.NONE));
      }
    }
    return panes.size() == 1 && gaps.isEmpty()
        ? this
        : of(walls, Polygons.union(panes), all, masonry, gaps);
  }

  private Boundary cored(Sheet sheet, Masonry masonry) {
    List<Geometry> solid = new ArrayList<>(List.of(walls));
    Cores.behind(closed, ways(), sheet).forEach(core -> solid.add(Polygons.grow(core, 0.002)));
    return solid.size() == 1 ? this : of(Polygons.union(solid), glazing, openings, masonry, leaks);
  }

  private Boundary sorted(Sheet sheet, Masonry masonry, Storey storey, Issues issues) {
    List<Geometry> glass = new ArrayList<>(List.of(glazing));
    openings.stream()
        .filter(opening -> opening.kind() == Opening.Kind.WINDOW)
        .forEach(window -> glass.add(window.box().polygon()));
    FaceMerger enclosures = new FaceMerger(sheet, closed, Polygons.union(glass), ways());
    for (Coordinate at : enclosures.guessedWays()) {
      issues.warning(
          "WAY_GUESSED",
          "A room on "
              + storey.name()
              + " has no door that leads out. A single line, two jambs or glazing in its wall is"
              + " taken as the way.",
          "If that is no way, mend it in the scenario: remove it, and add the right door.",
          Point3.of(at, storey.elevation()));
    }
    Faces paving = new Faces(enclosures.paving());
    List<Coordinate> seats =
        sheet.of(Role.SEATS).stream()
            .map(seat -> seat.geometry().getCoordinate())
            .filter(paving::covers)
            .toList();
    if (seats.size() >= SpaceMaker.FEWEST_SEATS) {
      issues.warning(
          "YARD_GUESSED",
          seats.size()
              + " seats on "
              + storey.name()
              + " stand where only a single line parts them from the open air. They are taken as"
              + " outdoors, and are not counted.",
          "If that line is a wall or fence, add it under `mends` in the scenario.",
          Point3.of(seats.get(0), storey.elevation()));
    }
    Geometry gone = enclosures.dissolved();
    List<Opening> all = new ArrayList<>(openings);
    all.addAll(enclosures.guessedDoors());
    return gone.isEmpty() && all.size() == openings.size()
        ? this
        : of(withoutCrumbs(Polygons.minus(walls, gone)), glazing, all, masonry, leaks);
  }

  /** Where dissolved lines crossed, specks remain. */
  private static Geometry withoutCrumbs(Geometry walls) {
    return Polygons.FACTORY.buildGeometry(
        Polygons.parts(walls).stream()
            .filter(part -> part.getEnvelopeInternal().maxExtent() > 0.15)
            .toList());
  }
}
