package org.wayout.importer.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/**
 * A solid with others cut out of it. The cut is made in each section, never in three dimensions.
 * The top and bottom are those of the uncut solid.
 */
final class Difference implements Solid {
  /** How far inside a surface it is cut, to be clear of faces that coincide with it. */
  private static final double SKIN = 0.002;

  /** A cutter that ends flush with a face may leave a film this thick. */
  private static final double FILM = 0.002;

  private final Solid base;
  private final List<Solid> cutters;

  /** By the holes and the area that they are cut from, which are the same at most heights. */
  private final Map<List<Geometry>, Geometry> known = new ConcurrentHashMap<>(4);

  Difference(Solid base, List<Solid> cutters) {
    this.base = base;
    this.cutters = cutters;
  }

  @Override
  public Solid placed(Transform transform) {
    return new Difference(base.placed(transform), Solids.placed(cutters, transform));
  }

  @Override
  public double bottom() {
    return base.bottom();
  }

  @Override
  public double top() {
    return base.top();
  }

  /** The base, less what is cut away at each of several heights. */
  @Override
  public Geometry footprint() {
    Geometry gone = base.footprint();
    double low = bottom() + SKIN;
    double high = top() - SKIN;
    for (double share : new double[] {1, 0, 0.5, 0.25, 0.75}) {
      Geometry area = gone;
      double z = low + share * (high - low);
      gone = Polygons.minus(area, cut(area, z));
      if (gone.isEmpty()) {
        return base.footprint();
      }
    }
    return Polygons.minus(base.footprint(), gone);
  }

  @Override
  public Geometry section(double z) {
    return cut(base.section(z), z);
  }

  @Override
  public List<LevelArea> levels() {
    List<LevelArea> levels = new ArrayList<>();
    for (LevelArea level : base.levels()) {
      double inside = level.z() < bottom() + SKIN ? level.z() + SKIN : level.z() - SKIN;
      levels.add(new LevelArea(cut(level.area(), inside), level.z()));
    }
    for (Solid cutter : cutters) {
      double recess = cutter.bottom();
      if (recess > bottom() + 0.02 && recess < top() - SKIN) {
        levels.add(
            new LevelArea(Polygons.minus(section(recess - SKIN), section(recess + SKIN)), recess));
      }
    }
    return levels;
  }

  @Override
  public List<Mesh> meshes() {
    return base.meshes();
  }

  @Override
  public List<Coordinate> corners() {
    return base.corners();
  }

  @Override
  public int size() {
    return base.size() + Solids.size(cutters);
  }

  private Geometry cut(Geometry whole, double z) {
    if (whole.isEmpty()) {
      return whole;
    }
    Envelope window = whole.getEnvelopeInternal();
    List<Geometry> holes = new ArrayList<>();
    for (Solid cutter : cutters) {
      if (z >= cutter.bottom() && z <= cutter.top()) {
        Geometry hole =
            cutter instanceof HalfSpace half ? half.section(z, window) : cutter.section(z);
        if (window.intersects(hole.getEnvelopeInternal())) {
          holes.add(hole);
        }
      }
    }
    if (holes.isEmpty()) {
      return whole;
    }
    List<Geometry> key = new ArrayList<>(holes);
    key.add(whole);
    return known.computeIfAbsent(key, unknown -> without(whole, holes));
  }

  private static Geometry without(Geometry whole, List<Geometry> holes) {
    Geometry left = Polygons.minus(whole, Polygons.union(holes));
    List<Geometry> wider =
        holes.stream()
            .map(hole -> leavesFilm(left, hole) ? Polygons.grow(hole, FILM) : hole)
            .toList();
    return wider.equals(holes) ? left : Polygons.minus(whole, Polygons.union(wider));
  }

  /** Whether a stretch of outline runs back along itself beside the hole. */
  private static boolean leavesFilm(Geometry left, Geometry hole) {
    Envelope near = hole.getEnvelopeInternal();
    near.expandBy(FILM);
    List<LineSegment> edges = new ArrayList<>();
    for (Polygon part : Polygons.parts(left)) {
      Coordinate[] ring = part.getCoordinates();
      for (int i = 1; i < ring.length; i++) {
        if (near.intersects(ring[i - 1], ring[i]) && ring[i - 1].distance(ring[i]) > 10 * FILM) {
          edges.add(new LineSegment(ring[i - 1], ring[i]));
        }
      }
    }
    for (LineSegment a : edges) {
      Coordinate middle = a.midPoint();
      for (LineSegment b : edges) {
        if (!a.equals(b) && b.distance(middle) < FILM) {
          return true;
        }
      }
    }
    return false;
  }
}
