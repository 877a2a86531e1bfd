package org.wayout.solver.replay;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wayout.solver.answer.Flow;
import org.wayout.solver.network.Network;
import org.wayout.solver.network.Tolerance;

/**
 * Checks a timetable without the solver. It walks forward in time, removes the fullest collapsible
 * arcs into each junction as far as its budget goes, and counts who arrives. Where fewer people
 * stand at a node than should leave it, each of its flows is cut back in proportion.
 */
public final class Replay {
  private static final double NOISE = 1e-6;

  private final Network network;
  private final boolean collapse;
  private final double[] present;
  private final double[] lost;
  private final List<Flow> moved = new ArrayList<>();
  private final List<Double> arrivals = new ArrayList<>();

  /** By step, the flows that arrive then and left earlier. */
  private final Map<Integer, List<Flow>> underWay = new HashMap<>();

  /** By node, for the current step. */
  private final List<List<Double>> atRisk = new ArrayList<>();

  private final List<List<Flow>> leaving = new ArrayList<>();
  private final int[] awaited;

  /** The nodes at which anyone arrives or leaves in the current step. Nothing changes at others. */
  private final BitSet busy = new BitSet();

  private double out;

  /**
   * Replays flows up to the network's horizon.
   *
   * @param flows by step, at most one for each arc and step
   * @throws IllegalStateException if they break a capacity, use an arc that nobody may use, or run
   *     in a circle within one step
   */
  public Replay(Network network, List<Flow> flows, boolean collapse) {
    this.network = network;
    this.collapse = collapse;
    int nodes = network.nodes().size();
    present = new double[nodes];
    lost = new double[nodes];
    awaited = new int[nodes];
    for (int node = 0; node < nodes; node++) {
      present[node] = network.nodes().get(node).occupants();
      atRisk.add(new ArrayList<>());
      leaving.add(new ArrayList<>());
    }
    int next = 0;
    for (int step = 0; step <= network.horizonSteps(); step++) {
      for (; next < flows.size() && flows.get(next).step() == step; next++) {
        schedule(flows.get(next));
      }
      play(step);
      arrivals.add(Tolerance.tidy(out));
    }
  }

  /** People out by each step. */
  public List<Double> arrivals() {
    return arrivals;
  }

  /** The flows as they really ran, by step and arc. */
  public List<Flow> moved() {
    return moved;
  }

  /** People lost at a node. */
  public double lost(int node) {
    return lost[node];
  }

  /** The people out by the horizon, who must be no fewer than the solver promised. */
  public double confirm(double promised) {
    if (out < promised - NOISE * Math.max(1, promised / 100)) {
      throw new IllegalStateException(
          "The replay got " + out + " people out, where the solver promised " + promised);
    }
    return out;
  }

  private void schedule(Flow flow) {
    Network.Arc arc = network.arcs().get(flow.arc());
    if (!(flow.people() > 0 && flow.people() <= arc.capacity() + NOISE)
        || network.nodes().get(arc.from()).exit()
        || network.nodes().get(arc.to()).hazard()) {
      throw new IllegalStateException("The network does not allow " + flow);
    }
    leaving.get(arc.from()).add(flow);
    busy.set(arc.from());
    if (arc.steps() == 0) {
      awaited[arc.to()]++;
      busy.set(arc.to());
    }
  }

  private void play(int step) {
    List<Flow> due = underWay.remove(step);
    for (int i = 0; due != null && i < due.size(); i++) {
      arrive(due.get(i), step);
    }
    int firstMoved = moved.size();
    int[] ready = new int[busy.cardinality()];
    int count = 0;
    for (int node = busy.nextSetBit(0); node >= 0; node = busy.nextSetBit(node + 1)) {
      if (awaited[node] == 0) {
        ready[count++] = node;
      }
    }
    for (int next = 0; next < count; next++) {
      count = depart(ready[next], step, ready, count);
    }
    if (count < ready.length) {
      throw new IllegalStateException("Flows run in a circle at step " + step);
    }
    busy.clear();
    moved.subList(firstMoved, moved.size()).sort(new ByArc());
  }

  private static final class ByArc implements Comparator<Flow> {
    @Override
    public int compare(Flow one, Flow other) {
      return Integer.compare(one.arc(), other.arc());
    }
  }

  private void arrive(Flow flow, int step) {
    Network.Arc arc = network.arcs().get(flow.arc());
    present[arc.to()] += flow.people();
    busy.set(arc.to());
    if (collapse && arc.collapsible() && network.nodes().get(arc.to()).gamma().at(step) > 0) {
      atRisk.get(arc.to()).add(flow.people());
    }
  }

  /** Sends on what is sure to be at a node, and adds the nodes that this completes to the ready. */
  private int depart(int node, int step, int[] ready, int readyCount) {
    List<Flow> planned = leaving.get(node);
    if (present[node] == 0 && planned.isEmpty()) {
      atRisk.get(node).clear();
      return readyCount;
    }
    Network.Node place = network.nodes().get(node);
    loseFullest(node, place.gamma().at(step));
    double wanted = 0;
    for (Flow flow : planned) {
      wanted += flow.people();
    }
    double share = wanted <= present[node] + Tolerance.FLOW ? 1 : present[node] / wanted;
    double staying = Math.max(0, present[node] - wanted);
    out += place.exit() ? staying : 0;
    // Those for whom there is no room to wait are not counted on.
    double room = place.exit() ? 0 : Math.max(place.capacity(), place.occupants());
    present[node] = Math.min(staying, room);
    int count = readyCount;
    for (Flow plan : planned) {
      Flow flow = share == 1 ? plan : new Flow(plan.arc(), step, share * plan.people());
      Network.Arc arc = network.arcs().get(flow.arc());
      if (flow.people() > 0) {
        moved.add(flow);
      }
      if (arc.steps() > 0) {
        underWay.putIfAbsent(step + arc.steps(), new ArrayList<>());
        Objects.requireNonNull(underWay.get(step + arc.steps())).add(flow);
      } else {
        arrive(flow, step);
        if (--awaited[arc.to()] == 0) {
          ready[count++] = arc.to();
        }
      }
    }
    planned.clear();
    return count;
  }

  private void loseFullest(int node, int budget) {
    List<Double> amounts = atRisk.get(node);
    if (amounts.isEmpty()) {
      return;
    }
    Collections.sort(amounts);
    for (int i = Math.max(0, amounts.size() - budget); i < amounts.size(); i++) {
      present[node] = Math.max(0, present[node] - amounts.get(i));
      lost[node] += amounts.get(i);
    }
    amounts.clear();
  }
}
