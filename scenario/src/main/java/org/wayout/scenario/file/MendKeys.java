package org.wayout.scenario.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.input.Spelling;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Use;
import org.wayout.importer.options.Ruler;
import org.wayout.scenario.Mend;
import org.wayout.scenario.yaml.Quantities;
import org.wayout.scenario.yaml.YamlValue;

/** Reads a scenario's {@code mends} and {@code scale}. */
final class MendKeys {
  private static final List<String> THINGS = List.of("wall", "door", "exit", "stair", "void");

  /** In metres. No map coordinate is larger. */
  private static final double FARTHEST = 1e9;

  private static final double SHORTEST = 0.05;
  private static final double LONGEST = 1000;

  private MendKeys() {}

  static List<Mend> mends(YamlValue list) {
    return list.list().stream().map(MendKeys::mend).toList();
  }

  static @Nullable Ruler ruler(YamlValue value) {
    if (value.isAbsent()) {
      return null;
    }
    if (!value.isMap()) {
      throw value.error(
          "the scale is two points and their true distance. Write {from: [X, Y], to: [X, Y],"
              + " length: 5 m}.");
    }
    YamlValue.Fields fields = value.fields("from", "to", "length");
    Ruler ruler =
        new Ruler(
            point(fields.need("from")).plan(),
            point(fields.need("to")).plan(),
            fields.need("length").as(Quantities::length));
    if (ruler.from().distance(ruler.to()) < 1e-9) {
      throw value.error("`from` and `to` are the same point. Give the two ends of a known length.");
    }
    return ruler;
  }

  private static Mend mend(YamlValue value) {
    Mend.Action action = action(value);
    List<String> places =
        switch (action) {
          case ADD_WALL -> List.of("from", "to");
          case ADD_STAIR -> List.of("from", "to", "via");
          case REMOVE_WALL -> List.of("at", "from", "to", "outline");
          case ADD_VOID, ROOM -> List.of("at", "outline");
          default -> List.of("at");
        };
    List<String> details =
        switch (action) {
          case ADD_DOOR, ADD_EXIT, ADD_STAIR -> List.of("add", "width", "name");
          case ADD_WALL, ADD_VOID -> List.of("add");
          case ROOM -> List.of("room", "use", "people");
          default -> List.of("remove");
        };
    YamlValue.Fields fields =
        value.fields(
            Stream.of(details, places, List.of("storey"))
                .flatMap(List::stream)
                .toArray(String[]::new));
    Mend.Form form = form(fields, places);
    YamlValue name = action == Mend.Action.ROOM ? fields.need("room") : fields.get("name");
    boolean unnamed = name.isAbsent() || name.text().isEmpty();
    if (unnamed && !name.isAbsent() && action != Mend.Action.ROOM) {
      throw name.error("the name is empty. Write one.");
    }
    if (unnamed
        && action == Mend.Action.ROOM
        && form == Mend.Form.POINT
        && fields.get("use").isAbsent()
        && fields.get("people").isAbsent()) {
      throw name.error("the name is empty. Write one, or give the room's `use:` or `people:`.");
    }
    return new Mend(
        value.origin(),
        action,
        form,
        points(fields, form),
        fields.get("storey").isAbsent() ? null : fields.get("storey").name(),
        unnamed ? null : name.text(),
        fields.get("width").optional(MendKeys::width).orElse(null),
        fields.get("use").optional(MendKeys::use).orElse(null),
        fields.get("people").optional(Quantities::people).orElse(null));
  }

  private static Mend.Action action(YamlValue value) {
    String advice =
        "a mend has one of `add:`, `remove:` and `room:`. Write it as {add: door, at: [12.5,"
            + " 3.0]}.";
    if (!value.isMap()) {
      throw value.error(advice);
    }
    YamlValue.Fields fields =
        value.fields(
            "add", "remove", "room", "at", "from", "to", "via", "outline", "storey", "name",
            "width", "use", "people");
    List<String> verbs = Stream.of("add", "remove", "room").filter(fields::has).toList();
    if (verbs.size() != 1) {
      throw value.error(advice);
    }
    String verb = verbs.get(0);
    return verb.equals("room")
        ? Mend.Action.ROOM
        : Mend.Action.valueOf(
            (verb + "_" + fields.need(verb).as(text -> oneOf(text, THINGS, "thing to " + verb)))
                .toUpperCase(Locale.ROOT));
  }

  private static Mend.Form form(YamlValue.Fields fields, List<String> places) {
    List<Mend.Form> given =
        places.stream()
            .filter(fields::has)
            .map(
                key ->
                    switch (key) {
                      case "at" -> Mend.Form.POINT;
                      case "outline" -> Mend.Form.OUTLINE;
                      default -> Mend.Form.LINE;
                    })
            .distinct()
            .toList();
    if (given.size() != 1) {
      throw fields
          .map()
          .error(
              "this mend needs one place. Give "
                  + places.stream()
                      .filter(key -> !key.equals("to") && !key.equals("via"))
                      .map(key -> key.equals("from") ? "`from:` and `to:`" : "`" + key + ":`")
                      .collect(Collectors.joining(", or "))
                  + ".");
    }
    return given.get(0);
  }

  private static List<Point3> points(YamlValue.Fields fields, Mend.Form form) {
    List<Point3> points = new ArrayList<>();
    if (form == Mend.Form.POINT) {
      return List.of(point(fields.need("at")));
    } else if (form == Mend.Form.OUTLINE) {
      fields.need("outline").list().forEach(corner -> points.add(point(corner)));
      if (points.stream().distinct().count() < 3) {
        throw fields
            .get("outline")
            .error("an outline has three corners or more. Write it as [[0, 0], [4, 0], [4, 3]].");
      }
    } else {
      points.add(point(fields.need("from")));
      fields.get("via").list().forEach(corner -> points.add(point(corner)));
      points.add(point(fields.need("to")));
    }
    for (int i = 1; i < points.size(); i++) {
      double metres = points.get(i).distance(points.get(i - 1));
      if (metres > LONGEST || (metres < SHORTEST && form == Mend.Form.LINE)) {
        throw fields
            .map()
            .error(
                String.format(
                    Locale.ROOT,
                    "two of its points lie %.2f m apart. Give them in metres, from %.2f to %.0f m"
                        + " apart.",
                    metres,
                    SHORTEST,
                    LONGEST));
      }
    }
    return points;
  }

  static Point3 point(YamlValue value) {
    List<YamlValue> both = value.list();
    if (both.size() != 2) {
      throw value.error(
          "a point takes two numbers. Write it as [12.5, 3.0], with decimal points, and several as"
              + " [[0, 0], [4, 0]].");
    }
    Point3 point =
        new Point3(both.get(0).as(Quantities::number), both.get(1).as(Quantities::number), 0);
    if (Math.hypot(point.x(), point.y()) > FARTHEST) {
      throw value.error("this point lies beyond any map. Give it as `wayout inspect` shows it.");
    }
    return point;
  }

  static double width(String text) {
    double metres = Quantities.width(text);
    if (metres < Door.LEAST_WIDTH) {
      throw new IllegalArgumentException(
          "nobody escapes through \"" + text + "\". Give a width of 0.5 m or more.");
    }
    return metres;
  }

  private static Use use(String text) {
    return Use.named(
            oneOf(
                text,
                Stream.of(Use.values()).filter(use -> use != Use.GROSS_AREA).map(Use::key).toList(),
                "use"))
        .orElseThrow();
  }

  private static String oneOf(String text, List<String> words, String what) {
    String word = Spelling.fold(text);
    if (!words.contains(word)) {
      throw new IllegalArgumentException(
          "\""
              + text
              + "\" is no "
              + what
              + "."
              + Spelling.suggest(text, words)
              + " Write one of "
              + String.join(", ", words)
              + ".");
    }
    return word;
  }
}
