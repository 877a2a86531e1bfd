package org.wayout.builder.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.wayout.builder.fabric.ByHeight;
import org.wayout.builder.fabric.Fabric;
import org.wayout.builder.fabric.Surroundings;
import org.wayout.builder.floor.Region;
import org.wayout.builder.geometry.Index;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Flight;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Slab;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Stair;
import org.wayout.importer.model.Use;

/** Cuts from each space and landing whatever cannot be walked: walls, columns, steps and voids. */
final class Regions {
  private static final double LEAST_AREA = 0.2;

  /** Steps up to this far above a floor leave no headroom under them. */
  private static final double HEADROOM = 1.7;

  private final Building building;
  private final Fabric fabric;
  private final Surroundings surroundings;
  private final Index<Plot> plots;
  private final Index<Flight> flights;
  private final Index<Slab> landings;
  private final ByHeight<Deck> decks = ByHeight.decimetres(this::deck);

  Regions(Building building, Fabric fabric, Surroundings surroundings, List<Plot> plots) {
    this.building = building;
    this.fabric = fabric;
    this.surroundings = surroundings;
    this.plots =
        new Index<>(
            plots.stream()
                .filter(plot -> plot.usage().use().hasFloor() && !plot.space().outline().isEmpty())
                .toList(),
            plot -> plot.space().outline());
    flights =
        new Index<>(
            building.stairs().stream().flatMap(stair -> stair.flights().stream()).toList(),
            Flight::outline);
    landings =
        new Index<>(
            building.stairs().stream().flatMap(stair -> stair.landings().stream()).toList(),
            Slab::outline);
  }

  List<Region> find() {
    List<Region> regions =
        new ArrayList<>(plots.all().parallelStream().flatMap(plot -> of(plot).stream()).toList());
    Index<Region> rooms = new Index<>(regions, Region::area);
    regions.addAll(
        building.stairs().parallelStream()
            .flatMap(
                stair ->
                    stair.landings().stream()
                        .flatMap(
                            slab -> landing(stair, slab.outline(), slab.topZ(), rooms).stream()))
            .toList());
    return regions;
  }

  /** The part of an outline that is free to be a stair's landing. */
  List<Region> landing(Stair stair, Geometry outline, double z, Index<Region> others) {
    List<Geometry> taken = new ArrayList<>(fabric.at(z).solids().near(outline, 0));
    others.near(outline, 0).stream()
        .filter(other -> Math.abs(other.z() - z) < 0.1)
        .forEach(other -> taken.add(other.area()));
    return parts(Planar.widerThan(Planar.less(outline, taken), 0.2), 0.05).stream()
        .map(
            part ->
                new Region(
                    stair.id(), part, z, surroundings.isOutdoor(Point3.of(Planar.middle(part), z))))
        .toList();
  }

  private List<Region> of(Plot plot) {
    Space space = plot.space();
    double z = space.floorZ();
    List<Geometry> taken = new ArrayList<>(fabric.at(z).solids().near(space.outline(), 0));
    plots.near(space.outline(), -0.05).stream()
        .filter(other -> Math.abs(other.space().floorZ() - z) < 0.35 && givesWay(plot, other))
        .forEach(other -> taken.add(other.space().outline()));
    Geometry clear = Planar.less(plot.footing(), taken);
    List<Geometry> steps =
        Stream.concat(
                flights.near(clear, 0).stream().map(flight -> steps(flight, z)),
                landings.near(clear, 0).stream()
                    .filter(landing -> landing.topZ() >= z + 0.1 && landing.topZ() < z + HEADROOM)
                    .map(Slab::outline))
            .filter(part -> !part.isEmpty())
            .toList();
    List<Polygon> parts = walkable(supported(Planar.less(clear, steps), z));
    if (parts.isEmpty()
        && (plot.derived() || plot.usage().use() == Use.STAIR)
        && !steps.isEmpty()) {
      return List.of();
    }
    if (parts.isEmpty()) {
      parts = walkable(clear);
    }
    if (parts.isEmpty()) {
      parts = parts(clear, 0.01);
    }
    return parts.stream().map(part -> new Region(plot.id(), part, z, plot.outdoor())).toList();
  }

  /** Where two spaces overlap, the smaller has the floor. Of two alike, both keep it. */
  private static boolean givesWay(Plot plot, Plot other) {
    return other.space().outline().getArea() < 0.95 * plot.space().outline().getArea();
  }

  private static List<Polygon> walkable(Geometry area) {
    return parts(Planar.widerThan(area, Door.LEAST_WIDTH - 0.01), LEAST_AREA);
  }

  private static List<Polygon> parts(Geometry area, double leastArea) {
    return Planar.polygons(Planar.tidy(area)).stream()
        .filter(part -> part.getArea() >= leastArea)
        .toList();
  }

  /**
   * The part of a flight that is in the way at a floor height: too low to pass under, or a hole.
   */
  private static Geometry steps(Flight flight, double z) {
    List<Geometry> bands = new ArrayList<>();
    for (double[] range : new double[][] {{z + 0.25, z + HEADROOM}, {z - 2, z - 0.25}}) {
      List<Coordinate> run = new ArrayList<>();
      for (int i = 1; i < flight.line().size(); i++) {
        Point3 a = flight.line().get(i - 1);
        Point3 b = flight.line().get(i);
        if (b.z() > range[0] && a.z() < range[1]) {
          LineSegment leg = new LineSegment(a.plan(), b.plan());
          double rise = Math.max(b.z() - a.z(), 1e-9);
          run.add(leg.pointAlong(Math.max(0, (range[0] - a.z()) / rise)));
          run.add(leg.pointAlong(range[1] >= b.z() ? 1 : (range[1] - a.z()) / rise));
        }
      }
      if (!run.isEmpty()) {
        bands.add(
            Planar.grow(
                Planar.line(run.toArray(Coordinate[]::new)), flight.clearWidth() / 2 + 0.3));
      }
    }
    Geometry band = Planar.union(bands);
    return band.isEmpty() ? band : Planar.common(band, flight.outline());
  }

  /**
   * An upper floor without the holes in its slabs. Where a stair comes up, the well may be a notch
   * in the slab's edge, so only the slabs count there.
   */
  private Geometry supported(Geometry area, double z) {
    Deck deck = decks.at(z);
    boolean stairwell =
        !deck.slabs().isEmpty()
            && flights.near(area, 0.3).stream()
                .anyMatch(
                    flight ->
                        Math.abs(flight.head().z() - z) < 0.25
                            && flight.outline().isWithinDistance(area, 0.3));
    Geometry onSlabs = stairwell ? Planar.common(area, Planar.grow(deck.slabs(), 0.02)) : area;
    return Planar.less(onSlabs.getArea() > 0.15 * area.getArea() ? onSlabs : area, deck.holes());
  }

  private record Deck(Geometry slabs, List<Polygon> holes) {}

  /** Empty for the lowest floor, which needs no slab. */
  private Deck deck(double z) {
    if (building.slabs().stream().noneMatch(slab -> slab.topZ() < z - 2)) {
      return new Deck(Planar.union(List.of()), List.of());
    }
    Geometry slabs =
        Planar.union(
            Stream.concat(
                    building.slabs().stream(),
                    building.stairs().stream().flatMap(stair -> stair.landings().stream()))
                .filter(slab -> Math.abs(slab.topZ() - z) < Fabric.SAME_LEVEL)
                .map(Slab::outline)
                .toList());
    return new Deck(
        slabs,
        Planar.polygons(Planar.widerThan(Planar.less(Planar.filled(slabs), List.of(slabs)), 0.7)));
  }
}
