package org.wayout.plugin.output.words;

import org.wayout.planning.result.Survey;

/** What every output says of a scenario with changes, in the same words. */
public final class UnbuiltWords {
  private UnbuiltWords() {}

  /** Stands before any figure. Empty for a building as it stands. */
  public static String warning(Survey survey) {
    int changes = survey.basis().changes().size();
    return changes == 0
        ? ""
        : "Not built yet: this is the building with the scenario's "
            + Words.plural(changes, "change")
            + ", and not as it stands.";
  }
}
