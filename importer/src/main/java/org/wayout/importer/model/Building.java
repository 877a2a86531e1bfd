package org.wayout.importer.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a model says about a building, or about a site with several. Ids are unique.
 *
 * @param storeys lowest first; never empty
 * @param terrain the site's ground surface; empty if it is not modelled
 * @param properties those of the building itself
 * @param singleFloorPlan true for a drawing of one storey, whose stairs may lead off the drawing
 * @param issues flaws found while reading
 * @param unread the elements whose shapes are missing from all this, or only guessed
 * @param roofs those that are not level; the others are slabs
 * @param ground the faces between the terrain's points
 * @param sources the drawing of each storey; empty unless it comes from DXF, PDF or a picture
 * @param equipment that which the model shows
 */
public record Building(
    String name,
    Frame frame,
    @Nullable Georeference georeference,
    List<Storey> storeys,
    List<Space> spaces,
    List<Obstacle> obstacles,
    List<Slab> slabs,
    List<Door> doors,
    List<Stair> stairs,
    List<Point3> terrain,
    PropertySets properties,
    boolean singleFloorPlan,
    List<Issue> issues,
    List<Unread> unread,
    List<Roof> roofs,
    List<Facet> ground,
    List<Source> sources,
    List<Equipment> equipment) {
  public Building {
    storeys = List.copyOf(storeys);
    spaces = List.copyOf(spaces);
    obstacles = List.copyOf(obstacles);
    slabs = List.copyOf(slabs);
    doors = List.copyOf(doors);
    stairs = List.copyOf(stairs);
    terrain = List.copyOf(terrain);
    issues = List.copyOf(issues);
    unread = List.copyOf(unread);
    roofs = List.copyOf(roofs);
    ground = List.copyOf(ground);
    sources = List.copyOf(sources);
    equipment = List.copyOf(equipment);
  }

  /** Whether nothing of it was read, and all that it has was drawn by mends over its sources. */
  public boolean isTraced() {
    return !sources.isEmpty() && sources.get(0).paper() != null;
  }

  public Building withParts(
      List<Obstacle> newObstacles, List<Door> newDoors, List<Stair> newStairs) {
    return new Building(
        name,
        frame,
        georeference,
        storeys,
        spaces,
        newObstacles,
        slabs,
        newDoors,
        newStairs,
        terrain,
        properties,
        singleFloorPlan,
        issues,
        unread,
        roofs,
        ground,
        sources,
        equipment);
  }

  /** A building of which everything was read, with no pitched roof and no ground faces. */
  public Building(
      String name,
      Frame frame,
      @Nullable Georeference georeference,
      List<Storey> storeys,
      List<Space> spaces,
      List<Obstacle> obstacles,
      List<Slab> slabs,
      List<Door> doors,
      List<Stair> stairs,
      List<Point3> terrain,
      PropertySets properties,
      boolean singleFloorPlan,
      List<Issue> issues) {
    this(
        name,
        frame,
        georeference,
        storeys,
        spaces,
        obstacles,
        slabs,
        doors,
        stairs,
        terrain,
        properties,
        singleFloorPlan,
        issues,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of());
  }
}
