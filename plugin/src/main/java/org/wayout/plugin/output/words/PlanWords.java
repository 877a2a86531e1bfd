package org.wayout.plugin.output.words;

import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wayout.importer.input.Spelling;
import org.wayout.planning.result.Bottleneck;
import org.wayout.planning.result.Junction;
import org.wayout.planning.result.Place;
import org.wayout.planning.result.WhatIfs;
import org.wayout.solver.answer.Quickest;
import org.wayout.solver.network.Network;

/** What every output says of collapse and of the studies. */
public final class PlanWords {
  private static final int MOST_NAMED = 5;

  private PlanWords() {}

  /** Such as "1 way in may fail (it has 4)", or "may be lost from 90 s". */
  public static String rule(Junction junction) {
    if (junction.risk() instanceof Junction.SomeWays some) {
      return budget(some.budget())
          + (junction.part() == null ? " (it has " : " (its marked part has ")
          + some.waysIn()
          + ")";
    }
    return loss(((Junction.Whole) junction.risk()).fromSeconds());
  }

  public static String kind(Bottleneck neck) {
    return neck.kind().name().toLowerCase(Locale.ROOT);
  }

  public static String label(WhatIfs.BudgetCase row) {
    if (row.rising()) {
      return "Rising evenly from 0 to " + row.budget();
    }
    return row.budget() == 0 ? "Nothing fails" : row.budget() + " from the start";
  }

  /** Why no horizon guarantees everyone, in sentences; empty if one does. */
  public static String whyNoHorizon(WhatIfs studies, Function<Place, String> name) {
    return whyNoHorizon(studies.trapped(), studies.exposed(), studies.unavoidable(), name);
  }

  /** The same for a network alone. */
  public static String whyNoHorizon(Quickest quickest, Network network) {
    return whyNoHorizon(
        quickest.trappedNodes(),
        quickest.exposedNodes(),
        quickest.junctions(),
        node -> network.nodes().get(node).id());
  }

  /** The part of that reason which says who cannot avoid a junction; may be empty. */
  public static String exposure(WhatIfs studies, Function<Place, String> name) {
    return whyNoHorizon(List.of(), studies.exposed(), studies.unavoidable(), name);
  }

  private static <T> String whyNoHorizon(
      List<T> trapped, List<T> exposed, List<T> junctions, Function<T, String> name) {
    Function<List<T>, String> some =
        places -> Spelling.some(places.stream().map(name).distinct().toList(), MOST_NAMED);
    StringJoiner sentences = new StringJoiner(" ");
    if (!trapped.isEmpty()) {
      sentences.add("No exit can be reached from " + some.apply(trapped) + ".");
    }
    if (!exposed.isEmpty()) {
      sentences.add(
          "People from "
              + some.apply(exposed)
              + " must pass through "
              + some.apply(junctions)
              + ", where a way in may collapse.");
    }
    return sentences.toString();
  }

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
