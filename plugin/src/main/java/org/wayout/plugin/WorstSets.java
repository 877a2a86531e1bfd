package org.wayout.plugin;

import java.util.List;
import org.wayout.planning.problem.Problem;
import org.wayout.planning.result.LossSets;
import org.wayout.planning.result.Survey;
import org.wayout.planning.study.Sweeper;
import org.wayout.plugin.output.json.SweepJson;
import org.wayout.plugin.output.text.DoubtText;
import org.wayout.plugin.output.text.SweepText;
import org.wayout.plugin.output.words.Words;
import org.wayout.solver.control.Control;

/** The sets of exits, stairs and spaces whose loss traps the most people, then delays them most. */
public final class WorstSets extends Answer {
  private final LossSets sets;

  private WorstSets(LossSets sets) {
    super(sets.survey());
    this.sets = sets;
  }

  static WorstSets find(
      String files, Problem problem, Survey survey, int failures, Control control) {
    Sweeper sweeper = new Sweeper(problem);
    if (failures > sweeper.elements()) {
      throw new BadInputException(
          files
              + ": the building has "
              + Words.plural(sweeper.elements(), "element")
              + " to lose, so "
              + Words.count(failures)
              + " cannot fail. Give a lower number of failures. A plain sweep lists the elements.");
    }
    return new WorstSets(sweeper.worstSets(survey, failures, control));
  }

  /** The ids of the elements of up to ten sets, the worst set first. */
  public List<List<String>> ids() {
    return sets.worst().stream().map(LossSets.Together::ids).toList();
  }

  /** Whether no set is missing from the list. If one may be, the summary and JSON give bounds. */
  public boolean exact() {
    return sets.proof().open() == null;
  }

  /** The ranking as text for people. */
  public String summary() {
    return DoubtText.briefly(sets.survey(), SweepText.of(sets));
  }

  /** What {@code wayout sweep --failures K --json} prints. */
  public String json() {
    return SweepJson.text(sets);
  }
}
