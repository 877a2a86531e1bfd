package org.wayout.plugin;

import org.wayout.plugin.output.text.DoubtText;
import org.wayout.plugin.output.text.Summaries;
import org.wayout.plugin.planning.Problem;
import org.wayout.plugin.result.Survey;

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
