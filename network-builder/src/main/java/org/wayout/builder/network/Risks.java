package org.wayout.builder.network;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.floor.Floor;
import org.wayout.scenario.Directory;
import org.wayout.scenario.Scenario;

/**
 * What may collapse, by element id.
 *
 * @param junctions how many of a space's ways in may fail, from each time in seconds on
 * @param losses the time in seconds from which an element may be lost whole
 */
public record Risks(
    Map<String, NavigableMap<Double, Integer>> junctions, Map<String, Double> losses) {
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
    return new Risks(junctions, losses);
  }
}
