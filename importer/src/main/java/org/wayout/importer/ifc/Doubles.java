package org.wayout.importer.ifc;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.model.Flight;
import org.wayout.importer.model.Issues;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Stair;

/** Counts once the stairs that a model has twice in one place, as when it is linked twice. */
final class Doubles {
  private static final double SAME_PLACE = 0.45;

  private Doubles() {}

  /** The first of each. A stair that repeats only some flights of another keeps the rest. */
  static List<Stair> once(List<Stair> stairs, Issues issues) {
    PlanIndex<Integer> index =
        new PlanIndex<>(
            IntStream.range(0, stairs.size()).boxed().toList(), i -> extent(stairs.get(i)));
    List<Stair> kept = new ArrayList<>();
    for (int i = 0; i < stairs.size(); i++) {
      Stair stair = stairs.get(i);
      List<Flight> own = new ArrayList<>(stair.flights());
      for (int earlier : index.near(Polygons.FACTORY.toGeometry(extent(stair)), 0)) {
        Stair first = stairs.get(earlier);
        if (earlier < i
            && own.removeIf(
                flight -> first.flights().stream().anyMatch(other -> areSame(flight, other)))) {
          issues.note(
              "STAIR_DOUBLED",
              "\""
                  + first.name()
                  + "\" and \""
                  + stair.name()
                  + "\" have a flight in the same place, which counts once.",
              "Delete one of the two.",
              first.flights().get(0).foot(),
              first.id(),
              stair.id());
        }
      }
      if (!own.isEmpty() || stair.flights().isEmpty()) {
        kept.add(
            new Stair(
                stair.id(),
                stair.name(),
                stair.kind(),
                own,
                stair.landings(),
                stair.properties(),
                stair.moving()));
      }
    }
    return kept;
  }

  private static boolean areSame(Flight a, Flight b) {
    return isSameEnd(a.foot(), b.foot())
        && isSameEnd(a.head(), b.head())
        && Polygons.common(a.outline(), b.outline()).getArea()
            > 0.6 * Math.max(a.outline().getArea(), b.outline().getArea());
  }

  private static boolean isSameEnd(Point3 a, Point3 b) {
    return a.distance(b) < SAME_PLACE && Math.abs(a.z() - b.z()) < 0.1;
  }

  private static Envelope extent(Stair stair) {
    Envelope extent = new Envelope();
    stair
        .flights()
        .forEach(flight -> extent.expandToInclude(flight.outline().getEnvelopeInternal()));
    return extent;
  }
}
