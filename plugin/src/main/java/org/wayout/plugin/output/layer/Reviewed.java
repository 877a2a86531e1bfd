package org.wayout.plugin.output.layer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayout.planning.result.Evacuation;
import org.wayout.planning.result.Survey;
import org.wayout.review.Baseline;
import org.wayout.review.Review;

/**
 * A building with its review.
 *
 * @param plan the robust result; null if there is none
 * @param whyNoPlan as a sentence; empty if there is one, or if none was asked for
 * @param baseline the findings of an earlier review; null if there is none
 */
public record Reviewed(
    Survey survey,
    Review review,
    @Nullable Evacuation plan,
    String whyNoPlan,
    @Nullable Baseline baseline) {
  /** How each failure compares with the baseline; empty if there is none. */
  public List<Baseline.Change> changes() {
    return baseline == null ? List.of() : baseline.compare(review);
  }
}
