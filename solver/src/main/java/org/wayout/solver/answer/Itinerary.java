package org.wayout.solver.answer;

import java.util.List;

/**
 * The way that some of a node's occupants take. It visits no node twice.
 *
 * @param origin index of the node where they start
 * @param exit index of the node where they leave
 * @param arcs indexes, in walking order
 * @param arrivalStep when the last of them is out if nothing collapses; may lie past the horizon
 * @param exposed whether any of them use an arc at a step when it may collapse
 */
public record Itinerary(
    int origin, int exit, List<Integer> arcs, int people, int arrivalStep, boolean exposed) {
  public Itinerary {
    arcs = List.copyOf(arcs);
  }
}
