package org.wayout.solver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;

/** The model of Shin and Moon row by row, with no reduction. It shares no code with the solver. */
final class TextbookLp {
  static {
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private final ExpressionsBasedModel model = new ExpressionsBasedModel();
  private final Network network;

  /** By node and step: people who leave or are lost, less people who come. */
  private final Expression[][] balance;

  private final Expression evacuated = model.addExpression();
  private final Expression exposure = model.addExpression();
  private final Map<List<Integer>, List<Variable>> atRisk = new LinkedHashMap<>();

  TextbookLp(Network network, Mode mode) {
    this.network = network;
    int horizon = network.horizonSteps();
    balance = new Expression[network.nodes().size()][horizon + 1];
    for (int v = 0; v < balance.length; v++) {
      Network.Node node = network.nodes().get(v);
      for (int t = 0; t <= horizon && !node.exit(); t++) {
        balance[v][t] = model.addExpression().upper(t == 0 ? node.occupants() : 0);
        if (t > 0) {
          Variable stay = variable(Math.max(node.capacity(), node.occupants()));
          balance[v][t - 1].add(stay, 1);
          balance[v][t].add(stay, -1);
        }
      }
    }
    network.arcs().forEach(arc -> addArc(arc, mode));
    atRisk.forEach(
        (at, moves) -> {
          Variable delta = variable(Double.POSITIVE_INFINITY);
          take(at.get(0), at.get(1), delta, network.nodes().get(at.get(0)).gamma().at(at.get(1)));
          for (Variable move : moves) {
            Variable theta = variable(Double.POSITIVE_INFINITY);
            take(at.get(0), at.get(1), theta, 1);
            model.addExpression().upper(0).add(move, 1).add(theta, -1).add(delta, -1);
          }
        });
  }

  private void addArc(Network.Arc arc, Mode mode) {
    Network.Node head = network.nodes().get(arc.to());
    boolean collapsible = arc.collapsible() && mode != Mode.NOMINAL;
    int horizon = network.horizonSteps();
    if (network.nodes().get(arc.from()).exit()
        || head.hazard()
        || mode == Mode.INTERDICTION && collapsible && head.gamma().at(horizon) > 0) {
      return;
    }
    for (int t = 0; t + arc.steps() <= horizon; t++) {
      Variable move = variable(arc.capacity());
      take(arc.from(), t, move, 1);
      take(arc.to(), t + arc.steps(), move, -1);
      if (collapsible && head.gamma().at(t + arc.steps()) > 0) {
        exposure.add(move, 1);
        atRisk
            .computeIfAbsent(List.of(arc.to(), t + arc.steps()), at -> new ArrayList<>())
            .add(move);
      }
    }
  }

  private void take(int node, int step, Variable variable, int people) {
    if (network.nodes().get(node).exit()) {
      evacuated.add(variable, -people);
    } else {
      balance[node][step].add(variable, people);
    }
  }

  private Variable variable(double upper) {
    Variable variable = model.addVariable().lower(0);
    return Double.isFinite(upper) ? variable.upper(upper) : variable;
  }

  /** The most people out, or NaN if the time did not suffice. */
  double optimum(Duration limit) {
    model.options.time_abort = limit.toMillis();
    evacuated.weight(1);
    Optimisation.Result result = model.maximise();
    return result.getState().isOptimal() ? result.getValue() : Double.NaN;
  }

  double optimum() {
    return optimum(Duration.ofMinutes(1));
  }

  /** The fewest people on arcs that may collapse, among the plans with a guarantee. */
  double leastExposure(double guarantee) {
    evacuated.lower(guarantee - 1e-7);
    exposure.weight(1);
    return model.minimise().getValue();
  }
}
