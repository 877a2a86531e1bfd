package org.wayout.benchmark;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wayout.solver.network.Network;

/** The robust model as the linear program that a general solver is given, with no reduction. */
final class Textbook {
  private static final double FREE = Double.POSITIVE_INFINITY;

  private record NodeStep(int node, int step) {}

  private final MPModelProto.Builder model = MPModelProto.newBuilder().setMaximize(true);
  private final Network network;
  private final Map<NodeStep, MPConstraintProto.Builder> balances = new HashMap<>();
  private final Map<NodeStep, List<Integer>> atRisk = new LinkedHashMap<>();

  private Textbook(Network network) {
    this.network = network;
  }

  static MPModelProto of(Network network) {
    Textbook book = new Textbook(network);
    for (int v = 0; v < network.nodes().size(); v++) {
      Network.Node node = network.nodes().get(v);
      for (int t = 0; t < network.horizonSteps() && !node.exit(); t++) {
        book.carry(
            new NodeStep(v, t),
            new NodeStep(v, t + 1),
            Math.max(node.capacity(), node.occupants()));
      }
    }
    network.arcs().forEach(book::addArc);
    book.atRisk.forEach(book::addLoss);
    return book.model.build();
  }

  private void addArc(Network.Arc arc) {
    Network.Node head = network.nodes().get(arc.to());
    boolean standstill = arc.from() == arc.to() && arc.steps() == 0;
    if (network.nodes().get(arc.from()).exit() || head.hazard() || standstill) {
      return;
    }
    for (int t = arc.steps(); t <= network.horizonSteps(); t++) {
      NodeStep arrival = new NodeStep(arc.to(), t);
      int move = carry(new NodeStep(arc.from(), t - arc.steps()), arrival, arc.capacity());
      if (arc.collapsible() && head.gamma().at(t) > 0) {
        atRisk.computeIfAbsent(arrival, at -> new ArrayList<>()).add(move);
      }
    }
  }

  private void addLoss(NodeStep at, List<Integer> moves) {
    int delta = take(at, variable(FREE), network.nodes().get(at.node()).gamma().at(at.step()));
    for (int move : moves) {
      int theta = take(at, variable(FREE), 1);
      row(0)
          .addAllVarIndex(List.of(move, theta, delta))
          .addAllCoefficient(List.of(1.0, -1.0, -1.0));
    }
  }

  private int carry(NodeStep from, NodeStep to, double most) {
    return take(to, take(from, variable(most), 1), -1);
  }

  /** Lets each unit of a variable take people from a node-step, and returns the variable. */
  private int take(NodeStep at, int variable, int people) {
    Network.Node node = network.nodes().get(at.node());
    if (node.exit()) {
      model.getVariableBuilder(variable).setObjectiveCoefficient(-people);
    } else {
      balances
          .computeIfAbsent(at, key -> row(at.step() == 0 ? node.occupants() : 0))
          .addVarIndex(variable)
          .addCoefficient(people);
    }
    return variable;
  }

  private int variable(double most) {
    model.addVariableBuilder().setLowerBound(0).setUpperBound(most);
    return model.getVariableCount() - 1;
  }

  private MPConstraintProto.Builder row(double most) {
    return model.addConstraintBuilder().setUpperBound(most);
  }
}
