package org.wayout.workbench.desk;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.input.InputException;
import org.wayout.scenario.yaml.YamlOutline.Statement;
import org.wayout.workbench.files.EditHistory;

/**
 * How an open building stands.
 *
 * @param epoch changes when someone else changes a file. An edit must name the one that it saw
 * @param problem why the files cannot be read as they are now; empty if they can
 * @param answers about the last building that could be read, which is out of date while there is a
 *     problem
 * @param before those about the building before the last change
 */
public record DeskState(
    long epoch,
    List<Statement> statements,
    EditHistory history,
    String problem,
    @Nullable Answers answers,
    @Nullable Answers before) {
  /** Whether the answers are about the files as they are now. */
  public boolean isCurrent() {
    return problem.isEmpty() && answers != null;
  }

  /**
   * The building under all of its scenario.
   *
   * @throws InputException if the commands would refuse the files
   */
  public Fitted whole() {
    if (answers == null || !isCurrent()) {
      throw new InputException(problem);
    } else if (!answers.fitted().misfits().isEmpty()) {
      throw new InputException(
          "Some edits no longer fit the building. Correct or remove them first, so that no output"
              + " leaves one out.");
    }
    return answers.fitted();
  }
}
