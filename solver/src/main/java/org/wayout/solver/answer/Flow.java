package org.wayout.solver.answer;

/**
 * People who enter an arc together.
 *
 * @param arc index in the network
 * @param step when they leave its tail
 */
public record Flow(int arc, int step, double people) {}
