package org.wayout.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.network.Fallbacks;
import org.wayout.builder.network.RouteLines;
import org.wayout.builder.network.Way;
import org.wayout.importer.model.Point3;
import org.wayout.planning.problem.Problem;
import org.wayout.planning.result.Route;
import org.wayout.solver.answer.Plan;

/**
 * Turns the solver's paths into routes on the floor, one for each way that a room's people take.
 */
final class RouteMaker {
  private final Problem problem;
  private final RouteLines lines;
  private final Set<Object> atRisk;

  RouteMaker(Problem problem, RouteLines lines) {
    this.problem = problem;
    this.lines = lines;
    atRisk =
        problem.nodesAtRisk().stream()
            .map(problem.floor().sites()::get)
            .<Object>map(site -> site.cell() != null ? site.cell() : site.element())
            .collect(Collectors.toCollection(HashSet::new));
  }

  /** Some of a room's people on one path. */
  record Party(String room, List<Way> path, int people, int arrivalStep, boolean exposed) {
    double metres() {
      return path.stream().mapToDouble(Way::metres).sum();
    }
  }

  /**
   * The parties of a plan. Those of one room that take the same doors are one, drawn from the
   * farthest start.
   */
  List<Party> parties(Plan plan) {
    Roll roll = new Roll(problem.floor().egress());
    Map<List<Object>, Party> parties = new LinkedHashMap<>();
    for (var route : plan.routes()) {
      List<Way> path = new ArrayList<>(route.arcs().size());
      for (Integer arc : route.arcs()) {
        Way way = problem.floor().ways().get(arc);
        if (way != null) {
          path.add(way);
        }
      }
      List<Object> identity = lines.identity(path);
      for (Roll.Seat seat : roll.take(path.get(0).from().region(), route.people())) {
        parties.merge(
            List.of(seat.room(), identity),
            new Party(seat.room(), path, seat.people(), route.arrivalStep(), route.exposed()),
            RouteMaker::joined);
      }
    }
    return List.copyOf(parties.values());
  }

  List<Route> drawn(List<Party> parties) {
    return parties.parallelStream()
        .map(
            party ->
                route(
                    party,
                    party.path().get(0).from().anchor(),
                    problem.seconds(party.arrivalStep())))
        .toList();
  }

  /** For each room with people, the way to another exit than that of its largest party. */
  List<Route> fallbacks(List<Party> parties) {
    Map<String, Party> largest =
        parties.stream()
            .collect(
                Collectors.toMap(
                    Party::room,
                    party -> party,
                    BinaryOperator.maxBy(Comparator.comparingInt(Party::people))));
    Fallbacks fallbacks = problem.floor().fallbacks();
    return problem.floor().egress().escapes().parallelStream()
        .filter(escape -> largest.containsKey(escape.room().id()))
        .<Route>mapMulti(
            (escape, found) -> {
              List<Way> path =
                  fallbacks.beside(Objects.requireNonNull(largest.get(escape.room().id())).path());
              if (!path.isEmpty()) {
                found.accept(
                    walk(
                        escape.room().id(),
                        escape.room().load().people() - escape.trapped(),
                        path,
                        path.get(0).from().anchor()));
              }
            })
        .toList();
  }

  /** A route whose time is that of the walk alone. */
  Route walk(String room, int people, List<Way> path, Point3 start) {
    boolean exposed = path.stream().anyMatch(this::isExposed);
    double seconds =
        problem.terms().scenario().preMovementSeconds()
            + Math.ceil(path.stream().mapToDouble(Way::seconds).sum());
    return route(new Party(room, path, people, 0, exposed), start, seconds);
  }

  private boolean isExposed(Way way) {
    for (String id : problem.floor().risks().losses().keySet()) {
      if (way.needs(id)) {
        return true;
      }
    }
    return atRisk.contains(way.to());
  }

  /** The id of the last exit on a path; an outside stair may still follow it. */
  static String exit(List<Way> path) {
    for (int i = path.size() - 1; i >= 0; i--) {
      Portal portal = path.get(i).portal();
      if (portal != null && portal.exit()) {
        return portal.id();
      }
    }
    return path.get(path.size() - 1).element();
  }

  private static Party joined(Party a, Party b) {
    return new Party(
        a.room(),
        (b.metres() > a.metres() ? b : a).path(),
        a.people() + b.people(),
        Math.max(a.arrivalStep(), b.arrivalStep()),
        a.exposed() || b.exposed());
  }

  Route route(Party party, Point3 start, double arriveSeconds) {
    var floor = problem.floor().egress().floor();
    Set<String> via = new LinkedHashSet<>();
    String exit = exit(party.path());
    for (Way way : party.path()) {
      Portal portal = way.portal();
      if (portal != null) {
        String next = way.to() == null ? "" : way.to().owner();
        for (String id :
            List.of(
                portal.kind() == Portal.Kind.OPEN_EDGE ? "" : portal.id(),
                floor.room(next).isPresent() ? next : "")) {
          if (!id.isEmpty() && !id.equals(party.room())) {
            via.add(id);
          }
        }
      }
    }
    via.remove(exit);
    List<Point3> line = lines.of(party.path(), start);
    return new Route(
        party.room(),
        exit,
        party.people(),
        List.copyOf(via),
        Point3.length(line),
        arriveSeconds,
        party.exposed(),
        line);
  }
}
