package org.wayout.solver.flow;

import org.wayout.solver.control.Watch;
import org.wayout.solver.expansion.Amounts;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.network.Tolerance;

/**
 * Makes a flow maximal by push-relabel on the reversed graph, first in, first out. It fills every
 * arc into an exit and pulls whatever is then missing towards the people left over. This suits a
 * flow with thousands of small gaps, which merge on the way, where a {@link Search} goes the whole
 * way for each.
 *
 * <p>What cannot be met stays as a negative excess.
 */
final class Repair {
  private final Expansion expansion;
  private final Graph graph;
  private final Amounts excess;
  private final Heights heights;
  private final int[] label;
  private final int[] queue;
  private int first;
  private int queued;
  private long work;

  /** For the node-step being discharged: what it lacks, and its least label that was too high. */
  private double lack;

  private int lowest;

  /** For an expansion that grows no more. */
  Repair(Expansion expansion) {
    this.expansion = expansion;
    graph = expansion.graph;
    excess = expansion.excess;
    heights = new Heights(expansion);
    label = heights.of;
    queue = new int[label.length];
  }

  /** Repairs until the flow is maximal or time is up. */
  void run(Watch watch) {
    for (int exit : graph.exits) {
      for (int link = graph.inStart[exit]; link < graph.inStart[exit + 1]; link++) {
        fill(link);
      }
    }
    do {
      phase();
    } while (queued > 0 && !watch.expired());
  }

  private void fill(int link) {
    int layer = expansion.spare.next(link, 0);
    for (; layer >= 0 && layer < expansion.layers; layer = expansion.spare.next(link, layer + 1)) {
      double room = expansion.spare.get(link, layer);
      excess.add(graph.tail[link], layer - graph.shift[link], -room);
      expansion.move(link, layer, room);
    }
  }

  /** Labels exactly, and then discharges for about as long as that took. */
  private void phase() {
    heights.measure();
    first = 0;
    queued = 0;
    for (int word = expansion.words() - 1; word >= 0; word--) {
      for (int v = 0; v < graph.nodes; v++) {
        queueLacking(v, word);
      }
    }
    work = 0;
    long limit = label.length / 5 + queued;
    while (queued > 0 && work < limit) {
      int at = queue[first];
      first = first + 1 == queue.length ? 0 : first + 1;
      queued--;
      discharge(at);
    }
  }

  private void queueLacking(int node, int word) {
    for (long rest = excess.lacking(node, word); rest != 0; rest ^= Long.highestOneBit(rest)) {
      int at = heights.index(node, 64 * word + 63 - Long.numberOfLeadingZeros(rest));
      if (label[at] != Heights.DEAD) {
        queue[queued++] = at;
      }
    }
  }

  private void discharge(int at) {
    int word = (at >> 6) / graph.nodes;
    int v = (at >> 6) - word * graph.nodes;
    int layer = 64 * word + (at & 63);
    lack = -excess.get(v, layer);
    if (graph.isOrigin[v]) {
      double people = Math.min(lack, expansion.waiting(v, layer));
      if (people > Tolerance.FLOW) {
        excess.add(v, expansion.start(v), -people);
        expansion.move(graph.inStart[v], expansion.start(v) + 1, layer, people);
        lack -= people;
      }
    }
    while (lack > Tolerance.FLOW && label[at] != Heights.DEAD) {
      work++;
      lowest = Heights.DEAD;
      pull(v, layer, label[at]);
      if (lack > Tolerance.FLOW) {
        label[at] = lowest >= label.length ? Heights.DEAD : lowest + 1;
      }
    }
    excess.set(v, layer, -lack);
  }

  private void pull(int v, int layer, int height) {
    for (int i = graph.outStart[v]; i < graph.outStart[v + 1] && lack > Tolerance.FLOW; i++) {
      int link = graph.outLink[i];
      int to = layer + graph.shift[link];
      if (to < expansion.layers
          && expansion.flow.has(link, to)
          && isLower(graph.head[link], to, height)) {
        expansion.move(link, to, -take(graph.head[link], to, expansion.flow.get(link, to)));
      }
    }
    int end = graph.inStart[v + 1];
    for (int link = graph.inStart[v]; link < end && lack > Tolerance.FLOW; link++) {
      int from = layer - graph.shift[link];
      if (expansion.spare.has(link, layer) && isLower(graph.tail[link], from, height)) {
        expansion.move(link, layer, take(graph.tail[link], from, expansion.spare.get(link, layer)));
      }
    }
  }

  private boolean isLower(int node, int layer, int height) {
    int other = label[heights.index(node, layer)];
    lowest = other >= height && other < lowest ? other : lowest;
    return other < height;
  }

  /** Takes up to a number of people from a node-step, and returns how many. */
  private double take(int node, int layer, double most) {
    double people = lack < most ? lack : most;
    lack -= people;
    long lacking = excess.lacking(node, layer >> 6);
    excess.add(node, layer, -people);
    if (lacking != excess.lacking(node, layer >> 6)) {
      int end = first + queued++;
      queue[end < queue.length ? end : end - queue.length] = heights.index(node, layer);
    }
    return people;
  }
}
