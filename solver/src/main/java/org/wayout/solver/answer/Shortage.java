package org.wayout.solver.answer;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Who cannot be out by the horizon over the arcs that hold, and what holds them back.
 *
 * @param leftByNode the people whom one maximum flow leaves where they start
 * @param trappedNodes the occupied nodes from which no arc leads to an exit, which are not among
 *     those
 * @param barriers the parts of the minimum cuts nearest to the people and to the exits
 */
public record Shortage(
    Map<Integer, Double> leftByNode, List<Integer> trappedNodes, List<Barrier> barriers) {
  public Shortage {
    leftByNode = Collections.unmodifiableSortedMap(new TreeMap<>(leftByNode));
    trappedNodes = List.copyOf(trappedNodes);
    barriers = List.copyOf(barriers);
  }

  /** All who are left. */
  public double people() {
    return leftByNode.values().stream().mapToDouble(people -> people).sum();
  }

  /**
   * A cut that holds some people back. For everyone to get out, its arcs must together pass so many
   * more, or so many fewer must start behind it.
   *
   * @param stepsByArc how often each arc lies in it; an arc that never does is left out
   * @param behind the occupied nodes on its near side
   */
  public record Barrier(double people, Map<Integer, Integer> stepsByArc, Set<Integer> behind) {
    public Barrier {
      stepsByArc = Collections.unmodifiableSortedMap(new TreeMap<>(stepsByArc));
      behind = Set.copyOf(behind);
    }
  }
}
