package org.wayout.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariableProto;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.wayout.plugin.network.NetworkFile;

/**
 * Solves the textbook program in a process of its own: {@code HiGHS|GLOP|CLP|ojAlgo NETWORK
 * SECONDS}.
 */
public final class Peer {
  private Peer() {}

  public static void main(String[] args) {
    System.setProperty("shut.up.ojAlgo", "true");
    MPModelProto program = Textbook.of(NetworkFile.read(Path.of(args[1])));
    long millis = (long) Math.ceil(1000 * Double.parseDouble(args[2]));
    DoubleSupplier solve = args[0].equals("ojAlgo") ? ojAlgo(program) : orTools(args[0], program);
    // One clock for all: some solvers seldom look at theirs, and others give up early.
    long start = System.nanoTime();
    double optimum =
        CompletableFuture.supplyAsync(solve::getAsDouble)
            .completeOnTimeout(Double.NaN, millis, TimeUnit.MILLISECONDS)
            .join();
    System.out.println(
        MarkdownTable.text(
            "{\"evacuated\": %s, \"solveSeconds\": %s}",
            Double.isNaN(optimum) ? "null" : optimum, (System.nanoTime() - start) / 1e9));
    Runtime.getRuntime().halt(0);
  }

  private static DoubleSupplier orTools(String name, MPModelProto program) {
    Loader.loadNativeLibraries();
    boolean highs = name.equals("HiGHS");
    MPSolver solver = MPSolver.createSolver(highs ? "HIGHS_LP" : name);
    if (solver == null) {
      throw new IllegalStateException("This platform's OR-Tools has no " + name + ".");
    }
    String fault = solver.loadModelFromProto(program);
    if (!fault.isEmpty()) {
      throw new IllegalStateException(fault);
    }
    if (highs) {
      // OR-Tools answers false, yet passes it on. Without crossover, HiGHS proves no optimum.
      solver.setSolverSpecificParametersAsString("solver=ipm");
    }
    return () ->
        solver.solve() == MPSolver.ResultStatus.OPTIMAL ? solver.objective().value() : Double.NaN;
  }

  private static DoubleSupplier ojAlgo(MPModelProto program) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    for (MPVariableProto column : program.getVariableList()) {
      Variable variable = model.addVariable().lower(0).weight(column.getObjectiveCoefficient());
      if (Double.isFinite(column.getUpperBound())) {
        variable.upper(column.getUpperBound());
      }
    }
    for (MPConstraintProto row : program.getConstraintList()) {
      Expression expression = model.addExpression().upper(row.getUpperBound());
      for (int i = 0; i < row.getVarIndexCount(); i++) {
        expression.add(model.getVariable(row.getVarIndex(i)), row.getCoefficient(i));
      }
    }
    return () -> {
      Optimisation.Result result = model.maximise();
      return result.getState().isOptimal() ? result.getValue() : Double.NaN;
    };
  }
}
