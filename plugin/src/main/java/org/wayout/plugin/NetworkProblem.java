package org.wayout.plugin;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wayout.planning.result.Evacuation;
import org.wayout.plugin.network.CarriedDoubts;
import org.wayout.plugin.network.NetworkFile;
import org.wayout.plugin.network.SolveJson;
import org.wayout.plugin.output.words.PlanWords;
import org.wayout.plugin.output.words.Words;
import org.wayout.solver.Solver;
import org.wayout.solver.answer.Flow;
import org.wayout.solver.answer.Quickest;
import org.wayout.solver.answer.Solution;
import org.wayout.solver.control.Control;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;

/** A network file to solve. Each setting returns a new value. */
public final class NetworkProblem {
  private final Network network;
  private final CarriedDoubts doubts;
  private final Mode mode;
  private final Control control;

  private NetworkProblem(Network network, CarriedDoubts doubts, Mode mode, Control control) {
    this.doubts = doubts;
    this.network = network;
    this.mode = mode;
    this.control = control;
  }

  /** What happens at the nodes that have a budget. */
  public enum Model {
    /** The fullest ways in fail, as many as the budget. */
    ROBUST,
    /** Nothing fails. */
    NOMINAL,
    /** Every way in that may fail is closed from the start. */
    INTERDICTION
  }

  /**
   * Reads a network file. The model is the robust one until another is set.
   *
   * @throws BadInputException if the file is malformed
   */
  public static NetworkProblem read(Path file) {
    NetworkFile.Contents contents = BadInputException.guard(() -> NetworkFile.open(file));
    return new NetworkProblem(contents.network(), contents.doubts(), Mode.ROBUST, Control.NONE);
  }

  /** Chooses the model. */
  public NetworkProblem model(Model model) {
    return new NetworkProblem(network, doubts, Mode.valueOf(model.name()), control);
  }

  /** Replaces the file's horizon. */
  public NetworkProblem horizonSteps(int steps) {
    if (steps < 0) {
      throw new BadInputException("The horizon cannot be negative. Give a number of steps from 0.");
    }
    return new NetworkProblem(network.withHorizon(steps), doubts, mode, control);
  }

  /** Ends the search after this time, with the best plan found and its bound. */
  public NetworkProblem timeLimit(Duration limit) {
    return new NetworkProblem(network, doubts, mode, control.withTimeLimit(limit));
  }

  /** Reports the work as short lines, from any thread. */
  public NetworkProblem progress(Consumer<String> listener) {
    return new NetworkProblem(network, doubts, mode, control.withProgress(listener));
  }

  /** Stops the work with a {@link CancellationException} once this is true. */
  public NetworkProblem cancelWhen(BooleanSupplier cancelled) {
    return new NetworkProblem(network, doubts, mode, control.withCancelled(cancelled));
  }

  /** The most people out by the horizon. */
  public Result solve() {
    return BadInputException.guard(
        () -> new Result(network, doubts, Solver.solve(network, mode, control), null));
  }

  /**
   * The solution for the least horizon that gets everyone out or, if none does, for the network's
   * own.
   */
  public Result quickest() {
    return BadInputException.guard(
        () -> {
          Quickest quickest = Solver.quickest(network, mode, control);
          return new Result(
              network,
              doubts,
              Solver.solve(
                  network.withHorizon(quickest.steps().orElse(network.horizonSteps())),
                  mode,
                  control),
              quickest);
        });
  }

  /** A solved network. */
  public static final class Result {
    private final Network network;
    private final CarriedDoubts doubts;
    private final Solution solution;
    private final @Nullable Quickest quickest;

    private Result(
        Network network, CarriedDoubts doubts, Solution solution, @Nullable Quickest quickest) {
      this.doubts = doubts;
      this.network = network;
      this.solution = solution;
      this.quickest = quickest;
    }

    /** People out by the horizon, not rounded. */
    public double evacuated() {
      return solution.evacuated();
    }

    /** What {@code wayout solve --json} prints. */
    public String json(boolean withFlows) {
      return SolveJson.of(doubts.fields(), network, solution, quickest, withFlows) + "\n";
    }

    /** The result as text for people. */
    public String summary(boolean withFlows) {
      List<String> lines = new ArrayList<>();
      if (quickest != null) {
        lines.add(
            quickest.steps().isPresent()
                ? "The least horizon that gets everyone out is "
                    + Words.plural(solution.horizonSteps(), "step")
                    + "."
                : "No horizon gets everyone out. " + PlanWords.whyNoHorizon(quickest, network));
      }
      lines.add(
          Evacuation.wholePeople(solution.evacuated())
              + " of "
              + Words.number(network.occupants())
              + " people are out within "
              + Words.plural(solution.horizonSteps(), "step")
              + " ("
              + Words.exactTime(solution.horizonSteps() * network.stepSeconds())
              + ").");
      lines.add(
          (solution.proven()
                  ? "This is the optimum"
                  : "The time limit ended the search; no plan gets more than "
                      + Words.number(solution.upperBound())
                      + " out")
              + ". Solved in "
              + Words.number(solution.solveSeconds())
              + " s.");
      for (Flow flow : withFlows ? solution.flows() : List.<Flow>of()) {
        Network.Arc arc = network.arcs().get(flow.arc());
        lines.add(
            "step "
                + flow.step()
                + ": "
                + Words.number(flow.people())
                + " from "
                + network.nodes().get(arc.from()).id()
                + " to "
                + network.nodes().get(arc.to()).id());
      }
      return doubts.around(lines).stream()
          .map(Words::printable)
          .collect(Collectors.joining("\n", "", "\n"));
    }
  }
}
