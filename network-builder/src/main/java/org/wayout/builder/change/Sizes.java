package org.wayout.builder.change;

import java.util.List;

/** The clear widths in which doors and stairs are proposed, in metres. */
public final class Sizes {
  /** Single leaves, a leaf and a half, and pairs. */
  public static final List<Double> DOORS = List.of(0.9, 1.05, 1.2, 1.5, 1.8, 2.4);

  public static final List<Double> STAIRS = List.of(1.0, 1.25, 1.5, 1.8, 2.4, 3.0, 3.6);

  public static final List<Double> OUTSIDE_STAIRS = List.of(1.25, 1.8, 2.4);

  private Sizes() {}

  /** The widest door that is no wider than this, or else the narrowest. */
  static double doorUpTo(double metres) {
    return DOORS.stream().filter(size -> size <= metres).reduce(DOORS.get(0), Math::max);
  }
}
