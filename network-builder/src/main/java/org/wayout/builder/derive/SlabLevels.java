package org.wayout.builder.derive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.wayout.builder.fabric.Fabric;
import org.wayout.builder.fabric.Surroundings;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Slab;

/** Gathers the slabs by height. */
final class SlabLevels {
  /** A slab and its finishes lie within this height of each other. */
  private static final double BUILD_UP = 0.2;

  /**
   * Slabs that make one floor.
   *
   * @param slabs lowest first
   * @param visited whether a door, stair or room comes near its height
   */
  record Level(List<Slab> slabs, double z, boolean visited) {}

  private final Building building;
  private final Fabric fabric;
  private final Surroundings surroundings;
  private final List<Plot> marked;

  SlabLevels(Building building, Fabric fabric, Surroundings surroundings, List<Plot> marked) {
    this.building = building;
    this.fabric = fabric;
    this.surroundings = surroundings;
    this.marked = marked;
  }

  /** Lowest first. */
  List<Level> find() {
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
    return levels.stream()
        .map(
            level -> {
              double z = height(level);
              return new Level(
                  level, z, !used.subSet(z - Fabric.SAME_LEVEL, z + Fabric.SAME_LEVEL).isEmpty());
            })
        .toList();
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
                            slab -> Math.abs(slab.topZ() - storey.elevation()) < Fabric.SAME_LEVEL)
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
}
