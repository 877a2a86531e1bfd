package org.wayout.solver.flow;

import java.util.Arrays;
import org.wayout.solver.expansion.Amounts;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.network.LongHeap;
import org.wayout.solver.network.Tolerance;

/**
 * A best-first search backwards for people, on up to 64 layers at once. A <em>visit</em> is to a
 * node in some layers of one word, and takes in every layer that waiting joins to these. One search
 * sends people from every source that it meets and in every layer, until a way is full.
 */
final class Search {
  private static final int ROOT = -1;

  /** How much further a block is taken to be than the people whom a search found instead. */
  private static final int IN_VAIN = 4;

  /** After so many full layers in a row, a new search is quicker than trying the rest. */
  private static final int MOST_MISSES = 3;

  /** The cost of each step that someone waits on the way. */
  private static final int WAITING = 2;

  /** What taking people off a link costs, beside its length. */
  private static final int TAKING_BACK = 4;

  private final Expansion expansion;
  private final Graph graph;
  private final int[] cost;

  /** How many quarters of the length walked count beside the distance ahead. */
  private final int quarters;

  private final Path path;
  private final LongHeap heap = new LongHeap();

  /** By block, the layers that are dead or that this search has visited. */
  private long[] closed = new long[0];

  /** By block, its distance from people when last measured. It only guides. */
  private int[] distance = new int[0];

  // By visit.
  private int[] node = new int[64];
  private int[] word = new int[64];
  private int[] parent = new int[64];
  private int[] walked = new int[64];

  /** The layers from here to the root, without waiting. */
  private int[] lag = new int[64];

  /** The link to the parent; its complement if taken against the flow. */
  private int[] via = new int[64];

  /** The layers in which that link can be taken. */
  private long[] leaving = new long[64];

  /** Those of them from which the root is reached without waiting. */
  private long[] direct = new long[64];

  /** With those joined to them by waiting. 0 until the visit is made. */
  private long[] layers = new long[64];

  private int visits;

  /** The root's layer to which this search last sent people directly. It moves on from there. */
  private int cursor;

  /** Visits made since the last measuring. */
  private long work;

  private long visited;
  private double sent;

  /** Unless it is to keep walks short, it heads more boldly for the nearest people. */
  Search(Expansion expansion, int[] cost, boolean shortWalks) {
    quarters = shortWalks ? 4 : 3;
    this.expansion = expansion;
    this.cost = cost;
    graph = expansion.graph;
    path = new Path(expansion);
  }

  /** Measures every distance, and finds anew what is dead. */
  void measure() {
    Wave fed = Wave.fed(expansion, cost);
    distance = fed.distance;

    closed = fed.reached;
    for (int block = 0; block < closed.length; block++) {
      closed[block] = ~closed[block];
    }
    work = 0;
  }

  /**
   * Follows the growth of the expansion, and spends on better distances about as much as the
   * searches have spent since the last.
   */
  void prepare() {
    int known = closed.length;
    int blocks = expansion.words() * graph.nodes;
    if (known == 0 || work > blocks) {
      measure();
    } else if (known < blocks) {
      closed = Arrays.copyOf(closed, blocks);
      distance = Arrays.copyOf(distance, blocks);
      for (int block = known; block < blocks; block++) {
        distance[block] = distance[block - graph.nodes];
      }
    }
  }

  /** Lets the next search start at some layers of a node. */
  void want(int root, int inWord, long inLayers) {
    offer(root, inWord, inLayers, inLayers, ROOT, 0, 0);
  }

  /** Visits made by all searches so far. */
  long visited() {
    return visited;
  }

  /** People whom the last search sent. */
  double sent() {
    return sent;
  }

  /** Sends people to the roots, and tells whether another search may find more. */
  boolean run() {
    sent = 0;
    cursor = 0;

    int held = ROOT;
    int level = 0;
    while (held == ROOT && !heap.isEmpty()) {
      level = Math.max(level, heap.topKey());
      int visit = Integer.MAX_VALUE - heap.poll();
      if (arrive(visit)) {
        work++;
        visited++;
        if (drain(visit)) {
          held = visit;
        } else {
          expand(visit);
        }
      }
    }
    boolean more = held != ROOT;
    if (more) {
      reopen(held, level);
    }

    heap.clear();

    visits = 0;
    return more;
  }

  /**
   * Opens what a search has visited. What it visited in vain is taken to be too far for the next
   * one, which is likely to end near the same place.
   */
  private void reopen(int last, int level) {
    for (int visit = last; visit != ROOT; visit = parent[visit]) {
      walked[visit] = Wave.FAR;
    }
    for (int visit = 0; visit < visits; visit++) {
      int block = word[visit] * graph.nodes + node[visit];
      if (layers[visit] != 0) {
        closed[block] &= ~layers[visit];
        distance[block] = Math.max(distance[block], level + IN_VAIN - walked[visit]);
      }
    }
  }

  private boolean arrive(int visit) {
    int v = node[visit];
    int w = word[visit];
    long open = ~closed[w * graph.nodes + v];
    long bits = leaving[visit] & open;
    if (bits == 0) {
      return false;
    }
    leaving[visit] = bits;
    direct[visit] &= bits;
    if (!graph.isExit[v]) {
      int wait = graph.inStart[v];
      bits =
          Wave.earlier(bits, expansion.spare.bits(wait, w) >>> 1 & open)
              | Wave.later(bits, expansion.flow.bits(wait, w) & open);
    }
    layers[visit] = bits;
    closed[w * graph.nodes + v] |= bits;
    return true;
  }

  private void expand(int visit) {
    int v = node[visit];
    for (int i = graph.outStart[v]; i < graph.outStart[v + 1]; i++) {
      takeBack(visit, graph.outLink[i]);
    }
    for (int link = graph.inStart[v]; link < graph.inStart[v + 1]; link++) {
      // Within the word, the visit has taken in the waits already.
      long open =
          expansion.spare.bits(link, word[visit]) & (graph.arc[link] == Graph.WAIT ? 1 : -1L);
      if ((layers[visit] & open) != 0) {
        comeOver(visit, link, layers[visit] & open);
      }
    }
  }

  private void takeBack(int visit, int link) {
    int shift = graph.shift[link];
    int to = word[visit] + (shift >> 6);
    int head = graph.head[link];
    int far = walked[visit] + cost[link] + TAKING_BACK;
    if (to < expansion.words() && !graph.isExit[head]) {
      long bits = layers[visit] << shift & expansion.flow.bits(link, to);
      offer(head, to, bits, direct[visit] << shift, visit, ~link, far);
      if (++to < expansion.words() && (shift & 63) > 0) {
        bits = layers[visit] >>> -shift & expansion.flow.bits(link, to);
        offer(head, to, bits, direct[visit] >>> -shift, visit, ~link, far);
      }
    }
  }

  private void comeOver(int visit, int link, long bits) {
    int shift = graph.shift[link];
    int from = word[visit] - (shift >> 6);
    int waited = Long.numberOfLeadingZeros(bits) - Long.numberOfLeadingZeros(leaving[visit]);

    int far = walked[visit] + cost[link] * quarters / 4 + WAITING * Math.max(0, waited);
    if (from > 0 && (shift & 63) > 0) {
      offer(graph.tail[link], from - 1, bits << -shift, direct[visit] << -shift, visit, link, far);
    }
    offer(graph.tail[link], from, bits >>> shift, direct[visit] >>> shift, visit, link, far);
  }

  private void offer(int v, int w, long bits, long noWait, int to, int link, int far) {
    if ((bits & ~closed[w * graph.nodes + v]) != 0) {
      queue(v, w, bits, to, link, far);
      direct[visits - 1] = noWait;
    }
  }

  /** Of equally good visits, the last one offered is made first. */
  private void queue(int v, int w, long bits, int to, int link, int far) {
    if (visits == node.length) {
      grow();
    }
    int visit = visits++;
    node[visit] = v;
    word[visit] = w;
    parent[visit] = to;
    via[visit] = link;
    lag[visit] = to == ROOT ? 0 : lag[to] + (link >= 0 ? graph.shift[link] : -graph.shift[~link]);
    leaving[visit] = bits;
    layers[visit] = 0;
    walked[visit] = Math.min(far, Wave.FAR);
    heap.add(walked[visit] + distance[w * graph.nodes + v], Integer.MAX_VALUE - visit);
  }

  private void grow() {
    int size = 2 * visits;
    node = Arrays.copyOf(node, size);
    word = Arrays.copyOf(word, size);
    parent = Arrays.copyOf(parent, size);
    walked = Arrays.copyOf(walked, size);
    lag = Arrays.copyOf(lag, size);
    via = Arrays.copyOf(via, size);
    leaving = Arrays.copyOf(leaving, size);
    direct = Arrays.copyOf(direct, size);
    layers = Arrays.copyOf(layers, size);
  }

  /** Sends on whoever can be had at a visit, and tells whether a full way held some back. */
  private boolean drain(int visit) {
    int v = node[visit];
    int base = 64 * word[visit];
    if (graph.isOrigin[v] && expansion.left(v) > Tolerance.FLOW) {
      emptyRoom(visit);
      int earliest = base + Long.numberOfTrailingZeros(layers[visit]);
      if (expansion.waiting(v, earliest) > Tolerance.FLOW) {
        return true;
      }
    }
    long rest = layers[visit] & expansion.excess.bits(v, word[visit]);
    for (int misses = 0; rest != 0 && misses < MOST_MISSES; rest &= rest - 1) {
      int layer = base + Long.numberOfTrailingZeros(rest);
      path.start(v, layer);
      misses = send(visit, layer) > 0 ? 0 : misses + 1;
    }
    return (layers[visit] & expansion.excess.bits(v, word[visit])) != 0;
  }

  /**
   * Lets an origin's people wait in their room and not on the way: they leave in the first layers
   * that need no wait, or else as late as they can.
   */
  private void emptyRoom(int visit) {
    int v = node[visit];
    int base = 64 * word[visit];
    int start = expansion.start(v);

    long rest =
        direct[visit]
            & Amounts.span(Math.max(start, cursor - lag[visit]), Integer.MAX_VALUE, word[visit]);
    for (int misses = 0; rest != 0 && misses < MOST_MISSES; rest &= rest - 1) {
      int layer = base + Long.numberOfTrailingZeros(rest);
      if (leave(visit, layer)) {
        cursor = layer + lag[visit];
        misses = 0;
        if (!expansion.excess.has(v, start)) {
          return;
        }
      } else {
        misses++;
      }
    }
    // Once this search has sent people, the other layers are likely to lead into full ways.
    rest = sent == 0 || direct[visit] == 0 ? leaving[visit] : 0;
    for (; rest != 0 && expansion.excess.has(v, start); rest ^= Long.highestOneBit(rest)) {
      int layer = base + 63 - Long.numberOfLeadingZeros(rest);
      if (expansion.waiting(v, layer) > Tolerance.FLOW && !leave(visit, layer)) {
        return;
      }
    }
  }

  private boolean leave(int visit, int layer) {
    int start = expansion.start(node[visit]);
    path.start(node[visit], start);
    path.stay(node[visit], start, layer);
    return send(visit, layer) > 0;
  }

  /** Completes the path from a layer of a visit to the root, if it still has room, and uses it. */
  private double send(int from, int fromLayer) {
    int layer = fromLayer;

    for (int visit = from; path.open(); visit = parent[visit]) {
      if ((leaving[visit] & 1L << layer) == 0) {
        int leave = departure(visit, layer);
        if (leave < 0) {
          break;
        }
        path.stay(node[visit], layer, leave);
        layer = leave;
      }
      if (parent[visit] == ROOT) {
        double people = path.send(node[visit], layer);
        sent += people;

        return people;
      }
      int link = via[visit];

      path.add(link, link >= 0 ? layer + graph.shift[link] : layer);
      layer += link >= 0 ? graph.shift[link] : -graph.shift[~link];
    }
    return 0;
  }

  /** The nearest layer in which someone at a visit can go on, later if possible; or -1. */
  private int departure(int visit, int layer) {
    long here = 1L << layer;
    long wait = expansion.spare.bits(graph.inStart[node[visit]], word[visit]);
    long later = Wave.later(here, wait & layers[visit]) & leaving[visit];
    if (later != 0) {
      return (layer & ~63) + Long.numberOfTrailingZeros(later);
    }
    long earlier = Wave.earlier(here, layers[visit]) & leaving[visit];
    return earlier == 0 ? -1 : (layer | 63) - Long.numberOfLeadingZeros(earlier);
  }
}
