package org.wayout.plugin.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.network.FloorNetwork;
import org.wayout.builder.network.Site;
import org.wayout.builder.scenario.Scenario;
import org.wayout.plugin.output.words.Words;
import org.wayout.plugin.result.Assumption;
import org.wayout.plugin.result.Place;
import org.wayout.solver.Solver;
import org.wayout.solver.answer.Clearance;
import org.wayout.solver.control.Control;
import org.wayout.solver.network.Budget;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;

/**
 * A building's network with its horizon and its budgets settled.
 *
 * @param hubs the nodes that got a budget because they are the busiest
 */
public record Problem(
    FloorNetwork floor,
    Scenario scenario,
    Network network,
    Clearance clearance,
    List<Integer> hubs,
    List<Assumption> assumptions) {
  private static final int DEFAULT_HUBS = 3;
  private static final int FEW_STEPS = 100;

  /**
   * Settles what the scenario leaves open.
   *
   * @param hubCount null for 3, or for none if the scenario says what collapses
   */
  public static Problem of(
      FloorNetwork floor, Scenario scenario, @Nullable Integer hubCount, Control control) {
    Network built = floor.network();
    double step = built.stepSeconds();
    Clearance clearance = Solver.clearance(built, control);
    double horizon =
        Objects.requireNonNullElse(
            scenario.horizonSeconds(),
            60 * Math.max(1, Math.ceil(clearance.steps() * step / 60 - 1e-9)));
    // A horizon that the user gave is never exceeded. The default is never short of the clearance.
    Network network =
        built.withHorizon(
            (int)
                (scenario.horizonSeconds() != null
                    ? Math.floor(horizon / step + 1e-9)
                    : Math.ceil(horizon / step - 1e-9)));
    int wanted =
        Objects.requireNonNullElse(hubCount, scenario.collapse() == null ? DEFAULT_HUBS : 0);
    List<Integer> hubs = List.of();
    if (wanted > 0) {
      // Were the hubs to depend on the step, a longer one could add to the guarantee.
      Network rough = floor.rough();
      Clearance roughly = rough.equals(built) ? clearance : Solver.clearance(rough, control);
      hubs =
          floor.hubs(
              wanted,
              Solver.plan(rough.withHorizon(roughly.steps()), Mode.NOMINAL, control).peopleByArc());
      List<Network.Node> nodes = new ArrayList<>(network.nodes());
      hubs.forEach(hub -> nodes.set(hub, nodes.get(hub).withGamma(Budget.constant(1))));
      network = network.withNodes(nodes);
    }
    return new Problem(
        floor,
        scenario,
        network,
        clearance,
        hubs,
        assumptions(scenario, network, hubs.size(), hubCount));
  }

  public double seconds(int steps) {
    return steps * network.stepSeconds();
  }

  /** The nodes that may lose a way in. */
  public List<Integer> nodesAtRisk() {
    return IntStream.range(0, network.nodes().size())
        .filter(node -> network.nodes().get(node).gamma().firstStep() < Integer.MAX_VALUE)
        .boxed()
        .toList();
  }

  /** What a node stands for. */
  public Place place(int node) {
    Site site = floor.sites().get(node);
    return new Place(site.element(), label(site.element()), site.storeyId(), site.position());
  }

  public String label(String id) {
    return floor.egress().floor().label(id);
  }

  private static String roundingCost(Network network) {
    return network.stepSeconds() > 1 && network.horizonSteps() < FEW_STEPS
        ? "; a shorter one may guarantee more people"
        : "";
  }

  private static List<Assumption> assumptions(
      Scenario scenario, Network network, int hubs, @Nullable Integer hubCount) {
    List<String> collapse = new ArrayList<>();
    if (scenario.collapse() != null) {
      scenario
          .collapse()
          .junctions()
          .forEach(
              junction ->
                  collapse.add(
                      junction.space().text() + ": " + Collapses.budget(junction.budget())));
      scenario
          .collapse()
          .losses()
          .forEach(
              loss ->
                  collapse.add(loss.element().text() + " " + Collapses.loss(loss.fromSeconds())));
    }
    boolean byDefault = scenario.collapse() == null && hubCount == null;
    if (hubs > 0) {
      collapse.add(
          "one way in may fail at "
              + (hubs == 1
                  ? "the busiest circulation node"
                  : "each of the " + hubs + " busiest circulation nodes")
              + " with three or more ways in");
    } else if (byDefault || (hubCount != null && hubCount > 0)) {
      collapse.add("not tested, since no circulation node in use has three or more ways in");
    }
    String horizon = Words.exactTime(network.horizonSteps() * network.stepSeconds());
    return List.of(
        new Assumption(
            "Horizon",
            scenario.horizonSeconds() == null
                ? horizon + ": the clearance time, rounded up to a whole minute"
                : horizon,
            scenario.horizonSeconds() == null),
        new Assumption(
            "Collapse",
            collapse.isEmpty() ? "nothing collapses" : String.join("; ", collapse),
            byDefault),
        new Assumption(
            "Time step",
            Words.number(network.stepSeconds()) + " s" + roundingCost(network),
            scenario.stepSeconds() == null),
        new Assumption(
            "Pre-movement",
            scenario.preMovementSeconds() == 0
                ? "none: everyone starts at the alarm"
                : Words.exactTime(scenario.preMovementSeconds()),
            scenario.preMovementSeconds() == 0),
        new Assumption(
            "Walking speed",
            Words.number(scenario.walkingSpeed())
                + " m/s on the level; on stairs 0.85 to 1.05 m/s by pitch, and 0.8 of that going"
                + " up",
            scenario.walkingSpeed() == Scenario.WALKING_SPEED),
        new Assumption(
            "Flow",
            "SFPE hydraulic model: 1.3 people/s per metre of effective width, 0.94 to 1.16 on"
                + " stairs",
            true),
        new Assumption(
            "Behaviour",
            "everyone follows the plan, unaided and with no smoke, so its times are lower bounds",
            true));
  }
}
