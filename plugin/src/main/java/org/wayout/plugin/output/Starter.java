package org.wayout.plugin.output;

import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.ledger.Doubts;
import org.wayout.scenario.file.StarterScenario;

/** Fills the scenario to start from with what was found in a building. */
public final class Starter {
  private Starter() {}

  public static String text(Floor floor, Doubts doubts) {
    return new StarterScenario(
            floor.rooms().stream()
                .filter(room -> room.load().people() > 0)
                .map(
                    room ->
                        offer(floor, room.id(), room.load().people(), ", " + room.load().basis()))
                .toList(),
            floor.doorways().stream()
                .filter(doorway -> doorway.role() == Doorway.Role.EXIT)
                .map(Doorway::door)
                .map(door -> offer(floor, door.id(), door.clearWidth(), ""))
                .toList(),
            doubts.all().stream()
                .map(item -> new StarterScenario.Unsettled(item.id(), item.doubt().message()))
                .toList())
        .text();
  }

  private static StarterScenario.Offer offer(Floor floor, String id, double value, String basis) {
    String label = floor.label(id);
    return new StarterScenario.Offer(
        id, floor.directory().identifies(label, id) ? label : "", value, label + basis);
  }
}
