package org.wayout.solver.flow;

import java.util.Arrays;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.network.Tolerance;

/**
 * A way from people to a place that wants them, leg by leg. A leg puts people on a link, or takes
 * them off it, in one layer or, for a wait, in several.
 */
final class Path {
  private final Expansion expansion;

  /** Three numbers a leg: its link, as the complement if against the flow; first and last layer. */
  private int[] legs = new int[96];

  private int size;
  private int source;
  private int sourceLayer;
  private double room;

  Path(Expansion expansion) {
    this.expansion = expansion;
  }

  /** Begins with the excess of a node-step. */
  void start(int node, int layer) {
    size = 0;
    source = node;
    sourceLayer = layer;
    room = expansion.excess.get(node, layer);
  }

  /** Whether anyone can take it so far. */
  boolean open() {
    return room > Tolerance.FLOW;
  }

  /** Adds a link, or takes one against its flow if given as the complement. */
  void add(int link, int layer) {
    double most = link >= 0 ? expansion.spare.get(link, layer) : expansion.flow.get(~link, layer);
    room = most < room ? most : room;
    append(link, layer, layer);
  }

  /** Stays at a node from one layer until a later one, or cuts a wait short by going back. */
  void stay(int node, int from, int until) {
    int wait = expansion.graph.inStart[node];
    if (until > from) {
      room = expansion.spare.least(wait, from + 1, until, room);
      append(wait, from + 1, until);
    } else if (until < from) {
      room = expansion.flow.least(wait, until + 1, from, room);
      append(~wait, until + 1, from);
    }
  }

  private void append(int link, int first, int last) {
    if (size == legs.length) {
      legs = Arrays.copyOf(legs, 2 * size);
    }
    legs[size++] = link;
    legs[size++] = first;
    legs[size++] = last;
  }

  /** Ends at an exit, or at a node-step that lacks people. Sends all it can, and says how many. */
  double send(int node, int layer) {
    boolean exit = expansion.graph.isExit[node];
    room = exit ? room : Math.min(room, -expansion.excess.get(node, layer));
    if (!open()) {
      return 0;
    }
    for (int at = 0; at < size; at += 3) {
      int link = legs[at] >= 0 ? legs[at] : ~legs[at];
      double people = legs[at] >= 0 ? room : -room;
      if (legs[at + 1] == legs[at + 2]) {
        expansion.move(link, legs[at + 1], people);
      } else {
        expansion.move(link, legs[at + 1], legs[at + 2], people);
      }
    }
    expansion.excess.add(source, sourceLayer, -room);
    if (!exit) {
      expansion.excess.add(node, layer, room);
    }
    return room;
  }
}
