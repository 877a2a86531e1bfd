package org.wayout.plugin.stage;

import org.wayout.builder.walk.Egress;
import org.wayout.importer.model.Building;
import org.wayout.improve.result.Goal;
import org.wayout.planning.problem.Problem;
import org.wayout.planning.result.Evacuation;
import org.wayout.planning.result.SignedPlan;
import org.wayout.planning.result.Survey;
import org.wayout.plugin.output.layer.Improved;

/**
 * The values behind a request's answers, one stage at a time, so that the quick ones can be shown
 * before the slow ones. Bad input throws the internal exceptions.
 */
public interface Workings {
  /** Reads and mends the building. */
  static Workings of(Backstage request) {
    return request.workings();
  }

  /** As the files have it. */
  Building unmended();

  Egress egress();

  /** With the walls for drawings. */
  Survey survey();

  Problem problem();

  SignedPlan signed();

  Evacuation evacuation();

  Improved improved(Goal goal);
}
