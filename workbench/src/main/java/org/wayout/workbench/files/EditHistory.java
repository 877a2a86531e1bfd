package org.wayout.workbench.files;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayout.scenario.file.ScenarioSource;

/** The edits that can be undone and redone, the nearest first. */
public record EditHistory(List<Step> done, List<Step> undone) {
  public static final EditHistory EMPTY = new EditHistory(List.of(), List.of());

  private static final int LONGEST = 500;

  /** The scenario before and after one edit. */
  public record Step(String label, ScenarioSource before, ScenarioSource after) {}

  public Optional<Step> toUndo() {
    return done.stream().findFirst();
  }

  public Optional<Step> toRedo() {
    return undone.stream().findFirst();
  }

  public EditHistory after(Step step) {
    return new EditHistory(onTop(step, done), List.of());
  }

  public EditHistory afterUndo() {
    return new EditHistory(rest(done), onTop(done.get(0), undone));
  }

  public EditHistory afterRedo() {
    return new EditHistory(onTop(undone.get(0), done), rest(undone));
  }

  private static List<Step> onTop(Step step, List<Step> steps) {
    return Stream.concat(Stream.of(step), steps.stream()).limit(LONGEST).toList();
  }

  private static List<Step> rest(List<Step> steps) {
    return List.copyOf(steps.subList(1, steps.size()));
  }
}
