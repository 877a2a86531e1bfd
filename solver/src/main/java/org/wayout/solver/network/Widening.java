package org.wayout.solver.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A door, stair or corridor made wider.
 *
 * @param capacityByArc for each of its arcs, by index, the capacity after widening
 */
public record Widening(Map<Integer, Double> capacityByArc) {
  public Widening {
    capacityByArc = Collections.unmodifiableSortedMap(new TreeMap<>(capacityByArc));
  }

  public Network applyTo(Network network) {
    List<Network.Arc> arcs = new ArrayList<>(network.arcs());
    capacityByArc.forEach((a, capacity) -> arcs.set(a, arcs.get(a).withCapacity(capacity)));
    return network.withArcs(arcs);
  }
}
