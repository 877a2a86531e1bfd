package org.wayout.solver.flow;

import java.util.Arrays;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.network.LongHeap;

/**
 * A best-first search backwards for people, on up to 64 layers at once. It sends people from every
 * source that it meets and in every layer, until a way is full.
 */
final class Search {
  /** How much further a block is taken to be than the people whom a search found instead. */
  private static final int IN_VAIN = 4;

  /** The cost of each step that someone waits on the way. */
  private static final int WAITING = 2;

  /** What taking people off a link costs, beside its length. */
  private static final int TAKING_BACK = 4;

  private final Expansion expansion;
  private final Graph graph;
  private final int[] cost;

  /** How many quarters of the length walked count beside the distance ahead. */
  private final int quarters;

  private final Visits visits;
  private final Sender sender;
  private final LongHeap heap = new LongHeap();

  /** By block, the layers that are dead or that this search has visited. */
  private long[] closed = new long[0];

  /** By block, its distance from people when last measured. It only guides. */
  private int[] distance = new int[0];

  /** Visits made since the last measuring. */
  private long work;

  private long visited;

  /** Unless it is to keep walks short, it heads more boldly for the nearest people. */
  Search(Expansion expansion, int[] cost, boolean shortWalks) {
    quarters = shortWalks ? 4 : 3;
    this.expansion = expansion;
    this.cost = cost;
    graph = expansion.graph;
    visits = new Visits(graph);
    sender = new Sender(expansion, visits);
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
    offer(root, inWord, inLayers, inLayers, Visits.ROOT, 0, 0);
  }

  /** Visits made by all searches so far. */
  long visited() {
    return visited;
  }

  /** People whom the last search sent. */
  double sent() {
    return sender.sent();
  }

  /** Sends people to the roots, and tells whether another search may find more. */
  boolean run() {
    sender.begin();
    int held = Visits.ROOT;
    int level = 0;
    while (held == Visits.ROOT && !heap.isEmpty()) {
      level = Math.max(level, heap.topKey());
      int visit = Integer.MAX_VALUE - heap.poll();
      if (arrive(visit)) {
        work++;
        visited++;
        if (sender.drain(visit)) {
          held = visit;
        } else {
          expand(visit);
        }
      }
    }
    boolean more = held != Visits.ROOT;
    if (more) {
      reopen(held, level);
    }
    heap.clear();
    visits.count = 0;
    return more;
  }

  /**
   * Opens what a search has visited. What it visited in vain is taken to be too far for the next
   * one, which is likely to end near the same place.
   */
  private void reopen(int last, int level) {
    for (int visit = last; visit != Visits.ROOT; visit = visits.parent[visit]) {
      visits.walked[visit] = Wave.FAR;
    }
    for (int visit = 0; visit < visits.count; visit++) {
      int block = visits.word[visit] * graph.nodes + visits.node[visit];
      if (visits.layers[visit] != 0) {
        closed[block] &= ~visits.layers[visit];
        int ahead = Math.min(level + IN_VAIN - visits.walked[visit], Wave.FAR);
        distance[block] = Math.max(distance[block], ahead);
      }
    }
  }

  private boolean arrive(int visit) {
    int v = visits.node[visit];
    int w = visits.word[visit];
    long open = ~closed[w * graph.nodes + v];
    long bits = visits.leaving[visit] & open;
    if (bits == 0) {
      return false;
    }
    visits.leaving[visit] = bits;
    visits.direct[visit] &= bits;
    if (!graph.isExit[v]) {
      int wait = graph.inStart[v];
      bits =
          Wave.earlier(bits, expansion.spare.bits(wait, w) >>> 1 & open)
              | Wave.later(bits, expansion.flow.bits(wait, w) & open);
    }
    visits.layers[visit] = bits;
    closed[w * graph.nodes + v] |= bits;
    return true;
  }

  private void expand(int visit) {
    int v = visits.node[visit];
    for (int i = graph.outStart[v]; i < graph.outStart[v + 1]; i++) {
      takeBack(visit, graph.outLink[i]);
    }
    for (int link = graph.inStart[v]; link < graph.inStart[v + 1]; link++) {
      // Within the word, the visit has taken in the waits already.
      long open =
          expansion.spare.bits(link, visits.word[visit])
              & (graph.arc[link] == Graph.WAIT ? 1 : -1L);
      if ((visits.layers[visit] & open) != 0) {
        comeOver(visit, link, visits.layers[visit] & open);
      }
    }
  }

  private void takeBack(int visit, int link) {
    int shift = graph.shift[link];
    int to = visits.word[visit] + (shift >> 6);
    int head = graph.head[link];
    int far = visits.walked[visit] + cost[link] + TAKING_BACK;
    if (to < expansion.words() && !graph.isExit[head]) {
      long bits = visits.layers[visit] << shift & expansion.flow.bits(link, to);
      offer(head, to, bits, visits.direct[visit] << shift, visit, ~link, far);
      if (++to < expansion.words() && (shift & 63) > 0) {
        bits = visits.layers[visit] >>> -shift & expansion.flow.bits(link, to);
        offer(head, to, bits, visits.direct[visit] >>> -shift, visit, ~link, far);
      }
    }
  }

  private void comeOver(int visit, int link, long bits) {
    int shift = graph.shift[link];
    int from = visits.word[visit] - (shift >> 6);
    int waited = Long.numberOfLeadingZeros(bits) - Long.numberOfLeadingZeros(visits.leaving[visit]);
    int far = visits.walked[visit] + cost[link] * quarters / 4 + WAITING * Math.max(0, waited);
    if (from > 0 && (shift & 63) > 0) {
      offer(
          graph.tail[link],
          from - 1,
          bits << -shift,
          visits.direct[visit] << -shift,
          visit,
          link,
          far);
    }
    offer(graph.tail[link], from, bits >>> shift, visits.direct[visit] >>> shift, visit, link, far);
  }

  /** Of equally good visits, the last one offered is made first. */
  private void offer(int v, int w, long bits, long noWait, int to, int link, int far) {
    int block = w * graph.nodes + v;
    if ((bits & ~closed[block]) != 0) {
      int visit = visits.add(v, w, to, link);
      visits.leaving[visit] = bits;
      visits.direct[visit] = noWait;
      visits.walked[visit] = Math.min(far, Wave.FAR);
      heap.add(visits.walked[visit] + distance[block], Integer.MAX_VALUE - visit);
    }
  }
}
