package org.wayout.solver.network;

import java.util.Set;

/**
 * Parts of a network that are lost together, from the start.
 *
 * @param arcs indexes of arcs that nobody can use
 * @param nodes indexes of nodes that nobody can enter; those who start in one can still leave it
 */
public record Loss(Set<Integer> arcs, Set<Integer> nodes) {
  public Loss {
    arcs = Set.copyOf(arcs);
    nodes = Set.copyOf(nodes);
  }

  public Network applyTo(Network network) {
    return Variants.without(
        network, a -> arcs.contains(a) || nodes.contains(network.arcs().get(a).to()));
  }
}
