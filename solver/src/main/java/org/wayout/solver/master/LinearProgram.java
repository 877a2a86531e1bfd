package org.wayout.solver.master;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Mutate2D;

/** A small linear program to maximise: rows bounded above, variables between two bounds. */
final class LinearProgram {
  static {
    // Otherwise ojAlgo prints a notice about hardware profiles to standard output.
    System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
  }

  /** Lifts the smallest prices well above the simplex method's tolerance. */
  private static final double SCALE = 1e3;

  private static final long DENSE_CELLS = 12_000_000;

  private record Term(int row, int column, double factor) {}

  private final List<Term> terms = new ArrayList<>();
  private final List<double[]> columns = new ArrayList<>();
  private final List<Double> limits = new ArrayList<>();

  int variable(double lower, double upper) {
    columns.add(new double[] {lower, upper});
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
    double[] values = new double[variables()];
    if (values.length == 0) {
      return values;
    }
    double[] costs = new double[values.length];
    double[] lower = new double[values.length];
    double[] upper = new double[values.length];
    for (int column = 0; column < values.length; column++) {
      costs[column] = -SCALE * gains[column];
      lower[column] = columns.get(column)[0];
      upper[column] = columns.get(column)[1];
    }
    double[] bounds = new double[rows()];
    for (int row = 0; row < bounds.length; row++) {
      bounds[row] = limits.get(row);
    }
    LinearSolver.Builder builder = LinearSolver.newBuilder(costs);
    Mutate2D body = builder.inequalities(bounds);
    for (Term term : terms) {
      body.set(term.row(), term.column(), term.factor());
    }
    Optimisation.Options options = new Optimisation.Options();
    options.time_abort = (long) Math.max(1, Math.min(1000 * seconds, options.time_abort));
    // The default turns to the revised method at a size where that is five times slower.
    options.sparse = (long) rows() * (rows() + variables()) > DENSE_CELLS;
    Optimisation.Result result = builder.lower(lower).upper(upper).build(options).solve();
    if (!result.getState().isOptimal()) {
      if (seconds < Double.POSITIVE_INFINITY) {
        return null;
      }
      throw new IllegalStateException("The aggregated program ended " + result.getState());
    }
    for (int column = 0; column < values.length; column++) {
      values[column] = Math.max(lower[column], Math.min(result.doubleValue(column), upper[column]));
    }
    return values;
  }
}
