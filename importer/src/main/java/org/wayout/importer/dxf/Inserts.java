package org.wayout.importer.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.geometry.Transform;
import org.wayout.importer.geometry.Vector3;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Limits;
import org.wayout.importer.input.Spelling;

/** Which block an INSERT places, where, and how much of it. */
final class Inserts {
  private static final int EXTERNAL = 4;
  private static final int MATRIX = 12;

  private final DxfFile file;
  private final Map<Group, Long> sizes = new IdentityHashMap<>();

  Inserts(DxfFile file) {
    this.file = file;
  }

  /** Refuses a cycle or an explosion of blocks before it starts. */
  void check(List<Group> entities) {
    size(entities, 0);
  }

  /** Null if its lines are not in the file. */
  @Nullable Group block(Group insert) {
    Group block = file.blocks().get(Spelling.fold(insert.text(2)));
    return block == null || ((block.flags(70) & EXTERNAL) != 0 && block.members().size() < 2)
        ? null
        : block;
  }

  /** From the block's coordinates to those of the insert's owner, for each cell of its array. */
  static List<Transform> placings(Group insert, Group block) {
    Transform turned =
        insert
            .plane()
            .after(
                Transform.axes(
                    insert.point(10), Vector3.Z, Lettering.direction(insert.number(50, 0))));
    Transform toBase = Transform.translation(block.point(10).times(-1));
    List<Transform> placings = new ArrayList<>();
    for (int column = 0; column < Math.max(1, insert.flags(70)); column++) {
      for (int row = 0; row < Math.max(1, insert.flags(71)); row++) {
        Transform scaled =
            new Transform(
                Vector3.X.times(insert.number(41, 1)),
                Vector3.Y.times(insert.number(42, 1)),
                Vector3.Z.times(insert.number(43, 1)),
                new Vector3(column * insert.number(44, 0), row * insert.number(45, 0), 0));
        placings.add(turned.after(scaled).after(toBase));
      }
    }
    return placings;
  }

  /** The ring that it is clipped to, in the block's coordinates; empty if it shows whole. */
  List<Vector3> boundary(Group insert) {
    Group filter = file.owned(file.owned(file.object(insert.text(360)), "ACAD_FILTER"), "SPATIAL");
    if (filter == null || filter.number(71, 1) == 0) {
      return List.of();
    }
    List<Vector3> ring = filter.points(10);
    if (ring.size() == 2) {
      Vector3 a = ring.get(0);
      Vector3 b = ring.get(1);
      ring = List.of(a, new Vector3(b.x(), a.y(), 0), b, new Vector3(a.x(), b.y(), 0));
    }
    double[] numbers = filter.numbers(40);
    if (ring.size() < 3 || numbers.length < 2 * MATRIX) {
      throw filter.fault("lacks its boundary or its matrices");
    }
    // The last matrix but one undoes the insert as it stood when it was clipped.
    double[] m = Arrays.copyOfRange(numbers, numbers.length - 2 * MATRIX, numbers.length - MATRIX);
    return new Transform(
            new Vector3(m[0], m[4], m[8]),
            new Vector3(m[1], m[5], m[9]),
            new Vector3(m[2], m[6], m[10]),
            new Vector3(m[3], m[7], m[11]))
        .points(ring);
  }

  /** Counts what would be drawn. */
  private long size(List<Group> entities, int depth) {
    long size = 0;
    for (Group entity : entities) {
      size += 1 + entity.members().size() + entity.tags().size() / 16;
      Group block =
          entity.type().equals("INSERT") ? file.blocks().get(Spelling.fold(entity.text(2))) : null;
      if (block != null) {
        if (depth >= Limits.NESTING) {
          throw entity.fault(
              "places a block that holds itself, or nests blocks more than "
                  + Limits.NESTING
                  + " deep");
        }
        Long known = sizes.get(block);
        known = known == null ? size(block.members(), depth + 1) : known;
        sizes.put(block, known);
        size +=
            (long)
                Math.min(
                    1e12,
                    (known + 1.0) * Math.max(1, entity.flags(70)) * Math.max(1, entity.flags(71)));
      }
      if (size > Limits.DRAWN_ENTITIES) {
        throw new InputException(
            file.path()
                + ": with its blocks in place it holds more than "
                + Limits.DRAWN_ENTITIES / 1_000_000
                + " million entities, which is the limit. Export the walls, doors, windows, stairs"
                + " and room names alone.");
      }
    }
    return size;
  }
}
