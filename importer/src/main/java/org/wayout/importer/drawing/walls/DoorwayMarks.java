package org.wayout.importer.drawing.walls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.wayout.importer.drawing.sheet.Faces;
import org.wayout.importer.drawing.sheet.Lines;
import org.wayout.importer.drawing.sheet.Sheet;
import org.wayout.importer.drawing.sheet.Stroke;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.model.Door;
import org.wayout.importer.options.Role;

/** Finds where a wall has the marks of a doorway, though no door is drawn: two jambs, or glass. */
public final class DoorwayMarks {
  private static final double NARROWEST = 0.55;
  private static final double WIDEST = 3.6;
  private static final double THICKEST_WALL = 0.7;
  private static final double STEP = 0.1;

  private final PlanIndex<LineSegment> ticks;
  private final PlanIndex<Stroke> panes;
  private final Faces glass;

  public DoorwayMarks(Sheet sheet, Faces glass) {
    this.glass = glass;
    panes = new PlanIndex<>(sheet.of(Role.WINDOWS), pane -> pane.geometry().getEnvelopeInternal());
    ticks =
        Lines.index(
            sheet.of(Role.WALLS, Role.OTHER, Role.DOORS, Role.OPENINGS).stream()
                .flatMap(stroke -> stroke.segments().stream())
                .filter(line -> line.getLength() > 0.04 && line.getLength() < THICKEST_WALL)
                .toList());
  }

  /** Whether leaves that pass each other are drawn in an opening, and nothing from jamb to jamb. */
  public boolean slides(Opening door) {
    Rectangle box = door.box().resized(2 * door.box().length(), door.box().width());
    double[] shares =
        panes.near(box.polygon(), 0).stream()
            .mapToDouble(pane -> Openings.reach(pane, box))
            .toArray();
    return DoubleStream.of(shares).filter(share -> share > 0.2).count() > 1
        && DoubleStream.of(shares).allMatch(share -> share < 0.7);
  }

  /** The likeliest way through a room's walls to a place that is wanted. */
  public Optional<Opening> from(Polygon room, Faces solid, Predicate<Coordinate> wanted) {
    List<Opening> found = new ArrayList<>();
    for (LineSegment side : Lines.segments(DouglasPeuckerSimplifier.simplify(room, 0.09).norm())) {
      if (side.getLength() > NARROWEST) {
        Rectangle wall = Lines.strip(side, 0);
        glazed(wall).forEach(span -> door(wall, span, solid, wanted, true).ifPresent(found::add));
        betweenJambs(wall)
            .forEach(span -> door(wall, span, solid, wanted, false).ifPresent(found::add));
      }
    }
    return found.stream()
        .min(Comparator.comparingDouble(door -> Math.abs(door.box().length() - 1)));
  }

  private List<double[]> betweenJambs(Rectangle wall) {
    double[] jambs =
        ticks.near(Lines.line(Lines.axis(wall)), 0.1).stream()
            .filter(
                tick ->
                    Math.abs(Math.cos(tick.angle() - wall.angle())) < 0.1
                        && Math.min(wall.left(tick.p0), wall.left(tick.p1)) < 0.05
                        && Math.max(wall.left(tick.p0), wall.left(tick.p1)) > 0.02)
            .mapToDouble(tick -> wall.ahead(tick.midPoint()))
            .filter(along -> Math.abs(along) < wall.length() / 2 - 0.02)
            .sorted()
            .toArray();
    return IntStream.range(1, jambs.length)
        .mapToObj(i -> new double[] {jambs[i - 1], jambs[i]})
        .toList();
  }

  private List<double[]> glazed(Rectangle wall) {
    List<double[]> spans = new ArrayList<>();
    for (int i = 0; i * STEP < wall.length(); i++) {
      double along = i * STEP - wall.length() / 2;
      if (DoubleStream.of(0.01, 0.06, 0.12)
          .anyMatch(depth -> glass.covers(wall.at(along, depth)))) {
        if (spans.isEmpty() || spans.get(spans.size() - 1)[1] < along - 1.5 * STEP) {
          spans.add(new double[] {along, along});
        }
        spans.get(spans.size() - 1)[1] = along;
      }
    }
    return spans;
  }

  /** Half of a glazed opening slides aside. */
  private static Optional<Opening> door(
      Rectangle wall, double[] span, Faces solid, Predicate<Coordinate> wanted, boolean glazed) {
    double width = span[1] - span[0];
    double middle = (span[0] + span[1]) / 2;
    if (width < NARROWEST || width > (glazed ? 2 : 1) * WIDEST) {
      return Optional.empty();
    }
    double depth = 0.1;
    while (depth < THICKEST_WALL && solid.covers(wall.at(middle, depth))) {
      depth += 0.02;
    }
    double clear = width > 1.5 ? Math.min(width / 2, 1.5) : width;
    return Optional.of(
            new Opening(
                glazed ? Opening.Kind.DOOR : Opening.Kind.BARE,
                new Rectangle(
                    wall.at(middle, (depth - 0.09) / 2), wall.angle(), clear, depth + 0.09),
                glazed ? Door.Swing.SLIDING : Door.Swing.UNKNOWN,
                Stroke.Symbol.NONE))
        .filter(door -> wanted.test(door.box().at(0, door.box().width() / 2 + 0.1)));
  }
}
