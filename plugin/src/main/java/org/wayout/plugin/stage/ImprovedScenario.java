package org.wayout.plugin.stage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.floor.Floor;
import org.wayout.importer.model.Point3;
import org.wayout.improve.candidate.ChangeWriter;
import org.wayout.planning.result.Place;
import org.wayout.scenario.Change;
import org.wayout.scenario.Directory;
import org.wayout.scenario.Scenario;
import org.wayout.scenario.file.ChangeKeys;
import org.wayout.scenario.file.ScenarioSource;

/** Writes a proposal into its scenario, so that a plan and a review need no other option. */
public final class ImprovedScenario {
  private final Floor floor;
  private final ChangeWriter names;
  private ScenarioSource source;

  /** Takes the given scenario, or null if there is none. */
  public ImprovedScenario(@Nullable ScenarioSource given, Floor floor) {
    this.floor = floor;
    names = new ChangeWriter(floor);
    source =
        given == null
            ? new ScenarioSource("improved.yaml", "", "\n")
            : new ScenarioSource("improved.yaml", given.text(), given.lineEnd());
  }

  public ScenarioSource source() {
    return source;
  }

  /** Does nothing for null. */
  public void set(List<String> keys, @Nullable Object value) {
    if (value != null) {
      source = source.edit(keys, place -> place.set(value));
    }
  }

  /** Of two counts for one room, the later wins. */
  public void setOccupants(List<Scenario.Figure> counts) {
    Map<String, Integer> people = new LinkedHashMap<>();
    for (Scenario.Figure count : counts) {
      people.put(
          names.name(floor.directory().one(count.name(), Directory.Kind.SPACE)).text(),
          (int) count.value());
    }
    set(List.of("occupants"), people);
  }

  /** Keeps the junctions of the stress test, which the changes would move. */
  public void hold(List<Place> hubs, boolean statesCollapse) {
    if (!statesCollapse && hubs.isEmpty()) {
      set(List.of("collapse"), List.of());
    }
    for (Place hub : hubs) {
      Point3 at = floor.building().frame().toWorld(hub.position());
      Map<String, Object> item = new LinkedHashMap<>();
      item.put("hub", names.name(hub.id()).text());
      item.put("at", List.of(Math.round(at.x() * 100) / 100.0, Math.round(at.y() * 100) / 100.0));
      add("collapse", item);
    }
  }

  public void add(Change change) {
    add("changes", ChangeKeys.written(change));
  }

  private void add(String key, Map<String, Object> item) {
    source = source.edit(List.of(key), place -> place.add(item));
  }
}
