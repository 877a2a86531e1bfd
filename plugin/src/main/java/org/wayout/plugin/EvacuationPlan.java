package org.wayout.plugin;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.wayout.plugin.output.Format;
import org.wayout.plugin.output.OutputOptions;
import org.wayout.plugin.output.Outputs;
import org.wayout.plugin.output.text.DoubtText;
import org.wayout.plugin.output.text.Summaries;
import org.wayout.plugin.result.Evacuation;

/** A building's evacuation plan. {@link #json} holds the routes and the studies. */
public final class EvacuationPlan extends Answer {
  private final Evacuation evacuation;
  private final List<Path> inputs;

  EvacuationPlan(Evacuation evacuation, List<Path> inputs) {
    super(evacuation.survey());
    this.evacuation = evacuation;
    this.inputs = inputs;
  }

  /** Everyone in the building. */
  public int occupants() {
    return evacuation.survey().occupants();
  }

  /** The people who have no way to an exit. */
  public int trapped() {
    return evacuation.survey().trapped();
  }

  /** The people who are out by the horizon whatever collapses within the budgets, rounded down. */
  public int guaranteed() {
    return Evacuation.wholePeople(evacuation.guaranteed());
  }

  /** The time by which people must be out. */
  public Duration horizon() {
    return Duration.ofMillis(Math.round(1000 * evacuation.horizonSeconds()));
  }

  /** The least time in which all who can reach an exit are out, if nothing collapses. */
  public Duration clearance() {
    return Duration.ofMillis(Math.round(1000 * evacuation.clearanceSeconds()));
  }

  /** The verdict as a few lines for people. */
  public String summary() {
    return DoubtText.briefly(evacuation.survey(), Summaries.of(evacuation));
  }

  /** The text of {@code plan.json}. */
  public String json() {
    return Outputs.planJson(evacuation);
  }

  /** Starts to write {@code plan.json}, the report and, for IFC input, the annotated model. */
  public Export export() {
    return new Export(
        evacuation, Format.STANDARD, new OutputOptions(null, null, null, null, inputs));
  }
}
