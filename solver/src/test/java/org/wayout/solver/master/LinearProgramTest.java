package org.wayout.solver.master;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LinearProgramTest {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
  private static final double[] GAINS = {3, 2};

  /** With x + y ≤ 4, x + 3y ≤ 9 and x ≤ 3, the best is (3, 1), and the first row's price is 2. */
  private static LinearProgram twoVariables() {
    LinearProgram program = new LinearProgram();
    int x = program.variable(0, 3);
    int y = program.variable(-5, 5);
    int first = program.row(4);
    program.add(first, x, 1);
    program.add(first, y, 1);
    int second = program.row(9);
    program.add(second, x, 1);
    program.add(second, y, 3);
    return program;
  }

  @Test
  void theTableauFindsAnOptimumWorkedByHand() {
    assertThat(twoVariables().byTableau(GAINS, () -> NO_LIMIT)).containsExactly(3, 1);
  }

  @Test
  void onlyAnOptimumWithItsPricesIsAccepted() {
    LinearProgram program = twoVariables();
    double[] prices = {2, 0};

    assertThat(program.isOptimal(new double[] {3, 1}, GAINS, prices)).isTrue();
    assertThat(program.isOptimal(new double[] {3, 1}, GAINS, new double[] {1, 0})).isFalse();
    assertThat(program.isOptimal(new double[] {3, 1 - 1e-8}, GAINS, prices)).isFalse();
    assertThat(program.isOptimal(new double[] {3, 1 + 1e-8}, GAINS, prices)).isFalse();
    assertThat(program.isOptimal(new double[] {2, 2}, GAINS, prices)).isFalse();
    assertThat(program.isOptimal(new double[] {3, Double.NaN}, GAINS, prices)).isFalse();
  }

  @Test
  void aNegativePriceProvesNothing() {
    LinearProgram program = new LinearProgram();
    program.add(program.row(0), program.variable(0, 1), -1);

    assertThat(program.isOptimal(new double[] {0}, new double[] {1}, new double[] {-1})).isFalse();
  }

  @Test
  void theLibrarySolvesWhatTheTableauCannot() {
    LinearProgram program = new LinearProgram();
    program.add(program.row(-2), program.variable(0, 5), -1);
    double[] gains = {-1};

    assertThat(program.byTableau(gains, () -> NO_LIMIT)).isNull();
    assertThat(program.maximise(gains, NO_LIMIT)).containsExactly(new double[] {2}, within(1e-9));
  }

  @Test
  void nothingIsFoundOnceTimeIsUp() {
    assertThat(twoVariables().maximise(GAINS, 0)).isNull();
  }

  @Test
  void theTableauAgreesWithTheLibraryOnDegeneratePrograms() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      LinearProgram program = new LinearProgram();
      int rows = 2 + random.nextInt(40);
      for (int row = 0; row < rows; row++) {
        program.row(random.nextInt(3) == 0 ? random.nextInt(500) : 0);
      }
      double[] gains = new double[2 * rows];
      for (int column = 0; column < gains.length; column++) {
        program.variable(
            random.nextBoolean() ? 0 : -50 * random.nextDouble(), 200 * random.nextDouble());
        int from = random.nextInt(rows);
        program.add(from, column, 1 + random.nextInt(3));
        if (random.nextInt(4) == 0) {
          gains[column] = 1;
        } else {
          program.add((from + 1 + random.nextInt(rows - 1)) % rows, column, -1);
          gains[column] = 2e-5 * (random.nextInt(3) - 1);
        }
      }

      double[] own = program.byTableau(gains, () -> NO_LIMIT);

      assertThat(own).as("seed %d", seed).isNotNull();
      assertThat(total(own, gains))
          .as("seed %d", seed)
          .isCloseTo(total(program.byLibrary(gains, NO_LIMIT), gains), within(1e-6));
    }
  }

  private static double total(double[] values, double[] gains) {
    return IntStream.range(0, values.length).mapToDouble(at -> values[at] * gains[at]).sum();
  }
}
