package org.wayout.builder.walk;

import java.util.Arrays;

/** Divides whole people among places. */
public final class Shares {
  private Shares() {}

  /**
   * Shares in proportion to the weights that add up to the total. Odd people go to the earlier
   * places.
   */
  public static int[] of(int total, double[] weights) {
    double sum = Arrays.stream(weights).sum();
    int[] shares = new int[weights.length];
    double weighed = 0;
    int given = 0;
    for (int i = 0; i < weights.length; i++) {
      weighed += weights[i];
      int due =
          i == weights.length - 1
              ? total
              : Math.min(total, (int) Math.ceil(total * weighed / sum - 1e-3));
      shares[i] = due - given;
      given = due;
    }
    return shares;
  }
}
