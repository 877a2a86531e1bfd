package org.wayout.solver.flow;

import org.wayout.solver.control.Watch;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.network.Tolerance;

/**
 * Makes a flow maximal again after its capacities and demands have changed: push-relabel on the
 * reversed graph, first in, first out. It fills every arc into an exit and pulls whatever is then
 * missing towards the people left over. A new quota makes thousands of small gaps, which merge on
 * the way; one search for each took three times the work.
 *
 * <p>What cannot be met stays as a negative excess. The exits' arrivals less all of these are the
 * value of the flow, at any moment.
 */
public final class Repair {
  private final MaxFlow maximum;
  private final Expansion expansion;
  private final Graph graph;
  private final int size;
  private final int[] label;
  private final int[] queue;
  private final double[] excess;
  private int first;
  private int queued;
  private long work;

  /** For the node-step being discharged: what it lacks, and its least label that was too high. */
  private double lack;

  private int lowest;

  private Repair(MaxFlow maximum) {
    this.maximum = maximum;
    expansion = maximum.expansion;
    graph = expansion.graph;
    size = expansion.layers * graph.nodes;
    maximum.fit();
    label = maximum.label;
    queue = maximum.found;
    excess = expansion.excess;
  }

  /** Repairs until the flow is maximal or time is up, and returns its value. */
  public static double run(MaxFlow maximum, Watch watch) {
    Repair repair = new Repair(maximum);
    int layers = repair.expansion.layers;
    for (int layer = 0; layer < layers; layer++) {
      repair.fillExits(layer);
    }
    do {
      repair.phase();
    } while (repair.queued > 0 && !watch.expired());
    double value = 0;
    for (int layer = 0; layer < layers; layer++) {
      value += repair.value(layer);
    }
    return value;
  }

  private void fillExits(int layer) {
    for (int exit : graph.exits) {
      for (int link = graph.inStart[exit]; link < graph.inStart[exit + 1]; link++) {
        double room = expansion.spare[layer * graph.links + link];
        if (room > Tolerance.FLOW) {
          excess[layer * graph.nodes + exit - graph.reach[link]] -= room;
          expansion.move(layer * graph.links + link, room);
        }
      }
    }
  }

  private double value(int layer) {
    double value = expansion.arrivals(layer);
    for (int at = layer * graph.nodes; at < (layer + 1) * graph.nodes; at++) {
      value += excess[at] < 0 ? excess[at] : 0;
    }
    return value;
  }

  /** Labels exactly, and then discharges for about as long as that took. */
  private void phase() {
    maximum.labelAll();
    first = 0;
    queued = 0;
    for (int layer = 0; layer < expansion.layers; layer++) {
      queueLayer(expansion.layers - 1 - layer);
    }
    work = 0;
    long limit = size / 5 + queued;
    while (queued > 0 && work < limit) {
      int at = queue[first];
      first = first + 1 == size ? 0 : first + 1;
      queued--;
      discharge(at);
    }
  }

  private void queueLayer(int layer) {
    for (int at = layer * graph.nodes; at < (layer + 1) * graph.nodes; at++) {
      if (excess[at] < -Tolerance.FLOW && label[at] != PathSearch.DEAD) {
        queue[queued++] = at;
      }
    }
  }

  private void discharge(int at) {
    int layer = at / graph.nodes;
    int v = at - layer * graph.nodes;
    lack = -excess[at];
    if (maximum.hasPeople[v]) {
      double people = Math.min(lack, maximum.available(at, v));
      if (people > Tolerance.FLOW) {
        maximum.keepWaiting(v, layer, people);
        lack -= people;
      }
    }
    while (lack > Tolerance.FLOW && label[at] != PathSearch.DEAD) {
      work++;
      lowest = PathSearch.DEAD;
      pull(at, v, layer);
      if (lack > Tolerance.FLOW) {
        label[at] = lowest >= size ? PathSearch.DEAD : lowest + 1;
      }
    }
    excess[at] = -lack;
  }

  private void pull(int at, int v, int layer) {
    for (int i = graph.outStart[v]; i < graph.outStart[v + 1] && lack > Tolerance.FLOW; i++) {
      int link = graph.outLink[i];
      int to = layer + graph.shift[link];
      if (to < expansion.layers && !graph.isExit[graph.head[link]]) {
        double flow = expansion.flow[to * graph.links + link];
        if (flow > Tolerance.FLOW) {
          expansion.move(to * graph.links + link, -take(at + graph.reach[link], flow, label[at]));
        }
      }
    }
    for (int link = graph.inStart[v];
        link < graph.inStart[v + 1] && lack > Tolerance.FLOW;
        link++) {
      double room = expansion.spare[layer * graph.links + link];
      if (room > Tolerance.FLOW) {
        expansion.move(layer * graph.links + link, take(at - graph.reach[link], room, label[at]));
      }
    }
  }

  /** Takes up to a number of people from a node-step if it lies lower, and returns how many. */
  private double take(int from, double most, int height) {
    if (label[from] >= height) {
      lowest = Math.min(lowest, label[from]);
      return 0;
    }
    double people = lack < most ? lack : most;
    lack -= people;
    boolean wasQueued = excess[from] < -Tolerance.FLOW;
    excess[from] -= people;
    if (!wasQueued && excess[from] < -Tolerance.FLOW) {
      int end = first + queued++;
      queue[end < size ? end : end - size] = from;
    }
    return people;
  }
}
