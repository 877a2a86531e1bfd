package org.wayout.solver.answer;

import java.util.List;
import java.util.OptionalInt;

/**
 * The least horizon at which everyone is out, or why there is none.
 *
 * @param steps empty if no horizon is long enough
 * @param trappedNodes occupied nodes with no way to an exit, even if nothing collapses
 * @param exposedNodes occupied nodes whose people cannot all avoid the arcs that may collapse
 * @param junctions the nodes with a budget that those people must enter
 */
public record Quickest(
    OptionalInt steps,
    List<Integer> trappedNodes,
    List<Integer> exposedNodes,
    List<Integer> junctions) {

  public Quickest {
    trappedNodes = List.copyOf(trappedNodes);
    exposedNodes = List.copyOf(exposedNodes);
    junctions = List.copyOf(junctions);
  }
}
