package org.wayout.importer.ifc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.wayout.importer.geometry.Fence;
import org.wayout.importer.geometry.LevelArea;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.geometry.Solid;
import org.wayout.importer.ifc.file.Element;
import org.wayout.importer.ifc.file.Model;
import org.wayout.importer.ifc.file.Proxies;
import org.wayout.importer.ifc.walls.Barrier;
import org.wayout.importer.model.Flight;
import org.wayout.importer.model.Issues;
import org.wayout.importer.model.Obstacle;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Slab;
import org.wayout.importer.model.Stair;
import org.wayout.importer.stairs.Flights;
import org.wayout.importer.stairs.Floors;
import org.wayout.importer.step.Entity;

/** Reads stairs, ramps and escalators, and the sloping slabs that serve as ramps. */
final class StairReader {
  /** Codes let a handrail reach about this far into a stair's width. */
  private static final double HANDRAIL = 0.1;

  private static final double STEEPEST_RISER = 0.25;
  private static final double NARROWEST_LANE = 0.4;
  private static final double RAMP_CONTOURS = 0.05;
  private static final double STAIR_CONTOURS = 0.1;
  private static final double STEEPEST_RAMP = 0.2;

  /** Higher than a level moving walk from its pit to its handrail. */
  private static final double LOWEST_ESCALATOR = 2.5;

  private final Model model;
  private final PlanIndex<Barrier> barriers;
  private final Floors floors;

  StairReader(Model model, PlanIndex<Barrier> barriers, Floors floors) {
    this.model = model;
    this.barriers = barriers;
    this.floors = floors;
  }

  static boolean isStairOrRamp(Entity entity) {
    return entity.type().startsWith("IFCSTAIR") || entity.type().startsWith("IFCRAMP");
  }

  List<Stair> read() {
    List<Element> wholes =
        new ArrayList<>(model.all("IFCSTAIR", "IFCSTAIRFLIGHT", "IFCRAMP", "IFCRAMPFLIGHT"));
    wholes.removeIf(
        element -> {
          Entity whole = element.relations().whole(element.entity());
          return whole != null
              && (isStairOrRamp(whole)
                  || (whole.is("IFCTRANSPORTELEMENT") && Escalators.is(element.source(), whole)));
        });
    List<Stair> stairs =
        model.read(
            wholes,
            element ->
                Escalators.is(element.source(), element.entity())
                    ? escalator(element)
                    : List.of(stair(element)));
    List<Element> escalators = Escalators.in(model);
    stairs.addAll(model.read(escalators, this::escalator));
    stairs.addAll(model.read(model.all(Model.SLABS), this::slopingSlab));
    List<Flight> known = stairs.stream().flatMap(stair -> stair.flights().stream()).toList();
    List<Element> proxies = Proxies.STAIR.in(model);
    proxies.removeAll(escalators);
    stairs.addAll(model.read(proxies, element -> proxy(element, known)));
    List<Stair> distinct = Doubles.once(stairs, model.issues());
    distinct.stream().filter(Stair::moving).forEach(this::reportMoving);
    return distinct;
  }

  /** By its steps if they lead from floor to floor, else by its casing. */
  private List<Stair> escalator(Element element) {
    Solid solid = model.solid(element);
    boolean proxy = !isStairOrRamp(element.entity()) && !element.entity().is("IFCTRANSPORTELEMENT");
    if (solid == null || solid.corners().isEmpty()) {
      return proxy ? List.of() : List.of(unusable(element));
    }
    Flights steps = Flights.ofSteps(solid, floors, (edge, z) -> clearWidth(solid, edge, z));
    Flights found =
        Escalators.joinFloors(steps, floors) ? steps : Escalators.byCasing(solid, floors);
    if (found.flights().isEmpty() && isStairOrRamp(element.entity())) {
      found = flights(solid, element.entity().type().startsWith("IFCRAMP"));
    }
    if (found.flights().isEmpty()) {
      // A level moving walk is floor, and a sign or a pit may be named after an escalator.
      boolean climbs =
          solid.top() - solid.bottom() > LOWEST_ESCALATOR
              && Rectangle.around(solid.corners()).width() > NARROWEST_LANE;
      return climbs ? List.of(unusable(element)) : List.of();
    }
    boolean stepped =
        found.flights().stream().anyMatch(flight -> flight.riser() > 0)
            || element.entity().type().startsWith("IFCSTAIR");
    return List.of(
        stair(
            element,
            stepped ? Stair.Kind.STAIR : Stair.Kind.RAMP,
            Escalators.narrowed(found),
            true));
  }

  private Stair unusable(Element escalator) {
    model.miss(escalator);
    model
        .issues()
        .warning(
            "STAIR_UNREADABLE",
            "No way from floor to floor was found in the shape of the escalator \""
                + escalator.name()
                + "\", so it is not used.",
            "Model it from one floor to the next, or add it under links in the scenario.",
            model.position(escalator),
            escalator.id());
    return stair(escalator, Stair.Kind.STAIR, new Flights(List.of(), List.of()), true);
  }

  private void reportMoving(Stair stair) {
    stair.flights().stream()
        .findFirst()
        .ifPresent(
            flight ->
                model
                    .issues()
                    .warning(
                        "ESCALATOR",
                        "\""
                            + stair.name()
                            + "\" is an escalator or moving walk. The plan takes it as stopped, and"
                            + " walked at a width of "
                            + Issues.figure(flight.clearWidth(), 2)
                            + " m. A review counts it as no way out.",
                        "To plan without it, list it under `closed` in a scenario.",
                        flight.foot(),
                        stair.id()));
  }

  /** A stair only if it has steps to walk, and none that is known already. */
  private List<Stair> proxy(Element element, List<Flight> known) {
    Solid solid = model.solid(element.source(), element.entity(), part -> !part.is("IFCRAILING"));
    if (solid == null) {
      return List.of();
    }
    Flights found = Flights.ofSteps(solid, floors, (edge, z) -> clearWidth(solid, edge, z));
    boolean usable =
        found.flights().stream()
            .allMatch(
                flight ->
                    flight.riser() <= STEEPEST_RISER
                        && known.stream().noneMatch(other -> coincide(flight, other)));
    if (found.flights().isEmpty()
        || !usable
        || !isOnFloor(found.flights().get(found.flights().size() - 1).head())) {
      return List.of();
    }
    Proxies.STAIR.report(model, element, found.flights().get(0).foot());
    return List.of(stair(element, Stair.Kind.STAIR, found));
  }

  private static boolean coincide(Flight a, Flight b) {
    return Math.min(a.head().z(), b.head().z()) > Math.max(a.foot().z(), b.foot().z()) + 0.1
        && Polygons.common(a.outline(), b.outline()).getArea() > 0.1;
  }

  private Stair stair(Element element) {
    boolean ramp = element.entity().type().startsWith("IFCRAMP");
    Solid solid =
        model.solid(
            element.source(),
            element.entity(),
            part -> !part.is("IFCRAILING") && !part.type().startsWith("IFCMEMBER"));
    Flights found = solid == null ? new Flights(List.of(), List.of()) : flights(solid, ramp);
    if (found.flights().isEmpty()) {
      // Some programs export the treads as members.
      solid = model.solid(element.source(), element.entity(), part -> !part.is("IFCRAILING"));
      found = solid == null ? found : flights(solid, ramp);
    }
    if (found.flights().isEmpty()) {
      model.miss(element);
      model
          .issues()
          .warning(
              "STAIR_UNREADABLE",
              "No way up the " + element.label() + " was found in its shape, so it is not used.",
              "Model its treads or slope, or add it under links in the scenario.",
              model.position(element),
              element.id());
    }
    found.flights().stream()
        .filter(flight -> flight.riser() > STEEPEST_RISER)
        .findFirst()
        .ifPresent(
            flight ->
                model
                    .issues()
                    .warning(
                        "STAIR_STEEP",
                        "The "
                            + element.label()
                            + " has steps "
                            + Issues.figure(flight.riser(), 2)
                            + " m high. It is used as a stair all the same.",
                        "Correct its number of steps, or close it in the scenario.",
                        flight.foot(),
                        element.id()));
    return stair(element, ramp ? Stair.Kind.RAMP : Stair.Kind.STAIR, found);
  }

  private Flights flights(Solid solid, boolean ramp) {
    Flights.Clearance clearance = (edge, z) -> clearWidth(solid, edge, z);
    Supplier<Flights> steps = () -> Flights.ofSteps(solid, floors, clearance);
    Supplier<Flights> slope =
        () -> Flights.ofSlope(solid, ramp ? RAMP_CONTOURS : STAIR_CONTOURS, floors, clearance);
    Flights first = (ramp ? slope : steps).get();
    if (!first.flights().isEmpty()) {
      return first;
    }
    Flights second = (ramp ? steps : slope).get();
    return second.flights().isEmpty() ? first : second;
  }

  /** A slab is a ramp if it slopes gently from one floor to another. */
  private List<Stair> slopingSlab(Element element) {
    Entity whole = element.relations().whole(element.entity());
    Solid solid =
        SlabReader.isRoof(element) || (whole != null && isStairOrRamp(whole))
            ? null
            : model.solid(
                element.source(), element.entity(), part -> part.is("IFCBUILDINGELEMENTPART"));
    if (solid == null || solid.meshes().stream().noneMatch(mesh -> mesh.slopes(STEEPEST_RAMP))) {
      return List.of();
    }
    Flights found =
        Flights.ofSlope(solid, RAMP_CONTOURS, floors, (edge, z) -> clearWidth(solid, edge, z));
    boolean joins = found.flights().stream().anyMatch(flight -> isOnFloor(flight.head()));
    return joins && found.rise() > 0.1
        ? List.of(stair(element, Stair.Kind.RAMP, found))
        : List.of();
  }

  private boolean isOnFloor(Point3 end) {
    return floors.at(end.plan(), end.z() - 0.1, end.z() + 0.1, end.z()).isPresent();
  }

  private static Stair stair(Element element, Stair.Kind kind, Flights found) {
    return stair(element, kind, found, false);
  }

  private static Stair stair(Element element, Stair.Kind kind, Flights found, boolean moving) {
    List<Slab> landings = new ArrayList<>();
    for (LevelArea landing : found.landings()) {
      landings.add(
          new Slab(
              element.id() + "/landing" + (landings.size() + 1),
              landing.area(),
              landing.z(),
              false));
    }
    String id =
        element.entity().type().startsWith("IFCSLAB") ? element.id() + "/ramp" : element.id();
    return new Stair(
        id, element.name(), kind, found.flights(), landings, element.properties(), moving);
  }

  /** What walls leave of a line across a flight, less what railings take beyond a handrail. */
  private double clearWidth(Solid own, LineSegment edge, double z) {
    Geometry line = edge.toGeometry(Polygons.FACTORY);
    List<Geometry> walls = new ArrayList<>();
    List<Geometry> railings =
        new ArrayList<>(List.of(new Fence(own).across(edge, z + 0.6, z + 1.2)));
    for (Barrier barrier : barriers.near(line, 0)) {
      if (barrier.kind() == Obstacle.Kind.RAILING) {
        railings.add(new Fence(barrier.solid()).across(edge, z + 0.4, z + 1.2));
      } else if (barrier.reaches(z + 1)) {
        walls.add(barrier.solid().section(z + 1));
      }
    }
    double betweenWalls = freeLength(line, walls);
    railings.addAll(walls);
    double width = Math.min(betweenWalls, freeLength(line, railings) + 2 * HANDRAIL);
    // A flight that is wholly inside a wall is a clash in the model, and tells nothing of its
    // width.
    return width < NARROWEST_LANE ? edge.getLength() : width;
  }

  private static double freeLength(Geometry line, List<Geometry> blocks) {
    Geometry free = OverlayNGRobust.overlay(line, Polygons.union(blocks), OverlayNG.DIFFERENCE);
    return IntStream.range(0, free.getNumGeometries())
        .mapToDouble(i -> free.getGeometryN(i).getLength())
        .filter(length -> length > NARROWEST_LANE)
        .sum();
  }
}
