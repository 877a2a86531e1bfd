package org.wayout.plugin;

import java.util.List;
import org.wayout.plugin.output.words.Words;
import org.wayout.plugin.result.Doubts;
import org.wayout.plugin.result.Survey;

/** An answer about a building. Look at its {@link #doubts} before you trust its figures. */
public abstract sealed class Answer
    permits CodeReview, EvacuationPlan, Inspection, Sweep, WrittenNetwork {
  private final List<Doubt> doubts;
  private final List<Doubt> settled;
  private final List<String> warnings;

  Answer(Survey survey) {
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

  private static List<Doubt> values(List<Doubts.Item> items, Survey survey) {
    return items.stream().map(item -> new Doubt(item, survey.building().frame())).toList();
  }
}
