package org.wayout.importer.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.wayout.importer.drawing.sheet.Label;
import org.wayout.importer.drawing.sheet.Lines;
import org.wayout.importer.drawing.sheet.Sheet;
import org.wayout.importer.drawing.sheet.Stroke;
import org.wayout.importer.drawing.walls.Masonry;
import org.wayout.importer.geometry.DisjointSets;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.options.Role;

/** Finds the stairs of a storey: rows of evenly spaced lines, or bare outlines. */
final class StairSymbols {
  private static final double NARROWEST = 0.55;
  private static final double LEAST_GOING = 0.12;
  private static final double MOST_GOING = 0.5;
  private static final double LONGEST_LANDING = 3.6;
  private static final Pattern UP = Pattern.compile("(?iu)up|auf|monte|op|sube|上");
  private static final Pattern DOWN = Pattern.compile("(?iu)dn|down|ab|descend|neer|baja|下");

  private final Sheet sheet;
  private final Masonry masonry;
  private final List<Coordinate> doors;

  StairSymbols(Sheet sheet, Masonry masonry, List<Coordinate> doors) {
    this.sheet = sheet;
    this.masonry = masonry;
    this.doors = doors;
  }

  List<StairSymbol> find() {
    List<Stroke> strokes = sheet.of(Role.STAIRS);
    List<StairSymbol> stairs = new ArrayList<>();
    for (Stroke stroke : strokes) {
      if (stroke.symbol().stated()) {
        (stroke.geometry() instanceof LineString
                ? Optional.of(walked(stroke))
                : outlined(stroke.area(), stroke.symbol()))
            .ifPresent(stairs::add);
      }
    }
    for (List<Stroke> cluster :
        overLandings(
            Lines.clusters(
                strokes.stream().filter(stroke -> !stroke.symbol().stated()).toList(),
                MOST_GOING))) {
      List<StairSymbol.Run> runs = runs(cluster);
      if (runs.isEmpty()) {
        Geometry area = Polygons.union(cluster.stream().map(Stroke::area).toList());
        Polygons.parts(area)
            .forEach(part -> outlined(part, Stroke.Symbol.NONE).ifPresent(stairs::add));
      } else {
        stairs.add(
            facingEntry(
                new StairSymbol(
                    Polygons.hull(Lines.points(cluster)),
                    ordered(runs),
                    true,
                    cluster.get(0).symbol())));
      }
    }
    stairs.sort(Lines.readingOrder(stair -> stair.outline().getCentroid().getCoordinate()));
    return stairs;
  }

  /** Flights are one stair if a landing with no wall across it joins their ends. */
  private List<List<Stroke>> overLandings(List<List<Stroke>> clusters) {
    List<List<Coordinate>> ends =
        clusters.stream()
            .map(
                cluster ->
                    runs(cluster).stream()
                        .flatMap(run -> Stream.of(run.start(), run.end()))
                        .toList())
            .toList();
    DisjointSets<Integer> groups = new DisjointSets<>();
    for (int i = 0; i < ends.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (ends.get(i).size() + ends.get(j).size() <= 6 && haveLanding(ends.get(i), ends.get(j))) {
          groups.join(i, j);
        }
      }
    }
    return groups.of(IntStream.range(0, ends.size()).boxed().toList()).stream()
        .map(group -> group.stream().flatMap(i -> clusters.get(i).stream()).toList())
        .toList();
  }

  private boolean haveLanding(List<Coordinate> ends, List<Coordinate> others) {
    return ends.stream()
        .flatMap(end -> others.stream().map(other -> new LineSegment(end, other)))
        .anyMatch(way -> way.getLength() < LONGEST_LANDING && masonry.hits(way).length == 0);
  }

  /** A stair stated as its walking line, from the foot. */
  private static StairSymbol walked(Stroke stroke) {
    PropertySets properties = stroke.symbol().properties();
    double width = properties.number("ClearWidth").or(() -> properties.number("Width")).orElse(1.0);
    List<LineSegment> risers = new ArrayList<>();
    List<LineSegment> legs = stroke.segments();
    legs.forEach(leg -> risers.add(across(leg.p0, leg, width)));
    risers.add(across(legs.get(legs.size() - 1).p1, legs.get(legs.size() - 1), width));
    boolean measured =
        properties.number("ClearWidth").isPresent() || properties.number("Width").isPresent();
    return new StairSymbol(
        Polygons.grow(stroke.geometry(), width / 2),
        List.of(new StairSymbol.Run(risers)),
        measured,
        stroke.symbol());
  }

  private static LineSegment across(Coordinate at, LineSegment direction, double width) {
    return Lines.axis(new Rectangle(at, direction.angle() + Math.PI / 2, width, 0));
  }

  /** An outline is walked along its length, or as two flights if it is too wide for one. */
  private Optional<StairSymbol> outlined(Geometry area, Stroke.Symbol symbol) {
    Geometry free = Polygons.minus(area, masonry.solid());
    if (free.getArea() < 1 || Polygons.grow(free, -NARROWEST / 2).isEmpty()) {
      return Optional.empty();
    }
    Rectangle box = Rectangle.around(free);
    // The shorter side of the rectangle with the same area and perimeter.
    double quarter = free.getLength() / 4;
    double strip = quarter - Math.sqrt(Math.max(0, quarter * quarter - free.getArea()));
    double width =
        Math.min(
            strip,
            box.width() > 2 && box.length() < 2.5 * box.width() ? box.width() / 2 : box.width());
    // An outline that turns a corner is walked where most of it lies.
    Coordinate middle = free.getCentroid().getCoordinate();
    double length = box.length() - 0.3 - 2 * Math.abs(box.ahead(middle));
    LineSegment axis = Lines.axis(new Rectangle(middle, box.angle(), length, 0));
    StairSymbol.Run run =
        new StairSymbol.Run(List.of(across(axis.p0, axis, width), across(axis.p1, axis, width)));
    return Optional.of(facingEntry(new StairSymbol(area, List.of(run), false, symbol)));
  }

  private static List<StairSymbol.Run> runs(List<Stroke> cluster) {
    List<LineSegment> lines = new ArrayList<>();
    List<LineSegment> all =
        cluster.stream()
            .flatMap(stroke -> stroke.segments().stream())
            .filter(line -> line.getLength() > NARROWEST)
            .toList();
    PlanIndex<LineSegment> everything = Lines.index(all);
    Set<LineSegment> kept = Collections.newSetFromMap(new IdentityHashMap<>());
    for (LineSegment line : all) {
      // A nosing, or the side of the next tread's rectangle, repeats a riser.
      if (everything.near(Lines.line(line), 0.06).stream()
          .noneMatch(
              other ->
                  kept.contains(other)
                      && other.midPoint().distance(line.midPoint()) < 0.06
                      && Lines.skew(other, line) < 0.1)) {
        kept.add(line);
        lines.add(line);
      }
    }
    PlanIndex<LineSegment> index = Lines.index(lines);
    List<StairSymbol.Run> runs = new ArrayList<>();
    for (LineSegment seed : lines) {
      if (kept.remove(seed)) {
        List<LineSegment> chain = new ArrayList<>(List.of(seed));
        extend(chain, index, kept);
        Collections.reverse(chain);
        extend(chain, index, kept);
        StairSymbol.Run run = new StairSymbol.Run(chain);
        // Strings, rails and the arrow run side by side too, but are long and few.
        if (chain.size() >= 3
            && (chain.size() > 5 || run.width() < 2.1 || run.width() > 3 * chain.size())) {
          runs.add(run);
        }
      }
    }
    runs.sort(Comparator.comparingInt(run -> -run.risers().size()));
    List<StairSymbol.Run> apart = new ArrayList<>();
    for (StairSymbol.Run run : runs) {
      if (apart.stream()
          .allMatch(other -> Polygons.common(other.outline(), run.outline()).getArea() < 0.1)) {
        apart.add(run);
      }
    }
    return apart;
  }

  private static void extend(
      List<LineSegment> chain, PlanIndex<LineSegment> index, Set<LineSegment> unused) {
    while (true) {
      LineSegment last = chain.get(chain.size() - 1);
      int behind =
          chain.size() < 2 ? 0 : last.orientationIndex(chain.get(chain.size() - 2).midPoint());
      Optional<LineSegment> next =
          index.near(Lines.line(last), MOST_GOING).stream()
              .filter(
                  line ->
                      unused.contains(line)
                          && follows(last, line)
                          && last.orientationIndex(line.midPoint()) != behind)
              .min(
                  Comparator.comparingDouble(
                      line -> line.midPoint().distance(last.midPoint()) + Lines.skew(last, line)));
      if (next.isEmpty()) {
        return;
      }
      unused.remove(next.get());
      chain.add(next.get());
    }
  }

  private static boolean follows(LineSegment riser, LineSegment next) {
    double ratio = next.getLength() / riser.getLength();
    return Lines.skew(riser, next) < 0.72
        && ratio > 0.65
        && ratio < 1.55
        && riser.distancePerpendicular(next.midPoint()) > LEAST_GOING
        && riser.midPoint().distance(next.midPoint()) < MOST_GOING + 0.15 * Lines.skew(riser, next);
  }

  /** The order with the shortest landings, which for a dog-leg has its open ends near a door. */
  private List<StairSymbol.Run> ordered(List<StairSymbol.Run> runs) {
    List<StairSymbol.Run> best = runs;
    double least = Double.POSITIVE_INFINITY;
    for (int start = 0; start < 2 * Math.min(runs.size(), 8); start++) {
      List<StairSymbol.Run> left = new ArrayList<>(runs);
      StairSymbol.Run first = left.remove(start / 2);
      List<StairSymbol.Run> order =
          new ArrayList<>(List.of(start % 2 == 0 ? first : first.reversed()));
      double cost = 0;
      while (!left.isEmpty()) {
        Coordinate at = order.get(order.size() - 1).end();
        StairSymbol.Run next =
            Collections.min(
                left,
                Comparator.comparingDouble(
                    run -> Math.min(run.start().distance(at), run.end().distance(at))));
        left.remove(next);
        order.add(next.start().distance(at) <= next.end().distance(at) ? next : next.reversed());
        cost += order.get(order.size() - 1).start().distance(at);
      }
      cost += (remoteness(order.get(0)) + remoteness(order.get(order.size() - 1).reversed())) / 2;
      if (cost < least - 1e-6) {
        least = cost;
        best = order;
      }
    }
    return best;
  }

  private StairSymbol facingEntry(StairSymbol stair) {
    StairSymbol other = stair.reversed();
    double here = remoteness(stair.runs().get(0)) + pointer(stair);
    return remoteness(other.runs().get(0)) + pointer(other) < here - 1e-6 ? other : stair;
  }

  /** "UP" stands at the foot and "DN" at the head. */
  private double pointer(StairSymbol stair) {
    double score = 0;
    for (Label label : sheet.labels()) {
      double distance = label.at().distance(stair.entry());
      if (distance < 1.5 && distance < label.at().distance(stair.farEnd())) {
        score +=
            UP.matcher(label.text().strip()).matches()
                ? -20
                : DOWN.matcher(label.text().strip()).matches() ? 20 : 0;
      }
    }
    return score;
  }

  /**
   * How unlikely it is that a run is entered at its start: a wall is in the way, or no door near.
   */
  private double remoteness(StairSymbol.Run run) {
    LineSegment outward = new LineSegment(run.risers().get(1).midPoint(), run.start());
    double[] hits =
        masonry.hits(new LineSegment(run.start(), outward.pointAlong(1 + 3 / outward.getLength())));
    double room = masonry.covers(run.start()) ? 0 : hits.length == 0 ? 3 : hits[0];
    // An opening right at a riser is a line across the stair, and says nothing of its entry.
    double door =
        doors.stream()
            .mapToDouble(run.start()::distance)
            .filter(far -> far > MOST_GOING)
            .min()
            .orElse(0);
    return Math.min(door, 8) - room + (room < 0.5 ? 50 : 0);
  }
}
