package org.wayout.plugin;

import java.nio.file.Path;
import java.util.List;
import org.wayout.plugin.output.Outputs;
import org.wayout.plugin.output.json.ProposalJson;
import org.wayout.plugin.output.layer.Improved;
import org.wayout.plugin.output.text.DoubtText;
import org.wayout.plugin.output.text.ProposalText;

/**
 * The changes proposed for a building. They are checked against its floor alone: not against its
 * structure, its services or its site. The rooms and doors of this answer are those before them.
 */
public final class Improvement extends Answer {
  private final Improved improved;
  private final List<Path> inputs;

  Improvement(Improved improved, List<Path> inputs) {
    super(improved.before());
    this.improved = improved;
    this.inputs = inputs;
  }

  /**
   * Whether a plan and a review with the changes meet the target. If not, they are the best found.
   */
  public boolean reached() {
    return improved.reached();
  }

  /** A sentence for each change. There are none if the building meets the target as it is. */
  public List<String> changes() {
    return improved.proposal().items().stream().map(item -> item.work().words()).toList();
  }

  /** That of all the changes, where turning a door costs 1 unless the scenario says otherwise. */
  public double cost() {
    return improved.proposal().cost();
  }

  /** The given scenario with the changes added, for {@link Wayout#scenarioText}. */
  public ScenarioText scenario() {
    return new ScenarioText(improved.scenario(), null);
  }

  /** The proposal as text for people. */
  public String summary() {
    return DoubtText.briefly(improved.before(), ProposalText.of(improved));
  }

  /** The text of {@code improve.json}. */
  public String json() {
    return ProposalJson.text(improved);
  }

  /**
   * Writes {@code improved.yaml}, {@code improve.html}, {@code improve.json} and {@code
   * improve.bcf}, all or none.
   *
   * @return the files written
   * @throws BadInputException if the folder cannot be written to
   */
  public List<Path> write(Path folder) {
    return BadInputException.guard(() -> Outputs.write(improved, inputs, folder));
  }
}
