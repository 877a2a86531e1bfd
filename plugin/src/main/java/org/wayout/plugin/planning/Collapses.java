package org.wayout.plugin.planning;

import java.util.NavigableMap;
import java.util.stream.Collectors;
import org.wayout.plugin.output.words.Words;

/** Says in plain words what may collapse. */
final class Collapses {
  private Collapses() {}

  static String budget(NavigableMap<Double, Integer> budget) {
    String rises =
        budget.entrySet().stream()
            .filter(entry -> entry.getValue() > 0)
            .map(
                entry ->
                    Words.plural(entry.getValue(), "way")
                        + " in may fail"
                        + (entry.getKey() == 0 ? "" : " from " + Words.exactTime(entry.getKey())))
            .collect(Collectors.joining(", "));
    return rises.isEmpty() ? "no way in fails" : rises;
  }

  static String loss(double fromSeconds) {
    return "may be lost "
        + (fromSeconds == 0 ? "at any time" : "from " + Words.exactTime(fromSeconds));
  }
}
