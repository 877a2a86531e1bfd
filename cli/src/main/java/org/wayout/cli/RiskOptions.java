package org.wayout.cli;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.wayout.plugin.Wayout;
import picocli.CommandLine.Option;

/** The deadline, and what may collapse. */
final class RiskOptions {
  @Option(
      names = "--horizon",
      paramLabel = "TIME",
      description =
          "When people must be out: 300, 300s, 5min or 5:00. Default: the clearance time, rounded"
              + " up to a minute.")
  private @Nullable Duration horizon;

  @Option(
      names = "--collapse-hubs",
      paramLabel = "N",
      description =
          "Let one way in fail at each of the N busiest junctions. Default: 3, or 0 if the scenario"
              + " has `collapse`.")
  private @Nullable Integer hubs;

  boolean isGiven() {
    return horizon != null || hubs != null;
  }

  Wayout applyTo(Wayout wayout) {
    Wayout timed = horizon == null ? wayout : wayout.horizon(horizon);
    return hubs == null ? timed : timed.collapseHubs(hubs);
  }
}
