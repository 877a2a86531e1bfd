package org.wayout.scenario.file;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.input.InputException;
import org.wayout.importer.options.ImportOptions;
import org.wayout.importer.options.LengthUnit;
import org.wayout.importer.options.PageList;
import org.wayout.importer.options.Role;
import org.wayout.importer.options.Ruler;
import org.wayout.importer.options.StoreyRegion;
import org.wayout.scenario.yaml.YamlValue;

/** Reads a scenario's {@code drawing} section. Empty text stands for no value. */
final class DrawingKeys {
  private static final String[] ROLES = {
    "walls", "columns", "doors", "windows", "openings", "stairs", "rooms", "names", "ignore"
  };
  private static final Pattern NUMBER =
      Pattern.compile("([-+]?\\d{1,13}(?:[.,]\\d+)?(?:[eE]\\d)?)\\s*(m?)");
  private static final double HIGHEST_METRES = 1000;

  private DrawingKeys() {}

  static ImportOptions read(YamlValue section, @Nullable Ruler ruler) {
    YamlValue.Fields drawing = section.fields("unit", "pages", "layers", "storeys", "traced");
    YamlValue.Fields roles = drawing.get("layers").unlessEmpty().fields(ROLES);
    Map<Role, List<String>> layers = new EnumMap<>(Role.class);
    for (String role : ROLES) {
      YamlValue names = roles.get(role).unlessEmpty();
      if (!names.isAbsent()) {
        layers.put(Role.valueOf(role.toUpperCase(Locale.ROOT)), texts(names));
      }
    }
    YamlValue unit = drawing.get("unit").unlessEmpty();
    YamlValue pages = drawing.get("pages");
    YamlValue traced = drawing.get("traced").unlessEmpty();
    String chosen = String.join(",", texts(pages));
    return new ImportOptions(
        unit.optional(text -> placed(unit, () -> LengthUnit.named(text))).orElse(null),
        layers,
        drawing.get("storeys").unlessEmpty().list().stream().map(DrawingKeys::storey).toList(),
        chosen.isEmpty() ? List.of() : placed(pages, () -> PageList.parse(chosen, "drawing.pages")),
        ruler,
        !traced.isAbsent() && traced.flag());
  }

  private static StoreyRegion storey(YamlValue value) {
    YamlValue.Fields storey =
        value.unlessEmpty().fields("name", "file", "elevation", "region", "origin");
    double[] elevation = numbers(storey, "elevation", 1, "a height in metres, such as 3.2");
    double[] region =
        numbers(
            storey, "region", 4, "two opposite corners in the drawing's unit, as [x0, y0, x1, y1]");
    double[] origin = numbers(storey, "origin", 2, "a point in the drawing's unit, as [x, y]");
    if (elevation.length > 0 && Math.abs(elevation[0]) > HIGHEST_METRES) {
      throw storey
          .get("elevation")
          .error("`elevation` is over 1000. Give it in metres above the ground floor.");
    }
    return new StoreyRegion(
        storey.get("name").optional(text -> text).orElse(""),
        storey.get("file").optional(text -> text).orElse(""),
        elevation.length == 0 ? null : elevation[0],
        region.length == 0 ? null : new Envelope(region[0], region[2], region[1], region[3]),
        origin.length == 0 ? null : new Coordinate(origin[0], origin[1]));
  }

  private static List<String> texts(YamlValue value) {
    return value.unlessEmpty().list().stream().map(YamlValue::text).toList();
  }

  /** None if the key has no value. */
  private static double[] numbers(YamlValue.Fields storey, String key, int count, String wanted) {
    YamlValue value = storey.get(key).unlessEmpty();
    List<Matcher> items = texts(value).stream().map(NUMBER::matcher).toList();
    if (!value.isAbsent()
        && (items.size() != count
            || !items.stream()
                .allMatch(item -> item.matches() && (count == 1 || item.group(2).isEmpty())))) {
      throw value.error("`" + key + "` is " + texts(value) + ". Give " + wanted + ".");
    }
    return items.stream()
        .mapToDouble(item -> Double.parseDouble(item.group(1).replace(',', '.')))
        .toArray();
  }

  /** Gives the line to an error of the importer, which knows none. */
  private static <T> T placed(YamlValue value, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (InputException e) {
      throw value.error(String.valueOf(e.getMessage()));
    }
  }
}
