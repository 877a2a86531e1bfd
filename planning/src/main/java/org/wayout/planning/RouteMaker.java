package org.wayout.planning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.network.Fallbacks;
import org.wayout.builder.network.RouteLines;
import org.wayout.builder.network.Way;
import org.wayout.builder.walk.Escape;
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

  RouteMaker(Problem problem) {
    this.problem = problem;
    lines = problem.floor().lines(problem.nodesAtRisk());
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
    Map<Region, Deque<Seat>> seats = seats();
    Map<List<Object>, Party> parties = new LinkedHashMap<>();
    for (var route : plan.routes()) {
      List<Way> path =
          route.arcs().stream().map(problem.floor().ways()::get).filter(Objects::nonNull).toList();
      Deque<Seat> waiting = Objects.requireNonNull(seats.get(path.get(0).from().region()));
      for (int left = route.people(); left > 0; ) {
        Seat seat = waiting.pop();
        int people = Math.min(left, seat.people());
        if (people < seat.people()) {
          waiting.push(new Seat(seat.room(), seat.people() - people));
        }
        left -= people;
        parties.merge(
            List.of(seat.room(), lines.identity(path)),
            new Party(seat.room(), path, people, route.arrivalStep(), route.exposed()),
            RouteMaker::joined);
      }
    }
    return List.copyOf(parties.values());
  }

  List<Route> drawn(List<Party> parties) {
    return parties.parallelStream()
        .map(party -> route(party, problem.seconds(party.arrivalStep())))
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
    Set<Object> atRisk =
        problem.nodesAtRisk().stream()
            .map(problem.floor().sites()::get)
            .<Object>map(site -> site.cell() != null ? site.cell() : site.element())
            .collect(Collectors.toCollection(HashSet::new));
    Fallbacks fallbacks = problem.floor().fallbacks();
    return problem.floor().egress().escapes().parallelStream()
        .filter(escape -> largest.containsKey(escape.room().id()))
        .<Route>mapMulti(
            (escape, found) -> {
              List<Way> path =
                  fallbacks.beside(Objects.requireNonNull(largest.get(escape.room().id())).path());
              if (!path.isEmpty()) {
                boolean exposed =
                    path.stream()
                        .anyMatch(
                            way ->
                                atRisk.contains(way.to())
                                    || problem.floor().risks().losses().keySet().stream()
                                        .anyMatch(way::needs));
                double seconds =
                    problem.terms().scenario().preMovementSeconds()
                        + Math.ceil(path.stream().mapToDouble(Way::seconds).sum());
                found.accept(
                    route(
                        new Party(
                            escape.room().id(),
                            path,
                            escape.room().load().people() - escape.trapped(),
                            0,
                            exposed),
                        seconds));
              }
            })
        .toList();
  }

  /**
   * People of one room in one region. A region holds another room's people where that room is all
   * stair.
   */
  private record Seat(String room, int people) {}

  private Map<Region, Deque<Seat>> seats() {
    Map<Region, Deque<Seat>> seats = new HashMap<>();
    for (Escape escape : problem.floor().egress().escapes()) {
      escape
          .people()
          .forEach(
              (region, people) -> {
                if (people > 0) {
                  seats
                      .computeIfAbsent(region, key -> new ArrayDeque<>())
                      .add(new Seat(escape.room().id(), people));
                }
              });
    }
    return seats;
  }

  private static Party joined(Party a, Party b) {
    return new Party(
        a.room(),
        (b.metres() > a.metres() ? b : a).path(),
        a.people() + b.people(),
        Math.max(a.arrivalStep(), b.arrivalStep()),
        a.exposed() || b.exposed());
  }

  private Route route(Party party, double arriveSeconds) {
    var floor = problem.floor().egress().floor();
    List<String> via = new ArrayList<>();
    String exit = party.path().get(party.path().size() - 1).element();
    for (Way way : party.path()) {
      Portal portal = way.portal();
      if (portal != null) {
        exit = portal.exit() ? portal.id() : exit;
        String next = way.to() == null ? "" : way.to().owner();
        for (String id :
            List.of(
                portal.kind() == Portal.Kind.OPEN_EDGE ? "" : portal.id(),
                floor.room(next).isPresent() ? next : "")) {
          if (!id.isEmpty() && !id.equals(party.room()) && !via.contains(id)) {
            via.add(id);
          }
        }
      }
    }
    via.remove(exit);
    List<Point3> line = lines.of(party.path());
    return new Route(
        party.room(),
        exit,
        party.people(),
        via,
        Point3.length(line),
        arriveSeconds,
        party.exposed(),
        line);
  }
}
