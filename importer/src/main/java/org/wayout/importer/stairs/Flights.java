package org.wayout.importer.stairs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.wayout.importer.geometry.LevelArea;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.geometry.Solid;
import org.wayout.importer.model.Flight;
import org.wayout.importer.model.Point3;

/**
 * The flights and landings of a stair or ramp. Treads that meet, one a step above the other, are
 * chained; a chain is cut at each landing; the walking line joins the middles of its risers.
 */
public record Flights(List<Flight> flights, List<LevelArea> landings) {
  /** Twice what any code allows, since a model may have too few steps for its height. */
  private static final double HIGHEST_RISER = 0.4;

  private static final double LOWEST_RISER = 0.05;
  private static final double USUAL_RISER = 0.17;

  /** Measures how much of a line across a flight, at a height, is free to walk. */
  public interface Clearance {
    double across(LineSegment edge, double z);
  }

  /** From a solid's level treads. */
  public static Flights ofSteps(Solid solid, Floors floors, Clearance clearance) {
    return new Walk(floors, clearance, false).over(Tread.steps(solid));
  }

  /**
   * From a solid's sloping top.
   *
   * @param interval between the contours that are followed
   */
  public static Flights ofSlope(Solid solid, double interval, Floors floors, Clearance clearance) {
    return new Walk(floors, clearance, true).over(Tread.strips(solid, interval));
  }

  /** The height that the flights gain in all. */
  public double rise() {
    return flights.stream().mapToDouble(flight -> flight.head().z() - flight.foot().z()).sum();
  }

  private record Walk(Floors floors, Clearance clearance, boolean slope) {
    Flights over(List<Tread> treads) {
      Map<Tread, Riser> onward = new IdentityHashMap<>();
      Set<Tread> reached = Collections.newSetFromMap(new IdentityHashMap<>());
      List<Riser> chosen = new ArrayList<>();
      for (Riser riser : risers(treads)) {
        if (!onward.containsKey(riser.below())
            && (riser.above().landing() || !reached.contains(riser.above()))) {
          chosen.add(riser);
          reached.add(riser.above());
          if (!riser.below().landing()) {
            onward.put(riser.below(), riser);
          }
        }
      }
      List<Flight> flights = new ArrayList<>();
      Set<Tread> walked = Collections.newSetFromMap(new IdentityHashMap<>());
      for (Riser first : chosen) {
        if (first.below().landing() || !reached.contains(first.below())) {
          List<Riser> chain = new ArrayList<>();
          for (Riser riser = first; riser != null; riser = onward.get(riser.above())) {
            chain.add(riser);
            Collections.addAll(walked, riser.below(), riser.above());
          }
          flights.add(flight(chain));
        }
      }
      if (flights.isEmpty() && treads.size() == 1 && !slope) {
        singleStep(treads.get(0)).ifPresent(flights::add);
      }
      flights.sort(Comparator.comparingDouble(flight -> flight.foot().z()));
      List<LevelArea> landings = new ArrayList<>();
      for (Tread tread : treads) {
        if (tread.landing()
            && (walked.contains(tread) || (flights.isEmpty() && treads.size() == 1))) {
          landings.add(new LevelArea(tread.area(), tread.z()));
        }
      }
      return new Flights(flights, landings);
    }

    /** Every possible step up, the likeliest first: wide ones, and low ones. */
    private List<Riser> risers(List<Tread> treads) {
      List<Riser> risers = new ArrayList<>();
      double highest = slope ? 0.15 : HIGHEST_RISER;
      for (int i = 0; i < treads.size(); i++) {
        Tread below = treads.get(i);
        for (int j = i + 1; j < treads.size() && treads.get(j).z() <= below.z() + highest; j++) {
          boolean rises = treads.get(j).z() - below.z() > (slope ? 0 : LOWEST_RISER);
          Riser riser = rises ? Riser.between(below, treads.get(j)) : null;
          if (riser != null) {
            risers.add(riser);
          }
        }
      }
      risers.sort(
          Comparator.comparingLong(
              riser -> Math.round(100 * (riser.height() - riser.edge().getLength()))));
      return risers;
    }

    private Flight flight(List<Riser> chain) {
      Riser first = chain.get(0);
      Riser last = chain.get(chain.size() - 1);
      double rise = median(chain.stream().mapToDouble(Riser::height));
      List<LineSegment> edges = new ArrayList<>(chain.stream().map(Riser::edge).toList());
      double width = edges.stream().mapToDouble(LineSegment::getLength).min().orElseThrow();
      Riser middle = chain.get(chain.size() / 2);
      double free = clearance.across(middle.edge(), middle.above().z());
      List<Geometry> areas = new ArrayList<>();
      chain.stream()
          .map(Riser::above)
          .filter(tread -> !tread.landing())
          .forEach(tread -> areas.add(tread.area()));
      double footZ = first.below().z();
      if (!first.below().landing()) {
        edges.add(0, Riser.opposite(first.below(), first.edge()));
        areas.add(first.below().area());
        double expected = footZ - (slope ? rise / 2 : rise);
        footZ =
            floors
                .at(edges.get(0).midPoint(), footZ - HIGHEST_RISER, footZ + 0.02, expected)
                .orElse(expected);
      }
      double headZ = last.above().z();
      if (!last.above().landing()) {
        edges.add(Riser.opposite(last.above(), last.edge()));
        double expected = headZ + (slope ? rise / 2 : 0);
        headZ =
            floors
                .at(
                    edges.get(edges.size() - 1).midPoint(),
                    headZ - 0.06,
                    headZ + HIGHEST_RISER,
                    expected)
                .orElse(expected);
      }
      if (edges.size() == 1) {
        LineSegment edge = edges.get(0);
        edges.add(
            edge.offset(
                0.1
                    * edge.orientationIndex(
                        last.above().area().getInteriorPoint().getCoordinate())));
        areas.add(Polygons.hull(List.of(edge.p0, edge.p1, edges.get(1).p0, edges.get(1).p1)));
      }
      double going =
          median(
              IntStream.range(1, edges.size())
                  .mapToDouble(i -> edges.get(i).midPoint().distance(edges.get(i - 1).midPoint())));
      return new Flight(
          line(edges, footZ, headZ),
          Polygons.closeGaps(Polygons.union(areas), 0.13),
          Polygons.snap(Math.min(width, free)),
          slope ? 0 : Polygons.snap(rise),
          slope || first.below().landing() && last.above().landing() && chain.size() == 1
              ? 0
              : Polygons.snap(going));
    }

    /** One step leads up from the side with the lower floor. */
    private Optional<Flight> singleStep(Tread tread) {
      Rectangle box = Rectangle.around(tread.area());
      double z = tread.z();
      for (int side = -1; side <= 1 && !tread.landing(); side += 2) {
        Coordinate head = box.at(0, side * box.width() / 2);
        Coordinate foot = box.at(0, -side * box.width() / 2);
        OptionalDouble above =
            floors.at(box.at(0, side * (box.width() / 2 + 0.2)), z - 0.02, z + HIGHEST_RISER, z);
        if (above.isPresent()) {
          double below =
              floors
                  .at(foot, z - HIGHEST_RISER, z - LOWEST_RISER, z - USUAL_RISER)
                  .orElse(z - USUAL_RISER);
          return Optional.of(
              new Flight(
                  List.of(Point3.of(foot, below), Point3.of(head, above.getAsDouble())),
                  tread.area(),
                  box.length(),
                  z - below,
                  box.width()));
        }
      }
      return Optional.empty();
    }

    private static List<Point3> line(List<LineSegment> edges, double footZ, double headZ) {
      Coordinate[] middles = new Coordinate[edges.size()];
      for (int i = 0; i < middles.length; i++) {
        middles[i] = edges.get(i).midPoint();
        middles[i].setZ(footZ + (headZ - footZ) * i / (middles.length - 1));
      }
      Coordinate[] kept =
          DouglasPeuckerSimplifier.simplify(Polygons.line(middles), 0.02).getCoordinates();
      return Stream.of(kept.length < 2 ? middles : kept)
          .map(p -> new Point3(Polygons.snap(p.x), Polygons.snap(p.y), Polygons.snap(p.getZ())))
          .toList();
    }

    private static double median(DoubleStream values) {
      double[] sorted = values.sorted().toArray();
      return sorted[sorted.length / 2];
    }
  }
}
