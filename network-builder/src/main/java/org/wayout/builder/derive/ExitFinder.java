package org.wayout.builder.derive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.fabric.Surroundings;
import org.wayout.builder.fabric.Terrain;
import org.wayout.builder.floor.Crossing;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Edits;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.use.Vocabulary;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Use;

/** Decides which doors lead outside to the ground, directly or by outside stairs. */
final class ExitFinder {
  private final Surroundings surroundings;
  private final Edits edits;
  private final Set<String> garages;

  /** Never on the ground, whatever their height: a plan may show neither that nor the railing. */
  private final Set<String> balconies;

  /** Outdoor regions that are on the ground, with the evidence. */
  private final Map<Region, String> grounded = new HashMap<>();

  /** Outdoor regions from which the ground can be reached without going in again. */
  private final Set<Region> aboveGround = new HashSet<>();

  /** Takes the stairs and open edges: the ways that are not doors. */
  ExitFinder(
      Building building,
      Surroundings surroundings,
      Edits edits,
      List<Plot> plots,
      List<Region> regions,
      List<Portal> portals) {
    garages = ids(plots, plot -> plot.usage().use() == Use.PARKING);
    balconies =
        ids(plots, plot -> plot.outdoor() && Vocabulary.says("raised", plot.space().label()));
    this.surroundings = surroundings;
    this.edits = edits;
    Map<Region, List<Portal>> outdoorWays =
        portals.stream()
            .filter(
                portal -> portal.from().outdoor() && portal.to() != null && portal.to().outdoor())
            .filter(
                portal ->
                    !isUnderPlan(portal.from(), building) && !isUnderPlan(portal.to(), building))
            .collect(Collectors.groupingBy(Portal::from));
    Set<Region> seen = new HashSet<>();
    for (Region region : regions) {
      if (region.outdoor() && !isUnderPlan(region, building) && seen.add(region)) {
        List<Region> joined = new ArrayList<>(List.of(region));
        for (int i = 0; i < joined.size(); i++) {
          outdoorWays.getOrDefault(joined.get(i), List.of()).stream()
              .map(Portal::to)
              .filter(Objects::nonNull)
              .filter(seen::add)
              .forEach(joined::add);
        }
        findGround(joined);
      }
    }
  }

  /**
   * Of the outdoor regions that join each other, those nearest to the ground's height are on it.
   */
  private void findGround(List<Region> joined) {
    Map<Region, Terrain.Ground> near = new HashMap<>();
    for (Region region : joined) {
      Point3 middle = Point3.of(Planar.middle(region.area()), region.z());
      surroundings
          .terrain()
          .groundAt(middle)
          .filter(ground -> !balconies.contains(region.owner()) && surroundings.isUnfenced(middle))
          .ifPresent(ground -> near.put(region, ground));
    }
    double least = near.values().stream().mapToDouble(Terrain.Ground::offBy).min().orElse(0);
    near.forEach(
        (region, ground) -> {
          if (ground.offBy() <= least + 0.25) {
            grounded.put(region, ground.evidence());
          }
        });
    if (!near.isEmpty()) {
      aboveGround.addAll(joined);
    }
  }

  /** A plan of one floor shows no walls round the landings of a stair that leads off it. */
  private static boolean isUnderPlan(@Nullable Region region, Building building) {
    return region != null
        && building.singleFloorPlan()
        && region.z() < building.storeys().get(0).elevation() - 0.1
        && building.slabs().stream()
            .anyMatch(slab -> Planar.covers(slab.outline(), Planar.middle(region.area())));
  }

  private static Set<String> ids(List<Plot> plots, Predicate<Plot> wanted) {
    return plots.stream().filter(wanted).map(Plot::id).collect(Collectors.toSet());
  }

  boolean isGrounded(@Nullable Region region) {
    return region != null && grounded.containsKey(region);
  }

  /** The doorway with its role decided. */
  Doorway judge(Doorway doorway, Shafts shafts) {
    String id = doorway.door().id();
    List<Region> indoors = doorway.indoors();
    if (edits.closed().contains(id)) {
      return doorway.as(Doorway.Role.UNUSABLE, Doorway.Cause.SCENARIO, "the scenario closes it");
    }
    if (edits.addedExits().contains(id) && !doorway.sides().isEmpty()) {
      return doorway.as(Doorway.Role.EXIT, Doorway.Cause.SCENARIO, "the scenario makes it an exit");
    }
    if (doorway.door().properties().flag("wayoutyard").orElse(false)
        && doorway.role() != Doorway.Role.UNUSABLE
        && !edits.removedExits().contains(id)) {
      return doorway.as(Doorway.Role.EXIT, "it opens onto what is taken as a yard");
    }
    if (doorway.role() == Doorway.Role.UNUSABLE || indoors.size() != 1) {
      return doorway;
    }
    if (edits.removedExits().contains(id)) {
      return doorway.as(
          Doorway.Role.UNUSABLE, Doorway.Cause.SCENARIO, "the scenario removes this exit");
    }
    Doorway judged = byWhatLiesBeyond(doorway, indoors.get(0));
    if (judged.cause() != Doorway.Cause.SHAFT && shafts.serves(doorway)) {
      return doorway.as(Doorway.Role.UNUSABLE, Doorway.Cause.SHAFT, "it serves a lift or shaft");
    }
    return judged.role() == Doorway.Role.EXIT
            && DoorSides.isForVehicles(doorway.door(), garages.contains(indoors.get(0).owner()))
        ? doorway.as(Doorway.Role.UNUSABLE, "it is a garage or overhead door")
        : judged;
  }

  private Doorway byWhatLiesBeyond(Doorway doorway, Region inside) {
    Optional<Region> outside = doorway.sides().stream().filter(Region::outdoor).findFirst();
    if (outside.isEmpty()) {
      return withoutFloorBeyond(doorway, doorway.beyond(inside));
    }
    if (isGrounded(outside.get())) {
      return doorway.as(
          Doorway.Role.EXIT, "it opens to the outside at " + grounded.get(outside.get()));
    }
    return aboveGround.contains(outside.get())
        ? doorway.as(
            Doorway.Role.EXIT, "it opens to the outside, where steps or a ramp lead to the ground")
        : doorway.as(
            Doorway.Role.INNER,
            Doorway.Cause.NO_WAY_DOWN,
            "it opens onto a balcony, terrace or roof with no way to the ground");
  }

  private Doorway withoutFloorBeyond(Doorway doorway, Point3 beyond) {
    if (DoorSides.says("door lift", doorway.door())) {
      return doorway.as(Doorway.Role.UNUSABLE, Doorway.Cause.SHAFT, "it is a lift door");
    }
    // The reader of a drawing has found its outer walls already.
    boolean openAir = doorway.door().properties().flag("wayoutopenair").orElse(false);
    if (!openAir && !surroundings.isOutdoor(beyond)) {
      return doorway.as(
          Doorway.Role.UNUSABLE,
          Doorway.Cause.NO_FLOOR,
          "there is no floor behind it, and it is inside the outer walls");
    }
    Optional<Terrain.Ground> ground = surroundings.terrain().groundAt(beyond);
    if (ground.isEmpty()) {
      return doorway.as(
          Doorway.Role.UNUSABLE,
          Doorway.Cause.OFF_THE_GROUND,
          "it opens to the outside above or below the ground, with no stair");
    }
    return surroundings.isUnfenced(beyond)
        ? doorway.as(Doorway.Role.EXIT, "it opens to the outside at " + ground.get().evidence())
        : doorway.as(
            Doorway.Role.UNUSABLE,
            Doorway.Cause.FENCED,
            "a railing or parapet closes the way beyond it");
  }

  /** The ways through a doorway that has been judged. */
  List<Portal> portals(Doorway doorway) {
    Region left = doorway.left();
    Region right = doorway.right();
    if (doorway.role() == Doorway.Role.EXIT) {
      List<Region> indoors = doorway.indoors().stream().distinct().toList();
      Region onward =
          doorway.sides().stream()
              .filter(side -> aboveGround.contains(side) && !isGrounded(side))
              .findFirst()
              .orElse(null);
      return indoors.isEmpty()
          ? doorway.sides().stream().map(side -> DoorSides.through(doorway, side, null)).toList()
          : indoors.stream()
              .flatMap(side -> DoorSides.through(doorway, side, onward).bothWays().stream())
              .toList();
    }
    boolean joins = doorway.role() == Doorway.Role.INNER && left != right;
    return joins && left != null && right != null
        ? DoorSides.through(doorway, left, right).bothWays()
        : List.of();
  }

  /**
   * Ends at the ground each way that reaches it. An edge with no wall is no exit: the wall may only
   * be missing from the model.
   */
  List<Portal> endAtGround(List<Portal> portals) {
    return portals.stream()
        .filter(portal -> !isGrounded(portal.from()))
        .filter(
            portal ->
                !isGrounded(portal.to())
                    || portal.from().outdoor()
                    || portal.kind() != Portal.Kind.OPEN_EDGE)
        .map(portal -> isGrounded(portal.to()) ? portal.toSafety() : portal)
        .toList();
  }

  /** People in a marked space on the ground outside are out already. */
  static Portal awayFrom(Region grounded) {
    Point3 middle = grounded.middle();
    return new Portal(
        grounded.owner() + "+ground",
        Portal.Kind.OPEN_EDGE,
        grounded,
        null,
        List.of(Crossing.along(List.of(middle, middle))),
        grounded.area().getLength() / 2,
        false,
        null);
  }
}
