package org.wayout.improve.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayout.improve.candidate.Candidate;

/**
 * The cheapest candidates that meet some needs, of which no two clash. A greedy choice is bettered
 * by branch and bound, for a fixed amount of work, so that the result does not depend on the
 * machine.
 */
public final class Covering {
  /** Of a need, which is scaled to 1. */
  static final double NOISE = 1e-9;

  /** Costs are whole hundredths, so a better choice is better by at least this. */
  private static final double LEAST_SAVING = 0.005;

  private final List<Candidate> options;
  private final double[] cost;

  /** By need, its options and their shares of it; by option, the same the other way round. */
  private final Sparse[] rows;

  private final Sparse[] columns;
  private final int[][] rivals;
  private final double[] lack;

  /** By option, for how many reasons it may not be taken. */
  private final int[] barred;

  private final List<Integer> taken = new ArrayList<>();
  private List<Integer> best = List.of();
  private double bestCost = Double.POSITIVE_INFINITY;
  private long workLeft;

  private record Sparse(int[] indexes, double[] shares) {
    static Sparse of(Map<Integer, Double> shares) {
      return new Sparse(
          shares.keySet().stream().mapToInt(index -> index).toArray(),
          shares.values().stream().mapToDouble(share -> share).toArray());
    }
  }

  /**
   * What was chosen.
   *
   * @param met false if no choice was found that meets every need; it then meets what it can
   * @param bound no choice that meets them costs less
   */
  public record Choice(List<Candidate> candidates, boolean met, double bound) {}

  /** Only the allowed candidates are chosen from. The first of equal ones is preferred. */
  public Covering(List<Candidate> allowed, List<Need> needs) {
    Set<Candidate> useful = new HashSet<>();
    needs.forEach(need -> useful.addAll(need.gains().keySet()));
    options = allowed.stream().filter(useful::contains).toList();
    cost = options.stream().mapToDouble(Candidate::cost).toArray();
    barred = new int[options.size()];
    Map<Candidate, Integer> indexes = new HashMap<>();
    options.forEach(option -> indexes.put(option, indexes.size()));
    rows =
        needs.stream()
            .map(need -> row(need, indexes))
            .sorted(Comparator.comparingDouble(row -> -price(row, 1, cost)))
            .toArray(Sparse[]::new);
    columns = transposed();
    rivals = new int[options.size()][];

    lack = new double[rows.length];
    Arrays.fill(lack, 1);
  }

  /** Searches for so many steps at most. */
  public Choice cheapest(long work) {
    double root = bound(cost.clone());
    Choice greedy = completing(List.of());
    if (greedy.met()) {
      keep();
    }
    List.copyOf(taken).forEach(this::drop);
    workLeft = work;
    branch(0);
    boolean met = bestCost < Double.POSITIVE_INFINITY;
    return new Choice(
        met ? candidates(best) : greedy.candidates(), met, workLeft > 0 ? bestCost : root);
  }

  /**
   * Adds to some candidates, each time what does most for its cost, and drops what is then spare.
   */
  public Choice completing(List<Candidate> start) {
    start.stream().map(options::indexOf).filter(option -> option >= 0).forEach(this::take);
    for (int option = bestMove(); option >= 0; option = bestMove()) {
      variantTaken(option).ifPresent(this::drop);
      take(option);
    }
    thin();
    return new Choice(candidates(taken), missing() == 0, 0);
  }

  private int bestMove() {
    int move = -1;
    double most = 0;
    double before = missing();
    Map<Integer, Integer> replaced = new HashMap<>();
    for (int one : taken) {
      IntStream.of(rivals(one))
          .filter(rival -> barred[rival] == 1 && options.get(rival).isVariantOf(options.get(one)))
          .forEach(rival -> replaced.put(rival, one));
    }
    for (int option = 0; option < cost.length && before > 0; option++) {
      Integer old = replaced.get(option);
      double worth = 0;
      if (barred[option] == 0) {
        worth = gain(option) / cost[option];
      } else if (old != null && option != old) {
        shift(old, 1);
        worth = (gain(option) - gain(old)) / Math.max(LEAST_SAVING, cost[option] - cost[old]);
        shift(old, -1);
      }
      if (worth > most + NOISE) {
        most = worth;
        move = option;
      }
    }
    return move;
  }

  /** Drops each option that is spare, or puts the cheapest in its place that does as well. */
  private void thin() {
    for (int one :
        taken.stream().sorted(Comparator.comparingDouble(option -> -cost[option])).toList()) {
      drop(one);
      double wanted = gain(one) - NOISE;
      int cheapest = one;
      for (int option = 0; option < cost.length && wanted > 0; option++) {
        if (barred[option] == 0 && cost[option] < cost[cheapest] && gain(option) >= wanted) {
          cheapest = option;
        }
      }
      if (wanted > 0) {
        take(cheapest);
      }
    }
  }

  private void branch(double spent) {
    double[] reduced = cost.clone();
    workLeft -= cost.length;
    double least = spent + bound(reduced);
    if (least > bestCost - LEAST_SAVING || least == Double.POSITIVE_INFINITY) {
      return;
    }
    int row = 0;
    while (row < rows.length && lack[row] <= NOISE) {
      row++;
    }
    if (row == rows.length) {
      keep();
      return;
    }
    List<Integer> order =
        IntStream.of(rows[row].indexes())
            .filter(option -> barred[option] == 0)
            .boxed()
            .sorted(Comparator.comparingDouble(option -> reduced[option]))
            .toList();
    for (int option : order) {
      if (workLeft > 0 && least + reduced[option] <= bestCost - LEAST_SAVING) {
        take(option);
        branch(spent + cost[option]);
        drop(option);
      }
      barred[option]++;
    }
    order.forEach(option -> barred[option]--);
  }

  /** By dual ascent: each need in turn is priced as high as what is left of the costs allows. */
  private double bound(double[] reduced) {
    double bound = 0;
    for (int row = 0; row < rows.length; row++) {
      if (lack[row] > NOISE) {
        Sparse need = rows[row];
        double price = price(need, lack[row], reduced);
        if (price == Double.POSITIVE_INFINITY) {
          return price;
        }
        bound += price * lack[row];
        for (int i = 0; i < need.indexes().length && price > 0; i++) {
          reduced[need.indexes()[i]] -= price * Math.min(need.shares()[i], lack[row]);
        }
        workLeft -= need.indexes().length;
      }
    }
    return bound;
  }

  private double price(Sparse need, double lacking, double[] costs) {
    double price = Double.POSITIVE_INFINITY;
    for (int i = 0; i < need.indexes().length; i++) {
      int option = need.indexes()[i];
      if (barred[option] == 0) {
        price = Math.min(price, Math.max(0, costs[option]) / Math.min(need.shares()[i], lacking));
      }
    }
    return price;
  }

  private double gain(int option) {
    Sparse column = columns[option];
    double gain = 0;
    for (int i = 0; i < column.indexes().length; i++) {
      double lacking = lack[column.indexes()[i]];
      gain += lacking > NOISE ? Math.min(column.shares()[i], lacking) : 0;
    }
    return gain;
  }

  private double missing() {
    return DoubleStream.of(lack).filter(lacking -> lacking > NOISE).sum();
  }

  private void keep() {
    best = List.copyOf(taken);
    bestCost = taken.stream().mapToDouble(option -> cost[option]).sum();
  }

  private OptionalInt variantTaken(int option) {
    return taken.stream()
        .mapToInt(one -> one)
        .filter(one -> options.get(one).isVariantOf(options.get(option)))
        .findFirst();
  }

  private void take(int option) {
    taken.add(option);
    shift(option, -1);
    for (int rival : rivals(option)) {
      barred[rival]++;
    }
  }

  private void drop(int option) {
    taken.remove(Integer.valueOf(option));
    shift(option, 1);
    for (int rival : rivals(option)) {
      barred[rival]--;
    }
  }

  private void shift(int option, int sign) {
    Sparse column = columns[option];
    for (int i = 0; i < column.indexes().length; i++) {
      lack[column.indexes()[i]] += sign * column.shares()[i];
    }
  }

  /** Those that cannot be built with an option, itself included. */
  private int[] rivals(int option) {
    if (rivals[option] == null) {
      Candidate one = options.get(option);
      rivals[option] =
          IntStream.range(0, cost.length)
              .filter(other -> other == option || one.clashesWith(options.get(other)))
              .toArray();
      workLeft -= cost.length;
    }
    return rivals[option];
  }

  private List<Candidate> candidates(List<Integer> some) {
    return some.stream().sorted().map(options::get).toList();
  }

  private static Sparse row(Need need, Map<Candidate, Integer> indexes) {
    Map<Integer, Double> shares = new LinkedHashMap<>();
    need.gains()
        .forEach(
            (candidate, gain) -> {
              Integer index = indexes.get(candidate);
              if (index != null) {
                shares.put(index, Math.min(1, gain / need.amount()));
              }
            });
    return Sparse.of(shares);
  }

  private Sparse[] transposed() {
    int[] counts = new int[cost.length];
    Stream.of(rows).forEach(row -> IntStream.of(row.indexes()).forEach(option -> counts[option]++));
    Sparse[] all =
        IntStream.of(counts)
            .mapToObj(count -> new Sparse(new int[count], new double[count]))
            .toArray(Sparse[]::new);
    for (int row = 0; row < rows.length; row++) {
      for (int i = 0; i < rows[row].indexes().length; i++) {
        int option = rows[row].indexes()[i];
        int place = --counts[option];
        all[option].indexes()[place] = row;
        all[option].shares()[place] = rows[row].shares()[i];
      }
    }
    return all;
  }
}
