package org.wayout.planning.result;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A number of people at each step of a plan, from step 0. The last value holds from then on. */
public final class Series {
  private final float[] values;

  private Series(float[] values) {
    this.values = values;
  }

  public static Series of(double... people) {
    float[] values = new float[people.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) people[i];
    }
    return new Series(values);
  }

  public int size() {
    return values.length;
  }

  /** The value at a step; 0 if the series is empty. */
  public double at(int step) {
    return values.length == 0 ? 0 : values[Math.min(step, values.length - 1)];
  }

  public double peak() {
    float peak = 0;
    for (float value : values) {
      peak = Math.max(peak, value);
    }
    return peak;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Series series && Arrays.equals(values, series.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }
}
