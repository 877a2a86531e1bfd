package org.wayout.plugin;

import java.util.List;
import org.wayout.planning.result.Losses;
import org.wayout.plugin.output.Outputs;
import org.wayout.plugin.output.text.DoubtText;
import org.wayout.plugin.output.text.SweepText;

/** What the loss of each exit, stair and junction would cost. */
public final class Sweep extends Answer {
  private final Losses losses;

  Sweep(Losses losses) {
    super(losses.survey());
    this.losses = losses;
  }

  /**
   * The ids of the elements whose loss leaves people elsewhere with no way out, the worst first.
   */
  public List<String> singlePointsOfFailure() {
    return losses.cases().stream()
        .filter(Losses.Case::isSinglePointOfFailure)
        .map(loss -> loss.place().id())
        .toList();
  }

  /** The ranking as text for people. */
  public String summary() {
    return DoubtText.briefly(losses.survey(), SweepText.of(losses));
  }

  /** What {@code wayout sweep --json} prints. */
  public String json() {
    return Outputs.sweepJson(losses);
  }
}
