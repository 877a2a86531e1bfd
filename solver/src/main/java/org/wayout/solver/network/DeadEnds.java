package org.wayout.solver.network;

import java.util.ArrayList;
import java.util.List;

/** Finds the small parts of a network that nobody enters, and that have one way out. */
public final class DeadEnds {
  private static final int MOST_NODES = 32;

  /**
   * @param arcs those that leave its nodes, the way out among them
   * @param outside where that leads: no exit, and no part of another room
   */
  public record Room(List<Integer> nodes, List<Integer> arcs, int outside) {}

  private final Network network;
  private final List<List<Integer>> into = new ArrayList<>();
  private final List<List<Integer>> outOf = new ArrayList<>();

  private DeadEnds(Network network) {
    this.network = network;
    for (int v = 0; v < network.nodes().size(); v++) {
      into.add(new ArrayList<>());
      outOf.add(new ArrayList<>());
    }
    boolean[] usable = Walks.usable(network);
    for (int a = 0; a < usable.length; a++) {
      if (usable[a]) {
        into.get(network.arcs().get(a).to()).add(a);
        outOf.get(network.arcs().get(a).from()).add(a);
      }
    }
  }

  /** No two share a node. Everyone in one can reach its way out. */
  public static List<Room> of(Network network) {
    DeadEnds finder = new DeadEnds(network);
    boolean[] taken = new boolean[network.nodes().size()];
    boolean[] outside = new boolean[taken.length];
    List<Room> rooms = new ArrayList<>();
    for (List<Integer> ways : finder.outOf) {
      for (int door : ways) {
        int to = network.arcs().get(door).to();
        List<Integer> nodes = finder.behind(door);
        if (!nodes.isEmpty()
            && !taken[to]
            && !network.nodes().get(to).exit()
            && nodes.stream().noneMatch(v -> taken[v] || outside[v])) {
          List<Integer> arcs = nodes.stream().flatMap(v -> finder.outOf.get(v).stream()).toList();
          if (arcs.stream()
              .allMatch(a -> a == door || nodes.contains(network.arcs().get(a).to()))) {
            nodes.forEach(v -> taken[v] = true);
            outside[to] = true;
            rooms.add(new Room(nodes, arcs, to));
          }
        }
      }
    }
    return rooms;
  }

  /** The nodes from which an arc can be reached; none if they are many, or its head is one. */
  private List<Integer> behind(int door) {
    List<Integer> nodes = new ArrayList<>(List.of(network.arcs().get(door).from()));
    int head = network.arcs().get(door).to();
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i) == head || nodes.size() > MOST_NODES) {
        return List.of();
      }
      for (int arc : into.get(nodes.get(i))) {
        if (!nodes.contains(network.arcs().get(arc).from())) {
          nodes.add(network.arcs().get(arc).from());
        }
      }
    }
    return nodes;
  }
}
