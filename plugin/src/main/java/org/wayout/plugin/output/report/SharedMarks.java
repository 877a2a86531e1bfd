package org.wayout.plugin.output.report;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.wayout.plugin.output.draw.Mark;
import org.wayout.plugin.output.layer.Layer;

/** The drawings of one storey under several plans, sorted so that the page holds nothing twice. */
final class SharedMarks {
  /** The layers that differ from one plan to another. */
  private static final Set<Layer> BY_PLAN = EnumSet.range(Layer.FALLBACK_ROUTES, Layer.LABELS);

  private final List<List<Mark>> drawings;
  private final Set<Mark> labels = new HashSet<>();

  SharedMarks(List<List<Mark>> drawings) {
    this.drawings = drawings;
    drawings.get(0).stream()
        .filter(mark -> mark instanceof Mark.Text && mark.layer() == Layer.LABELS)
        .forEach(labels::add);
    for (List<Mark> marks : drawings.subList(1, drawings.size())) {
      labels.retainAll(new HashSet<>(marks.stream().filter(this::isShared).toList()));
    }
  }

  /** The building, and the fallback routes, which are the same in each plan that has them. */
  List<Mark> beneath() {
    List<Mark> fallback =
        drawings.stream()
            .map(marks -> marks.stream().filter(SharedMarks::isFallback).toList())
            .filter(marks -> !marks.isEmpty())
            .findFirst()
            .orElse(List.of());
    return Stream.concat(
            drawings.get(0).stream().filter(mark -> !BY_PLAN.contains(mark.layer())),
            fallback.stream())
        .toList();
  }

  List<Mark> own(int plan) {
    return drawings.get(plan).stream()
        .filter(mark -> BY_PLAN.contains(mark.layer()) && !isFallback(mark) && !isShared(mark))
        .toList();
  }

  /** The labels that stand in the same place under every plan. */
  List<Mark> above() {
    return drawings.get(0).stream().filter(this::isShared).toList();
  }

  private boolean isShared(Mark mark) {
    return mark instanceof Mark.Text && labels.contains(mark);
  }

  private static boolean isFallback(Mark mark) {
    return mark.layer() == Layer.FALLBACK_ROUTES;
  }
}
