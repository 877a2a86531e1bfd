package org.wayout.plugin;

import java.util.List;
import org.wayout.builder.ledger.Doubts;
import org.wayout.importer.model.Frame;
import org.wayout.planning.result.Survey;
import org.wayout.plugin.output.layer.Passway;
import org.wayout.plugin.output.words.Words;

/** An answer about a building. Look at its {@link #doubts} before you trust its figures. */
public abstract sealed class Answer
    permits CodeReview,
        Drill,
        EvacuationPlan,
        Improvement,
        Inspection,
        Sweep,
        WorstSets,
        WrittenNetwork {
  private final Survey survey;
  private final List<Doubt> doubts;
  private final List<Doubt> settled;
  private final List<String> warnings;

  Answer(Survey survey) {
    this.survey = survey;
    doubts = values(survey.doubts().open(), survey);
    settled = values(survey.doubts().settled(), survey);
    warnings =
        survey.doubts().issues().stream()
            .map(issue -> Words.printable(issue.message() + " " + issue.remedy()))
            .toList();
  }

  /**
   * The signs of a misreading that the scenario does not settle, those that concern most people
   * first.
   */
  public final List<Doubt> doubts() {
    return doubts;
  }

  /** The doubts that the scenario settles, each with its reason. */
  public final List<Doubt> settledDoubts() {
    return settled;
  }

  /** Sentences for the user, such as that an entry of the scenario settles nothing. */
  public final List<String> warnings() {
    return warnings;
  }

  /** The storeys, lowest first. */
  public final List<InspectedStorey> storeys() {
    return survey.floors().stream()
        .map(floor -> new InspectedStorey(floor.storey(), frame()))
        .toList();
  }

  /** The rooms, with the people whom this answer counts. A review counts them by its code. */
  public final List<InspectedRoom> rooms() {
    return survey.rooms().stream().map(room -> new InspectedRoom(room, frame())).toList();
  }

  /** The doors and openings, and the stairs that are the exits of a plan of one floor. */
  public final List<InspectedDoor> doors() {
    return Passway.all(survey).stream().map(door -> new InspectedDoor(door, frame())).toList();
  }

  final Frame frame() {
    return survey.building().frame();
  }

  private static List<Doubt> values(List<Doubts.Item> items, Survey survey) {
    return items.stream().map(item -> new Doubt(item, survey.building().frame())).toList();
  }
}
