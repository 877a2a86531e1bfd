package org.wayout.workbench.files;

import java.util.List;
import java.util.function.UnaryOperator;
import org.wayout.importer.input.InputException;
import org.wayout.scenario.file.ScenarioSource;
import org.wayout.scenario.yaml.YamlEditor;
import org.wayout.scenario.yaml.YamlOutline.Statement;

/**
 * One action of the user's: some changes to the scenario, made and undone together.
 *
 * @param label what the page calls it
 */
public record Edit(String label, List<UnaryOperator<ScenarioSource>> changes) {
  public Edit {
    changes = List.copyOf(changes);
  }

  /**
   * The changed scenario.
   *
   * @throws InputException if it would be malformed
   */
  public ScenarioSource applyTo(ScenarioSource source) {
    ScenarioSource next = source;
    for (UnaryOperator<ScenarioSource> change : changes) {
      next = change.apply(next);
    }
    return next;
  }

  public static UnaryOperator<ScenarioSource> add(List<String> keys, Object item) {
    return source -> source.edit(keys, place -> place.add(item));
  }

  public static UnaryOperator<ScenarioSource> set(List<String> keys, Object value) {
    return source -> source.edit(keys, place -> place.set(value));
  }

  /**
   * Takes out the last statement with this text. The last item of a list takes its key along, since
   * an empty list may say something that was never meant, as {@code collapse: []} does.
   */
  public static UnaryOperator<ScenarioSource> drop(String text) {
    return source -> {
      List<Statement> all = source.outline().statements();
      Statement found =
          all.stream()
              .filter(statement -> statement.text().equals(text))
              .reduce((earlier, later) -> later)
              .orElseThrow(
                  () -> new InputException(source.file() + " no longer says `" + text + "`."));
      boolean alone = all.stream().filter(one -> one.keys().equals(found.keys())).count() == 1;
      return source.edit(found.keys(), alone ? YamlEditor::remove : at -> at.remove(found.index()));
    };
  }
}
