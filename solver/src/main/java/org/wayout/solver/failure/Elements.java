package org.wayout.solver.failure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wayout.solver.network.Loss;
import org.wayout.solver.network.Network;
import org.wayout.solver.network.Walks;

/** A network as flat arrays, with the <em>elements</em> that it may lose, each a set of arcs. */
final class Elements {
  final Network network;
  final int count;
  final int[] exits;
  final double[] occupants;

  /** The occupied nodes. */
  final int[] origins;

  final int[] tail;
  final int[] head;

  /** By node, the usable arcs into it. */
  final int[][] into;

  /** By element, its usable arcs. */
  final int[][] arcsOf;

  /** By arc, the elements whose loss closes it. */
  final int[][] closing;

  Elements(Network network, List<Loss> losses) {
    this.network = network;
    count = losses.size();
    occupants = network.nodes().stream().mapToDouble(Network.Node::occupants).toArray();
    exits =
        IntStream.range(0, occupants.length).filter(v -> network.nodes().get(v).exit()).toArray();
    origins = IntStream.range(0, occupants.length).filter(v -> occupants[v] > 0).toArray();
    tail = network.arcs().stream().mapToInt(Network.Arc::from).toArray();
    head = network.arcs().stream().mapToInt(Network.Arc::to).toArray();
    boolean[] usable = Walks.usable(network);
    into = new int[occupants.length][0];
    for (int arc = 0; arc < usable.length; arc++) {
      if (usable[arc]) {
        append(into, head[arc], arc);
      }
    }
    arcsOf = new int[count][];
    closing = new int[usable.length][0];
    for (int element = 0; element < count; element++) {
      Loss loss = losses.get(element);
      arcsOf[element] =
          IntStream.concat(
                  loss.arcs().stream().mapToInt(arc -> arc).filter(arc -> usable[arc]),
                  loss.nodes().stream().flatMapToInt(node -> Arrays.stream(into[node])))
              .sorted()
              .distinct()
              .toArray();
      for (int arc : arcsOf[element]) {
        append(closing, arc, element);
      }
    }
  }

  /** Whether losing all of some elements closes an arc. */
  boolean closes(BitSet lost, int arc) {
    for (int element : closing[arc]) {
      if (lost.get(element)) {
        return true;
      }
    }
    return false;
  }

  IntStream arcs(BitSet lost) {
    return lost.stream().flatMap(element -> Arrays.stream(arcsOf[element]));
  }

  Loss loss(BitSet lost) {
    return new Loss(arcs(lost).boxed().collect(Collectors.toSet()), Set.of());
  }

  private static void append(int[][] lists, int list, int value) {
    lists[list] = Arrays.copyOf(lists[list], lists[list].length + 1);
    lists[list][lists[list].length - 1] = value;
  }
}
