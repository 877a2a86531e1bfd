package org.wayout.solver.routing;

import java.util.List;

/** The fraction of an origin's people who take one way, at whatever time. */
final class Trail {
  final List<Integer> arcs;
  double people;
  int arrivalStep;
  boolean exposed;

  Trail(List<Integer> arcs) {
    this.arcs = arcs;
  }

  void add(double more, int arrival, boolean atRisk) {
    people += more;
    arrivalStep = Math.max(arrivalStep, arrival);
    exposed |= atRisk;
  }
}
