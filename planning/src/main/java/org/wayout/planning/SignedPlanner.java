package org.wayout.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.guide.Guide;
import org.wayout.builder.guide.Passage;
import org.wayout.builder.guide.Passages;
import org.wayout.builder.guide.Patch;
import org.wayout.builder.guide.SecondWays;
import org.wayout.builder.guide.Signpost;
import org.wayout.builder.guide.Signposts;
import org.wayout.builder.guide.Streams;
import org.wayout.builder.guide.TollSearch;
import org.wayout.builder.network.RouteLines;
import org.wayout.builder.network.Way;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Storey;
import org.wayout.planning.problem.Problem;
import org.wayout.planning.result.EscapeSign;
import org.wayout.planning.result.Route;
import org.wayout.planning.result.SignedPlan;
import org.wayout.planning.study.Sweeper;
import org.wayout.solver.Solver;
import org.wayout.solver.answer.Followed;
import org.wayout.solver.answer.Itinerary;
import org.wayout.solver.control.Control;
import org.wayout.solver.network.Loss;

/** Chooses the signed plan, has the solver time it, and describes it in the building's terms. */
public final class SignedPlanner {
  private final Problem problem;
  private final Floor floor;
  private final Streams streams;
  private final Guide guide;
  private final SecondWays secondWays;
  private final RouteLines lines;
  private final RouteMaker routes;

  /** The people of one room who set off for one passage, and where their line starts. */
  private record Part(String room, Patch start, int people, int arrivalStep, boolean exposed) {}

  private SignedPlanner(Problem problem, Streams streams) {
    this.problem = problem;
    this.streams = streams;
    floor = problem.floor().egress().floor();
    guide = streams.guide();
    secondWays = new SecondWays(guide.passages());
    lines = problem.floor().lines(List.of());
    routes = new RouteMaker(problem, lines);
  }

  /** A signed plan, with the ways that it rests on. */
  public record Signage(SignedPlan plan, Guide guide, SecondWays secondWays) {}

  public static Signage plan(Problem problem, Control control) {
    Passages passages = new Passages(problem.floor());
    double bound = boundSeconds(problem, passages, control);
    Timed best = Timed.best(problem, guides(problem, passages, bound, control), control);
    SignedPlanner planner = new SignedPlanner(problem, best.streams());
    List<Part> parts = planner.parts(best.followed());
    SignedPlan plan =
        new SignedPlan(
            Guidances.of(
                problem,
                parts.parallelStream()
                    .filter(part -> part.people() > 0)
                    .map(planner::route)
                    .toList(),
                best.followed(),
                best.streams().sites()),
            bound,
            parts.parallelStream()
                .flatMap(
                    part ->
                        planner
                            .second(
                                part.room(), part.people(), part.start(), part.start().position())
                            .stream())
                .toList(),
            planner.signs(),
            planner.guide.parted().stream()
                .map(region -> problem.place(problem.floor().cellsOf(region).get(0)))
                .toList(),
            Sweeper.weakPoints(problem),
            planner::waysFrom);
    return new Signage(plan, planner.guide, planner.secondWays);
  }

  /** The plan's clearance time alone, for less work. */
  public static double clearanceSeconds(Problem problem, Control control) {
    Passages passages = new Passages(problem.floor());
    return problem.seconds(
        guides(problem, passages, boundSeconds(problem, passages, control), control)
            .parallelStream()
            .mapToInt(guide -> Timed.steps(new Streams(guide, problem.network()), control))
            .min()
            .orElseThrow());
  }

  private static List<Guide> guides(
      Problem problem, Passages passages, double boundSeconds, Control control) {
    double moving =
        boundSeconds
            - problem.terms().scenario().preMovementSeconds()
            - problem.terms().stepSeconds();
    return TollSearch.candidates(passages, moving, control);
  }

  /** The least clearance over the ways that signs may show, with people free to split. */
  private static double boundSeconds(Problem problem, Passages passages, Control control) {
    Set<Integer> barred =
        problem.floor().ways().entrySet().stream()
            .filter(arc -> !passages.isSignable(arc.getValue()))
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    int least =
        barred.isEmpty()
            ? problem.clearance().steps()
            : Solver.lastOut(new Loss(barred, Set.of()).applyTo(problem.network()), control)
                .steps();
    return problem.seconds(least);
  }

  private List<Part> parts(Followed followed) {
    Map<Integer, List<Itinerary>> byOrigin =
        followed.routes().stream().collect(Collectors.groupingBy(Itinerary::origin));
    Roll roll = new Roll(problem.floor().egress());
    Map<String, Map<Passage, List<Part>>> rooms = new LinkedHashMap<>();
    Consumer<Part> add =
        part ->
            rooms
                .computeIfAbsent(part.room(), key -> new LinkedHashMap<>())
                .computeIfAbsent(guide.first(part.start()), key -> new ArrayList<>())
                .add(part);
    for (Patch patch : guide.patches()) {
      if (patch.people() > 0) {
        List<Itinerary> ways = Objects.requireNonNull(byOrigin.get(streams.origin(patch)));
        int last = ways.stream().mapToInt(Itinerary::arrivalStep).max().orElseThrow();
        boolean exposed = ways.stream().anyMatch(Itinerary::exposed);
        roll.take(patch.cell().region(), patch.people())
            .forEach(
                seat -> add.accept(new Part(seat.room(), patch, seat.people(), last, exposed)));
      } else if (floor
          .room(patch.cell().owner())
          .filter(room -> room.load().people() == 0 && !room.use().isCirculation())
          .isPresent()) {
        add.accept(new Part(patch.cell().owner(), patch, 0, 0, false));
      }
    }
    return rooms.values().stream()
        .flatMap(doors -> doors.values().stream().map(parts -> joined(parts, doors.size() > 1)))
        .toList();
  }

  /** Its line starts farthest from the door. In a divided room, that would be by another door. */
  private Part joined(List<Part> parts, boolean divided) {
    Passage door = guide.first(parts.get(0).start());
    ToDoubleFunction<Patch> remoteness =
        patch ->
            divided
                ? parts.stream()
                    .mapToDouble(other -> other.start().position().distance(patch.position()))
                    .sum()
                : -door.metresFrom(patch.position());
    return new Part(
        parts.get(0).room(),
        parts.stream()
            .map(Part::start)
            .min(
                Comparator.comparingLong(
                    patch -> Math.round(100 * remoteness.applyAsDouble(patch))))
            .orElseThrow(),
        parts.stream().mapToInt(Part::people).sum(),
        parts.stream().mapToInt(Part::arrivalStep).max().orElseThrow(),
        parts.stream().anyMatch(Part::exposed));
  }

  private Route route(Part part) {
    return routes.route(
        new RouteMaker.Party(
            part.room(),
            guide.path(part.start()),
            part.people(),
            part.arrivalStep(),
            part.exposed()),
        part.start().position(),
        problem.seconds(part.arrivalStep()));
  }

  private Optional<Route> second(String room, int people, Patch patch, Point3 start) {
    List<Way> path = secondWays.beside(patch.cell(), guide.from(guide.first(patch)));
    return path.isEmpty() ? Optional.empty() : Optional.of(routes.walk(room, people, path, start));
  }

  private Optional<SignedPlan.WaysOut> waysFrom(String room, Point3 point) {
    return floor.regionsOf(room).stream()
        .min(Comparator.comparingDouble(region -> region.inside(point.plan()).distance(point)))
        .flatMap(region -> guide.at(region, region.inside(point.plan())))
        .map(
            spot ->
                new SignedPlan.WaysOut(
                    routes.walk(room, 0, Guide.path(spot.cell(), spot.through()), spot.position()),
                    Optional.of(secondWays.beside(spot.cell(), spot.through()))
                        .filter(path -> !path.isEmpty())
                        .map(path -> routes.walk(room, 0, path, spot.position()))
                        .orElse(null)));
  }

  /** Numbered by storey from the lowest, and on each by exit. */
  private List<EscapeSign> signs() {
    List<String> storeys = floor.building().storeys().stream().map(Storey::id).toList();
    List<EscapeSign> signs = new ArrayList<>();
    Signposts.of(guide, lines).stream()
        .sorted(
            Comparator.comparingInt(
                    (Signpost sign) -> storeys.indexOf(floor.storeyOf(sign.region())))
                .thenComparing(sign -> floor.label(exit(sign)))
                .thenComparing(SignedPlanner::kind))
        .forEach(
            sign ->
                signs.add(
                    new EscapeSign(
                        "S" + (signs.size() + 1),
                        kind(sign),
                        floor.storeyOf(sign.region()),
                        sign.onTarget() && sign.target().portal().kind() != Portal.Kind.OPEN_EDGE
                            ? sign.target().portal().id()
                            : sign.region().owner(),
                        sign.position(),
                        sign.radians(),
                        exit(sign))));
    return signs;
  }

  private String exit(Signpost sign) {
    return RouteMaker.exit(guide.from(sign.target()).stream().map(Passage::widest).toList());
  }

  private static EscapeSign.Kind kind(Signpost sign) {
    Portal portal = sign.target().portal();
    if (!sign.onTarget()) {
      return EscapeSign.Kind.DIRECTION;
    }
    if (portal.exit()) {
      return EscapeSign.Kind.EXIT;
    }
    return switch (portal.kind()) {
      case STAIR, RAMP -> portal.rise() > 0 ? EscapeSign.Kind.STAIR_UP : EscapeSign.Kind.STAIR_DOWN;
      case DOOR, OPENING, OPEN_EDGE -> EscapeSign.Kind.DOOR;
    };
  }
}
