package org.wayout.builder.derive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.wayout.builder.fabric.Fabric;
import org.wayout.builder.floor.Crossing;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.geometry.Index;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.geometry.Sightlines;
import org.wayout.importer.model.Door;

/**
 * Finds where regions meet with nothing built between them, by looking outwards along each outline.
 */
final class OpenEdges {
  private static final double SPACING = 0.05;
  private static final double STEP = 0.4;

  /** Spaces are often drawn a wall's thickness apart, even where the wall has a gap. */
  private static final double[] GAPS = {0.03, 0.15, 0.3, 0.45, 0.6};

  private final Fabric fabric;
  private final Index<Region> regions;
  private final Map<Region, Integer> order = new HashMap<>();
  private final Set<String> stairs;

  OpenEdges(Fabric fabric, List<Region> regions, Set<String> stairs) {
    this.fabric = fabric;
    this.regions = new Index<>(regions, Region::area);
    this.stairs = stairs;
    regions.forEach(region -> order.put(region, order.size()));
  }

  List<Portal> find() {
    List<Portal> portals = new ArrayList<>();
    Map<String, Integer> counts = new HashMap<>();
    for (List<Look> run :
        regions.all().parallelStream().flatMap(region -> runs(region).stream()).toList()) {
      Look first = run.get(0);
      String id = first.from().owner() + "+" + first.to().owner();
      int number = counts.merge(id, 1, Integer::sum);
      int each = (int) Math.ceil(width(run));
      List<Crossing> crossings =
          IntStream.rangeClosed(0, 2 * each)
              .mapToObj(i -> run.get(i * (run.size() - 1) / (2 * each)))
              .map(
                  look ->
                      Crossing.along(
                          List.of(look.from().inside(look.eye()), look.to().inside(look.seen()))))
              .toList();
      portals.addAll(
          new Portal(
                  number == 1 ? id : id + "+" + number,
                  Portal.Kind.OPEN_EDGE,
                  first.from(),
                  first.to(),
                  crossings,
                  width(run),
                  false,
                  null)
              .bothWays());
    }
    return portals;
  }

  /** A short stretch of outline from which another region is in view. */
  private record Look(Region from, Coordinate eye, Region to, Coordinate seen, double width) {}

  private List<List<Look>> runs(Region region) {
    Fabric.Cut cut = fabric.at(region.z());
    // Where the model draws rooms and no walls, a room's outline is its wall.
    List<Region> others =
        regions.near(region.area(), GAPS[GAPS.length - 1]).stream()
            .filter(
                other ->
                    Math.abs(other.z() - region.z()) <= STEP
                        && order.getOrDefault(other, 0) > order.getOrDefault(region, 0))
            .filter(
                other ->
                    (cut.hasWalls() && !other.owner().equals(region.owner()))
                        || stairs.contains(region.owner())
                        || stairs.contains(other.owner()))
            .toList();
    List<List<Look>> runs = new ArrayList<>();
    if (!others.isEmpty()) {
      for (Coordinate[] ring : Planar.rings(region.area())) {
        runs.addAll(runs(region, ring, others, cut.sight().get()));
      }
    }
    runs.removeIf(run -> width(run) < Door.LEAST_WIDTH - SPACING / 2);
    return runs;
  }

  private List<List<Look>> runs(
      Region region, Coordinate[] ring, List<Region> others, Sightlines solids) {
    List<List<Look>> runs = new ArrayList<>(List.of(new ArrayList<>()));
    for (int i = 1; i < ring.length; i++) {
      LineSegment edge = new LineSegment(ring[i - 1], ring[i]);
      Vector2D out = Planar.heading(edge.angle() - Math.PI / 2);
      double length = edge.getLength();
      int parts = (int) Math.ceil(length / SPACING - 0.01);
      List<Region> facing = facing(edge, out, others);
      for (int part = 0; part < parts; part++) {
        Look look =
            facing.isEmpty()
                ? null
                : look(
                    region,
                    Planar.move(edge.pointAlong((part + 0.5) / parts), out, -0.01),
                    out,
                    length / parts,
                    facing,
                    solids);
        List<Look> run = runs.get(runs.size() - 1);
        if (!run.isEmpty()
            ? look == null || look.to() != run.get(0).to()
            : look == null && runs.size() == 1) {
          run = new ArrayList<>();
          runs.add(run);
        }
        if (look != null) {
          run.add(look);
        }
      }
    }
    List<Look> first = runs.get(0);
    List<Look> last = runs.get(runs.size() - 1);
    if (runs.size() > 1
        && !first.isEmpty()
        && !last.isEmpty()
        && first.get(0).to() == last.get(0).to()) {
      last.addAll(runs.remove(0));
    }
    return runs;
  }

  /** Those whose boxes reach into the strip that is looked at from an edge. */
  private static List<Region> facing(LineSegment edge, Vector2D out, List<Region> others) {
    Envelope strip = new Envelope(edge.p0, edge.p1);
    strip.expandToInclude(Planar.move(edge.p0, out, GAPS[GAPS.length - 1]));
    strip.expandToInclude(Planar.move(edge.p1, out, GAPS[GAPS.length - 1]));
    strip.expandBy(1e-3);
    List<Region> facing = new ArrayList<>();
    for (Region other : others) {
      if (strip.intersects(other.area().getEnvelopeInternal())) {
        facing.add(other);
      }
    }
    return facing;
  }

  private @Nullable Look look(
      Region region,
      Coordinate eye,
      Vector2D out,
      double width,
      List<Region> others,
      Sightlines solids) {
    Optional<Sightlines.Hit> hit =
        solids.firstHit(eye, Planar.move(eye, out, GAPS[GAPS.length - 1]));
    double free = hit.isPresent() ? hit.get().metres() : Double.POSITIVE_INFINITY;
    for (int i = 0; i < GAPS.length && GAPS[i] < free; i++) {
      Coordinate seen = Planar.move(eye, out, GAPS[i]);
      for (Region other : others) {
        if (other.covers(seen)) {
          return fabric.at(other.z()).sight().get().clear(eye, seen)
              ? new Look(region, eye, other, seen, width)
              : null;
        }
      }
      if (i > 0
          && regions.near(Planar.point(seen), 0).stream()
              .anyMatch(
                  nearer -> Math.abs(nearer.z() - region.z()) <= STEP && nearer.covers(seen))) {
        return null;
      }
    }
    return null;
  }

  private static double width(List<Look> run) {
    return run.stream().mapToDouble(Look::width).sum();
  }
}
