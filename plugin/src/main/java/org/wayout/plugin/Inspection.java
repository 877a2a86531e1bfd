package org.wayout.plugin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wayout.builder.walk.Egress;
import org.wayout.plugin.output.OutputOptions;
import org.wayout.plugin.output.Outputs;
import org.wayout.plugin.output.text.DoubtText;
import org.wayout.plugin.output.text.LedgerText;
import org.wayout.plugin.output.text.Summaries;
import org.wayout.plugin.planning.Surveyor;
import org.wayout.plugin.result.Survey;
import org.wayout.plugin.scenario.StarterScenario;

/** A building as wayout understands it: rooms, doors, stairs, exits and flaws. */
public final class Inspection extends Answer {

  private final Egress egress;
  private final Surveyor surveyor;
  private final Survey survey;
  private final List<Path> inputs;

  Inspection(Egress egress, Surveyor surveyor, List<Path> inputs) {
    this(egress, surveyor, surveyor.listed(), inputs);
  }

  private Inspection(Egress egress, Surveyor surveyor, Survey survey, List<Path> inputs) {
    super(survey);
    this.egress = egress;
    this.inputs = inputs;
    this.surveyor = surveyor;
    this.survey = survey;
  }

  /** Everyone in the building. */
  public int occupants() {
    return survey.occupants();
  }

  /** The people who have no way to an exit. */
  public int trapped() {
    return survey.trapped();
  }

  /** The doubts, rooms, exits, issues and ledger as text for people. */
  public String summary() {
    return DoubtText.inFull(survey, Summaries.of(survey) + new LedgerText(survey).text());
  }

  /** What {@code wayout inspect --json} prints. */
  public String json() {
    return Outputs.surveyJson(survey);
  }

  /**
   * Writes the JSON, a drawing of each storey, and a scenario to start from, in place of those of
   * an earlier inspection. A scenario that has been edited is kept.
   *
   * @return the files written
   * @throws BadInputException if the folder cannot be written to
   */
  public List<Path> write(Path folder) {
    return BadInputException.guard(
        () -> {
          List<Path> files =
              new ArrayList<>(
                  Outputs.write(
                          surveyor.drawn(List.of()),
                          new OutputOptions(null, null, null, null, inputs),
                          folder)
                      .files());
          files.addAll(
              Outputs.writeStarter(StarterScenario.text(egress, survey.doubts()), inputs, folder));
          return files;
        });
  }
}
