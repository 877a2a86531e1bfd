package org.wayout.importer.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wayout.importer.geometry.Vector3;

/** The faces of entities that are surfaces in space. */
final class Surfaces {
  private static final int CLOSED_IN_M = 1;
  private static final int CLOSED_IN_N = 32;
  private static final int POSITION = 64;
  private static final int SPLINE_FRAME = 16;

  /**
   * A flat face.
   *
   * @param hidden a bit for each edge that is not drawn, from that which leaves the first corner
   */
  record Face(List<Vector3> corners, int hidden) {
    boolean shows(int edge) {
      return edge > 3 || (hidden >> edge & 1) == 0;
    }
  }

  private Surfaces() {}

  static List<Face> single(Group face) {
    return List.of(
        new Face(
            List.of(
                face.point(10),
                face.point(11),
                face.point(12),
                face.point(face.text(13).isEmpty() ? 12 : 13)),
            face.flags(70)));
  }

  /** A line that has a thickness is a face along its extrusion. */
  static List<Face> extruded(Group line) {
    Vector3 up = line.plane().z().times(line.number(39, 0));
    Vector3 from = line.point(10);
    Vector3 to = line.point(11);
    return List.of(new Face(List.of(from, to, to.plus(up), from.plus(up)), 0));
  }

  /** Its faces count its positions from 1. A negative number starts a hidden edge. */
  static List<Face> polyface(Group mesh) {
    List<Vector3> positions =
        mesh.members().stream().filter(v -> !isFace(v)).map(v -> v.point(10)).toList();
    List<Face> faces = new ArrayList<>();
    for (Group face : mesh.members().stream().filter(Surfaces::isFace).toList()) {
      List<Vector3> corners = new ArrayList<>();
      int hidden = 0;
      for (int code = 71; code <= 74 && face.flags(code) != 0; code++) {
        hidden |= face.flags(code) < 0 ? 1 << corners.size() : 0;
        corners.add(corner(mesh, positions, Math.abs(face.flags(code)) - 1));
      }
      faces.add(new Face(corners, hidden));
    }
    return faces;
  }

  /** A polygon mesh: M rows of N positions. */
  static List<Face> grid(Group mesh) {
    boolean smoothed = mesh.members().stream().anyMatch(v -> (v.flags(70) & SPLINE_FRAME) != 0);
    List<Vector3> positions =
        mesh.members().stream()
            .filter(v -> !smoothed || (v.flags(70) & SPLINE_FRAME) != 0)
            .map(v -> v.point(10))
            .toList();
    int rows = mesh.flags(71);
    int columns = mesh.flags(72);
    if (rows < 1 || columns < 1 || (long) rows * columns > positions.size()) {
      throw mesh.fault("lacks some of its vertices");
    }
    int lastRow = (mesh.flags(70) & CLOSED_IN_M) != 0 ? rows : rows - 1;
    int lastColumn = (mesh.flags(70) & CLOSED_IN_N) != 0 ? columns : columns - 1;
    List<Face> faces = new ArrayList<>();
    for (int row = 0; row < lastRow; row++) {
      for (int column = 0; column < lastColumn; column++) {
        int near = row * columns;
        int far = (row + 1) % rows * columns;
        int next = (column + 1) % columns;
        faces.add(
            new Face(
                IntStream.of(near + column, near + next, far + next, far + column)
                    .mapToObj(positions::get)
                    .toList(),
                0));
      }
    }
    return faces;
  }

  /** A MESH lists each face as a count and that many positions, which it numbers from 0. */
  static List<Face> mesh(Group mesh) {
    List<Vector3> positions = mesh.split(10).stream().map(vertex -> vertex.point(10)).toList();
    List<Group> lists = mesh.split(93);
    double[] list = lists.isEmpty() ? new double[0] : lists.get(0).before(94).numbers(90);
    List<Face> faces = new ArrayList<>();
    int at = 0;
    while (at < list.length) {
      int count = (int) list[at++];
      if (count < 0 || count > list.length - at) {
        throw mesh.fault("has a face that is cut off");
      }
      faces.add(
          new Face(
              IntStream.range(at, at + count)
                  .mapToObj(i -> corner(mesh, positions, (int) list[i]))
                  .toList(),
              0));
      at += count;
    }
    return faces;
  }

  private static boolean isFace(Group vertex) {
    return (vertex.flags(70) & POSITION) == 0 && vertex.flags(71) != 0;
  }

  private static Vector3 corner(Group mesh, List<Vector3> positions, int index) {
    if (index < 0 || index >= positions.size()) {
      throw mesh.fault("has a face with a corner that is not among its vertices");
    }
    return positions.get(index);
  }
}
