package org.wayout.builder.mend;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.wayout.builder.derive.FloorBuilder;
import org.wayout.builder.fabric.Fabric;
import org.wayout.builder.fabric.Section;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.use.Languages;
import org.wayout.builder.use.Usage;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Issue;
import org.wayout.importer.model.Obstacle;
import org.wayout.importer.model.Slab;
import org.wayout.importer.model.Source;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Stair;
import org.wayout.importer.model.Storey;
import org.wayout.importer.model.Use;
import org.wayout.scenario.Scenario;

/** A building while it is being mended. */
final class MendedDraft {

  final Building original;
  final List<Space> spaces;
  final List<Obstacle> obstacles;
  final List<Slab> slabs;
  final List<Door> doors;
  final List<Stair> stairs;
  final List<Issue> issues;
  final List<Source> sources;
  private final Set<String> overlays;

  /** Takes the ids of the outlines that are drawn over other spaces. */
  MendedDraft(Building building, Set<String> overlays) {
    this.overlays = overlays;
    original = building;
    spaces = new ArrayList<>(building.spaces());
    obstacles = new ArrayList<>(building.obstacles());
    slabs = new ArrayList<>(building.slabs());
    doors = new ArrayList<>(building.doors());
    stairs = new ArrayList<>(building.stairs());
    issues = new ArrayList<>(building.issues());
    sources = new ArrayList<>(building.sources());
  }

  Building building() {
    return new Building(
        original.name(),
        original.frame(),
        original.georeference(),
        original.storeys(),
        spaces,
        obstacles,
        slabs,
        doors,
        stairs,
        original.terrain(),
        original.properties(),
        original.singleFloorPlan(),
        issues,
        original.unread(),
        original.roofs(),
        original.ground(),
        sources,
        original.equipment());
  }

  Floor floor() {
    return new FloorBuilder(building(), List.of())
        .build(Scenario.Alterations.NONE, Map.of(), Use::areaPerPerson);
  }

  Section section(double z) {
    return Section.of(obstacles, doors, z);
  }

  /** The spaces that have a shape, without outlines drawn over others. */
  Stream<Space> rooms() {
    return spaces.stream()
        .filter(space -> !space.outline().isEmpty() && !overlays.contains(space.id()));
  }

  List<Space> roomsAt(double z) {
    return rooms().filter(space -> Math.abs(space.floorZ() - z) < Fabric.SAME_LEVEL).toList();
  }

  List<Geometry> slabsAt(double z) {
    return slabs.stream()
        .filter(slab -> Math.abs(slab.topZ() - z) < Fabric.SAME_LEVEL)
        .map(Slab::outline)
        .toList();
  }

  /** The height of a storey's finished floor near a place, if it has floor within a distance. */
  Optional<Double> floorHeight(Storey storey, Geometry near, double within) {
    double datum = storey.elevation();
    return rooms()
        .filter(
            space ->
                space.storeyId().equals(storey.id())
                    && space.outline().isWithinDistance(near, within))
        .min(
            Comparator.<Space>comparingDouble(space -> space.outline().distance(near))
                .thenComparingDouble(space -> Math.abs(space.floorZ() - datum)))
        .map(Space::floorZ)
        .or(
            () ->
                slabs.stream()
                    .filter(
                        slab ->
                            Math.abs(slab.topZ() - datum) < Fabric.SAME_LEVEL
                                && !slab.outline().isEmpty()
                                && slab.outline().isWithinDistance(near, within))
                    .map(Slab::topZ)
                    .max(Double::compare));
  }

  Use use(Space space) {
    return Usage.of(space, Languages.of(spaces)).use();
  }

  void replace(Space space) {
    spaces.replaceAll(old -> old.id().equals(space.id()) ? space : old);
  }

  /** Takes out a space, door or stair, with the issues that are about it alone. */
  void remove(String id) {
    spaces.removeIf(space -> space.id().equals(id));
    doors.removeIf(door -> door.id().equals(id));
    stairs.removeIf(stair -> stair.id().equals(id));
    issues.removeIf(issue -> issue.elements().equals(List.of(id)));
  }

  /** An id that no space, door or stair has. */
  String freeId(String wanted) {
    Set<String> taken =
        Stream.of(
                spaces.stream().map(Space::id),
                doors.stream().map(Door::id),
                stairs.stream().map(Stair::id))
            .flatMap(ids -> ids)
            .collect(Collectors.toSet());
    String id = wanted;
    for (int i = 2; taken.contains(id); i++) {
      id = wanted + "." + i;
    }
    return id;
  }
}
