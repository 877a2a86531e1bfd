package org.wayout.plugin.output.pdf;

import org.wayout.planning.result.Survey;
import org.wayout.plugin.output.language.Wording;
import org.wayout.plugin.output.layer.Layer;

/** Whether a building's sheets may be posted, and what they say if not. */
record Fitness(boolean inDoubt, boolean unbuilt) {
  static Fitness of(Survey survey) {
    return new Fitness(survey.doubts().remain(), !survey.basis().changes().isEmpty());
  }

  boolean isFitToPost() {
    return !inDoubt && !unbuilt;
  }

  /** Only a sheet that is fit to post is green. */
  int rgb() {
    return (inDoubt ? Layer.DOUBTS : unbuilt ? Layer.CHANGES : Layer.EXITS).rgb();
  }

  /** The word or two across a sheet that is not fit to post. */
  String stamp(Wording wording) {
    return wording.say(unbuilt ? "not-built" : "draft");
  }

  String title(Wording wording) {
    return (isFitToPost() ? "" : stamp(wording) + " · ")
        + wording.say(inDoubt ? "title-in-doubt" : "title");
  }
}
