package org.wayout.solver.master;

import java.util.Arrays;

/**
 * The primal simplex method with bounded variables and Devex pricing, for a program in which all
 * zeros are a solution. It promises nothing: {@link LinearProgram} checks what it finds.
 *
 * <p>The variables are the program's, followed by a slack for each row. A row of cells tells by how
 * much its basic variable falls as each of the others rises.
 */
final class Tableau {
  private static final double NOISE = 1e-13;
  private static final double LEAST_GAIN = 1e-11;
  private static final double LEAST_PIVOT = 1e-9;

  /** Steps that differ by less are equally long. */
  private static final double TIE = 1e-11;

  private static final int NONE = -1;

  private final double[][] cells;

  /** By row and by column, its variable. */
  private final int[] basic;

  private final int[] other;

  /** By column, what a unit of it gains, and an estimate of its edge's squared length. */
  private final double[] gains;

  private final double[] weights;

  /** By variable. */
  private final double[] values;

  private final double[] lower;
  private final double[] upper;

  /** The columns in which the pivot's row is not zero. */
  private final int[] filled;

  /** Takes over the cells, which hold the factors by row and variable. */
  Tableau(double[][] cells, double[] limits, double[] gains, double[] lower, double[] upper) {
    int columns = gains.length;
    int all = columns + limits.length;
    this.cells = cells;
    this.gains = gains.clone();
    this.lower = Arrays.copyOf(lower, all);
    this.upper = Arrays.copyOf(upper, all);
    Arrays.fill(this.upper, columns, all, Double.POSITIVE_INFINITY);
    values = new double[all];
    System.arraycopy(limits, 0, values, columns, limits.length);
    basic = new int[limits.length];
    Arrays.setAll(basic, row -> columns + row);
    other = new int[columns];
    Arrays.setAll(other, column -> column);
    weights = new double[columns];
    Arrays.fill(weights, 1);
    filled = new int[columns];
  }

  /** Moves one variable as far as it may go. False if none gains anything. */
  boolean improve() {
    int column = entering();
    if (column == NONE) {
      return false;
    }
    int variable = other[column];
    double sign = Math.signum(gains[column]);
    double step = room(variable, sign);
    int leaving = NONE;
    double pivot = 0;
    for (int row = 0; row < basic.length; row++) {
      double rate = -sign * cells[row][column];
      if (rate > LEAST_PIVOT || rate < -LEAST_PIVOT) {
        double size = Math.abs(rate);
        double most = room(basic[row], rate) / size;
        if (most < step - TIE || (leaving != NONE && most < step + TIE && size > pivot)) {
          step = most;
          leaving = row;
          pivot = size;
        }
      }
    }
    if (step > 0) {
      values[variable] += sign * step;
      for (int row = 0; row < basic.length; row++) {
        values[basic[row]] -= sign * step * cells[row][column];
      }
    }
    if (leaving == NONE) {
      values[variable] = bound(variable, sign);
    } else {
      values[basic[leaving]] = bound(basic[leaving], -sign * cells[leaving][column]);
      exchange(leaving, column);
    }
    return true;
  }

  /** Of the program's own variables. */
  double[] values() {
    return Arrays.copyOf(values, other.length);
  }

  /** By row, what one more unit of its limit would gain. */
  double[] prices() {
    double[] prices = new double[basic.length];
    for (int column = 0; column < other.length; column++) {
      if (other[column] >= other.length) {
        prices[other[column] - other.length] = -gains[column];
      }
    }
    return prices;
  }

  private int entering() {
    int best = NONE;
    double steepest = 0;
    for (int column = 0; column < gains.length; column++) {
      double gain = gains[column];
      if ((gain > LEAST_GAIN || gain < -LEAST_GAIN)
          && gain * gain > steepest * weights[column]
          && room(other[column], gain) > 0) {
        best = column;
        steepest = gain * gain / weights[column];
      }
    }
    return best;
  }

  private double bound(int variable, double direction) {
    return direction > 0 ? upper[variable] : lower[variable];
  }

  private double room(int variable, double direction) {
    double room =
        direction > 0 ? upper[variable] - values[variable] : values[variable] - lower[variable];
    return room > 0 ? room : 0;
  }

  /** The rows are mostly zeros, so only the cells that change are visited. */
  private void exchange(int row, int column) {
    double[] own = cells[row];
    double pivot = own[column];
    double weight = weights[column];
    own[column] = 1;
    weights[column] = 1;
    int count = 0;
    for (int at = 0; at < own.length; at++) {
      if (own[at] != 0) {
        own[at] /= pivot;
        weights[at] = Math.max(weights[at], own[at] * own[at] * weight);
        filled[count++] = at;
      }
    }
    for (double[] line : cells) {
      if (line[column] != 0 && line != own) {
        eliminate(line, column, own, count);
      }
    }
    eliminate(gains, column, own, count);
    int variable = basic[row];
    basic[row] = other[column];
    other[column] = variable;
  }

  private void eliminate(double[] line, int column, double[] pivotRow, int count) {
    double factor = line[column];
    line[column] = 0;
    for (int i = 0; i < count; i++) {
      int at = filled[i];
      double cell = line[at] - factor * pivotRow[at];
      line[at] = cell > NOISE || cell < -NOISE ? cell : 0;
    }
  }
}
