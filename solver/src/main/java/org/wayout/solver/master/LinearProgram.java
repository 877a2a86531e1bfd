package org.wayout.solver.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Mutate2D;

/**
 * A small linear program to maximise: rows bounded above, variables between two finite bounds.
 *
 * <p>ojAlgo takes longer to load than all the programs of a usual plan take to solve. So a {@link
 * Tableau} tries first, and its answer counts only if its prices prove it optimal. ojAlgo solves
 * the rest, and all that are too large for a table.
 */
final class LinearProgram {
  static {
    // Otherwise ojAlgo prints a notice about hardware profiles to standard output.
    System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
  }

  /** Lifts the smallest prices well above the simplex method's tolerance. */
  private static final double SCALE = 1e3;

  private static final long DENSE_CELLS = 12_000_000;

  /**
   * A tableau that takes more steps than this for each row and variable may be going in circles.
   */
  private static final int MOST_STEPS = 20;

  /** The share of the largest term by which rounding may have changed a sum. */
  private static final double ROUNDING = 1e-11;

  private record Term(int row, int column, double factor) {}

  private record Column(double lower, double upper) {}

  private final List<Term> terms = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private final List<Double> limits = new ArrayList<>();

  int variable(double lower, double upper) {
    columns.add(new Column(lower, upper));
    return columns.size() - 1;
  }

  int row(double limit) {
    limits.add(limit);
    return limits.size() - 1;
  }

  void add(int row, int column, double factor) {
    terms.add(new Term(row, column, factor));
  }

  int variables() {
    return columns.size();
  }

  int rows() {
    return limits.size();
  }

  /** The optimal values of the variables, or null if time ran out. */
  double @Nullable [] maximise(double[] gains, double seconds) {
    long start = System.nanoTime();
    DoubleSupplier secondsLeft = () -> seconds - (System.nanoTime() - start) / 1e9;
    double[] values = isDense() ? byTableau(gains, secondsLeft) : null;
    double left = secondsLeft.getAsDouble();
    return values != null || left <= 0 ? values : byLibrary(gains, left);
  }

  /** Null unless they are proven optimal. */
  double @Nullable [] byTableau(double[] gains, DoubleSupplier secondsLeft) {
    double[][] cells = new double[rows()][variables()];
    for (Term term : terms) {
      cells[term.row()][term.column()] = term.factor();
    }
    Tableau tableau =
        new Tableau(
            cells,
            limits(),
            Arrays.copyOf(gains, variables()),
            bounds(Column::lower),
            bounds(Column::upper));
    int steps = MOST_STEPS * (rows() + variables());
    while (steps > 0 && secondsLeft.getAsDouble() > 0 && tableau.improve()) {
      steps--;
    }
    double[] values = withinBounds(tableau.values());
    return isOptimal(values, gains, tableau.prices()) ? values : null;
  }

  /**
   * Whether values within their bounds keep to every row, and gain as much as any can. Whatever the
   * rows' prices, no solution gains more than the limits are worth, plus the most that each
   * variable can gain after paying for its rows.
   */
  boolean isOptimal(double[] values, double[] gains, double[] prices) {
    double[] slack = limits();
    double[] net = gains.clone();
    double size = 1;
    for (Term term : terms) {
      double used = term.factor() * values[term.column()];
      slack[term.row()] -= used;
      net[term.column()] -= term.factor() * Math.max(0, prices[term.row()]);
      size = Math.max(size, Math.abs(used));
    }
    double gap = 0;
    double excess = 0;
    for (int row = 0; row < slack.length; row++) {
      excess = Math.max(excess, -slack[row]);
      gap += Math.max(0, prices[row]) * slack[row];
    }
    for (int column = 0; column < values.length; column++) {
      Column bounds = columns.get(column);
      gap += net[column] * ((net[column] > 0 ? bounds.upper() : bounds.lower()) - values[column]);
    }
    return Math.max(gap, excess) <= ROUNDING * size;
  }

  /** Null if time ran out. */
  double @Nullable [] byLibrary(double[] gains, double seconds) {
    double[] costs = new double[variables()];
    Arrays.setAll(costs, column -> -SCALE * gains[column]);
    LinearSolver.Builder builder = LinearSolver.newBuilder(costs);
    Mutate2D body = builder.inequalities(limits());
    for (Term term : terms) {
      body.set(term.row(), term.column(), term.factor());
    }
    Optimisation.Options options = new Optimisation.Options();
    options.time_abort = (long) Math.max(1, Math.min(1000 * seconds, options.time_abort));
    // The default turns to the revised method at a size where that is five times slower.
    options.sparse = !isDense();
    Optimisation.Result result =
        builder.lower(bounds(Column::lower)).upper(bounds(Column::upper)).build(options).solve();
    if (!result.getState().isOptimal()) {
      if (seconds < Double.POSITIVE_INFINITY) {
        return null;
      }
      throw new IllegalStateException("The aggregated program ended " + result.getState());
    }
    double[] values = new double[variables()];
    Arrays.setAll(values, result::doubleValue);
    return withinBounds(values);
  }

  private boolean isDense() {
    return (long) rows() * (rows() + variables()) <= DENSE_CELLS;
  }

  private double[] limits() {
    return limits.stream().mapToDouble(limit -> limit).toArray();
  }

  private double[] bounds(ToDoubleFunction<Column> side) {
    return columns.stream().mapToDouble(side).toArray();
  }

  private double[] withinBounds(double[] values) {
    for (int column = 0; column < values.length; column++) {
      Column bounds = columns.get(column);
      values[column] = Math.max(bounds.lower(), Math.min(values[column], bounds.upper()));
    }
    return values;
  }
}
