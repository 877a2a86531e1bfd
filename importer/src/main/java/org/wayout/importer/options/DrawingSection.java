package org.wayout.importer.options;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Spelling;

/** Reads import options from the plain values of a scenario's {@code drawing} section. */
final class DrawingSection {
  private static final List<String> ROLES =
      List.of(
          "walls", "columns", "doors", "windows", "openings", "stairs", "rooms", "names", "ignore");
  private static final Pattern NUMBER =
      Pattern.compile("([-+]?\\d{1,13}(?:[.,]\\d+)?(?:[eE]\\d)?)\\s*(m?)");

  private DrawingSection() {}

  static ImportOptions read(@Nullable Object section) {
    Map<String, Object> drawing =
        map(section, "drawing", List.of("unit", "pages", "layers", "storeys"));
    Map<Role, List<String>> layers = new EnumMap<>(Role.class);
    map(drawing.get("layers"), "drawing.layers", ROLES)
        .forEach(
            (role, names) ->
                layers.put(
                    Role.valueOf(role.toUpperCase(Locale.ROOT)),
                    list(names).stream()
                        .map(name -> text(name, "drawing.layers." + role))
                        .toList()));
    List<StoreyRegion> storeys = new ArrayList<>();
    for (Object storey : list(drawing.get("storeys"))) {
      storeys.add(storey(storey, "drawing.storeys, entry " + (storeys.size() + 1)));
    }
    String unit = text(drawing.get("unit"), "drawing.unit");
    return new ImportOptions(unit.isEmpty() ? null : LengthUnit.named(unit), layers, storeys)
        .withPages(pages(drawing.get("pages")));
  }

  private static List<Integer> pages(@Nullable Object value) {
    List<String> items = list(value).stream().map(String::valueOf).toList();
    return items.isEmpty() ? List.of() : PageList.parse(String.join(",", items), "drawing.pages");
  }

  private static StoreyRegion storey(@Nullable Object value, String place) {
    Map<String, Object> storey =
        map(value, place, List.of("name", "file", "elevation", "region", "origin"));
    double[] elevation =
        numbers(
            storey.get("elevation"), 1, place + ": elevation", "a height in metres, such as 3.2");
    double[] region =
        numbers(
            storey.get("region"),
            4,
            place + ": region",
            "two opposite corners in the drawing's unit, as [x0, y0, x1, y1]");
    double[] origin =
        numbers(
            storey.get("origin"),
            2,
            place + ": origin",
            "a point in the drawing's unit, as [x, y]");
    if (elevation.length > 0 && Math.abs(elevation[0]) > 1000) {
      throw new InputException(
          place + ": elevation is over 1000. Give it in metres above the ground floor.");
    }
    return new StoreyRegion(
        text(storey.get("name"), place + ": name"),
        text(storey.get("file"), place + ": file"),
        elevation.length == 0 ? null : elevation[0],
        region.length == 0 ? null : new Envelope(region[0], region[2], region[1], region[3]),
        origin.length == 0 ? null : new Coordinate(origin[0], origin[1]));
  }

  private static Map<String, Object> map(@Nullable Object value, String place, List<String> keys) {
    Map<String, Object> known = new LinkedHashMap<>();
    if (value instanceof Map<?, ?> map) {
      map.forEach(
          (key, item) -> {
            String name = Spelling.fold(String.valueOf(key));
            if (!keys.contains(name)) {
              throw new InputException(
                  place + " has no key \"" + key + "\"." + Spelling.suggest(name, keys));
            }
            if (!isAbsent(item)) {
              known.put(name, item);
            }
          });
    } else if (!isAbsent(value)) {
      throw new InputException(
          place + " must hold keys with values. Its keys are " + String.join(", ", keys) + ".");
    }
    return known;
  }

  private static List<?> list(@Nullable Object value) {
    return value instanceof List<?> list ? list : value == null ? List.of() : List.of(value);
  }

  private static String text(@Nullable Object value, String place) {
    if (value instanceof Map || value instanceof List) {
      throw new InputException(place + " must be a plain name, not a list or keys.");
    }
    return value == null ? "" : value.toString().strip();
  }

  /** None if the value is absent. */
  private static double[] numbers(@Nullable Object value, int count, String place, String wanted) {
    List<Matcher> items =
        list(value).stream().map(item -> NUMBER.matcher(String.valueOf(item).strip())).toList();
    if (value != null
        && (items.size() != count
            || !items.stream()
                .allMatch(item -> item.matches() && (count == 1 || item.group(2).isEmpty())))) {
      throw new InputException(place + " is " + value + ". Give " + wanted + ".");
    }
    return items.stream()
        .mapToDouble(item -> Double.parseDouble(item.group(1).replace(',', '.')))
        .toArray();
  }

  private static boolean isAbsent(@Nullable Object value) {
    return value == null || "".equals(value);
  }
}
