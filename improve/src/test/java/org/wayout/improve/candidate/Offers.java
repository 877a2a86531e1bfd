package org.wayout.improve.candidate;

import java.util.List;
import org.wayout.builder.change.Work;
import org.wayout.importer.model.Point3;
import org.wayout.scenario.Change;
import org.wayout.scenario.Name;

/** Candidates that belong to no building. */
public final class Offers {
  private Offers() {}

  /** Two of the same door clash. */
  public static Candidate widening(String door, double cost) {
    Name name = new Name(door, "test", 1);
    return new Candidate(
        new Change(name, Change.Action.WIDEN, name, null, List.of(), 1.0, null, null, null),
        new Work(
            Change.Kind.WIDEN_DOOR,
            door,
            List.of(),
            new Point3(0, 0, 0),
            List.of(),
            null,
            1,
            0,
            0,
            List.of(),
            door + " for " + cost),
        cost,
        false,
        0,
        List.of());
  }
}
