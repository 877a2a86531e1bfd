package org.wayout.benchmark.generated;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.wayout.solver.network.Budget;
import org.wayout.solver.network.Network;

/** A small network with no geometry, drawn from a seed: rooms lead through passages to exits. */
public final class RandomNetwork {
  private static final int ROOMS = 20;
  private static final int PASSAGES = 70;
  private static final int EXITS = 10;
  private static final int JUNCTIONS = 25;
  private static final int WAYS_ON = 4;
  private static final int HORIZON_STEPS = 22;

  private RandomNetwork() {}

  public static Network of(long seed) {
    Random random = new Random(seed);
    List<Network.Node> nodes = new ArrayList<>();
    for (int room = 0; room < ROOMS; room++) {
      int people = 40 + random.nextInt(121);
      nodes.add(new Network.Node("room " + room, people, people, false, false, Budget.NONE));
    }
    for (int passage = 0; passage < PASSAGES; passage++) {
      Budget budget = passage < JUNCTIONS ? rising(random) : Budget.NONE;
      int holds = 30 + random.nextInt(61);
      nodes.add(new Network.Node("passage " + passage, 0, holds, false, false, budget));
    }
    for (int exit = 0; exit < EXITS; exit++) {
      nodes.add(
          new Network.Node("exit " + exit, 0, Double.POSITIVE_INFINITY, true, false, Budget.NONE));
    }
    List<Network.Arc> arcs = new ArrayList<>();
    for (int from = 0; from < ROOMS + PASSAGES; from++) {
      for (int to : waysOn(from, random)) {
        arcs.add(new Network.Arc(from, to, 2 + random.nextInt(5), 3 + random.nextInt(12), true));
      }
    }
    return new Network(2, HORIZON_STEPS, nodes, arcs);
  }

  private static int[] waysOn(int from, Random random) {
    return IntStream.generate(() -> ROOMS + random.nextInt(PASSAGES + EXITS))
        .filter(to -> to != from)
        .distinct()
        .limit(WAYS_ON)
        .toArray();
  }

  /** From 0 to 1 in the first half of the horizon, and to 2 in the second. */
  private static Budget rising(Random random) {
    int half = HORIZON_STEPS / 2;
    int one = 1 + random.nextInt(half);
    int two = half + 1 + random.nextInt(half);
    return new Budget(
        IntStream.rangeClosed(0, two).mapToObj(t -> t < one ? 0 : t < two ? 1 : 2).toList());
  }
}
