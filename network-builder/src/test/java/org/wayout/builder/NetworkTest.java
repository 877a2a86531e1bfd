package org.wayout.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayout.builder.floor.Spot;
import org.wayout.builder.network.Cell;
import org.wayout.builder.network.FloorNetwork;
import org.wayout.builder.walk.Walk;
import org.wayout.samples.Level;
import org.wayout.samples.Samples;
import org.wayout.samples.Sketch;
import org.wayout.scenario.Scenario;
import org.wayout.solver.Solver;
import org.wayout.solver.control.Control;
import org.wayout.solver.network.Network;

class NetworkTest {
  @TempDir Path folder;
  private final Sketch sketch = new Sketch("House");
  private final Level ground = sketch.storey("Ground", 0);

  private Network network() {
    return new FloorNetwork(Drawn.of(sketch, folder).egress(), Scenario.NONE).network();
  }

  @Test
  void aOneMetreDoorPassesWhatSfpeSays() {
    ground.room("Office", 0, 0, 6, 5).occupants(4);
    ground.door("Front", 6, 2.5).clearWidth(1.0);
    assertThat(network().arcs()).singleElement().extracting(Network.Arc::capacity).isEqualTo(0.91);
  }

  @Test
  void aNarrowingInACorridorLimitsTheFlow() {
    ground.room("Hall", 0, 0, 10, 10).occupants(200);
    ground.room(
        "Corridor",
        10,
        3,
        18,
        3,
        18,
        4.4,
        21,
        4.4,
        21,
        3,
        30,
        3,
        30,
        7,
        21,
        7,
        21,
        5.6,
        18,
        5.6,
        18,
        7,
        10,
        7);
    ground.door("Inner", 10, 5).clearWidth(3);
    ground.door("Front", 30, 5).clearWidth(3);
    Network network = network();
    assertThat(Solver.clearance(network, Control.NONE).steps() * network.stepSeconds())
        .isCloseTo(200 / (1.3 * 0.6) + 22 / 1.19, withinPercentage(3));
  }

  @Test
  void walksThroughTheNetworkTakeTheTrueTime() {
    Sketch centre = Samples.shoppingCentre();
    FloorNetwork floor = new FloorNetwork(Drawn.of(centre, folder).egress(), Scenario.NONE);
    Network network = floor.network();
    double[] steps =
        network.nodes().stream()
            .mapToDouble(node -> node.exit() ? 0 : Double.POSITIVE_INFINITY)
            .toArray();
    for (int round = 0; round < steps.length; round++) {
      network
          .arcs()
          .forEach(
              arc ->
                  steps[arc.from()] = Math.min(steps[arc.from()], arc.steps() + steps[arc.to()]));
    }
    int compared = 0;
    for (int node = 0; node < steps.length; node++) {
      Cell cell = floor.sites().get(node).cell();
      if (cell != null && cell.people() > 0) {
        Walk walk =
            floor.egress().distances().walk(new Spot(cell.region(), cell.anchor())).orElseThrow();
        if (walk.portals().stream().allMatch(portal -> portal.flight() == null)) {
          double seconds = walk.metres() / 1.19;
          // The last step is the one in which people pass the exit.
          assertThat((steps[node] - 1) * network.stepSeconds())
              .as(cell.id())
              .isBetween(seconds - 1e-3, seconds + Math.max(network.stepSeconds(), 0.1 * seconds));
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(20);
  }

  @Test
  void aCrowdIsSpreadWithNobodyLost() {
    ground.room("Hall", 0, 0, 37, 23).occupants(1001);
    ground.door("Front", 0, 10);
    Network network = network();
    assertThat(network.nodes().size()).isGreaterThan(20);
    assertThat(network.occupants()).isEqualTo(1001);
  }
}
