package org.wayout.workbench.scene;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wayout.scenario.yaml.YamlOutline.Statement;
import org.wayout.workbench.desk.Answers;
import org.wayout.workbench.desk.Desk;
import org.wayout.workbench.desk.DeskState;
import org.wayout.workbench.desk.Fitted;
import org.wayout.workbench.desk.Wishes;
import org.wayout.workbench.files.EditHistory;
import org.wayout.workbench.files.OpenedFiles;

/** How an open building stands, without its geometry. The page asks for it after each change. */
public final class DeskScene {
  private DeskScene() {}

  /**
   * All of it.
   *
   * @param undo the label of the edit to undo; empty if there is none
   * @param now is out of date while there is a problem
   */
  public record Json(
      long epoch,
      List<String> models,
      String scenario,
      List<String> command,
      String progress,
      String notice,
      String problem,
      boolean untraced,
      String undo,
      String redo,
      List<StatementJson> statements,
      Wishes wishes,
      SuggestionScene.@Nullable Json suggestion,
      ResultScene.@Nullable Json now,
      ResultScene.@Nullable Json before) {}

  /**
   * Something that the scenario says.
   *
   * @param key the keys that lead to it, with dots between
   * @param misfit why it is left out; empty if it fits
   * @param idle whether it settles a doubt that is no longer raised
   */
  record StatementJson(
      String key,
      List<String> keys,
      int line,
      String text,
      Object value,
      String misfit,
      boolean idle) {}

  public static Json of(Desk desk) {
    // The progress is read first: if it is empty, what is read after it is complete.
    String progress = desk.progress();
    DeskState state = desk.state();
    Wishes wishes = desk.wishes();
    OpenedFiles files = desk.files();
    Answers now = state.answers();
    Answers before = state.before();
    return new Json(
        state.epoch(),
        files.models().stream().map(OpenedFiles::name).toList(),
        files.scenario().toString(),
        files.command(),
        progress,
        desk.notice(),
        state.problem(),
        desk.isUntraced(),
        state.history().toUndo().map(EditHistory.Step::label).orElse(""),
        state.history().toRedo().map(EditHistory.Step::label).orElse(""),
        statements(state),
        wishes,
        desk.suggesting().map(search -> SuggestionScene.of(search, state)).orElse(null),
        now == null ? null : ResultScene.of(now, wishes),
        before == null ? null : ResultScene.of(before, wishes));
  }

  private static List<StatementJson> statements(DeskState state) {
    Optional<Fitted> fitted =
        Optional.ofNullable(state.answers()).filter(any -> state.isCurrent()).map(Answers::fitted);
    Map<Statement, String> misfits =
        fitted.stream()
            .flatMap(one -> one.misfits().stream())
            .collect(Collectors.toMap(Fitted.Misfit::statement, Fitted.Misfit::reason));
    List<String> unraised =
        fitted.stream()
            .flatMap(one -> one.survey().doubts().unmatched().stream())
            .map(settlement -> settlement.doubt().text())
            .toList();
    return state.statements().stream()
        .map(
            one ->
                new StatementJson(
                    String.join(".", one.keys()),
                    one.keys(),
                    one.line(),
                    one.text(),
                    one.value(),
                    misfits.getOrDefault(one, ""),
                    one.keys().equals(List.of("settled"))
                        && one.value() instanceof Map<?, ?> fields
                        && unraised.stream().anyMatch(fields::containsValue)))
        .toList();
  }
}
