package org.wayout.solver.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;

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
  private static final int NAMES_SHOWN = 5;

  public Quickest {
    trappedNodes = List.copyOf(trappedNodes);
    exposedNodes = List.copyOf(exposedNodes);
    junctions = List.copyOf(junctions);
  }

  /** Why no horizon is long enough, in sentences; empty if one is. */
  public String reason(IntFunction<String> nodeName) {
    List<String> sentences = new ArrayList<>();
    if (!trappedNodes.isEmpty()) {
      sentences.add("No exit can be reached from " + names(trappedNodes, nodeName) + ".");
    }
    if (!exposedNodes.isEmpty()) {
      sentences.add(
          "People from "
              + names(exposedNodes, nodeName)
              + " must pass through "
              + names(junctions, nodeName)
              + ", where a way in may collapse.");
    }
    return String.join(" ", sentences);
  }

  private static String names(List<Integer> nodes, IntFunction<String> nodeName) {
    List<String> names = nodes.stream().map(nodeName::apply).distinct().toList();
    String shown = String.join(", ", names.subList(0, Math.min(NAMES_SHOWN, names.size())));
    return names.size() > NAMES_SHOWN
        ? shown + " and " + (names.size() - NAMES_SHOWN) + " more"
        : shown;
  }
}
