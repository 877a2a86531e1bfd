package org.wayout.importer.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.wayout.importer.drawing.sheet.Stroke;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.model.Flight;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Slab;
import org.wayout.importer.model.Stair;

/**
 * A stair as a plan shows it, without heights.
 *
 * @param runs in the order walked, from the end that is entered on this storey
 * @param measured false if there are no steps to go by, so that its course and width are guesses
 */
record StairSymbol(Geometry outline, List<Run> runs, boolean measured, Stroke.Symbol symbol) {
  /** The risers of one flight in the order walked, each from one side to the other. */
  record Run(List<LineSegment> risers) {
    Coordinate start() {
      return risers.get(0).midPoint();
    }

    Coordinate end() {
      return risers.get(risers.size() - 1).midPoint();
    }

    Run reversed() {
      List<LineSegment> copy = new ArrayList<>(risers);
      Collections.reverse(copy);
      return new Run(copy);
    }

    double width() {
      double[] lengths = risers.stream().mapToDouble(LineSegment::getLength).sorted().toArray();
      // The line at which a plan cuts a stair shortens a riser or two.
      return lengths[lengths.length / 3];
    }

    Geometry outline() {
      return Polygons.union(
          IntStream.range(1, risers.size())
              .mapToObj(i -> between(risers.get(i - 1), risers.get(i)))
              .toList());
    }
  }

  static Geometry between(LineSegment a, LineSegment b) {
    return Polygons.polygonal(Polygons.hull(List.of(a.p0, a.p1, b.p0, b.p1)));
  }

  int risers() {
    return measured ? runs.stream().mapToInt(run -> run.risers.size()).sum() : 0;
  }

  Coordinate entry() {
    return runs.get(0).start();
  }

  Coordinate farEnd() {
    return runs.get(runs.size() - 1).end();
  }

  StairSymbol reversed() {
    List<Run> back = new ArrayList<>(runs.stream().map(Run::reversed).toList());
    Collections.reverse(back);
    return new StairSymbol(outline, back, measured, symbol);
  }

  /** The stair that climbs from its entry at one height to its far end at another. */
  Stair climbing(String id, String name, double footZ, double headZ) {
    double riser = (headZ - footZ) / runs.stream().mapToInt(run -> run.risers.size()).sum();
    // A plan that shows only some of the steps says nothing of their height.
    boolean whole = measured && !symbol.stated() && riser > 0.1 && riser < 0.23;
    List<Flight> flights = new ArrayList<>();
    List<Slab> landings = new ArrayList<>();
    double z = footZ;
    for (int r = 0; r < runs.size(); r++) {
      Run run = runs.get(r);
      int count = run.risers.size();
      List<Point3> line = new ArrayList<>();
      double length = 0;
      for (int i = 0; i < count; i++) {
        line.add(
            Point3.of(
                run.risers.get(i).midPoint(), Polygons.snap(z + riser * count * i / (count - 1))));
        length += i == 0 ? 0 : line.get(i).plan().distance(line.get(i - 1).plan());
      }
      z += riser * count;
      double width =
          symbol.properties().number("ClearWidth").orElse(Math.rint(run.width() * 1000) / 1000);
      flights.add(
          new Flight(
              line,
              run.outline(),
              width,
              whole ? Polygons.snap(riser) : 0,
              whole ? Polygons.snap(length / (count - 1)) : 0));
      if (r + 1 < runs.size()) {
        landings.add(
            new Slab(
                id + "/landing" + (r + 1), landing(run, runs.get(r + 1)), Polygons.snap(z), false));
      }
    }
    boolean known = measured || symbol.properties().number("ClearWidth").isPresent();
    return new Stair(
        id,
        name,
        Stair.Kind.STAIR,
        flights,
        landings,
        known ? symbol.properties() : symbol.properties().with(Stair.WIDTH_GUESSED, true));
  }

  /** As deep as the flights are wide, beyond the end of each. */
  private static Geometry landing(Run below, Run above) {
    List<Coordinate> corners = new ArrayList<>();
    for (Run run : List.of(below.reversed(), above)) {
      LineSegment edge = run.risers.get(0);
      LineSegment beyond =
          edge.offset(-run.width() * edge.orientationIndex(run.risers.get(1).midPoint()));
      Collections.addAll(corners, edge.p0, edge.p1, beyond.p0, beyond.p1);
    }
    return Polygons.minus(
        Polygons.polygonal(Polygons.hull(corners)),
        Polygons.union(List.of(below.outline(), above.outline())));
  }
}
