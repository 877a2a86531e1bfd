package org.wayout.planning.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.network.Cell;
import org.wayout.builder.network.FloorNetwork;
import org.wayout.builder.network.Site;
import org.wayout.builder.network.Way;
import org.wayout.planning.result.Place;
import org.wayout.planning.result.Terms;
import org.wayout.scenario.Scenario;
import org.wayout.solver.Solver;
import org.wayout.solver.answer.Clearance;
import org.wayout.solver.control.Control;
import org.wayout.solver.network.Budget;
import org.wayout.solver.network.Network;
import org.wayout.solver.routing.Carefree;

/**
 * A building's network with its horizon and its budgets settled.
 *
 * @param carefree its earliest arrivals, if settling it took them
 */
public record Problem(
    FloorNetwork floor,
    Network network,
    Clearance clearance,
    Terms terms,
    @Nullable Carefree carefree) {
  private static final int DEFAULT_HUBS = 3;

  /**
   * Settles what the scenario leaves open.
   *
   * @param hubCount null for 3, or for none if the scenario says what collapses
   */
  public static Problem of(
      FloorNetwork floor, Scenario scenario, @Nullable Integer hubCount, Control control) {
    Network built = floor.network();
    double step = built.stepSeconds();
    int wanted =
        Objects.requireNonNullElse(hubCount, scenario.collapse() == null ? DEFAULT_HUBS : 0);
    // Were the hubs to depend on the step, a longer one could add to the guarantee.
    Network rough = wanted > 0 ? floor.rough() : null;
    Carefree carefree = built.equals(rough) ? Solver.carefree(built, control) : null;
    Clearance clearance =
        carefree != null ? carefree.clearance() : Solver.clearance(built, control);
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
    List<Integer> hubs = List.of();
    if (rough != null) {
      Carefree roughly = carefree != null ? carefree : Solver.carefree(rough, control);
      hubs = floor.hubs(wanted, roughly.peopleByArc(control));
      List<Network.Node> nodes = new ArrayList<>(network.nodes());
      hubs.forEach(hub -> nodes.set(hub, nodes.get(hub).withGamma(Budget.constant(1))));
      network = network.withNodes(nodes);
    }
    return new Problem(
        floor,
        network,
        clearance,
        new Terms(scenario, step, network.horizonSteps(), hubs.size(), hubCount),
        carefree);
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

  /** Those of them that are at risk for being busy, and not because the scenario says so. */
  public List<Integer> hubs() {
    return nodesAtRisk().stream()
        .filter(node -> !network.nodes().get(node).equals(floor.network().nodes().get(node)))
        .toList();
  }

  /** What a node stands for. */
  public Place place(int node) {
    return place(floor.sites().get(node));
  }

  public Place place(Site site) {
    return new Place(site.element(), label(site.element()), site.storeyId(), site.position());
  }

  /** The door or stair of a way, or the room that it stays in. */
  public Place place(Way way) {
    return new Place(
        way.element(),
        label(way.element()),
        floor.egress().floor().storeyOf(way.from().region()),
        way.position());
  }

  public Place place(Cell cell) {
    return new Place(
        cell.owner(),
        label(cell.owner()),
        floor.egress().floor().storeyOf(cell.region()),
        cell.anchor());
  }

  public String label(String id) {
    return floor.egress().floor().label(id);
  }
}
