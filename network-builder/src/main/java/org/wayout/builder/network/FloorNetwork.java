package org.wayout.builder.network;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.floor.Crossing;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Spot;
import org.wayout.builder.walk.Egress;
import org.wayout.builder.walk.Escape;
import org.wayout.importer.model.Point3;
import org.wayout.scenario.Scenario;
import org.wayout.solver.network.Network;

/** A floor's evacuation network, with what each node and arc stands for. */
public final class FloorNetwork {
  private static final int LEAST_WAYS_INTO_HUB = 3;

  private final Egress egress;
  private final Risks risks;
  private final Movement movement;
  private final CellLayout layout;
  private final Nearest nearest;
  private final List<Way> useful;
  private final WalkTimes times;
  private final double delaySeconds;
  private final Queues.@Nullable Queue slowest;
  private final StepLength length;
  private final Steps steps;
  private final Network network;
  private final List<Site> sites;
  private final Map<Integer, Way> waysByArc;

  public FloorNetwork(Egress egress, Scenario scenario) {
    this.egress = egress;
    risks = Risks.of(scenario.collapse(), egress.floor());
    movement = new Movement(scenario.walkingSpeed(), scenario.flows());
    layout = new CellLayout(egress, movement, risks.junctions().keySet());
    nearest = new Nearest(layout.ways());
    useful = UsefulWays.of(layout, nearest);
    times = new WalkTimes(layout, nearest);
    delaySeconds = scenario.preMovementSeconds();
    slowest = Queues.slowest(layout, nearest, times).orElse(null);
    length =
        new StepLength(
            delaySeconds + (slowest == null ? 0 : slowest.seconds()), layout.cells().size());
    steps =
        new Steps(
            times,
            Objects.requireNonNullElse(
                scenario.stepSeconds(), length.within(scenario.horizonSeconds(), delaySeconds)));
    Assembly assembly = assemble(steps);
    network = assembly.network();
    sites = List.copyOf(assembly.sites());
    waysByArc = Collections.unmodifiableMap(assembly.waysByArc());
  }

  public Egress egress() {
    return egress;
  }

  public Risks risks() {
    return risks;
  }

  /** With the scenario's budgets, and a horizon of 0. */
  public Network network() {
    return network;
  }

  /** The same nodes and arcs, at a step that depends on neither the scenario's nor its horizon. */
  public Network rough() {
    return length.easy() == steps.seconds() ? network : withStep(length.easy());
  }

  /** The same nodes and arcs at another step. */
  public Network withStep(double seconds) {
    return assemble(new Steps(times, seconds)).network();
  }

  /** The capacity of an arc that passes so many people a second. */
  public double capacity(double perSecond) {
    return steps.people(perSecond);
  }

  /** Where the last people are held up if everyone takes the quickest way out. */
  public Optional<Queues.Queue> slowestQueue() {
    return Optional.ofNullable(slowest);
  }

  /** By node index. */
  public List<Site> sites() {
    return sites;
  }

  /** By arc index. Arcs out of starts and gates have none. */
  public Map<Integer, Way> ways() {
    return waysByArc;
  }

  /** The busiest circulation nodes that have three or more ways in, the busiest first. */
  public List<Integer> hubs(int count, List<Integer> peopleByArc) {
    int[] waysIn = new int[sites.size()];
    int[] people = new int[sites.size()];
    waysByArc
        .keySet()
        .forEach(
            arc -> {
              waysIn[network.arcs().get(arc).to()]++;
              people[network.arcs().get(arc).to()] += peopleByArc.get(arc);
            });
    return IntStream.range(0, sites.size())
        .boxed()
        .filter(
            node ->
                waysIn[node] >= LEAST_WAYS_INTO_HUB
                    && people[node] > 0
                    && isCirculation(sites.get(node)))
        .sorted(Comparator.comparingInt(node -> -people[node]))
        .limit(count)
        .toList();
  }

  /** From a cell to safety, with no queue; 0 outside. */
  public double secondsOut(@Nullable Cell cell) {
    return times.secondsOut(cell);
  }

  /** People a second through a portal, if it had this clear width. */
  public double flow(Portal portal, double clearWidth) {
    return movement.flow(portal, clearWidth);
  }

  /**
   * Draws routes so that they keep out of the cells of these nodes, unless they go through them.
   */
  public RouteLines lines(Collection<Integer> nodesAtRisk) {
    return new RouteLines(
        layout,
        nodesAtRisk.stream()
            .map(node -> sites.get(node).cell())
            .filter(Objects::nonNull)
            .collect(Collectors.toSet()));
  }

  /** Finds second ways out. */
  public Fallbacks fallbacks() {
    return new Fallbacks(layout.ways(), layout.cells().size());
  }

  /** The quickest way out from the far end of a room, whether or not anyone is in it. */
  public List<Way> quickestFrom(Escape escape) {
    Spot worst = escape.worst();
    return worst == null ? List.of() : quickestFrom(layout.cellsOf(worst.region()).get(0));
  }

  public List<Way> quickestFrom(Cell cell) {
    return nearest.path(cell);
  }

  /** Every way from which safety can be reached, whether or not the network needs it. */
  public List<Way> allWays() {
    return layout.ways();
  }

  /** By their indexes. */
  public List<Cell> cells() {
    return layout.cells();
  }

  /** Their indexes follow one another. */
  public List<Cell> cellsOf(Region region) {
    return layout.cellsOf(region);
  }

  /** The cell in which a point lies, or else the nearest. */
  public Cell cellAt(Region region, Point3 point) {
    return layout.cellAt(region, point);
  }

  /** The time that the network charges for a way. */
  public double seconds(Way way) {
    return times.seconds(way);
  }

  /** The time to pass a portal, with no queue. */
  public double seconds(Portal portal, Crossing crossing) {
    return movement.seconds(portal, crossing);
  }

  /** How many times as long a stair takes at another level speed than the scenario's. */
  public double stairFactor(double speed) {
    return Movement.stairShare(levelSpeed()) / Movement.stairShare(speed);
  }

  /** In metres a second. */
  public double levelSpeed() {
    return movement.levelSpeed();
  }

  /** The network of some ways alone, at the same step. Each must lead on to safety. */
  public Assembly over(List<Way> ways) {
    return new Assembly(egress, layout, ways, steps, risks, delaySeconds);
  }

  private Assembly assemble(Steps by) {
    return new Assembly(egress, layout, useful, by, risks, delaySeconds);
  }

  private boolean isCirculation(Site site) {
    return site.kind() == Site.Kind.FLOOR
        && egress.floor().room(site.element()).map(room -> room.use().isCirculation()).orElse(true);
  }
}
