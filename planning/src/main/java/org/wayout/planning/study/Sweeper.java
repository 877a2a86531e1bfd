package org.wayout.planning.study;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.network.Cell;
import org.wayout.builder.network.Way;
import org.wayout.importer.model.Point3;
import org.wayout.planning.problem.Problem;
import org.wayout.planning.result.LossSets;
import org.wayout.planning.result.Losses;
import org.wayout.planning.result.Place;
import org.wayout.planning.result.SignedPlan;
import org.wayout.planning.result.Survey;
import org.wayout.solver.Solver;
import org.wayout.solver.answer.LastOut;
import org.wayout.solver.answer.WorstLosses;
import org.wayout.solver.control.Control;
import org.wayout.solver.network.Loss;

/** Loses exits, stairs and the spaces that others pass through, as if they were closed. */
public final class Sweeper {
  private static final int SETS_LISTED = 10;

  private final Problem problem;
  private final Floor floor;
  private final Map<String, Candidate> candidates = new LinkedHashMap<>();

  private record Candidate(Place place, Losses.Kind kind, Set<Integer> arcs) {}

  public Sweeper(Problem problem) {
    this.problem = problem;
    floor = problem.floor().egress().floor();
    for (Portal portal : floor.portals()) {
      boolean climbs = portal.kind() == Portal.Kind.STAIR || portal.kind() == Portal.Kind.RAMP;
      if (portal.exit() || (climbs && portal.rise() <= 0)) {
        add(
            floor.doorwayId(portal.id()),
            climbs ? Losses.Kind.STAIR : Losses.Kind.EXIT,
            floor.storeyOf(portal.from()),
            portal.middle().start());
      }
    }
    for (Way way : problem.floor().ways().values()) {
      Cell to = way.to();
      if (way.portal() != null && way.portal().flight() != null) {
        add(way.element(), Losses.Kind.STAIR, floor.storeyOf(way.from().region()), way.position());
      }
      if (to != null
          && !to.owner().equals(way.from().owner())
          && floor.room(to.owner()).isPresent()) {
        add(to.owner(), Losses.Kind.SPACE, floor.storeyOf(to.region()), to.region().middle());
      }
    }
    problem
        .floor()
        .ways()
        .forEach(
            (arc, way) ->
                Stream.of(way.element(), way.from().owner())
                    .map(candidates::get)
                    .filter(Objects::nonNull)
                    .forEach(candidate -> candidate.arcs().add(arc)));
  }

  public static Losses sweep(Problem problem, Survey survey, Control control) {
    Sweeper sweeper = new Sweeper(problem);
    List<Candidate> candidates = List.copyOf(sweeper.candidates.values());
    List<LastOut> results = Solver.sweep(problem.network(), sweeper.losses(), control);
    return new Losses(
        survey,
        problem.seconds(problem.clearance().steps()),
        IntStream.range(0, candidates.size())
            .mapToObj(i -> sweeper.describe(candidates.get(i), results.get(i)))
            .sorted(
                Comparator.comparing(
                    Losses.Case::harm,
                    Comparator.comparingInt(Losses.Harm::trapped)
                        .thenComparingDouble(Losses.Harm::clearanceSeconds)
                        .reversed()))
            .toList());
  }

  /** How many exits, stairs and spaces may be lost. */
  public int elements() {
    return candidates.size();
  }

  /**
   * The worst that so many losses together can do.
   *
   * @param failures from 1 to the number of {@link #elements}
   */
  public LossSets worstSets(Survey survey, int failures, Control control) {
    WorstLosses found =
        Solver.worstSets(problem.network(), losses(), failures, SETS_LISTED, control);
    WorstLosses.Bound open = found.open();
    return new LossSets(
        survey,
        problem.seconds(problem.clearance().steps()),
        failures,
        found.worst().stream().map(this::describe).toList(),
        new LossSets.Proof(
            elements(),
            found.sets(),
            found.solved(),
            found.proven(),
            open == null
                ? null
                : new LossSets.Open(open.trapped(), problem.seconds(open.steps()))));
  }

  /** The single points of failure that a sweep would find, without its times. */
  public static List<SignedPlan.WeakPoint> weakPoints(Problem problem) {
    Reachability reach = new Reachability(problem.network());
    BitSet before = reach.without(Set.of());
    List<SignedPlan.WeakPoint> found = new ArrayList<>();
    for (Candidate lost : new Sweeper(problem).candidates.values()) {
      BitSet cut = (BitSet) before.clone();
      cut.andNot(reach.without(lost.arcs()));
      double people =
          cut.stream()
              .filter(
                  node -> !problem.floor().sites().get(node).element().equals(lost.place().id()))
              .mapToDouble(node -> problem.network().nodes().get(node).occupants())
              .sum();
      if (people > 0) {
        found.add(new SignedPlan.WeakPoint(lost.place(), lost.kind(), (int) Math.round(people)));
      }
    }
    found.sort(Comparator.comparingInt(SignedPlan.WeakPoint::cutOff).reversed());
    return found;
  }

  private void add(String id, Losses.Kind kind, String storey, Point3 position) {
    candidates.putIfAbsent(
        id, new Candidate(new Place(id, floor.label(id), storey, position), kind, new HashSet<>()));
  }

  private List<Loss> losses() {
    return candidates.values().stream().map(lost -> new Loss(lost.arcs(), Set.of())).toList();
  }

  private Losses.Case describe(Candidate lost, LastOut after) {
    return new Losses.Case(lost.place(), lost.kind(), harm(List.of(lost.place().id()), after));
  }

  private LossSets.Together describe(WorstLosses.Entry set) {
    List<Candidate> all = List.copyOf(candidates.values());
    List<LossSets.Member> members =
        set.losses().stream()
            .map(
                i ->
                    new LossSets.Member(
                        all.get(i).place(), all.get(i).kind(), set.matter().contains(i)))
            .sorted(Comparator.comparing(member -> !member.matters()))
            .toList();
    List<String> ids = members.stream().map(member -> member.place().id()).toList();
    return new LossSets.Together(members, harm(ids, set.after()));
  }

  private Losses.Harm harm(List<String> lost, LastOut after) {
    Set<Integer> before = Set.copyOf(problem.clearance().trappedNodes());
    List<Integer> cutOff =
        after.trappedNodes().stream()
            .filter(node -> !before.contains(node) && !lost.contains(problem.place(node).id()))
            .toList();
    return new Losses.Harm(
        problem.seconds(after.steps()),
        (int) Math.round(after.trapped()),
        (int)
            Math.round(
                cutOff.stream()
                    .mapToDouble(node -> problem.network().nodes().get(node).occupants())
                    .sum()),
        cutOff.stream().map(node -> problem.place(node).id()).distinct().toList());
  }
}
