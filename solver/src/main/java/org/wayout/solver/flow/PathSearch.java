package org.wayout.solver.flow;

/**
 * Adds to a flow by searching backwards, from a place that wants people to one that has some.
 *
 * <p>A failed search has seen only node-steps that nobody can reach. No later path changes that, so
 * they are dead to later searches, and all failures together cost one pass over the graph.
 */
public interface PathSearch {
  /** Meets as much as it can of what a node-step lacks. */
  void fill(int node, int layer);

  /** Brings as many people as it can to the exits of a layer, and returns how many. */
  double fillExits(int layer);
}
