package org.wayout.improve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.network.Cell;
import org.wayout.builder.network.FloorNetwork;
import org.wayout.builder.network.Site;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Space;
import org.wayout.improve.candidate.Locks;
import org.wayout.improve.result.Goal;
import org.wayout.improve.result.Hindrance;
import org.wayout.planning.result.Place;
import org.wayout.review.finding.Finding;
import org.wayout.solver.answer.Shortage;

/** Finds what keeps the best choice from its goal. */
final class Hindrances {
  /** Of each kind that concerns the times, the worst so many are named. */
  private static final int MOST = 4;

  private final Design design;
  private final Trials.Attempt trial;

  private Hindrances(Design design, Trials.Attempt trial) {
    this.design = design;
    this.trial = trial;
  }

  static List<Hindrance> of(Goal goal, Design design, Trials.Attempt trial) {
    Hindrances search = new Hindrances(design, trial);
    List<Hindrance> all = new ArrayList<>();
    if (goal.isTimed()) {
      search.trapped().forEach(all::add);
    }
    design.deadlines(goal).forEach(due -> all.addAll(search.before(due)));
    for (Finding failure : trial.failures()) {
      Point3 at = failure.position();
      Place place =
          at == null
              ? null
              : new Place(failure.elements().get(0), failure.title(), failure.storeyId(), at);
      all.add(new Hindrance(Hindrance.Cause.FAILURE, place, 0, failure));
    }
    return all.stream().distinct().toList();
  }

  private Stream<Hindrance> trapped() {
    return trial.network().egress().escapes().stream()
        .filter(escape -> escape.trapped() > 0)
        .map(
            escape -> {
              Space space = escape.room().space();
              Coordinate at =
                  space.outline().isEmpty() ? new Coordinate() : Planar.middle(space.outline());
              Place place =
                  new Place(
                      space.id(), space.label(), space.storeyId(), Point3.of(at, space.floorZ()));
              return new Hindrance(Hindrance.Cause.TRAPPED, place, escape.trapped(), null);
            });
  }

  private List<Hindrance> before(Design.Deadline due) {
    double start = design.scenario().preMovementSeconds();
    Shortage shortage = trial.shortage(due.seconds(), due.collapse());
    if (shortage.leftByNode().isEmpty()) {
      return due.bySigns() && trial.seconds() > due.seconds()
          ? lateBySigns(due.seconds())
          : List.of();
    } else if (start >= due.seconds()) {
      return List.of(new Hindrance(Hindrance.Cause.LATE_START, null, start, null));
    }
    FloorNetwork network = trial.network();
    List<Hindrance> found = new ArrayList<>();
    for (Cell cell : network.cells()) {
      double out = start + network.secondsOut(cell);
      if (cell.people() > 0 && out + network.network().stepSeconds() > due.seconds()) {
        found.add(
            new Hindrance(
                Hindrance.Cause.LONG_WALK,
                place(cell.owner(), cell, cell.anchor()),
                out + network.network().stepSeconds(),
                null));
      }
    }
    Locks locks = new Locks(design.egress().floor(), design.terms());
    for (Shortage.Barrier barrier : shortage.barriers()) {
      barrier.stepsByArc().keySet().stream()
          .filter(network.ways()::containsKey)
          .max(
              Comparator.comparingDouble(
                  arc ->
                      barrier.stepsByArc().getOrDefault(arc, 0)
                          * network.network().arcs().get(arc).capacity()))
          .map(network.ways()::get)
          .map(
              way ->
                  new Hindrance(
                      locks.holds(way.element()) ? Hindrance.Cause.LOCKED : Hindrance.Cause.FULL,
                      place(way.element(), way.from(), way.position()),
                      barrier.people(),
                      null))
          .ifPresent(found::add);
    }
    if (due.collapse()) {
      found.addAll(collapsing(shortage));
    }
    return worstOf(found);
  }

  private List<Hindrance> lateBySigns(double seconds) {
    Floor floor = trial.network().egress().floor();
    return worstOf(
        trial.signedRoutes().stream()
            .filter(route -> route.arriveSeconds() > seconds)
            .map(
                route ->
                    new Hindrance(
                        Hindrance.Cause.SIGNED_ROUTE,
                        new Place(
                            route.from(),
                            floor.label(route.from()),
                            floor.storeyOf(floor.regionsOf(route.from()).get(0)),
                            route.line().get(0)),
                        route.arriveSeconds(),
                        null))
            .toList());
  }

  private static List<Hindrance> worstOf(List<Hindrance> found) {
    Map<List<Object>, Hindrance> worst = new LinkedHashMap<>();
    found.stream()
        .sorted(Comparator.comparing(Hindrance::cause).thenComparingDouble(one -> -one.amount()))
        .forEach(
            one ->
                worst.putIfAbsent(
                    List.of(one.cause(), Objects.requireNonNull(one.place()).id()), one));
    Map<Hindrance.Cause, Integer> counts = new EnumMap<>(Hindrance.Cause.class);
    return worst.values().stream()
        .filter(one -> counts.merge(one.cause(), 1, Integer::sum) <= MOST)
        .toList();
  }

  /** The first place that may collapse on the quickest way of each who is left. */
  private List<Hindrance> collapsing(Shortage shortage) {
    FloorNetwork floor = trial.network();
    List<Site> atRisk =
        IntStream.range(0, floor.sites().size())
            .filter(
                node -> floor.network().nodes().get(node).gamma().firstStep() < Integer.MAX_VALUE)
            .mapToObj(floor.sites()::get)
            .toList();
    Map<Site, Double> people = new LinkedHashMap<>();
    shortage
        .leftByNode()
        .forEach(
            (node, left) ->
                floor.quickestFrom(Objects.requireNonNull(floor.sites().get(node).cell())).stream()
                    .flatMap(
                        way ->
                            atRisk.stream()
                                .filter(
                                    site ->
                                        site.kind() == Site.Kind.GATE
                                            ? way.needs(site.element())
                                            : Objects.equals(site.cell(), way.to())))
                    .findFirst()
                    .ifPresent(site -> people.merge(site, left, Double::sum)));
    return people.entrySet().stream()
        .map(
            entry -> {
              Site site = entry.getKey();
              Place place =
                  new Place(
                      site.element(),
                      floor.egress().floor().label(site.element()),
                      site.storeyId(),
                      site.position());
              return new Hindrance(Hindrance.Cause.COLLAPSE, place, entry.getValue(), null);
            })
        .toList();
  }

  private Place place(String id, Cell cell, Point3 position) {
    Floor floor = trial.network().egress().floor();
    return new Place(id, floor.label(id), floor.storeyOf(cell.region()), position);
  }
}
