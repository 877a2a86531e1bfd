package org.wayout.improve.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.wayout.builder.change.Rebuilt;
import org.wayout.builder.change.Work;
import org.wayout.builder.fabric.Lazy;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.guide.Passages;
import org.wayout.builder.network.FloorNetwork;
import org.wayout.builder.network.Site;
import org.wayout.builder.network.Way;
import org.wayout.builder.walk.Egress;
import org.wayout.improve.candidate.Candidate;
import org.wayout.scenario.Change;
import org.wayout.scenario.Scenario;
import org.wayout.solver.network.Budget;
import org.wayout.solver.network.Network;

/**
 * The network of a floor with every new door and stair built at once. A choice of candidates opens
 * and widens some of its arcs, so trying one takes a flow and no geometry.
 */
public final class AllBuilt {
  /** Walks between the middles of cells are about this much longer than the true ones. */
  private static final double DETOUR = 1.1;

  /** The finest that an estimate divides its time. Its layers then fill one word of the solver. */
  private static final int MOST_STEPS = 63;

  /** An estimate for less time than this to move in would say nothing. */
  private static final double LEAST_SECONDS = 10;

  /** What rounding may add to a cell's time to safety, in seconds. */
  private static final double GRAIN = 1;

  private final Floor floor;
  private final FloorNetwork network;
  private final double startSeconds;

  /** The arcs to which no sign points, with no change or with all. */
  private final Supplier<Set<Integer>> unsigned;

  private final Set<String> newIds = new HashSet<>();
  private final Map<String, List<Integer>> arcsByElement = new HashMap<>();
  private final Map<String, Double> doorWidths = new HashMap<>();

  public AllBuilt(Egress egress, Scenario scenario, List<Work> additions) {
    floor = egress.floor();
    network = new FloorNetwork(Rebuilt.with(egress, additions), scenario);
    startSeconds = scenario.preMovementSeconds();
    unsigned = new Lazy<>(() -> unsigned(new FloorNetwork(egress, scenario)));
    additions.forEach(work -> newIds.addAll(work.widths().keySet()));
    network
        .ways()
        .forEach(
            (arc, way) ->
                arcsByElement.computeIfAbsent(way.element(), id -> new ArrayList<>()).add(arc));
    floor.doorways().forEach(way -> doorWidths.put(way.door().id(), way.door().clearWidth()));
  }

  /** The room or landing that a node of its models lies in. */
  public String owner(int node) {
    return network.sites().get(node).element();
  }

  /**
   * An estimate of who is out in time. New doors are passed only the way that they open.
   *
   * @param collapse whether ways may collapse
   * @param bySigns whether people keep to the ways that signs may show
   * @param haste how many times as fast people walk and pass as they would
   */
  public FlowModel estimate(
      List<Candidate> pool, double seconds, boolean collapse, boolean bySigns, double haste) {
    double time = Math.max(seconds, startSeconds + LEAST_SECONDS);
    int horizon = (int) Math.min(MOST_STEPS, Math.ceil(time));
    double step = time / horizon;
    Network timed = network.withStep(step);
    List<Network.Arc> arcs = new ArrayList<>(timed.arcs());
    network
        .ways()
        .forEach(
            (index, way) -> {
              Network.Arc arc = arcs.get(index);
              long steps =
                  Math.round(way.seconds() / DETOUR / haste / step)
                      + (timed.nodes().get(arc.to()).exit() ? 1 : 0);
              arcs.set(
                  index,
                  new Network.Arc(
                      arc.from(), arc.to(), (int) steps, arc.capacity(), true, arc.metres()));
            });
    List<Network.Node> nodes =
        timed.nodes().stream().map(node -> collapse ? node : node.withGamma(Budget.NONE)).toList();
    Set<Integer> shut = bySigns ? unsigned.get() : Set.of();
    return model(
        new Network(step, horizon, nodes, arcs),
        pool,
        false,
        arc -> shut.contains(arc) ? 0 : step * haste);
  }

  /**
   * A model without time that no changed floor does better than. Each door and stair passes its
   * full flow from the first start until the last moment at which anyone could still be out.
   */
  public FlowModel relaxation(List<Candidate> pool, double seconds, boolean collapse) {
    Network timed = network.withStep(GRAIN);
    Map<Integer, Integer> outOfGate = new HashMap<>();
    timed.arcs().stream()
        .filter(arc -> network.sites().get(arc.from()).kind() == Site.Kind.GATE)
        .forEach(arc -> outOfGate.put(arc.from(), arc.to()));
    IntToDoubleFunction window =
        index -> {
          Way way = way(index);
          double end =
              seconds
                  + GRAIN
                  - Math.max(network.secondsOut(way.from()), network.secondsOut(way.to()));
          for (Integer node = timed.arcs().get(index).to();
              collapse && node != null;
              node = outOfGate.get(node)) {
            int fails = timed.nodes().get(node).gamma().firstStep();
            end = Math.min(end, fails == 0 ? 0 : (fails + 1.0) * GRAIN);
          }
          // The cells of a region get its odd people in an order that depends on the exits.
          return end <= startSeconds
              ? 0
              : way.portal() == null ? timed.occupants() / way.flow() : end - startSeconds;
        };
    Network still =
        new Network(
            GRAIN,
            0,
            timed.nodes().stream().map(node -> node.withGamma(Budget.NONE)).toList(),
            timed.arcs().stream()
                .map(arc -> new Network.Arc(arc.from(), arc.to(), 0, arc.capacity(), false))
                .toList());
    return model(still, pool, true, window);
  }

  /** Takes the seconds for which each way's arc passes its flow in one step. */
  private FlowModel model(
      Network shape, List<Candidate> pool, boolean bothWays, IntToDoubleFunction seconds) {
    double[] scale = new double[shape.arcs().size()];
    double[] capacity = new double[scale.length];
    Arrays.fill(capacity, shape.occupants() + 1);
    network
        .ways()
        .forEach(
            (arc, way) -> {
              scale[arc] = seconds.applyAsDouble(arc);
              capacity[arc] = newIds.contains(way.element()) ? 0 : way.flow() * scale[arc];
            });
    Map<Candidate, FlowModel.Effect> effects = new LinkedHashMap<>();
    for (Candidate candidate : pool) {
      Map<Integer, Double> more = moreFlow(candidate, bothWays);
      more.replaceAll((arc, flow) -> flow * scale[arc]);
      Map<Integer, Double> fewer = fewerPeople(candidate, shape);
      if (!more.isEmpty() || !fewer.isEmpty()) {
        effects.put(candidate, new FlowModel.Effect(more, fewer));
      }
    }
    return new FlowModel(shape, capacity, effects);
  }

  /** In people a second, by arc. */
  private Map<Integer, Double> moreFlow(Candidate candidate, boolean bothWays) {
    Map<Integer, Double> more = new HashMap<>();
    candidate
        .work()
        .widths()
        .forEach(
            (id, width) -> {
              for (int arc : arcsByElement.getOrDefault(floor.doorwayId(id), List.of())) {
                Portal portal = Objects.requireNonNull(way(arc).portal());
                double before =
                    newIds.contains(id)
                        ? 0
                        : network.flow(portal, doorWidths.getOrDefault(id, portal.clearWidth()));
                double flow = network.flow(portal, width) - before;
                boolean against =
                    candidate.accesses().stream().anyMatch(access -> access.to() == portal.from());
                if (flow > 0 && (bothWays || !against)) {
                  more.put(arc, flow);
                }
              }
            });
    return more;
  }

  private Map<Integer, Double> fewerPeople(Candidate candidate, Network shape) {
    Work work = candidate.work();
    Map<Integer, Double> fewer = new HashMap<>();
    int people =
        candidate.kind() == Change.Kind.LIMIT_OCCUPANTS
            ? floor.room(work.id()).orElseThrow().load().people()
            : 0;
    for (int node = 0; node < shape.nodes().size() && people > work.people(); node++) {
      double there = shape.nodes().get(node).occupants();
      if (there > 0 && network.sites().get(node).element().equals(work.id())) {
        fewer.put(node, there * (people - work.people()) / people);
      }
    }
    return fewer;
  }

  private Set<Integer> unsigned(FloorNetwork unchanged) {
    Set<Portal> signed = new HashSet<>();
    for (FloorNetwork either : List.of(unchanged, network)) {
      Passages passages = new Passages(either);
      either.allWays().stream()
          .filter(passages::isSignable)
          .map(Way::portal)
          .filter(Objects::nonNull)
          .forEach(signed::add);
    }
    return network.ways().keySet().stream()
        .filter(arc -> way(arc).portal() != null && !signed.contains(way(arc).portal()))
        .collect(Collectors.toSet());
  }

  private Way way(int arc) {
    return Objects.requireNonNull(network.ways().get(arc));
  }
}
