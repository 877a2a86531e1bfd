package org.wayout.review.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Point3;
import org.wayout.review.code.Clause;
import org.wayout.review.code.Rule;
import org.wayout.review.code.Unit;
import org.wayout.review.finding.Finding;
import org.wayout.review.measure.Zone;
import org.wayout.review.subject.FindingDraft;
import org.wayout.review.subject.Subject;

/**
 * Whether a zone's exits lie far enough apart: by a share of its diagonal, or by the angle between
 * them.
 */
final class Separation {
  private final Subject building;
  private final Zone zone;
  private final List<List<Point3>> pairs = new ArrayList<>();

  Separation(Subject building, Zone zone) {
    this.building = building;
    this.zone = zone;
    for (int i = 0; i < zone.exits().size(); i++) {
      for (int j = 0; j < i; j++) {
        for (Portal one : zone.exits().get(i)) {
          zone.exits().get(j).forEach(other -> pairs.add(List.of(place(one), place(other))));
        }
      }
    }
  }

  Optional<Finding> check(FindingDraft draft) {
    Optional<Double> degrees = draft.clause().setting("degrees");
    if (degrees.isEmpty()) {
      return Optional.of(byDiagonal(draft));
    }
    // Across a storey, walls make angles meaningless. There the common path decides.
    return zone.kind() == Zone.Kind.ROOM
        ? Optional.of(byAngle(draft, degrees.get()))
        : Optional.empty();
  }

  private Finding byDiagonal(FindingDraft draft) {
    Unit unit = building.code().lengthUnit();
    List<Point3> widest = Collections.max(pairs, Comparator.comparingDouble(Point3::length));
    double apart = Point3.length(widest);
    Coordinate[] hull =
        Planar.FACTORY
            .buildGeometry(zone.regions().stream().map(Region::area).toList())
            .convexHull()
            .getCoordinates();
    double diagonal =
        Stream.of(hull)
            .flatMapToDouble(a -> Stream.of(hull).mapToDouble(a::distance))
            .max()
            .orElse(0);
    draft.along(widest);
    return draft
        .limit()
        .map(share -> share * diagonal)
        .map(
            needed ->
                draft.judge(
                    apart >= needed - Clause.TOLERANCE,
                    apart,
                    needed,
                    unit,
                    "Its farthest exits lie "
                        + unit.showAgainstMinimum(apart)
                        + " apart; with a diagonal of "
                        + unit.show(diagonal)
                        + " they need "
                        + unit.show(needed)
                        + ".",
                    "Move an exit " + unit.showShortfall(needed - apart) + " farther away."))
        .orElseGet(() -> draft.noLimit(apart, unit));
  }

  /**
   * Seen from the room's middle, and from wherever one direction of escape alone would be too long.
   */
  private Finding byAngle(FindingDraft draft, double least) {
    Region region =
        Collections.max(zone.regions(), Comparator.comparingDouble(part -> part.area().getArea()));
    double oneWay =
        building
            .code()
            .clause(Rule.COMMON_PATH)
            .flatMap(clause -> clause.limit(draft.situation()))
            .flatMap(limit -> limit.forPeople(draft.situation().people()))
            .orElse(Double.POSITIVE_INFINITY);
    Stream<Coordinate> far =
        region.walks().samples(2).stream()
            .filter(
                point ->
                    zone.portals().allMatch(exit -> place(exit).plan().distance(point) > oneWay));
    Coordinate eye =
        Stream.concat(Stream.of(region.middle().plan()), far)
            .min(Comparator.comparingDouble(point -> angle(point, widest(point))))
            .orElseThrow();
    List<Point3> pair = widest(eye);
    double degrees = angle(eye, pair);
    Point3 from = Point3.of(eye, region.z());
    double needed =
        2
            * Math.tan(Math.toRadians(least / 2))
            * eye.distance(new LineSegment(pair.get(0).plan(), pair.get(1).plan()).midPoint());
    String move =
        needed > Point3.length(pair)
            ? "about "
                + building.code().lengthUnit().showShortfall(needed - Point3.length(pair))
                + " farther apart"
            : "onto different walls";
    return draft
        .at(region, from)
        .along(List.of(pair.get(0), from, pair.get(1)))
        .judge(
            degrees >= least,
            degrees,
            least,
            Unit.DEGREES,
            "From the marked point its exits lie "
                + Unit.DEGREES.showAgainstMinimum(degrees)
                + " apart; they need "
                + Unit.DEGREES.show(least)
                + ".",
            "Gain "
                + Unit.DEGREES.showShortfall(least - degrees)
                + ": move the exits "
                + move
                + ".");
  }

  private List<Point3> widest(Coordinate eye) {
    return Collections.max(pairs, Comparator.comparingDouble(pair -> angle(eye, pair)));
  }

  private static double angle(Coordinate eye, List<Point3> pair) {
    return Math.toDegrees(Angle.angleBetween(pair.get(0).plan(), eye, pair.get(1).plan()));
  }

  /** The middle of a door, or the first step of a stair. */
  private static Point3 place(Portal exit) {
    return Point3.of(
        exit.middle().line().get(exit.kind() == Portal.Kind.STAIR ? 0 : 1).plan(), exit.from().z());
  }
}
