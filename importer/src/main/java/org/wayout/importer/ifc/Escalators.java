package org.wayout.importer.ifc;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.geometry.Solid;
import org.wayout.importer.geometry.Vector3;
import org.wayout.importer.ifc.file.Element;
import org.wayout.importer.ifc.file.IfcFile;
import org.wayout.importer.ifc.file.Keywords;
import org.wayout.importer.ifc.file.Model;
import org.wayout.importer.ifc.file.Proxies;
import org.wayout.importer.model.Flight;
import org.wayout.importer.model.Point3;
import org.wayout.importer.stairs.Flights;
import org.wayout.importer.stairs.Floors;
import org.wayout.importer.step.Entity;

/** Finds escalators and moving walks, and the way up one whose steps are not modelled. */
final class Escalators {
  private static final double PITCH = Math.tan(Math.toRadians(30));
  private static final double STEEPEST_WALK = 0.3;
  private static final double RISER = 0.2;
  private static final double TREAD = 0.4;

  /** Steps are made 0.6, 0.8 and 1.0 m wide, in a casing that is wider by this. */
  private static final double CASING = 0.55;

  private static final double NARROWEST = 0.6;
  private static final double WIDEST = 1;
  private static final double LEAST_RISE = 0.5;
  private static final double BALUSTRADE = 1.3;
  private static final double DEEPEST_PIT = 1.6;

  private Escalators() {}

  /** Those that are not exported as stairs or ramps. */
  static List<Element> in(Model model) {
    return model.all(
        (source, entity) -> {
          Entity whole = source.relations().whole(entity);
          return is(source, entity)
              && (whole == null || !(StairReader.isStairOrRamp(whole) || is(source, whole)));
        },
        "IFCTRANSPORTELEMENT",
        Proxies.PROXY,
        "IFCELEMENTASSEMBLY");
  }

  static boolean is(IfcFile source, Entity product) {
    if (product.is("IFCTRANSPORTELEMENT")) {
      Entity type = source.relations().type(product);
      String kinds =
          source.guarded(() -> product.symbol(8) + (type == null ? "" : type.symbol(9)), "");
      if (kinds.contains("ESCALATOR") || kinds.contains("MOVINGWALKWAY")) {
        return true;
      } else if (kinds.contains("ELEVATOR")) {
        return false;
      }
    }
    String naming = Keywords.naming(source, product);
    return Keywords.ESCALATOR.in(naming)
        && !naming.matches(".*\\b(next to|beside|near|neben)\\b.*");
  }

  /** Whether flights that were found in its steps lead from one floor to another, unbroken. */
  static boolean joinFloors(Flights found, Floors floors) {
    if (found.flights().size() != 1) {
      return false;
    }
    Flight flight = found.flights().get(0);
    return found.rise() >= LEAST_RISE
        && flight.clearWidth() >= NARROWEST - 0.1
        && Stream.of(flight.foot(), flight.head())
            .allMatch(
                end -> floors.at(end.plan(), end.z() - 0.1, end.z() + 0.1, end.z()).isPresent());
  }

  /** No wider than the widest that is made, whatever was measured over its casing. */
  static Flights narrowed(Flights found) {
    return new Flights(
        found.flights().stream()
            .map(
                flight ->
                    new Flight(
                        flight.line(),
                        flight.outline(),
                        Math.min(WIDEST, flight.clearWidth()),
                        flight.riser(),
                        flight.tread()))
            .toList(),
        found.landings());
  }

  /**
   * One flight along the casing, from the floor at its low end to that at its high end, or none.
   */
  static Flights byCasing(Solid solid, Floors floors) {
    List<Vector3> vertices =
        solid.meshes().stream().flatMap(mesh -> mesh.vertices().stream()).toList();
    Rectangle box = Rectangle.around(solid.corners());
    OptionalDouble back = floorAt(box, -1, vertices, floors);
    OptionalDouble front = floorAt(box, 1, vertices, floors);
    if (back.isEmpty() || front.isEmpty() || box.width() < NARROWEST) {
      return new Flights(List.of(), List.of());
    }
    double low = Math.min(back.getAsDouble(), front.getAsDouble());
    double high = Math.max(back.getAsDouble(), front.getAsDouble());
    if (high - low < LEAST_RISE || high - low > box.length()) {
      return new Flights(List.of(), List.of());
    }
    double half = Math.copySign(box.length() / 2, front.getAsDouble() - back.getAsDouble());
    // A moving walk slopes over all its length; an escalator has some 2 m of level at each end.
    double slope =
        Math.copySign(
            Math.min(box.length(), Math.max((high - low) / PITCH, box.length() - 5)) / 2, half);
    List<Point3> line =
        Stream.of(
                Point3.of(box.at(-half, 0), low),
                Point3.of(box.at(-slope, 0), low),
                Point3.of(box.at(slope, 0), high),
                Point3.of(box.at(half, 0), high))
            .distinct()
            .toList();
    double width = Math.max(NARROWEST, Math.min(WIDEST, box.width() - CASING));
    boolean steps = high - low > STEEPEST_WALK * 2 * Math.abs(slope);
    return new Flights(
        List.of(
            new Flight(
                line, box.polygon(), Polygons.snap(width), steps ? RISER : 0, steps ? TREAD : 0)),
        List.of());
  }

  /** The floor that one end stands in: above the bottom of its pit, and below its handrail. */
  private static OptionalDouble floorAt(
      Rectangle box, int end, List<Vector3> vertices, Floors floors) {
    DoubleSummaryStatistics heights =
        vertices.stream()
            .filter(vertex -> end * box.ahead(vertex.plan()) > box.length() / 2 - 1)
            .mapToDouble(Vector3::z)
            .summaryStatistics();
    double top = heights.getMax();
    double lowest = Math.max(heights.getMin() - 0.3, top - BALUSTRADE - DEEPEST_PIT);
    return DoubleStream.of(0.1, 0.5)
        .mapToObj(
            beyond ->
                floors.at(
                    box.at(end * (box.length() / 2 + beyond), 0),
                    lowest,
                    top + 0.3,
                    top - BALUSTRADE / 2))
        .filter(OptionalDouble::isPresent)
        .findFirst()
        .orElse(OptionalDouble.empty());
  }
}
