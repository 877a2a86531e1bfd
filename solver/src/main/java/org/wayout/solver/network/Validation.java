package org.wayout.solver.network;

import org.jspecify.annotations.Nullable;

/** The rules that a network must keep. */
public final class Validation {
  /** More people than this, and a fraction of one is lost in the rounding of doubles. */
  private static final double MOST_PEOPLE = 1e9;

  private Validation() {}

  public static void check(Network network) {
    if (!(network.stepSeconds() > 0 && Double.isFinite(network.stepSeconds()))) {
      throw new IllegalArgumentException("\"stepSeconds\" must be above 0.");
    }
    if (network.horizonSteps() < 0) {
      throw new IllegalArgumentException("\"horizonSteps\" must be 0 or more.");
    }
    for (Network.Node node : network.nodes()) {
      String fault = fault(node);
      if (fault != null) {
        throw new IllegalArgumentException("node \"" + node.id() + "\": " + fault);
      }
    }
    int nodes = network.nodes().size();
    for (int a = 0; a < network.arcs().size(); a++) {
      Network.Arc arc = network.arcs().get(a);
      if (Math.min(arc.from(), arc.to()) < 0 || Math.max(arc.from(), arc.to()) >= nodes) {
        throw new IllegalArgumentException("arc " + a + ": it must join two of the nodes.");
      }
      String fault = fault(arc);
      if (fault != null) {
        String from = network.nodes().get(arc.from()).id();
        String to = network.nodes().get(arc.to()).id();
        throw new IllegalArgumentException(
            "arc " + a + " (from \"" + from + "\" to \"" + to + "\"): " + fault);
      }
    }
  }

  private static @Nullable String fault(Network.Node node) {
    if (!(node.occupants() >= 0 && node.occupants() <= MOST_PEOPLE)) {
      return "\"occupants\" must be between 0 and a billion.";
    }
    if (!(node.capacity() >= 0)) {
      return "\"capacity\" must be 0 or more.";
    }
    if (node.exit() && node.occupants() > 0) {
      return "an exit cannot have occupants. Put them in a node before it.";
    }
    if (node.gamma().bySteps().isEmpty()) {
      return "\"gamma\" must hold at least one value.";
    }
    int before = 0;
    for (int budget : node.gamma().bySteps()) {
      if (budget < before) {
        return "\"gamma\" must be 0 or more, and must never fall with time.";
      }
      before = budget;
    }
    return null;
  }

  private static @Nullable String fault(Network.Arc arc) {
    if (arc.steps() < 0) {
      return "\"steps\" must be 0 or more.";
    }
    if (!(arc.capacity() >= 0)) {
      return "\"capacity\" must be 0 or more.";
    }
    return arc.metres() < 0 ? "\"metres\" must be 0 or more." : null;
  }
}
