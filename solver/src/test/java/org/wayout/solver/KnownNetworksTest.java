package org.wayout.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.samples.Needs;
import org.wayout.solver.answer.Plan;
import org.wayout.solver.answer.Solution;
import org.wayout.solver.answer.Studies;
import org.wayout.solver.control.Control;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;

/** The networks whose optima are listed in expected.tsv, in a folder beside the corpus. */
class KnownNetworksTest {
  private static Path file(String name) {
    return Needs.corpus("../networks").resolve(name);
  }

  @TestFactory
  Stream<DynamicTest> everyRowHolds() throws IOException {
    return Files.readAllLines(file("expected.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .map(row -> DynamicTest.dynamicTest(row[0], () -> check(row)));
  }

  private static void check(String[] row) throws IOException {
    Network network = TestNetworks.read(file(row[0] + ".json"));
    List<Mode> modes = List.of(Mode.NOMINAL, Mode.ROBUST, Mode.INTERDICTION);

    assertThat(network.occupants()).isEqualTo(Double.parseDouble(row[2]));
    for (int m = 0; m < modes.size(); m++) {
      if (!row[3 + m].isEmpty()) {
        Solution solution = Solver.solve(network, modes.get(m), Control.NONE);
        assertThat(solution.evacuated()).isCloseTo(Double.parseDouble(row[3 + m]), within(1e-6));
        assertThat(solution.proven()).isTrue();
      }
    }
    if (!row[6].isEmpty()) {
      assertThat(Solver.quickest(network, Mode.ROBUST, Control.NONE).steps())
          .hasValue(Integer.parseInt(row[6]));
    }
  }

  @Test
  void theJunctionHasTheTotalsOfShinAndMoonsTable2() throws IOException {
    Studies studies =
        Solver.study(TestNetworks.read(file("junction.json")), List.of(), null, Control.NONE);

    assertThat(studies.budgets())
        .extracting(row -> (int) row.constant())
        .containsExactly(150, 143, 136, 130);
  }

  @ParameterizedTest
  @ValueSource(strings = {"school", "station", "paper100"})
  void queuesStayWithinTheRoomAndNobodyVanishes(String name) throws IOException {
    Network network = TestNetworks.read(file(name + ".json"));
    Plan plan = TestNetworks.plan(network, Mode.NOMINAL);
    for (int step = 0; step <= plan.lastArrivalStep(); step++) {
      double inside = 0;
      for (int v = 0; v < network.nodes().size(); v++) {
        Network.Node node = network.nodes().get(v);
        inside += plan.crowding().occupancy(v, step);
        assertThat(plan.crowding().queue(v, step))
            .isLessThan(Math.max(node.capacity(), node.occupants()) + 1e-3);
      }
      assertThat(inside + plan.arrivals().get(step)).isCloseTo(network.occupants(), within(1e-2));
    }
  }
}
