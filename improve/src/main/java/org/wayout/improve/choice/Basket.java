package org.wayout.improve.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Some options that do not clash, and what they leave of each need. */
final class Basket {
  /** Of a need, which is scaled to 1. */
  static final double NOISE = 1e-9;

  /** The dearest first. */
  final Menu.Row[] rows;

  final double[] lack;

  /** By option, for how many reasons it may not be taken. */
  final int[] barred;

  private final Menu menu;
  private final double[] cost;
  private final List<Integer> taken = new ArrayList<>();

  /** By option, its needs and its shares of them. */
  private final int[][] rowsOf;

  private final double[][] sharesOf;
  private long work;

  Basket(Menu menu, List<Need> needs) {
    this.menu = menu;
    cost = menu.cost;
    rows =
        needs.stream()
            .map(menu::row)
            .sorted(Comparator.comparingDouble(row -> -row.price()))
            .toArray(Menu.Row[]::new);
    lack = new double[rows.length];
    Arrays.fill(lack, 1);
    barred = new int[cost.length];
    int[] counts = new int[cost.length];
    for (Menu.Row row : rows) {
      for (int option : row.options()) {
        counts[option]++;
      }
    }
    rowsOf = IntStream.of(counts).mapToObj(int[]::new).toArray(int[][]::new);
    sharesOf = IntStream.of(counts).mapToObj(double[]::new).toArray(double[][]::new);
    for (int row = 0; row < rows.length; row++) {
      int[] options = rows[row].options();
      for (int i = 0; i < options.length; i++) {
        int place = --counts[options[i]];
        rowsOf[options[i]][place] = row;
        sharesOf[options[i]][place] = rows[row].shares()[i];
      }
    }
  }

  List<Integer> taken() {
    return List.copyOf(taken);
  }

  double cost() {
    return taken.stream().mapToDouble(option -> cost[option]).sum();
  }

  /** The dearest need that is not met, or -1. */
  int firstUnmet() {
    for (int row = 0; row < lack.length; row++) {
      if (lack[row] > NOISE) {
        return row;
      }
    }
    return -1;
  }

  /** The steps taken so far, as a measure of time that is the same on every machine. */
  long work() {
    return work;
  }

  void spend(int steps) {
    work += steps;
  }

  void hold(List<Integer> options) {
    taken().forEach(this::drop);
    options.forEach(this::take);
  }

  void take(int option) {
    taken.add(option);
    shift(option, -1);
    for (int rival : menu.rivals(option)) {
      barred[rival]++;
    }
  }

  void drop(int option) {
    taken.remove(Integer.valueOf(option));
    shift(option, 1);
    for (int rival : menu.rivals(option)) {
      barred[rival]--;
    }
  }

  /**
   * Takes what does most for its cost, or a better variant of what it has, while anything helps.
   */
  void fill() {
    while (firstUnmet() >= 0) {
      double[] worth = new double[cost.length];
      int[] replaced = new int[cost.length];
      Arrays.fill(replaced, -1);
      double[] gains = gains();
      for (int option = 0; option < cost.length; option++) {
        worth[option] = barred[option] == 0 ? gains[option] / cost[option] : 0;
      }
      for (int old : taken) {
        shift(old, 1);
        double lost = gain(old);
        for (int rival : menu.rivals(old)) {
          if (barred[rival] == 1 && gains[rival] > 0 && menu.areVariants(rival, old)) {
            double more = gain(rival) - lost;
            worth[rival] =
                more > NOISE ? more / Math.max(Covering.LEAST_SAVING, cost[rival] - cost[old]) : 0;
            replaced[rival] = old;
          }
        }
        shift(old, -1);
      }
      int move = 0;
      for (int option = 1; option < cost.length; option++) {
        move = worth[option] > worth[move] * (1 + NOISE) ? option : move;
      }
      if (cost.length == 0 || worth[move] <= 0) {
        return;
      } else if (replaced[move] >= 0) {
        drop(replaced[move]);
      }
      take(move);
    }
  }

  /** Drops each option that is spare, or puts the cheapest in its place that does as well. */
  void thin() {
    for (int one :
        taken.stream().sorted(Comparator.comparingDouble(option -> -cost[option])).toList()) {
      drop(one);
      double wanted = gain(one) - NOISE;
      if (wanted > 0) {
        int cheapest = one;
        for (int option : narrowestOptions(one)) {
          if (barred[option] == 0 && cost[option] < cost[cheapest] && gain(option) >= wanted) {
            cheapest = option;
          }
        }
        take(cheapest);
      }
    }
  }

  /** Those of the unmet need of an option that the fewest others serve. */
  private int[] narrowestOptions(int option) {
    return IntStream.of(rowsOf[option])
        .filter(row -> lack[row] > NOISE)
        .mapToObj(row -> rows[row].options())
        .min(Comparator.comparingInt(options -> options.length))
        .orElseThrow();
  }

  private double[] gains() {
    double[] gains = new double[cost.length];
    work += cost.length;
    for (int row = 0; row < rows.length; row++) {
      double lacking = lack[row];
      int[] options = rows[row].options();
      double[] shares = rows[row].shares();
      for (int i = 0; i < options.length && lacking > NOISE; i++) {
        gains[options[i]] += shares[i] < lacking ? shares[i] : lacking;
        work++;
      }
    }
    return gains;
  }

  private double gain(int option) {
    double gain = 0;
    work += rowsOf[option].length;
    for (int i = 0; i < rowsOf[option].length; i++) {
      double lacking = lack[rowsOf[option][i]];
      double share = sharesOf[option][i];
      gain += lacking <= NOISE ? 0 : share < lacking ? share : lacking;
    }
    return gain;
  }

  private void shift(int option, int sign) {
    for (int i = 0; i < rowsOf[option].length; i++) {
      lack[rowsOf[option][i]] += sign * sharesOf[option][i];
    }
  }
}
