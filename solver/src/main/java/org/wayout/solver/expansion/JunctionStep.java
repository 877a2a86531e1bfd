package org.wayout.solver.expansion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A node at a step when more collapsible arcs can deliver people than may fail. Where no more can
 * deliver than may fail, all of them stay closed.
 *
 * @param links the collapsible links in
 */
public record JunctionStep(int node, int layer, int budget, int[] links) {
  /** All of a graph up to a horizon, by layer. */
  public static List<JunctionStep> of(Graph graph, int horizon) {
    List<JunctionStep> steps = new ArrayList<>();
    List<Integer> junctions = junctions(graph, horizon);
    for (int layer = 0; layer <= horizon; layer++) {
      for (int node : junctions) {
        int[] in = new int[graph.inStart[node + 1] - graph.inStart[node]];
        int count = 0;
        for (int link = graph.inStart[node]; link < graph.inStart[node + 1]; link++) {
          if (layer >= graph.exposedFrom[link] && layer >= graph.aliveFrom(link)) {
            in[count++] = link;
          }
        }
        if (count > 0 && count > graph.budget(node, layer)) {
          int budget = graph.budget(node, layer);
          steps.add(new JunctionStep(node, layer, budget, Arrays.copyOf(in, count)));
        }
      }
    }
    return steps;
  }

  /** The nodes with a link in that may collapse within a horizon. */
  public static List<Integer> junctions(Graph graph, int horizon) {
    List<Integer> nodes = new ArrayList<>();
    for (int link = 0; link < graph.links; link++) {
      boolean known = !nodes.isEmpty() && nodes.get(nodes.size() - 1) == graph.head[link];
      if (graph.exposedFrom[link] <= horizon && !known) {
        nodes.add(graph.head[link]);
      }
    }
    return nodes;
  }
}
