package org.wayout.improve.choice;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.wayout.improve.candidate.Candidate;

/** The candidates that may be chosen, by index, with what every covering of them can share. */
public final class Menu {
  final double[] cost;
  private final List<Candidate> options;
  private final Map<Candidate, Integer> indexes = new HashMap<>();
  private final int[][] rivals;
  private final Map<Need, Row> rows = new IdentityHashMap<>();

  /**
   * The options of a need, with their shares of it.
   *
   * @param price the least that the whole need costs, if options could be taken in part
   */
  record Row(int[] options, double[] shares, double price) {}

  /** The first of equal candidates is preferred. */
  public Menu(List<Candidate> candidates) {
    options = List.copyOf(candidates);
    options.forEach(option -> indexes.put(option, indexes.size()));
    cost = options.stream().mapToDouble(Candidate::cost).toArray();
    rivals = new int[cost.length][];
  }

  public List<Candidate> candidates() {
    return options;
  }

  List<Candidate> candidates(List<Integer> some) {
    return some.stream().sorted().map(options::get).toList();
  }

  /** Of those that it has. */
  List<Integer> indexes(List<Candidate> some) {
    return some.stream().map(indexes::get).filter(Objects::nonNull).toList();
  }

  boolean areVariants(int one, int other) {
    return options.get(one).isVariantOf(options.get(other));
  }

  /** Those that cannot be built with an option, itself included. */
  int[] rivals(int option) {
    if (rivals[option] == null) {
      Candidate one = options.get(option);
      rivals[option] =
          IntStream.range(0, cost.length)
              .filter(other -> other == option || one.clashesWith(options.get(other)))
              .toArray();
    }
    return rivals[option];
  }

  Row row(Need need) {
    return rows.computeIfAbsent(need, this::scaled);
  }

  private Row scaled(Need need) {
    int[] used =
        need.gains().keySet().stream()
            .map(indexes::get)
            .filter(Objects::nonNull)
            .mapToInt(index -> index)
            .sorted()
            .toArray();
    double[] shares =
        IntStream.of(used)
            .mapToDouble(
                option ->
                    Math.min(
                        1, need.gains().getOrDefault(options.get(option), 0.0) / need.amount()))
            .toArray();
    return new Row(
        used,
        shares,
        IntStream.range(0, used.length)
            .mapToDouble(i -> cost[used[i]] / shares[i])
            .min()
            .orElse(Double.POSITIVE_INFINITY));
  }
}
