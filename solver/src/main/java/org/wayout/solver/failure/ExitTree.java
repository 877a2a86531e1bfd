package org.wayout.solver.failure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.wayout.solver.network.Network;
import org.wayout.solver.network.Walks;

/**
 * One way out from each node that has any once some elements are lost. The ways avoid some other
 * elements where they can. Whoever's way a further loss leaves alone is not trapped by it.
 */
final class ExitTree {
  private static final int TRAPPED = -2;
  private static final int OUT = -1;

  private final Elements elements;

  /** By node, the arc by which it is left. */
  private final int[] via;

  /** The nodes with a way out, each after the one that it leads to. */
  private final int[] order;

  private int reached;
  private final int[] trapped;

  ExitTree(Elements elements, BitSet lost) {
    this(elements, lost, new BitSet());
  }

  ExitTree(Elements elements, BitSet lost, BitSet avoided) {
    this.elements = elements;
    via = new int[elements.occupants.length];
    order = new int[via.length];
    Arrays.fill(via, TRAPPED);
    for (int exit : elements.exits) {
      reach(exit, OUT);
    }
    grow(lost, avoided);
    int[] left = new int[elements.origins.length];
    int count = 0;
    for (int origin : elements.origins) {
      if (via[origin] == TRAPPED) {
        left[count++] = origin;
      }
    }
    trapped = Arrays.copyOf(left, count);
  }

  /** Breadth first. An arc to avoid is taken only when no other leads further. */
  private void grow(BitSet lost, BitSet avoided) {
    int[] putOff = new int[elements.tail.length];
    int waiting = 0;
    int taken = 0;
    for (int next = 0; next < reached; next++) {
      for (int arc : elements.into[order[next]]) {
        if (via[elements.tail[arc]] == TRAPPED && !elements.closes(lost, arc)) {
          if (elements.closes(avoided, arc)) {
            putOff[waiting++] = arc;
          } else {
            reach(elements.tail[arc], arc);
          }
        }
      }
      for (; next + 1 == reached && taken < waiting; taken++) {
        reach(elements.tail[putOff[taken]], putOff[taken]);
      }
    }
  }

  private void reach(int node, int arc) {
    if (via[node] == TRAPPED) {
      via[node] = arc;
      order[reached++] = node;
    }
  }

  /** Whether anyone starts at a node, and gets out. */
  boolean evacuates(int node) {
    return elements.occupants[node] > 0 && via[node] != TRAPPED;
  }

  boolean trapsEveryone() {
    return trapped.length == elements.origins.length;
  }

  /** Whether a part of the same losses traps the same people. */
  boolean trapsNoMoreThan(BitSet part) {
    return new ExitTree(elements, part).trapped.length == trapped.length;
  }

  List<Integer> trappedNodes() {
    return Arrays.stream(trapped).boxed().toList();
  }

  /** Summed as in a sweep, so that half a person is rounded the same way. */
  double trapped() {
    return Arrays.stream(trapped).mapToDouble(node -> elements.occupants[node]).sum();
  }

  int wholeTrapped() {
    return (int) Math.round(trapped());
  }

  /** By element, at least the people whose ways it would close; 0 only if there are none. */
  double[] peopleByElement() {
    double[] passing = peopleByNode();
    double[] people = new double[elements.count];
    for (int i = elements.exits.length; i < reached; i++) {
      int arc = via[order[i]];
      int next = via[elements.head[arc]];
      for (int element : elements.closing[arc]) {
        // A run of arcs of one element counts once, at its end.
        if (next == OUT || Arrays.binarySearch(elements.closing[next], element) < 0) {
          people[element] += passing[order[i]];
        }
      }
    }
    return people;
  }

  /**
   * Steps in which these ways surely clear. If each room empties evenly over as many steps as the
   * fullest arc needs, nobody has to wait on the way.
   */
  int mostSteps() {
    double[] passing = peopleByNode();
    double[] walk = new double[via.length];
    double longest = 0;
    double queue = 0;
    for (int i = elements.exits.length; i < reached; i++) {
      int node = order[i];
      Network.Arc arc = elements.network.arcs().get(via[node]);
      walk[node] = arc.steps() + walk[arc.to()];
      longest = Math.max(longest, passing[node] > 0 ? walk[node] : 0);
      queue = Math.max(queue, passing[node] / arc.capacity());
    }
    return (int) Math.min(longest + Math.floor(queue), Walks.NEVER);
  }

  /** Likewise for any tree: all people may share the narrowest arc, and pass every node. */
  static int mostStepsOfAny(Elements elements) {
    double[] longest = new double[elements.occupants.length];
    double narrowest = Double.POSITIVE_INFINITY;
    for (int[] arcs : elements.into) {
      for (int a : arcs) {
        Network.Arc arc = elements.network.arcs().get(a);
        longest[arc.from()] = Math.max(longest[arc.from()], arc.steps());
        narrowest = Math.min(narrowest, arc.capacity());
      }
    }
    double queue = elements.network.occupants() / narrowest;
    return (int) Math.min(Arrays.stream(longest).sum() + Math.floor(queue), Walks.NEVER);
  }

  private double[] peopleByNode() {
    double[] passing = elements.occupants.clone();
    for (int i = reached - 1; i >= elements.exits.length; i--) {
      passing[elements.head[via[order[i]]]] += passing[order[i]];
    }
    return passing;
  }
}
