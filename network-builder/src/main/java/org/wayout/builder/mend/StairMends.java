package org.wayout.builder.mend;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.wayout.builder.fabric.Fabric;
import org.wayout.builder.fabric.Section;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Flight;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Slab;
import org.wayout.importer.model.Stair;
import org.wayout.importer.model.Storey;

/** Adds and takes out stairs. Lengths are metres. */
final class StairMends {
  private static final double USUAL_WIDTH = 1;

  /** How far a stair falls that leads off the plan of one floor. */
  private static final double DROP = 3;

  /** Rise over run. Anything steeper is a ladder, or a stair whose turns were left out. */
  private static final double STEEPEST = 1.5;

  private final MendSite site;
  private final MendedDraft draft;

  StairMends(MendSite site) {
    this.site = site;
    draft = site.draft;
  }

  String add() {
    boolean leadsOff = draft.original.singleFloorPlan();
    Coordinate head = site.points.get(site.points.size() - 1);
    Storey upper = leadsOff ? site.storey : above();
    double headZ = floorAt(upper, head, "head");
    double footZ = leadsOff ? headZ - DROP : floorAt(site.storey, site.at(), "foot");
    double run = site.shape.getLength();
    if (!leadsOff && headZ - footZ > STEEPEST * run) {
      throw site.error(
          String.format(
              Locale.ROOT,
              "the stair %s would rise %.2f m in %.2f m. If it turns, list its corners under"
                  + " `via:`.",
              site.place(),
              headZ - footZ,
              run));
    }
    LengthIndexedLine course = new LengthIndexedLine(site.shape);
    if (!leadsOff) {
      needClear(course.extractLine(0, run / 2), site.storey, footZ);
    }
    needClear(course.extractLine(run / 2, run), upper, headZ);
    List<Point3> line = new ArrayList<>(List.of(Point3.of(site.at(), footZ)));
    double walked = 0;
    for (int i = 1; i < site.points.size(); i++) {
      walked += site.points.get(i).distance(site.points.get(i - 1));
      line.add(Point3.of(site.points.get(i), footZ + (headZ - footZ) * walked / run));
    }
    double width = Objects.requireNonNullElse(site.mend.width(), USUAL_WIDTH);
    Geometry outline = Planar.grow(site.shape, width / 2);
    Stair stair =
        new Stair(
            site.newId(),
            site.newName("stair"),
            Stair.Kind.STAIR,
            List.of(new Flight(line, outline, width, 0, 0)),
            List.of(),
            site.mend.width() == null
                ? PropertySets.NONE.with(Stair.WIDTH_GUESSED, true)
                : PropertySets.NONE);
    draft.stairs.add(stair);
    site.answer("STAIR_UNMATCHED", outline, footZ);
    site.answer("STAIR_UNMATCHED", outline, headZ);
    return String.format(
        Locale.ROOT,
        "added the stair %s, %s%.2f m clear, %s",
        MendSite.quoted(stair.name()),
        site.mend.width() == null ? "taken as " : "",
        width,
        leadsOff ? "down from this floor" : "up to " + MendSite.quoted(upper.name()));
  }

  String remove() {
    Stair stair =
        near(MendSite.REACH)
            .orElseThrow(
                () ->
                    site.missed(
                        "stair",
                        onStorey(),
                        StairMends::outline,
                        one -> MendSite.label(one.name(), one.id()),
                        ""));
    draft.remove(stair.id());
    draft.slabs.removeIf(
        slab ->
            stair.landings().stream()
                .anyMatch(
                    landing -> landing.id().equals(slab.id()) && landing.topZ() == slab.topZ()));
    return "removed the stair " + MendSite.quoted(MendSite.label(stair.name(), stair.id()));
  }

  /** Refuses a wall over steps that people would still be sent along. One at their end is none. */
  void needNoneAcross(Geometry wall) {
    for (Stair stair : onStorey()) {
      for (Flight flight : stair.flights()) {
        Geometry line =
            Planar.line(flight.line().stream().map(Point3::plan).toArray(Coordinate[]::new));
        if (line.getLength() > 0.4
            && new LengthIndexedLine(line).extractLine(0.2, -0.2).intersects(wall)) {
          throw site.error(
              "the wall "
                  + site.place()
                  + " crosses the stair "
                  + MendSite.quoted(MendSite.label(stair.name(), stair.id()))
                  + ". Move the wall, or remove the stair in an earlier mend.");
        }
      }
    }
  }

  /** Of stairs above each other, the one that rises from this storey. */
  Optional<Stair> near(double within) {
    List<Stair> rising =
        onStorey().stream()
            .filter(stair -> stair.flights().get(0).foot().z() > site.z - Fabric.SAME_LEVEL)
            .toList();
    return site.nearest(rising, StairMends::outline, 0)
        .or(() -> site.nearest(onStorey(), StairMends::outline, within));
  }

  static Geometry outline(Stair stair) {
    return Planar.union(
        Stream.concat(
                stair.flights().stream().map(Flight::outline),
                stair.landings().stream().map(Slab::outline))
            .toList());
  }

  private List<Stair> onStorey() {
    double top = site.top();
    return draft.stairs.stream()
        .filter(
            stair ->
                stair.flights().stream()
                    .anyMatch(
                        flight ->
                            flight.head().z() > site.z - Fabric.SAME_LEVEL
                                && flight.foot().z() < top - Fabric.SAME_LEVEL))
        .toList();
  }

  /** Storeys that only mark a height are passed over, but not one that is yet to be traced. */
  private Storey above() {
    return draft.original.storeys().stream()
        .filter(storey -> storey.elevation() > site.storey.elevation() + Fabric.SAME_LEVEL)
        .filter(
            storey ->
                site.isTraced()
                    || draft.floorHeight(storey, site.shape, Double.MAX_VALUE).isPresent())
        .findFirst()
        .orElseThrow(
            () ->
                site.error(
                    "no storey lies above "
                        + MendSite.quoted(site.storey.name())
                        + " for the stair to reach. Give the `storey:` at its foot. For a stair to"
                        + " the outside, add an exit."));
  }

  private double floorAt(Storey storey, Coordinate end, String which) {
    Geometry point = Planar.point(end);
    return draft
        .floorHeight(storey, point, MendSite.REACH)
        .orElseThrow(
            () ->
                site.error(
                    "there is no floor at the stair's "
                        + which
                        + ", "
                        + site.where(end)
                        + " on "
                        + MendSite.quoted(storey.name())
                        + "."
                        + draft
                            .rooms()
                            .filter(room -> room.storeyId().equals(storey.id()))
                            .min(Comparator.comparingDouble(room -> room.outline().distance(point)))
                            .map(
                                room ->
                                    " The nearest is "
                                        + MendSite.quoted(room.label())
                                        + " at "
                                        + site.where(Planar.nearest(room.outline(), end))
                                        + ".")
                            .orElse("")
                        + " Give its foot under `from:` and its head under `to:`, in metres."));
  }

  private void needClear(Geometry course, Storey storey, double z) {
    for (Geometry solid : Section.of(draft.obstacles, List.of(), z).enclosing()) {
      if (solid.intersects(course)) {
        throw site.error(
            "the stair runs into a wall at "
                + site.where(DistanceOp.nearestPoints(course, solid)[0])
                + " on "
                + MendSite.quoted(storey.name())
                + ". List its corners under `via:`, or remove that wall in an earlier mend.");
      }
    }
  }
}
