package org.wayout.solver.answer;

import java.util.List;

/**
 * A {@link Clearance} without its arrivals by step, which is found several times as fast.
 *
 * @param steps when the last person who can reach an exit is out; 0 if there is nobody
 * @param trapped people with no way to an exit
 * @param trappedNodes where they are
 */
public record LastOut(int steps, double trapped, List<Integer> trappedNodes) {
  public LastOut {
    trappedNodes = List.copyOf(trappedNodes);
  }
}
