package org.wayout.improve.result;

import org.jspecify.annotations.Nullable;
import org.wayout.review.code.Code;

/**
 * What the changed building must do. At least one part is given.
 *
 * @param clearWithinSeconds everyone is out by then, with perfect guidance and no collapse
 * @param bySigns and also if they follow the fixed signs of the signed plan
 * @param guaranteeAll everyone is out by the horizon, whatever collapses
 * @param code nothing fails under it
 */
public record Goal(
    @Nullable Double clearWithinSeconds,
    boolean bySigns,
    boolean guaranteeAll,
    @Nullable Code code) {
  /** Whether it says anything of times, and so of the people who are trapped. */
  public boolean isTimed() {
    return clearWithinSeconds != null || guaranteeAll;
  }
}
