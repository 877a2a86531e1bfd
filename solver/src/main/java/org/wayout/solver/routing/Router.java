package org.wayout.solver.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wayout.solver.answer.Crowding;
import org.wayout.solver.answer.Flow;
import org.wayout.solver.answer.Itinerary;
import org.wayout.solver.answer.Plan;
import org.wayout.solver.answer.Shortfall;
import org.wayout.solver.control.Watch;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.expansion.JunctionStep;
import org.wayout.solver.expansion.Memory;
import org.wayout.solver.flow.Dispatcher;
import org.wayout.solver.flow.Trim;
import org.wayout.solver.master.Aggregation;
import org.wayout.solver.master.Polish;
import org.wayout.solver.master.Quota;
import org.wayout.solver.network.Budget;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;
import org.wayout.solver.network.Tolerance;
import org.wayout.solver.network.Variants;
import org.wayout.solver.replay.Replay;

/**
 * Makes a robust or nominal {@link Plan}, and checks it by replay. Of all plans it takes those with
 * the greatest guarantee, then the fewest people on arcs that may collapse, then early arrival,
 * then little walking. The time limit ends the search for the first two; routing everyone is always
 * finished.
 */
public final class Router {
  private final Network network;
  private final Mode mode;
  private final Watch watch;
  private final Graph graph;
  private final int horizon;
  private final long work;

  /** Sees the search once it has found the guarantee. A seed is costly, so the two share one. */
  public interface Listener {
    Aggregation.@Nullable Seed seedOf(Aggregation search);
  }

  private record Draft(
      Timetable timetable, double promised, double bound, Aggregation.@Nullable Seed seed) {}

  public Router(Network network, Mode mode, Watch watch) {
    this(network, mode, Dispatcher.WORK, watch);
  }

  /** With another limit on the work that goes into short walks. */
  public Router(Network network, Mode mode, long work, Watch watch) {
    this.work = work;
    this.network = network;
    this.mode = mode;
    this.watch = watch;
    graph = new Graph(network, mode);
    horizon = network.horizonSteps();
  }

  public Plan plan() {
    return plan(
        () -> new Carefree(new Graph(network, Mode.NOMINAL), work, watch),
        Aggregation::seed,
        task -> task);
  }

  /**
   * Shows the search to a listener, if the plan needs one.
   *
   * @param carefree for the same nodes and arcs
   * @param aside may have the shortfall worked out while the routes are
   */
  public Plan plan(
      Supplier<Carefree> carefree, Listener solved, UnaryOperator<Supplier<Shortfall>> aside) {
    boolean robust = graph.atRisk(horizon);
    // A robust plan holds the flow that it vouches for beside that of the rest.
    Memory.require(graph, horizon, robust ? 2 : 1);
    Draft draft = robust ? robustDraft(solved) : new Draft(carefree.get().on(graph), 0, 0, null);
    Timetable timetable = draft.timetable();
    Replay worstCase = new Replay(network, timetable.vouched, true);
    timetable.everyone.excess.clear();
    List<Flow> flows = robust ? Trim.flows(timetable.everyone) : timetable.vouched;
    List<Double> arrivals = replayAll(flows, robust);
    double inTime = arrivals.get(Math.min(horizon, arrivals.size() - 1));
    double guaranteed = robust ? Tolerance.tidy(worstCase.confirm(draft.promised())) : inTime;
    double bound =
        draft.bound() > draft.promised() ? Math.max(guaranteed, draft.bound()) : guaranteed;
    Supplier<Shortfall> shortfall =
        robust
            ? aside.apply(() -> shortfall(guaranteed, bound, worstCase, carefree, draft.seed()))
            : () ->
                new Shortfall(graph.trapped(), Tolerance.tidy(graph.people - inTime), List.of(), 0);
    Crowding crowding =
        new Crowding(network, MoveUp.flows(timetable.everyone), arrivals.size() - 1);
    List<Itinerary> routes = Itineraries.of(timetable.everyone, flows, watch);
    Integer[] byExit = new Integer[graph.nodes];
    Arrays.fill(byExit, 0);
    for (Itinerary route : routes) {
      byExit[route.exit()] += route.people();
    }
    return new Plan(
        mode,
        horizon,
        guaranteed,
        bound,
        graph.trappedNodes(),
        routes,
        arrivals,
        worstCase.arrivals(),
        List.of(byExit),
        Carefree.peopleByArc(graph, routes),
        flows,
        crowding,
        shortfall.get());
  }

  private record Choice(
      Quota quota,
      List<JunctionStep> steps,
      double lower,
      double upper,
      Aggregation.@Nullable Seed seed) {}

  private Draft robustDraft(Listener solved) {
    Choice choice = choose(solved);
    watch.report("Routing everyone");
    Timetable timetable = Timetable.within(choice.quota(), choice.steps(), graph, work, watch);
    return new Draft(timetable, choice.lower(), choice.upper(), choice.seed());
  }

  /** Keeps only the seed of the search, so that its memory is free for the timetable. */
  private Choice choose(Listener solved) {
    Aggregation search = new Aggregation(graph, horizon, watch).solve();
    Aggregation.Seed seed = solved.seedOf(search);
    return new Choice(Polish.of(search, watch), search.steps, search.lower(), search.upper(), seed);
  }

  /** People out by each step when nothing collapses, who must in the end be all who can be. */
  private List<Double> replayAll(List<Flow> flows, boolean robust) {
    int last = 0;
    for (Flow flow : flows) {
      last = Math.max(last, flow.step() + network.arcs().get(flow.arc()).steps());
    }
    // The surplus may have to stand in a junction that is full.
    List<Network.Node> roomy =
        network.nodes().stream()
            .map(
                node ->
                    new Network.Node(
                        node.id(),
                        node.occupants(),
                        robust ? Double.POSITIVE_INFINITY : node.capacity(),
                        node.exit(),
                        node.hazard(),
                        node.gamma()))
            .toList();
    Replay replay = new Replay(network.withNodes(roomy).withHorizon(last), flows, false);
    replay.confirm(graph.people);
    return replay.arrivals();
  }

  /** Gives the junctions their budgets one by one, the one that loses the most people first. */
  private Shortfall shortfall(
      double guaranteed,
      double bound,
      Replay worstCase,
      Supplier<Carefree> carefree,
      Aggregation.@Nullable Seed seed) {
    Watch quiet = watch.quiet();
    double nominal = bound < graph.people ? carefree.get().clearance().outBy(horizon) : bound;
    double ceiling = Math.min(bound, nominal);
    List<Integer> junctions = JunctionStep.junctions(graph, horizon);
    junctions.sort(Comparator.comparingDouble(node -> -worstCase.lost(node)));
    List<Shortfall.Cost> costs = new ArrayList<>();
    double before = nominal;
    for (int i = 0; i < junctions.size() && before > ceiling + Tolerance.gap(graph.people); i++) {
      double after = ceiling;
      if (i < junctions.size() - 1) {
        Set<Integer> failing = Set.copyOf(junctions.subList(0, i + 1));
        Network part =
            Variants.withBudgets(
                network, v -> failing.contains(v) ? network.nodes().get(v).gamma() : Budget.NONE);
        double most =
            new Aggregation(new Graph(part, mode), horizon, quiet)
                .atMost(before)
                .solve(seed)
                .upper();
        after = Math.max(ceiling, Math.min(before, most));
      }
      if (Tolerance.tidy(before - after) > 0) {
        costs.add(new Shortfall.Cost(junctions.get(i), Tolerance.tidy(before - after)));
      }
      before = after;
    }
    return new Shortfall(
        graph.trapped(),
        Tolerance.tidy(graph.people - nominal),
        costs,
        Tolerance.tidy(ceiling - guaranteed));
  }
}
