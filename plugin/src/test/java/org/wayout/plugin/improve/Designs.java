package org.wayout.plugin.improve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.wayout.plugin.DesignTarget;
import org.wayout.plugin.Improvement;
import org.wayout.plugin.ScenarioText;
import org.wayout.plugin.Wayout;
import org.wayout.samples.Heading;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

/** Buildings to improve. A door passes 1.3 people a second for each metre beyond 0.3 m. */
final class Designs {
  private Designs() {}

  /** Its one exit, of 0.9 m, passes 0.78 people a second. */
  static Sketch hall(int people) {
    Sketch sketch = new Sketch("Hall");
    Level ground = sketch.storey("Ground", 0);
    ground.room("Canteen", 0, 0, 10, 10).occupants(people);
    ground.door("Front", 5, 0).clearWidth(0.9).opens(Heading.SOUTH);
    return sketch;
  }

  /** People upstairs, whose one stair of 1.2 m has room to grow, and a wide exit below. */
  static Sketch loft(int people) {
    Sketch sketch = new Sketch("Loft");
    Level ground = sketch.storey("Ground", 0);
    ground.room("Lobby", 0, 0, 14, 10).occupants(0);
    ground.door("Front", 0, 5).clearWidth(2.4).opens(Heading.WEST);
    ground.stair("Stair", 4, 5, Heading.EAST);
    sketch.storey("First", 3).room("Loft", 0, 0, 14, 10).occupants(people);
    return sketch;
  }

  static Wayout open(Sketch sketch, Path folder) {
    return Wayout.of(sketch.write(folder.resolve("model.ifc"))).open();
  }

  static Wayout with(Wayout wayout, String scenario) {
    return wayout.scenarioText(ScenarioText.of(scenario));
  }

  static DesignTarget within(int seconds) {
    return DesignTarget.NONE.clearWithin(Duration.ofSeconds(seconds));
  }

  static JsonNode json(Improvement proposal) throws IOException {
    return new ObjectMapper().readTree(proposal.json());
  }

  static List<String> kinds(Improvement proposal) throws IOException {
    return json(proposal).get("changes").findValuesAsText("kind");
  }
}
