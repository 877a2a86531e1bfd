package org.wayout.plugin.output.layer;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Equipment;
import org.wayout.importer.model.Flight;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Slab;
import org.wayout.planning.result.Bottleneck;
import org.wayout.planning.result.Evacuation;
import org.wayout.planning.result.Junction;
import org.wayout.planning.result.Place;
import org.wayout.planning.result.Route;
import org.wayout.planning.result.Stairway;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedDoor;
import org.wayout.planning.result.SurveyedRoom;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.plugin.output.words.PlanWords;
import org.wayout.plugin.output.words.SurveyWords;

/** A plan with its routes merged: what every writer but that of plan.json starts from. */
public record Layers(
    Evacuation plan,
    Storeys storeys,
    RouteMap robust,
    RouteMap nominal,
    RouteMap fallback,
    RouteMap signed,
    RouteMap second) {
  public static Layers of(Evacuation plan) {
    Storeys storeys = new Storeys(plan.survey());
    List<RouteMap> maps =
        List.of(
                plan.robust().routes(),
                plan.nominal().routes(),
                plan.fallbacks(),
                plan.signed().guidance().routes(),
                plan.signed().secondWays())
            .parallelStream()
            .map(routes -> RouteMap.of(routes, storeys))
            .toList();
    return new Layers(
        plan, storeys, maps.get(0), maps.get(1), maps.get(2), maps.get(3), maps.get(4));
  }

  public Survey survey() {
    return plan.survey();
  }

  /**
   * The robust and signed plans as features, from the bottom layer up, and any changes, equipment
   * and doubts.
   */
  public List<Table> tables() {
    List<SurveyedDoor> doors = survey().doors();
    List<SurveyedRoom> rooms = survey().rooms();
    List<Table> tables =
        List.of(
            rooms(
                Layer.ROOMS,
                rooms.stream()
                    .filter(room -> Storeys.isDrawn(room) || room.occupants() > 0)
                    .toList()),
            rooms(Layer.TRAPPED_ROOMS, rooms.stream().filter(SurveyedRoom::trapped).toList()),
            stairs(),
            new Table.Builder<SurveyedStorey>()
                .build(
                    Layer.WALLS,
                    2,
                    storeys.floors().stream().filter(floor -> !floor.walls().isEmpty()).toList(),
                    floor ->
                        area(
                            floor.id() + "-walls",
                            "Walls",
                            floor.id(),
                            floor.walls(),
                            floor.floorZ())),
            doorFields()
                .build(
                    Layer.DOORS,
                    1,
                    doors,
                    door -> feature(door.id(), door.door().storeyId(), threshold(door.door()))),
            routes(Layer.FALLBACK_ROUTES, "Fallback route", fallback),
            routes(Layer.ROUTES, "Route", robust),
            routes(Layer.SECOND_WAYS, "Second way", second),
            routes(Layer.SIGNED_ROUTES, "Signed route", signed),
            SignSchedule.table(plan, storeys),
            doorFields()
                .field("people", Integer.class, door -> plan.robust().peopleThrough(door.id()))
                .build(
                    Layer.EXITS,
                    0,
                    survey().exits(),
                    door ->
                        feature(
                            door.id(), door.door().storeyId(), Shapes.point(door.door().centre()))),
            junctions(),
            bottlenecks());
    return Stream.concat(
            tables.stream(),
            Stream.of(ChangePart.table(survey()), equipment(), DoubtPin.table(survey(), storeys))
                .filter(table -> !table.features().isEmpty()))
        .toList();
  }

  /** A door's line from jamb to jamb. */
  public static LineString threshold(Door door) {
    double dx = Math.cos(door.directionRadians()) * door.width() / 2;
    double dy = Math.sin(door.directionRadians()) * door.width() / 2;
    Point3 at = door.centre();
    return Shapes.line(
        List.of(
            new Point3(at.x() - dx, at.y() - dy, at.z()),
            new Point3(at.x() + dx, at.y() + dy, at.z())));
  }

  private Table rooms(Layer layer, List<SurveyedRoom> rooms) {
    Map<String, List<Route>> routes =
        robust.routes().stream().collect(Collectors.groupingBy(Route::from));
    Map<String, List<Route>> others =
        fallback.routes().stream().collect(Collectors.groupingBy(Route::from));
    return new Table.Builder<SurveyedRoom>()
        .field("use", String.class, room -> room.use().key())
        .field("area_m2", Double.class, room -> room.space().outline().getArea())
        .field("occupants", Integer.class, SurveyedRoom::occupants)
        .field("occupant_source", String.class, SurveyWords::occupantSource)
        .field("trapped", Integer.class, SurveyedRoom::trappedPeople)
        .field("travel_distance_m", Double.class, SurveyedRoom::travelDistance)
        .field(
            "exits",
            String.class,
            room -> exits(routes.getOrDefault(room.id(), List.of()).stream().map(Route::exit)))
        .field(
            "fallback_exits",
            String.class,
            room -> exits(others.getOrDefault(room.id(), List.of()).stream().map(Route::exit)))
        .field(
            "out_by_s",
            Double.class,
            room ->
                routes.getOrDefault(room.id(), List.of()).stream()
                    .map(Route::arriveSeconds)
                    .max(Double::compare)
                    .orElse(null))
        .build(
            layer,
            2,
            rooms,
            room ->
                area(
                    room.id(),
                    storeys.name(room.id()),
                    room.space().storeyId(),
                    room.space().outline(),
                    room.space().floorZ()));
  }

  private Table stairs() {
    return new Table.Builder<Stairway>()
        .field("up_to", String.class, stair -> storeys.name(stair.upperStoreyId()))
        .field("clear_width_m", Double.class, Stairway::clearWidth)
        .field("closed", Boolean.class, Stairway::closed)
        .build(
            Layer.STAIRS,
            2,
            survey().stairs(),
            stair ->
                area(
                    stair.id(),
                    storeys.name(stair.id()),
                    stair.lowerStoreyId(),
                    OverlayNGRobust.union(
                        Stream.concat(
                                stair.stair().flights().stream().map(Flight::outline),
                                stair.stair().landings().stream().map(Slab::outline))
                            .toList(),
                        Shapes.FACTORY),
                    storeys.floorZ(stair.lowerStoreyId())));
  }

  private static Table.Builder<SurveyedDoor> doorFields() {
    return new Table.Builder<SurveyedDoor>()
        .field("model_name", String.class, door -> door.door().name())
        .field("clear_width_m", Double.class, SurveyedDoor::clearWidth)
        .field(
            "width_source",
            String.class,
            door -> door.widthSource().name().toLowerCase(Locale.ROOT))
        .field("exit", Boolean.class, SurveyedDoor::exit)
        .field("reason", String.class, SurveyedDoor::reason)
        .field("closed", Boolean.class, SurveyedDoor::closed);
  }

  private Table routes(Layer layer, String noun, RouteMap map) {
    return new Table.Builder<Strand>()
        .field("people", Integer.class, Strand::people)
        .field("exposed_people", Integer.class, Strand::exposed)
        .field("rooms", Integer.class, Strand::rooms)
        .field("length_m", Double.class, strand -> Point3.length(strand.line()))
        .field("exits", String.class, strand -> exits(strand.exits().stream()))
        .field(
            "leads_to",
            String.class,
            strand -> strand.nextStoreyId() == null ? null : storeys.name(strand.nextStoreyId()))
        .build(
            layer,
            1,
            map.strands(),
            strand ->
                new Feature(
                    layer.key() + "-" + strand.index(),
                    noun + " to " + exits(strand.exits().stream()),
                    strand.storeyId(),
                    Shapes.line(strand.line()),
                    Map.of()));
  }

  private Table equipment() {
    return new Table.Builder<Equipment>()
        .field("kind", String.class, thing -> thing.kind().key())
        .field("iso_7010", String.class, thing -> thing.kind().sign())
        .field("known_by", String.class, thing -> thing.evidence().name().toLowerCase(Locale.ROOT))
        .build(
            Layer.EQUIPMENT,
            0,
            survey().fittings().equipment(),
            thing ->
                new Feature(
                    thing.id(),
                    thing.name().isBlank() ? thing.kind().key() : thing.name(),
                    thing.storeyId(),
                    Shapes.point(thing.position()),
                    Map.of()));
  }

  private Table junctions() {
    return new Table.Builder<Junction>()
        .field("rule", String.class, PlanWords::rule)
        .field("inbound", Double.class, Junction::inbound)
        .field("outbound", Double.class, Junction::outbound)
        .field("nominal_inbound", Double.class, Junction::nominalInbound)
        .build(Layer.JUNCTIONS, 0, plan.junctions(), junction -> point(junction.place()));
  }

  private Table bottlenecks() {
    return new Table.Builder<Bottleneck>()
        .field("kind", String.class, PlanWords::kind)
        .field("clear_width_m", Double.class, Bottleneck::clearWidth)
        .field("people", Double.class, Bottleneck::people)
        .field("peak_queue", Double.class, Bottleneck::peakQueue)
        .field("extra_width_m", Double.class, Bottleneck::extraWidth)
        .field("gain_people", Double.class, Bottleneck::gainPeople)
        .field("gain_s", Double.class, Bottleneck::gainSeconds)
        .build(Layer.BOTTLENECKS, 0, plan.bottlenecks(), bottleneck -> point(bottleneck.place()));
  }

  private @Nullable String exits(Stream<String> ids) {
    List<String> names = ids.distinct().map(storeys::name).toList();
    return names.isEmpty() ? null : String.join(", ", names);
  }

  private Feature feature(String id, String storeyId, Geometry geometry) {
    return new Feature(id, storeys.name(id), storeyId, geometry, Map.of());
  }

  private Feature point(Place place) {
    return new Feature(
        place.id(),
        storeys.name(place),
        place.storeyId(),
        Shapes.point(place.position()),
        Map.of());
  }

  static Feature area(String id, String name, String storeyId, Geometry outline, double z) {
    Geometry parts =
        Shapes.FACTORY.createMultiPolygon(Shapes.polygons(outline).toArray(Polygon[]::new));
    return new Feature(
        id,
        name,
        storeyId,
        Shapes.map(parts, corner -> new Coordinate(corner.x, corner.y, z)),
        Map.of());
  }
}
