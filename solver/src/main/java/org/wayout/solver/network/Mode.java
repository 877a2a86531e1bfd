package org.wayout.solver.network;

/** The three models of Shin and Moon. Always interdiction ≤ robust ≤ nominal. */
public enum Mode {
  /** At each node and step, the fullest collapsible arcs in are lost, as many as its budget. */
  ROBUST,
  /** Nothing collapses. */
  NOMINAL,
  /**
   * Every collapsible arc into a node that has a budget by the horizon is closed from the start.
   */
  INTERDICTION
}
