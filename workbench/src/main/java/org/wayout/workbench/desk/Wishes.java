package org.wayout.workbench.desk;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The studies that the user has asked for. They are made again after each edit.
 *
 * @param code to review against; null for no review
 * @param drills null for none
 */
public record Wishes(@Nullable String code, boolean sweep, @Nullable Drilling drills) {
  public static final Wishes NONE = new Wishes(null, false, null);

  /** How many drills, and the names of what people find blocked in them. */
  public record Drilling(int runs, List<String> blocked) {
    /** That of the drill command, which then gives the same result. */
    public static final long SEED = 1;

    public Drilling {
      blocked = List.copyOf(blocked);
    }
  }
}
