package org.wayout.solver.expansion;

import java.math.BigDecimal;
import java.util.Locale;
import org.wayout.solver.control.TooLargeException;
import org.wayout.solver.network.Walks;

/** The most that a network needs of the Java heap once it is expanded in time. */
public final class Memory {
  private static final int BYTES_PER_LINK_STEP = 17;
  private static final int BYTES_PER_NODE_STEP = 24;

  /** The rest is for the caller's own data, the results and the collector. */
  private static final double USABLE_SHARE = 0.6;

  private Memory() {}

  /** How many layers of a graph fit a heap. */
  static int layersThatFit(Graph graph, long heapBytes) {
    double indexable = (Integer.MAX_VALUE - 8.0) / Math.max(1, Math.max(graph.nodes, graph.links));
    double fit = Math.min(USABLE_SHARE * heapBytes / bytesPerLayer(graph), indexable);
    return (int) Math.min(fit, Walks.NEVER / 2);
  }

  public static int layersThatFit(Graph graph) {
    return layersThatFit(graph, Runtime.getRuntime().maxMemory());
  }

  /** Refuses a number of steps that does not fit this many times. */
  public static void require(Graph graph, long steps, int copies) {
    require(graph, steps, copies, Runtime.getRuntime().maxMemory());
  }

  public static void require(Graph graph, long steps, int copies, long heapBytes) {
    int fit = layersThatFit(graph, heapBytes / copies);
    if (steps < fit) {
      return;
    }
    double seconds = graph.network.stepSeconds() * (steps + 1) / Math.max(1, fit - 1);
    double step = seconds < 1 ? Math.ceil(seconds * 10) / 10 : Math.ceil(seconds);
    double megabytes = copies * (steps + 1) * bytesPerLayer(graph) / USABLE_SHARE / (1 << 20);
    throw new TooLargeException(
        String.format(
            Locale.ROOT,
            "%d nodes over %d steps need a heap of about %.0f MB, and Java has %d MB. Use a step of"
                + " %s s or more, a shorter horizon, or a larger heap (java -Xmx%.0fg).",
            graph.nodes,
            steps,
            megabytes,
            heapBytes >> 20,
            BigDecimal.valueOf(step).stripTrailingZeros().toPlainString(),
            Math.ceil(1.05 * megabytes / 1024)),
        step);
  }

  private static double bytesPerLayer(Graph graph) {
    return 8
        + (double) graph.links * BYTES_PER_LINK_STEP
        + (double) graph.nodes * BYTES_PER_NODE_STEP;
  }
}
