package org.wayout.builder.floor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.use.Usage;
import org.wayout.builder.use.Use;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Slab;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Stair;
import org.wayout.importer.model.Storey;

/** Finds floor that no space marks: slabs, less walls, closed at the doors. */
final class UnmarkedFloor {
  /** A slab and its finishes lie within this height of each other. */
  private static final double BUILD_UP = 0.2;

  private static final double HEADROOM = 1.9;
  private static final double LEAST_AREA = 0.5;

  private final Building building;
  private final Fabric fabric;
  private final Surroundings surroundings;
  private final List<Plot> marked;

  UnmarkedFloor(Building building, Fabric fabric, Surroundings surroundings, List<Plot> marked) {
    this.building = building;
    this.fabric = fabric;
    this.surroundings = surroundings;
    this.marked = marked;
  }

  /** Every piece that could be stood on, whether or not anyone can get there. */
  List<Plot> find() {
    List<Plot> plots = new ArrayList<>();
    Map<String, Integer> counts = new HashMap<>();
    for (Piece piece :
        levels().parallelStream().flatMap(level -> pieces(level).stream()).toList()) {
      Storey storey = Floor.storeyAt(building, piece.z());
      int number = counts.merge(storey.id(), 1, Integer::sum);
      Space space =
          new Space(
              storey.id() + "-floor-" + number,
              "Unmarked " + (building.storeys().indexOf(storey) + 1) + "." + number,
              "",
              storey.id(),
              piece.area(),
              piece.z(),
              HEADROOM,
              List.of(),
              PropertySets.NONE);
      plots.add(
          new Plot(
              space,
              piece.footing(),
              piece.outdoor()
                  ? new Usage(Use.OUTDOOR, "its place outside the walls")
                  : new Usage(Use.UNKNOWN, "the lack of a space"),
              true,
              piece.outdoor()));
    }
    return plots;
  }

  private record Piece(Polygon area, Geometry footing, double z, boolean outdoor) {}

  /** The slabs, gathered by height. Levels that no door, stair or room comes near are left out. */
  private List<List<Slab>> levels() {
    Set<String> landings =
        building.stairs().stream()
            .flatMap(stair -> stair.landings().stream())
            .map(slab -> slab.id() + slab.topZ())
            .collect(Collectors.toSet());
    List<Slab> slabs = new ArrayList<>(building.slabs());
    slabs.removeIf(slab -> landings.contains(slab.id() + slab.topZ()));
    slabs.addAll(missingSlabs());
    slabs.sort(Comparator.comparingDouble(Slab::topZ));
    List<List<Slab>> levels = new ArrayList<>();
    for (Slab slab : slabs) {
      if (levels.isEmpty()
          || slab.topZ() - levels.get(levels.size() - 1).get(0).topZ() > BUILD_UP + 1e-3) {
        levels.add(new ArrayList<>());
      }
      levels.get(levels.size() - 1).add(slab);
    }
    NavigableSet<Double> used = new TreeSet<>();
    building.doors().forEach(door -> used.add(door.centre().z()));
    marked.stream()
        .filter(plot -> !plot.outdoor())
        .forEach(plot -> used.add(plot.space().floorZ()));
    building
        .stairs()
        .forEach(
            stair ->
                stair
                    .flights()
                    .forEach(flight -> used.addAll(List.of(flight.foot().z(), flight.head().z()))));
    levels.removeIf(
        level ->
            used.subSet(
                    height(level) - MarkedSpaces.SAME_LEVEL,
                    height(level) + MarkedSpaces.SAME_LEVEL)
                .isEmpty());
    return levels;
  }

  /** A storey with doors and no slab gets one that fills its outer walls. */
  private List<Slab> missingSlabs() {
    Set<String> withDoors =
        building.doors().stream().map(Door::storeyId).collect(Collectors.toSet());
    return building.storeys().stream()
        .filter(
            storey ->
                withDoors.contains(storey.id())
                    && building.slabs().stream()
                        .noneMatch(
                            slab ->
                                Math.abs(slab.topZ() - storey.elevation())
                                    < MarkedSpaces.SAME_LEVEL)
                    && marked.stream()
                        .noneMatch(plot -> plot.space().storeyId().equals(storey.id()))
                    && fabric.at(storey.elevation()).hasWalls())
        .map(
            storey ->
                new Slab(
                    storey.id(), surroundings.shell(storey.elevation()), storey.elevation(), false))
        .toList();
  }

  /** That of the highest slab that is a fair part of the level. */
  private static double height(List<Slab> level) {
    Map<Long, Double> areas =
        level.stream()
            .collect(
                Collectors.groupingBy(
                    slab -> Math.round(slab.topZ() * 100),
                    Collectors.summingDouble(slab -> slab.outline().getArea())));
    double most = Collections.max(areas.values());
    return areas.entrySet().stream()
            .filter(entry -> entry.getValue() >= most / 2)
            .mapToLong(Map.Entry::getKey)
            .max()
            .orElseThrow()
        / 100.0;
  }

  /**
   * The stairs that come up through a floor. Their wells belong to the rooms that they open into.
   */
  private Geometry wells(double z) {
    List<Geometry> outlines = new ArrayList<>();
    for (Stair stair : building.stairs()) {
      if (stair.flights().stream()
          .anyMatch(
              flight ->
                  Math.abs(flight.head().z() - z) < MarkedSpaces.SAME_LEVEL
                      && flight.foot().z() < z - MarkedSpaces.SAME_LEVEL)) {
        stair.flights().stream()
            .filter(flight -> flight.head().z() < z + MarkedSpaces.SAME_LEVEL)
            .forEach(flight -> outlines.add(flight.outline()));
        stair.landings().stream()
            .filter(landing -> landing.topZ() < z)
            .forEach(landing -> outlines.add(landing.outline()));
      }
    }
    Geometry wells =
        Planar.union(outlines.stream().map(outline -> Planar.grow(outline, 0.3)).toList());
    return wells.isEmpty() ? wells : Planar.common(wells, surroundings.shell(z));
  }

  private List<Piece> pieces(List<Slab> level) {
    double z = height(level);
    double top = level.get(level.size() - 1).topZ();
    List<Geometry> taken = new ArrayList<>();
    marked.stream()
        .filter(
            plot ->
                plot.usage().use() != Use.GROSS_AREA
                    && Math.abs(plot.space().floorZ() - z) < MarkedSpaces.SAME_LEVEL)
        .forEach(plot -> taken.add(plot.space().outline()));
    building.slabs().stream()
        .filter(
            slab ->
                slab.topZ() > top
                    && slab.topZ() < z + HEADROOM
                    && (slab.outline().getArea() > 12 || slab.topZ() < z + 0.6))
        .forEach(slab -> taken.add(slab.outline()));
    Geometry free =
        Planar.grow(
            Planar.grow(Planar.union(level.stream().map(Slab::outline).toList()), 0.005), -0.005);
    Fabric.Cut cut = fabric.at(z);
    taken.addAll(cut.built());
    Geometry wells = wells(z);
    taken.addAll(cut.thresholds());
    List<Piece> pieces = new ArrayList<>();
    for (Polygon rough : Planar.polygons(Planar.less(Planar.union(List.of(free, wells)), taken))) {
      if (rough.getArea() >= LEAST_AREA) {
        for (Polygon part :
            Planar.polygons(Planar.tidy(Planar.widerThan(rough, Portal.LEAST_WIDTH - 0.01)))) {
          Geometry footing = part.intersects(wells) ? Planar.common(part, free) : part;
          if (footing.getArea() >= LEAST_AREA) {
            pieces.add(
                new Piece(
                    part,
                    footing,
                    z,
                    surroundings.isOutdoor(Point3.of(Planar.middle(footing), z))));
          }
        }
      }
    }
    pieces.sort(
        Comparator.<Piece>comparingLong(
                piece -> Math.round(piece.area().getCentroid().getY() * 10 + 0.123))
            .thenComparingDouble(piece -> piece.area().getCentroid().getX()));
    return pieces;
  }
}
