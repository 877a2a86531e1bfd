package org.wayout.plugin;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.wayout.improve.result.Goal;
import org.wayout.review.code.CodeFile;

/**
 * What {@link Wayout#improve} must achieve. Each setting returns a new value that asks for it too.
 *
 * <pre>{@code
 * DesignTarget.NONE.clearWithin(Duration.ofMinutes(2)).code("ibc-2024")
 * }</pre>
 */
public final class DesignTarget {
  /** Asks for nothing yet. */
  public static final DesignTarget NONE = new DesignTarget(null, false, false, null);

  private final @Nullable Duration time;
  private final boolean bySigns;
  private final boolean guarantee;
  private final @Nullable String code;

  private DesignTarget(
      @Nullable Duration time, boolean bySigns, boolean guarantee, @Nullable String code) {
    this.bySigns = bySigns;
    this.time = time;
    this.guarantee = guarantee;
    this.code = code;
  }

  /**
   * Everyone is out by then, with perfect guidance and no collapse.
   *
   * @throws BadInputException unless it lies between 1 s and 24 hours
   */
  public DesignTarget clearWithin(Duration limit) {
    if (limit.toSeconds() < 1 || limit.compareTo(Duration.ofDays(1)) > 0) {
      throw new BadInputException(
          "The time to clear within must lie between 1 s and 24 hours. Write it as 150, 150s, 2min"
              + " or 2:30.");
    }
    return new DesignTarget(limit, bySigns, guarantee, code);
  }

  /** The time to clear within must also hold if people follow fixed signs. */
  public DesignTarget bySigns() {
    return new DesignTarget(time, true, guarantee, code);
  }

  /** Everyone is out by the horizon, whatever collapses. */
  public DesignTarget guaranteeAll() {
    return new DesignTarget(time, bySigns, true, code);
  }

  /**
   * Nothing fails under a code.
   *
   * @param name {@code ibc-2024}, {@code adb-2}, {@code mbo}, or the path of a code file
   */
  public DesignTarget code(String name) {
    return new DesignTarget(time, bySigns, guarantee, name);
  }

  Goal goal() {
    if (time == null && bySigns) {
      throw new BadInputException("A target for the signs needs a time to clear within. Give one.");
    }
    if (time == null && !guarantee && code == null) {
      throw new BadInputException(
          "There is no target. Give a time to clear within, the guarantee of everyone, or a code.");
    }
    return new Goal(
        time == null ? null : time.toMillis() / 1000.0,
        bySigns,
        guarantee,
        code == null ? null : CodeFile.read(code));
  }
}
