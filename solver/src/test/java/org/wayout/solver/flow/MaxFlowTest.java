package org.wayout.solver.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wayout.solver.TestNetworks;
import org.wayout.solver.control.Control;
import org.wayout.solver.control.Watch;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;

class MaxFlowTest {
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 100));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void searchesAndPushRelabelMendAFlowToTheSameValue(int seed) {
    List<Double> pushed = values(seed, 0);

    for (long visits : new long[] {50, Integer.MAX_VALUE}) {
      List<Double> searched = values(seed, visits);
      for (int round = 0; round < pushed.size(); round++) {
        assertThat(searched.get(round)).isCloseTo(pushed.get(round), within(1e-6));
      }
    }
  }

  /** The values after each of some rounds of random limits and demands. */
  private static List<Double> values(int seed, long visits) {
    Network network = TestNetworks.stretched(seed);
    Graph graph = new Graph(network, Mode.NOMINAL);
    Expansion expansion = new Expansion(graph, false, 1);
    expansion.growTo(network.horizonSteps());
    MaxFlow maximum = new MaxFlow(expansion);
    Random random = new Random(seed);
    List<Double> values = new ArrayList<>();
    for (int round = 0; round < 3; round++) {
      for (int change = 0; change < 20 * graph.links; change++) {
        int link = random.nextInt(graph.links);
        int layer = random.nextInt(expansion.layers);
        if (layer >= graph.aliveFrom(link)) {
          expansion.limit(link, layer, 2 * random.nextDouble());
          expansion.excess.add(graph.tail[link], layer, -0.2 * random.nextDouble());
        }
      }
      values.add(maximum.repair(visits, new Watch(Control.NONE)));
    }
    return values;
  }
}
