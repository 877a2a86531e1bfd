package org.wayout.solver.expansion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;
import org.wayout.solver.network.Walks;

/**
 * One layer of the network expanded in time, as flat arrays.
 *
 * <p>Time is skewed: node v at step t lies in layer t + {@code toExit[v]}, the earliest step at
 * which someone there could be out. The layers up to a horizon therefore hold exactly the
 * node-steps from which an exit can be reached in time, a longer horizon only appends layers, and a
 * shortest walk stays within one layer.
 *
 * <p>Nodes keep the network's indexes. A <em>link</em> is an arc that someone can use, or the wait
 * at a node from one step to the next. Links are sorted by head, the wait first.
 */
public final class Graph {
  public static final int WAIT = -1;

  public final Network network;
  public final int nodes;
  public final int links;
  public final int[] toExit;

  /** The first layer in which anyone can be at a node, or {@link Walks#NEVER}. */
  public final int[] firstLayer;

  public final boolean[] isExit;
  public final int[] exits;

  /** Occupied nodes from which an exit can be reached, and the people in them. */
  public final int[] origins;

  public final boolean[] isOrigin;
  public final double people;

  public final int[] tail;
  public final int[] head;

  /** Layers that a link crosses. */
  public final int[] shift;

  /** What it costs to walk a link; 0 for a wait. */
  public final int[] length;

  /** The network's index of a link, or {@link #WAIT}. */
  public final int[] arc;

  public final double[] capacity;

  /** The first layer of its head in which a link may collapse, or {@link Walks#NEVER}. */
  public final int[] exposedFrom;

  /** The links into v are {@code inStart[v]} up to {@code inStart[v + 1]}. */
  public final int[] inStart;

  /** Likewise for the links out, as positions in {@code outLink}. */
  public final int[] outStart;

  public final int[] outLink;

  public Graph(Network network, Mode mode) {
    this.network = network;
    nodes = network.nodes().size();
    boolean[] open = openArcs(network, mode);
    toExit = Walks.toExits(network, open);
    isExit = new boolean[nodes];
    isOrigin = new boolean[nodes];
    double sum = 0;
    for (int v = 0; v < nodes; v++) {
      isExit[v] = network.nodes().get(v).exit();
      isOrigin[v] = occupants(v) > 0 && toExit[v] < Walks.NEVER;
      sum += isOrigin[v] ? occupants(v) : 0;
    }
    people = sum;
    origins = indexes(isOrigin);
    exits = indexes(isExit);
    firstLayer = Walks.steps(network, open, isOrigin, true);
    for (int v = 0; v < nodes; v++) {
      boolean used = firstLayer[v] < Walks.NEVER && toExit[v] < Walks.NEVER;
      firstLayer[v] = used ? Math.min(firstLayer[v] + toExit[v], Walks.NEVER - 1) : Walks.NEVER;
    }
    inStart = countLinks(open);
    links = inStart[nodes];
    tail = new int[links];
    head = new int[links];
    shift = new int[links];
    length = new int[links];
    arc = new int[links];
    capacity = new double[links];
    exposedFrom = new int[links];
    fillLinks(open, mode);
    outStart = new int[nodes + 1];
    outLink = new int[links];
    indexByTail();
  }

  public double occupants(int node) {
    return network.nodes().get(node).occupants();
  }

  /** The first layer in which anyone can arrive over a link. */
  public long aliveFrom(int link) {
    return (long) firstLayer[tail[link]] + shift[link];
  }

  public int budget(int node, int layer) {
    return network.nodes().get(node).gamma().at(layer - toExit[node]);
  }

  /** The step at which people leave a link's tail to arrive in a layer. */
  int departure(int link, int layer) {
    return layer - shift[link] - toExit[tail[link]];
  }

  /** By the network's arc, its link; or -1 if nobody can use it. */
  public int[] linksByArc() {
    int[] linkOfArc = new int[network.arcs().size()];
    Arrays.fill(linkOfArc, -1);
    for (int link = 0; link < links; link++) {
      if (arc[link] != WAIT) {
        linkOfArc[arc[link]] = link;
      }
    }
    return linkOfArc;
  }

  public List<Integer> trappedNodes() {
    List<Integer> trapped = new ArrayList<>();
    for (int v = 0; v < nodes; v++) {
      if (occupants(v) > 0 && toExit[v] == Walks.NEVER) {
        trapped.add(v);
      }
    }
    return trapped;
  }

  public double trapped() {
    return trappedNodes().stream().mapToDouble(this::occupants).sum();
  }

  /** Whether a flow on the other graph is laid out as one on this. */
  public boolean sameLinks(Graph other) {
    return Arrays.equals(arc, other.arc)
        && Arrays.equals(shift, other.shift)
        && Arrays.equals(firstLayer, other.firstLayer);
  }

  /** Whether any link may collapse within a horizon. */
  public boolean atRisk(int horizon) {
    for (int from : exposedFrom) {
      if (from <= horizon) {
        return true;
      }
    }
    return false;
  }

  private static boolean[] openArcs(Network network, Mode mode) {
    boolean[] open = Walks.usable(network);
    for (int a = 0; a < open.length && mode == Mode.INTERDICTION; a++) {
      Network.Arc way = network.arcs().get(a);
      int budget = network.nodes().get(way.to()).gamma().at(network.horizonSteps());
      open[a] &= !way.collapsible() || budget == 0;
    }
    return open;
  }

  private int[] countLinks(boolean[] open) {
    int[] start = new int[nodes + 1];
    for (int a = 0; a < open.length; a++) {
      Network.Arc way = network.arcs().get(a);
      open[a] &= firstLayer[way.from()] < Walks.NEVER && firstLayer[way.to()] < Walks.NEVER;
      start[way.to() + 1] += open[a] ? 1 : 0;
    }
    for (int v = 0; v < nodes; v++) {
      start[v + 1] += start[v] + (canWait(v) ? 1 : 0);
    }
    return start;
  }

  private boolean canWait(int node) {
    return !isExit[node] && firstLayer[node] < Walks.NEVER;
  }

  private void fillLinks(boolean[] open, Mode mode) {
    int[] next = inStart.clone();
    Arrays.fill(exposedFrom, Walks.NEVER);
    for (int v = 0; v < nodes; v++) {
      if (canWait(v)) {
        double room = Math.max(network.nodes().get(v).capacity(), occupants(v));
        put(next[v]++, v, v, 1, WAIT, room);
      }
    }
    for (int a = 0; a < open.length; a++) {
      if (open[a]) {
        Network.Arc way = network.arcs().get(a);
        int link = next[way.to()]++;
        put(link, way.from(), way.to(), way.steps(), a, way.capacity());
        if (mode == Mode.ROBUST && way.collapsible()) {
          long first = network.nodes().get(way.to()).gamma().firstStep();
          exposedFrom[link] = (int) Math.min(first + toExit[way.to()], Walks.NEVER);
        }
      }
    }
  }

  private void put(int link, int from, int to, int steps, int index, double limit) {
    tail[link] = from;
    head[link] = to;
    shift[link] = (int) Math.min((long) steps + toExit[to] - toExit[from], Walks.NEVER);
    length[link] = index == WAIT ? 0 : Walks.cost(network.arcs().get(index));
    arc[link] = index;
    // More than everyone is as good as no limit, and keeps sums finite.
    capacity[link] = Math.min(limit, people + 1);
  }

  private void indexByTail() {
    for (int link = 0; link < links; link++) {
      outStart[tail[link] + 1]++;
    }
    for (int v = 0; v < nodes; v++) {
      outStart[v + 1] += outStart[v];
    }
    int[] next = outStart.clone();
    for (int link = 0; link < links; link++) {
      outLink[next[tail[link]]++] = link;
    }
  }

  private static int[] indexes(boolean[] flags) {
    int[] indexes = new int[flags.length];
    int count = 0;
    for (int i = 0; i < flags.length; i++) {
      if (flags[i]) {
        indexes[count++] = i;
      }
    }
    return Arrays.copyOf(indexes, count);
  }
}
