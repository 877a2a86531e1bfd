package org.wayout.importer.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** A solid given by its faces. They may be wound either way, doubled, or leave holes. */
public final class Mesh implements Solid {
  /** A face that slopes by less than 1 in 40 is level. */
  private static final double LEVEL_SLOPE = 0.025;

  private final List<Face> source;
  private final Transform transform;
  private volatile @Nullable Placed placed;
  private volatile @Nullable Geometry footprint;

  /** The faces in their place, with each one's lowest and highest point. */
  private record Placed(
      List<Face> faces, double[] lows, double[] highs, double bottom, double top) {}

  public Mesh(List<Face> faces) {
    this(faces, Transform.IDENTITY);
  }

  Mesh(List<Face> faces, Transform transform) {
    source = faces;
    this.transform = transform;
  }

  /** The closed skin over a row of cross-sections, whose rings match point for point. */
  public static Mesh loft(List<Face> sections) {
    List<Face> faces = new ArrayList<>(List.of(sections.get(0), sections.get(sections.size() - 1)));
    for (int s = 1; s < sections.size(); s++) {
      for (int r = 0; r < sections.get(s).rings().size(); r++) {
        List<Vector3> from = sections.get(s - 1).rings().get(r);
        List<Vector3> to = sections.get(s).rings().get(r);
        for (int i = 0; i < from.size(); i++) {
          int next = (i + 1) % from.size();
          faces.add(Face.of(from.get(i), from.get(next), to.get(next), to.get(i)));
        }
      }
    }
    return new Mesh(faces);
  }

  @Override
  public Mesh placed(Transform outer) {
    return new Mesh(source, outer.after(transform));
  }

  @Override
  public double bottom() {
    return inPlace().bottom;
  }

  @Override
  public double top() {
    return inPlace().top;
  }

  @Override
  public List<Mesh> meshes() {
    return List.of(this);
  }

  public List<Vector3> vertices() {
    List<Vector3> vertices = new ArrayList<>();
    for (Face face : inPlace().faces) {
      for (List<Vector3> ring : face.rings()) {
        vertices.addAll(ring);
      }
    }
    return vertices;
  }

  /** The outlines of its faces, and of their holes. */
  public List<List<Vector3>> rings() {
    return inPlace().faces.stream().flatMap(face -> face.rings().stream()).toList();
  }

  @Override
  public List<Coordinate> corners() {
    Set<Coordinate> corners = new LinkedHashSet<>();
    for (Vector3 vertex : vertices()) {
      corners.add(vertex.plan());
    }
    return new ArrayList<>(corners);
  }

  @Override
  public Geometry footprint() {
    Geometry known = footprint;
    if (known == null) {
      List<Geometry> areas = new ArrayList<>();
      for (Face face : inPlace().faces) {
        Vector3 normal = face.normal();
        if (Math.abs(normal.z()) > 1e-3 * normal.length()) {
          areas.add(face.plan());
        }
      }
      known = areas.isEmpty() ? section((bottom() + top()) / 2) : Polygons.union(areas);
      footprint = known;
    }
    return known;
  }

  @Override
  public Geometry section(double z) {
    Placed mesh = inPlace();
    List<LineSegment> cuts = new ArrayList<>();
    List<Coordinate> crossings = new ArrayList<>();
    for (int i = 0; i < mesh.lows.length; i++) {
      if (mesh.lows[i] <= z && mesh.highs[i] > z) {
        crossings.clear();
        mesh.faces.get(i).addCrossings(z, crossings);
        Sections.addPairs(crossings, cuts);
      }
    }
    return Sections.fill(cuts);
  }

  @Override
  public List<LevelArea> levels() {
    Placed mesh = inPlace();
    List<Integer> flat = new ArrayList<>();
    for (int i = 0; i < mesh.lows.length; i++) {
      Vector3 n = mesh.faces.get(i).normal();
      if (Math.abs(n.z()) > 1e-5 && Math.hypot(n.x(), n.y()) < LEVEL_SLOPE * Math.abs(n.z())) {
        flat.add(i);
      }
    }
    flat.sort(Comparator.comparingDouble(i -> mesh.lows[i]));
    // Faces whose heights overlap are one surface, laid to a fall.
    List<LevelArea> levels = new ArrayList<>();
    for (int from = 0, to = 0; from < flat.size(); from = to) {
      double high = mesh.highs[flat.get(from)];
      for (to = from + 1; to < flat.size() && mesh.lows[flat.get(to)] <= high; to++) {
        high = Math.max(high, mesh.highs[flat.get(to)]);
      }
      for (int i : flat.subList(from, to)) {
        levels.add(new LevelArea(mesh.faces.get(i).plan(), high));
      }
    }
    return levels;
  }

  /** For each face that reaches between two heights, the corners of that part seen from above. */
  List<List<Coordinate>> between(double low, double high) {
    Placed mesh = inPlace();
    List<List<Coordinate>> parts = new ArrayList<>();
    for (int i = 0; i < mesh.lows.length; i++) {
      if (mesh.lows[i] <= high && mesh.highs[i] >= low) {
        Face face = mesh.faces.get(i);
        List<Coordinate> corners = new ArrayList<>();
        face.addCrossings(low, corners);
        face.addCrossings(high, corners);
        for (List<Vector3> ring : face.rings()) {
          for (Vector3 p : ring) {
            if (p.z() >= low && p.z() <= high) {
              corners.add(p.plan());
            }
          }
        }
        parts.add(corners);
      }
    }
    return parts;
  }

  private Placed inPlace() {
    Placed known = placed;
    if (known == null) {
      known = place();
      placed = known;
    }
    return known;
  }

  private Placed place() {
    List<Face> faces = new ArrayList<>(source.size());
    double[] lows = new double[source.size()];
    double[] highs = new double[source.size()];
    double bottom = Double.POSITIVE_INFINITY;
    double top = Double.NEGATIVE_INFINITY;
    for (Face face : source) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      List<List<Vector3>> rings = new ArrayList<>(face.rings().size());
      for (List<Vector3> ring : face.rings()) {
        List<Vector3> moved = new ArrayList<>(ring.size());
        for (Vector3 corner : ring) {
          Vector3 p = Solids.snapped(transform.point(corner));
          moved.add(p);
          low = Math.min(low, p.z());
          high = Math.max(high, p.z());
        }
        rings.add(moved);
      }
      lows[faces.size()] = low;
      highs[faces.size()] = high;
      faces.add(new Face(rings));
      bottom = Math.min(bottom, low);
      top = Math.max(top, high);
    }
    return new Placed(faces, lows, highs, bottom, top);
  }

  /** Whether a face of half a square metre or more is not level, and no steeper than this. */
  public boolean slopes(double steepest) {
    for (Face face : inPlace().faces) {
      Vector3 n = face.normal();
      double slope = Math.hypot(n.x(), n.y()) / Math.abs(n.z());
      if (Math.abs(n.z()) > 1 && slope >= LEVEL_SLOPE && slope <= steepest) {
        return true;
      }
    }
    return false;
  }
}
