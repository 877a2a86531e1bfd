package org.wayout.plugin.output.layer;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayout.importer.input.InputException;
import org.wayout.importer.model.Point3;
import org.wayout.planning.result.Route;
import org.wayout.planning.result.SurveyedRoom;

/**
 * The ways out for someone who stands in a room: the one that most take, and the fallback. Each
 * list holds at most one route.
 */
public record RoomRoutes(SurveyedRoom room, List<Route> main, List<Route> fallback) {
  /**
   * A room that has no people of its own borrows the rest of a route that passes through it.
   *
   * @throws InputException if it reaches an exit, but no route passes through it
   */
  public static RoomRoutes of(Layers layers, SurveyedRoom room) {
    List<Route> main = ways(layers.robust().routes(), room, layers.storeys()).limit(1).toList();
    if (main.isEmpty() && room.reachesExit()) {
      throw new InputException(
          "--you-are-here: nobody starts in or passes through "
              + room.space().label()
              + ", so it has no route. Give it an occupant in the scenario.");
    }
    List<Route> fallback =
        Stream.concat(
                ways(layers.fallback().routes(), room, layers.storeys()),
                ways(layers.robust().routes(), room, layers.storeys()))
            .filter(
                route ->
                    main.stream()
                        .noneMatch(
                            taken ->
                                taken.exit().equals(route.exit())
                                    && taken.via().equals(route.via())))
            .limit(1)
            .toList();
    return new RoomRoutes(room, main, fallback);
  }

  private static Stream<Route> ways(List<Route> all, SurveyedRoom room, Storeys storeys) {
    Stream<Route> ways =
        room.occupants() > 0
            ? all.stream().filter(route -> route.from().equals(room.id()))
            : all.stream()
                .filter(route -> route.via().contains(room.id()))
                .flatMap(route -> rest(route, room, storeys).stream());
    return ways.sorted(Comparator.comparingInt(Route::people).reversed());
  }

  private static Optional<Route> rest(Route route, SurveyedRoom room, Storeys storeys) {
    List<Point3> line = route.line();
    for (int i = 1; i < line.size(); i++) {
      Point3 middle = LegGraph.between(line.get(i - 1), line.get(i), 0.5);
      if (storeys.roomAt(middle).filter(found -> found.id().equals(room.id())).isPresent()) {
        List<Point3> rest = Stream.concat(Stream.of(middle), line.stream().skip(i)).toList();
        return Optional.of(
            new Route(
                room.id(),
                route.exit(),
                route.people(),
                route.via().subList(route.via().indexOf(room.id()) + 1, route.via().size()),
                Point3.length(rest),
                route.arriveSeconds(),
                route.exposed(),
                rest));
      }
    }
    return Optional.empty();
  }
}
