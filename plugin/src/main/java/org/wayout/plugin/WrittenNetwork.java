package org.wayout.plugin;

import org.wayout.planning.problem.Problem;
import org.wayout.planning.result.Survey;
import org.wayout.plugin.output.text.DoubtText;
import org.wayout.plugin.output.text.Summaries;

/** A building's network that has been written to a file. */
public final class WrittenNetwork extends Answer {
  private final String summary;

  WrittenNetwork(Problem problem, Survey survey) {
    super(survey);
    summary = DoubtText.briefly(survey, Summaries.of(problem));
  }

  /** Its size and defaults as text for people. */
  public String summary() {
    return summary;
  }
}
