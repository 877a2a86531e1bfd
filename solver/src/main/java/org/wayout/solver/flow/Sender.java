package org.wayout.solver.flow;

import org.wayout.solver.expansion.Amounts;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.network.Tolerance;

/** Sends the people whom a {@link Search} finds along its tree, choosing their layers. */
final class Sender {
  /** After so many full layers in a row, a new search is quicker than trying the rest. */
  private static final int MOST_MISSES = 3;

  private final Expansion expansion;
  private final Graph graph;
  private final Visits visits;
  private final Path path;

  /** The root's layer to which people were last sent directly. The next move on from there. */
  private int cursor;

  private double sent;

  Sender(Expansion expansion, Visits visits) {
    this.expansion = expansion;
    this.visits = visits;
    graph = expansion.graph;
    path = new Path(expansion);
  }

  /** Starts on a new tree. */
  void begin() {
    sent = 0;
    cursor = 0;
  }

  /** People sent along this tree. */
  double sent() {
    return sent;
  }

  /** Sends on whoever can be had at a visit, and tells whether a full way held some back. */
  boolean drain(int visit) {
    int v = visits.node[visit];
    int base = 64 * visits.word[visit];
    if (graph.isOrigin[v] && expansion.left(v) > Tolerance.FLOW) {
      emptyRoom(visit);
      int earliest = base + Long.numberOfTrailingZeros(visits.layers[visit]);
      if (expansion.waiting(v, earliest) > Tolerance.FLOW) {
        return true;
      }
    }
    long rest = visits.layers[visit] & expansion.excess.bits(v, visits.word[visit]);
    for (int misses = 0; rest != 0 && misses < MOST_MISSES; rest &= rest - 1) {
      int layer = base + Long.numberOfTrailingZeros(rest);
      path.start(v, layer);
      misses = send(visit, layer) > 0 ? 0 : misses + 1;
    }
    return (visits.layers[visit] & expansion.excess.bits(v, visits.word[visit])) != 0;
  }

  /**
   * Lets an origin's people wait in their room and not on the way: they leave in the first layers
   * that need no wait, or else as late as they can.
   */
  private void emptyRoom(int visit) {
    int v = visits.node[visit];
    int base = 64 * visits.word[visit];
    int start = expansion.start(v);
    long rest =
        visits.direct[visit]
            & Amounts.span(
                Math.max(start, cursor - visits.lag[visit]), Integer.MAX_VALUE, visits.word[visit]);
    for (int misses = 0; rest != 0 && misses < MOST_MISSES; rest &= rest - 1) {
      int layer = base + Long.numberOfTrailingZeros(rest);
      if (leave(visit, layer)) {
        cursor = layer + visits.lag[visit];
        misses = 0;
        if (!expansion.excess.has(v, start)) {
          return;
        }
      } else {
        misses++;
      }
    }
    // Once this search has sent people, the other layers are likely to lead into full ways.
    rest = sent == 0 || visits.direct[visit] == 0 ? visits.leaving[visit] : 0;
    for (; rest != 0 && expansion.excess.has(v, start); rest ^= Long.highestOneBit(rest)) {
      int layer = base + 63 - Long.numberOfLeadingZeros(rest);
      if (expansion.waiting(v, layer) > Tolerance.FLOW && !leave(visit, layer)) {
        return;
      }
    }
  }

  private boolean leave(int visit, int layer) {
    int start = expansion.start(visits.node[visit]);
    path.start(visits.node[visit], start);
    path.stay(visits.node[visit], start, layer);
    return send(visit, layer) > 0;
  }

  /** Completes the path from a layer of a visit to the root, if it still has room, and uses it. */
  private double send(int from, int fromLayer) {
    int layer = fromLayer;
    for (int visit = from; path.open(); visit = visits.parent[visit]) {
      if ((visits.leaving[visit] & 1L << layer) == 0) {
        int leave = departure(visit, layer);
        if (leave < 0) {
          break;
        }
        path.stay(visits.node[visit], layer, leave);
        layer = leave;
      }
      if (visits.parent[visit] == Visits.ROOT) {
        double people = path.send(visits.node[visit], layer);
        sent += people;
        return people;
      }
      int link = visits.via[visit];
      path.add(link, link >= 0 ? layer + graph.shift[link] : layer);
      layer += link >= 0 ? graph.shift[link] : -graph.shift[~link];
    }
    return 0;
  }

  /** The nearest layer in which someone at a visit can go on, later if possible; or -1. */
  private int departure(int visit, int layer) {
    long here = 1L << layer;
    long wait = expansion.spare.bits(graph.inStart[visits.node[visit]], visits.word[visit]);
    long later = Wave.later(here, wait & visits.layers[visit]) & visits.leaving[visit];
    if (later != 0) {
      return (layer & ~63) + Long.numberOfTrailingZeros(later);
    }
    long earlier = Wave.earlier(here, visits.layers[visit]) & visits.leaving[visit];
    return earlier == 0 ? -1 : (layer | 63) - Long.numberOfLeadingZeros(earlier);
  }
}
