package org.wayout.builder.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Spot;
import org.wayout.importer.model.Point3;
import org.wayout.scenario.Directory;
import org.wayout.scenario.Scenario;

/**
 * What may collapse, by element id.
 *
 * @param junctions how many of a space's ways in may fail, from each time in seconds on
 * @param losses the time in seconds from which an element may be lost whole
 * @param hubs the places at which one way in may fail, as in the stress test
 */
public record Risks(
    Map<String, NavigableMap<Double, Integer>> junctions,
    Map<String, Double> losses,
    List<Spot> hubs) {
  static Risks of(Scenario.@Nullable Collapse collapse, Floor floor) {
    Directory directory = floor.directory();
    Map<String, NavigableMap<Double, Integer>> junctions = new LinkedHashMap<>();
    Map<String, Double> losses = new LinkedHashMap<>();
    if (collapse != null) {
      for (Scenario.Junction junction : collapse.junctions()) {
        if (junctions.put(directory.one(junction.space(), Directory.Kind.SPACE), junction.budget())
            != null) {
          throw junction
              .space()
              .error("\"" + junction.space().text() + "\" is a junction twice. Keep one entry.");
        }
      }
      for (Scenario.Loss loss : collapse.losses()) {
        directory
            .all(loss.element(), Directory.Kind.DOOR, Directory.Kind.STAIR, Directory.Kind.SPACE)
            .forEach(id -> losses.merge(floor.doorwayId(id), loss.fromSeconds(), Math::min));
      }
    }
    return new Risks(
        junctions,
        losses,
        collapse == null
            ? List.of()
            : collapse.hubs().stream().map(hub -> spot(hub, floor)).toList());
  }

  private static Spot spot(Scenario.Hub hub, Floor floor) {
    Coordinate at = floor.building().frame().toLocal(hub.at()).plan();
    return floor.directory().all(hub.space(), Directory.Kind.SPACE, Directory.Kind.STAIR).stream()
        .flatMap(id -> floor.regionsOf(id).stream())
        .filter(region -> region.covers(at))
        .findFirst()
        .map(region -> new Spot(region, Point3.of(at, region.z())))
        .orElseThrow(
            () ->
                hub.space()
                    .error(
                        "this point is not on the floor of \""
                            + hub.space().text()
                            + "\". Give one that is, in metres, as `wayout inspect` shows them."));
  }
}
