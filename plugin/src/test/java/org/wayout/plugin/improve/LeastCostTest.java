package org.wayout.plugin.improve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.plugin.improve.Designs.json;
import static org.wayout.plugin.improve.Designs.open;
import static org.wayout.plugin.improve.Designs.with;
import static org.wayout.plugin.improve.Designs.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wayout.plugin.EvacuationPlan;
import org.wayout.plugin.Improvement;
import org.wayout.plugin.Wayout;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

/** Proposals for seeded buildings, checked by planning the alternatives. */
class LeastCostTest {
  private static final double[] WIDTHS = {1.2, 1.5, 1.8, 2.4};

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 4));
  }

  /** Two rooms on a lobby. Its three doors are 1.2 m clear. */
  private Wayout wing(Random random) {
    Sketch sketch = new Sketch("Wing");
    Level ground = sketch.storey("Ground", 0);
    ground.room("Lobby", 0, 0, 20, 5).occupants(0);
    ground.door("D0", 3 + random.nextInt(14), 0).clearWidth(1.2);
    for (int i = 0; i < 2; i++) {
      ground.room("Room " + i, 10 * i, 5, 10 * i + 10, 15).occupants(20 + random.nextInt(130));
      ground.door("D" + (i + 1), 10 * i + 3 + random.nextInt(5), 5).clearWidth(1.2);
    }
    return open(sketch, folder);
  }

  private static long seconds(Wayout wing, List<String> changes) {
    return with(wing, "changes: " + changes).plan().clearance().toSeconds();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noOtherWidthsMeetTheTimeForLess(int seed) throws IOException {
    Random random = new Random(7919L * seed);
    Wayout wing = wing(random);
    int target = (int) (seconds(wing, List.of()) * (0.5 + 0.3 * random.nextDouble()));

    Improvement proposal =
        with(wing, "improve: {never: [add-door, add-exit, limit-occupants]}")
            .improve(within(target));

    assertThat(proposal.reached()).isTrue();
    assertThat(json(proposal).get("lowerBound").asDouble()).isBetween(3.0, proposal.cost());
    for (int choice = 0; choice < 64; choice++) {
      List<String> changes = new ArrayList<>();
      double cost = 0;
      for (int door = 0; door < 3; door++) {
        double width = WIDTHS[choice >> 2 * door & 3];
        if (width > 1.2) {
          changes.add("{widen: D" + door + ", width: " + width + "}");
          cost += 2 * width;
        }
      }
      if (cost < proposal.cost() - 0.001) {
        assertThat(seconds(wing, changes)).as("%s", changes).isGreaterThan(target);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyChangeIsNeededAndTheirOrderDoesNotMatter(int seed) throws IOException {
    Random random = new Random(104729L * seed);
    Wayout wing = wing(random);
    int target = (int) (seconds(wing, List.of()) * (0.15 + 0.15 * random.nextDouble()));

    Improvement proposal = wing.improve(within(target));
    List<String> changes = new ArrayList<>();
    for (JsonNode change : json(proposal).get("changes")) {
      changes.add(change.get("scenario").toString());
    }
    EvacuationPlan plan = with(wing, "changes: " + changes).plan();

    assertThat(plan.clearance().toSeconds()).isLessThanOrEqualTo(target);
    for (String dropped : changes) {
      assertThat(seconds(wing, changes.stream().filter(one -> !one.equals(dropped)).toList()))
          .as("without %s", dropped)
          .isGreaterThan(target);
    }
    Collections.reverse(changes);
    assertThat(with(wing, "changes: " + changes).plan().signedRoutes())
        .isEqualTo(plan.signedRoutes());
  }
}
