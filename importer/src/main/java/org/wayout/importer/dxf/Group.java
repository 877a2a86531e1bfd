package org.wayout.importer.dxf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.wayout.importer.geometry.Transform;
import org.wayout.importer.geometry.Vector3;
import org.wayout.importer.input.InputException;

/** An entity, table entry or section header: the tags from one code 0 to the next. */
final class Group {
  /** No drawing reaches this far in any unit. */
  private static final double LARGEST = 1e13;

  private final Path file;
  private final String type;
  private final int line;
  private final List<Tag> tags = new ArrayList<>();
  private final List<Group> members = new ArrayList<>(0);

  record Tag(int code, String value) {}

  Group(Path file, String type, int line) {
    this.file = file;
    this.type = type.strip().toUpperCase(Locale.ROOT);
    this.line = line;
  }

  String type() {
    return type;
  }

  List<Tag> tags() {
    return tags;
  }

  /** The vertices of a polyline, the attributes of an insert, or the entities of a block. */
  List<Group> members() {
    return members;
  }

  String text(int code) {
    for (Tag tag : tags) {
      if (tag.code == code) {
        return tag.value;
      }
    }
    return "";
  }

  double number(int code, double otherwise) {
    String text = text(code);
    return text.isBlank() ? otherwise : parse(text);
  }

  int flags(int code) {
    return (int) number(code, 0);
  }

  double[] numbers(int code) {
    return tags.stream()
        .filter(tag -> tag.code == code)
        .mapToDouble(tag -> parse(tag.value))
        .toArray();
  }

  /** The point whose x has this code. */
  Vector3 point(int code) {
    return new Vector3(number(code, 0), number(code + 10, 0), number(code + 20, 0));
  }

  List<Vector3> points(int code) {
    double[] x = numbers(code);
    double[] y = numbers(code + 10);
    return IntStream.range(0, Math.min(x.length, y.length))
        .mapToObj(i -> new Vector3(x[i], y[i], 0))
        .toList();
  }

  /**
   * The tags cut into groups, each of which begins with a code. Those before the first are left
   * out.
   */
  List<Group> split(int code) {
    List<Group> parts = new ArrayList<>();
    for (Tag tag : tags) {
      if (tag.code == code) {
        parts.add(new Group(file, type, line));
      }
      if (!parts.isEmpty()) {
        parts.get(parts.size() - 1).tags.add(tag);
      }
    }
    return parts;
  }

  /** The tags that come before the first with a code. */
  Group before(int code) {
    Group part = new Group(file, type, line);
    tags.stream().takeWhile(tag -> tag.code != code).forEach(part.tags::add);
    return part;
  }

  /** From the entity's own plane to its owner's coordinates, by DXF's arbitrary axis rule. */
  Transform plane() {
    Vector3 normal = new Vector3(number(210, 0), number(220, 0), number(230, 1)).unitOr(Vector3.Z);
    boolean polar = Math.abs(normal.x()) < 1.0 / 64 && Math.abs(normal.y()) < 1.0 / 64;
    return Transform.axes(Vector3.ZERO, normal, (polar ? Vector3.Y : Vector3.Z).cross(normal));
  }

  InputException fault(String clause) {
    return new InputException(
        file
            + ": the "
            + type
            + " at line "
            + line
            + " "
            + clause
            + ". Run AUDIT in the CAD program, and export the drawing again.");
  }

  private double parse(String text) {
    try {
      // Some programs write numbers in the user's locale.
      double value = Double.parseDouble(text.replace(',', '.'));
      if (Math.abs(value) < LARGEST) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw fault(
          "has \""
              + text.strip().substring(0, Math.min(20, text.strip().length()))
              + "\" where a number belongs");
    }
    throw fault("holds a number that is too large");
  }
}
