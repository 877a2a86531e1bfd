package org.wayout.solver.network;

import java.util.Arrays;

/** Shortest walks on the network itself, with no regard to queues. */
public final class Walks {
  public static final int NEVER = Integer.MAX_VALUE / 2;

  private Walks() {}

  /** Which arcs can carry anyone at all. */
  public static boolean[] usable(Network network) {
    boolean[] usable = new boolean[network.arcs().size()];
    for (int a = 0; a < usable.length; a++) {
      Network.Arc arc = network.arcs().get(a);
      usable[a] =
          arc.capacity() > Tolerance.FLOW
              && !network.nodes().get(arc.from()).exit()
              && !network.nodes().get(arc.to()).hazard()
              && (arc.from() != arc.to() || arc.steps() > 0);
    }
    return usable;
  }

  /** Steps from each node to its nearest exit over the open arcs, or {@link #NEVER}. */
  public static int[] toExits(Network network, boolean[] open) {
    boolean[] exits = new boolean[network.nodes().size()];
    for (int node = 0; node < exits.length; node++) {
      exits[node] = network.nodes().get(node).exit();
    }
    return steps(network, open, exits, false);
  }

  /** Steps from the nearest start to each node, or against the arcs if not {@code forward}. */
  public static int[] steps(Network network, boolean[] open, boolean[] starts, boolean forward) {
    int[] first = new int[starts.length];
    int[] next = new int[open.length];
    Arrays.fill(first, -1);
    for (int a = 0; a < open.length; a++) {
      if (open[a]) {
        Network.Arc arc = network.arcs().get(a);
        int from = forward ? arc.from() : arc.to();
        next[a] = first[from];
        first[from] = a;
      }
    }
    int[] steps = new int[starts.length];
    LongHeap heap = new LongHeap();
    for (int node = 0; node < starts.length; node++) {
      steps[node] = starts[node] ? 0 : NEVER;
      if (starts[node]) {
        heap.add(0, node);
      }
    }
    while (!heap.isEmpty()) {
      int reached = heap.topKey();
      int node = heap.poll();
      for (int a = first[node]; a >= 0 && reached == steps[node]; a = next[a]) {
        Network.Arc arc = network.arcs().get(a);
        int to = forward ? arc.to() : arc.from();
        // A walk too long to count is still a walk: its people are late, not trapped.
        int total = (int) Math.min((long) reached + arc.steps(), NEVER - 1);
        if (total < steps[to]) {
          steps[to] = total;
          heap.add(total, to);
        }
      }
    }
    return steps;
  }

  /** The cost of walking an arc: at least 1, in quarter metres where its length is known. */
  public static int cost(Network.Arc arc) {
    double length = Double.isNaN(arc.metres()) ? 8.0 * arc.steps() + 1 : 4 * arc.metres();
    return (int) Math.max(1, Math.min(Math.round(length), 10_000));
  }
}
