package org.wayout.improve.result;

import java.util.List;
import org.wayout.review.finding.Finding;

/**
 * By how much a building misses a goal. What the goal does not ask for is nothing.
 *
 * @param lateSeconds the clearance time beyond the goal's
 * @param exposed the people, the trapped aside, who cannot be out in time over ways that hold
 * @param failures the gravest first
 */
public record Miss(int trapped, double lateSeconds, double exposed, List<Finding> failures) {
  public Miss {
    failures = List.copyOf(failures);
  }

  public boolean isNone() {
    return trapped == 0 && lateSeconds == 0 && exposed == 0 && failures.isEmpty();
  }
}
