package org.wayout.importer.ifc.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wayout.importer.geometry.Face;
import org.wayout.importer.geometry.Mesh;
import org.wayout.importer.geometry.Vector3;
import org.wayout.importer.step.Entity;

/** Reads B-reps and face sets as meshes. */
final class Shells {
  private final Curves curves;

  Shells(Curves curves) {
    this.curves = curves;
  }

  /** An IfcConnectedFaceSet, open or closed, with flat or curved faces. */
  Mesh shell(Entity shell) {
    List<Face> faces = new ArrayList<>();
    Map<Entity, List<Vector3>> edges = new HashMap<>();
    for (Entity face : shell.getAll(0)) {
      List<List<List<Vector3>>> loops = new ArrayList<>(1);
      for (Entity bound : face.getAll(0)) {
        Entity loop = bound.get(0);
        if (loop.is("IFCPOLYLOOP")) {
          loops.add(List.of(Curves.vectors(loop.getAll(0))));
        } else if (loop.is("IFCEDGELOOP") && !loop.items(0).isEmpty()) {
          loops.add(edgeLoop(loop, edges));
        }
      }
      Entity surface = face.find(1);
      if (surface == null || surface.is("IFCPLANE") || !addCurved(loops, faces)) {
        List<List<Vector3>> rings = new ArrayList<>(loops.size());
        for (List<List<Vector3>> loop : loops) {
          rings.add(joined(loop));
        }
        faces.add(new Face(rings));
      }
    }
    return mesh(shell, faces);
  }

  static Mesh triangulated(Entity set) {
    List<Vector3> points = indexedPoints(set, 4);
    List<Face> faces = new ArrayList<>();
    for (double[] triangle : set.numberRows(3)) {
      faces.add(new Face(List.of(Curves.pick(set, points, triangle))));
    }
    return mesh(set, faces);
  }

  static Mesh polygonal(Entity set) {
    List<Vector3> points = indexedPoints(set, 3);
    List<Face> faces = new ArrayList<>();
    for (Entity face : set.getAll(2)) {
      List<List<Vector3>> rings =
          new ArrayList<>(List.of(Curves.pick(face, points, face.numbers(0))));
      for (double[] hole : face.numberRows(1)) {
        rings.add(Curves.pick(face, points, hole));
      }
      faces.add(new Face(rings));
    }
    return mesh(set, faces);
  }

  /** The first release of IFC4 has rows of normal indices where later ones have PnIndex. */
  private static List<Vector3> indexedPoints(Entity set, int pnIndex) {
    List<Vector3> points = Curves.pointList(set.get(0));
    List<?> order = set.items(pnIndex);
    return order.isEmpty() || order.get(0) instanceof List
        ? points
        : Curves.pick(set, points, set.numbers(pnIndex));
  }

  private static Mesh mesh(Entity source, List<Face> faces) {
    faces.removeIf(face -> face.rings().isEmpty() || face.rings().get(0).size() < 3);
    if (faces.isEmpty()) {
      throw source.fault("has no faces");
    }
    return new Mesh(faces);
  }

  /** Each edge's points, in the loop's direction. */
  private List<List<Vector3>> edgeLoop(Entity loop, Map<Entity, List<Vector3>> known) {
    List<List<Vector3>> edges = new ArrayList<>();
    for (Entity oriented : loop.getAll(0)) {
      Entity edge = oriented.get(2);
      List<Vector3> points = known.get(edge);
      if (points == null) {
        Vector3 from = Placements.vector(edge.get(0).get(0));
        Vector3 to = Placements.vector(edge.get(1).get(0));
        points =
            edge.is("IFCEDGECURVE")
                ? curves.between(edge.get(2), from, to, !edge.isFalse(3))
                : List.of(from, to);
        known.put(edge, points);
      }
      edges.add(oriented.isFalse(3) ? reversed(points) : points);
    }
    return edges;
  }

  /**
   * Spans a curved face with strips between two of its sides. That is exact for cylinders, cones
   * and other ruled surfaces, and keeps the edges of any other.
   */
  private static boolean addCurved(List<List<List<Vector3>>> loops, List<Face> faces) {
    if (loops.size() == 2 && loops.get(0).size() <= 2 && loops.get(1).size() <= 2) {
      List<Vector3> a = new ArrayList<>(joined(loops.get(0)));
      List<Vector3> b = new ArrayList<>(joined(loops.get(1)));
      if (a.size() < 3 || b.size() < 3) {
        return false;
      }
      Collections.rotate(b, -Curves.nearest(b, a.get(0)));
      a.add(a.get(0));
      b.add(b.get(0));
      boolean sameWay = b.get(1).minus(b.get(0)).dot(a.get(1).minus(a.get(0))) > 0;
      addStrips(a, sameWay ? b : reversed(b), faces);
      return true;
    }
    if (loops.size() != 1 || loops.get(0).size() < 4) {
      return false;
    }
    List<List<Vector3>> edges = new ArrayList<>(loops.get(0));
    Collections.rotate(edges, -straightest(edges, 0, edges.size()));
    int opposite = straightest(edges, 2, edges.size() - 1);
    List<Vector3> a = new ArrayList<>();
    List<Vector3> b = new ArrayList<>();
    edges.subList(1, opposite).forEach(a::addAll);
    edges.subList(opposite + 1, edges.size()).forEach(b::addAll);
    addStrips(a, reversed(b), faces);
    return true;
  }

  /** The edge with the longest steps between its points. */
  private static int straightest(List<List<Vector3>> edges, int from, int to) {
    int best = from;
    for (int i = from + 1; i < to; i++) {
      int fewer = edges.get(best).size() - edges.get(i).size();
      if (fewer > 0 || (fewer == 0 && firstStep(edges.get(i)) > firstStep(edges.get(best)))) {
        best = i;
      }
    }
    return best;
  }

  private static double firstStep(List<Vector3> edge) {
    return edge.get(0).distance(edge.get(1));
  }

  private static void addStrips(List<Vector3> a, List<Vector3> b, List<Face> faces) {
    int i = 0;
    int j = 0;
    while (i + 1 < a.size() || j + 1 < b.size()) {
      long lead = (i + 1L) * (b.size() - 1) - (j + 1L) * (a.size() - 1);
      if (lead == 0) {
        faces.add(Face.of(a.get(i), a.get(++i), b.get(j + 1), b.get(j++)));
      } else if (j + 1 == b.size() || (lead < 0 && i + 1 < a.size())) {
        faces.add(Face.of(a.get(i), a.get(++i), b.get(j)));
      } else {
        faces.add(Face.of(a.get(i), b.get(j + 1), b.get(j++)));
      }
    }
  }

  private static List<Vector3> joined(List<List<Vector3>> edges) {
    List<Vector3> first = edges.get(0);
    if (edges.size() == 1
        && (first.size() < 2 || !first.get(0).equals(first.get(first.size() - 1)))) {
      return first;
    }
    List<Vector3> ring = new ArrayList<>();
    for (List<Vector3> edge : edges) {
      ring.addAll(edge.subList(0, edge.size() - 1));
    }
    return ring;
  }

  private static List<Vector3> reversed(List<Vector3> points) {
    List<Vector3> copy = new ArrayList<>(points);
    Collections.reverse(copy);
    return copy;
  }
}
