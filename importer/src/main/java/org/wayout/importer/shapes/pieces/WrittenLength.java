package org.wayout.importer.shapes.pieces;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wayout.importer.options.LengthUnit;

/**
 * A length as a drawing writes it.
 *
 * @param value in metres if {@code absolute}, else in a unit that the text does not name
 */
public record WrittenLength(double value, boolean absolute) {
  private static final Pattern METRIC =
      Pattern.compile("(?i)(\\d{1,6}(?:[.,]\\d{1,3})?)\\s*(mm|cm|m)?\\.?");
  private static final Pattern IMPERIAL =
      Pattern.compile(
          "(?:(\\d{1,3}(?:\\.\\d+)?)\\s*['’′]\\s*-?\\s*)?(?:(\\d{1,3}(?:\\.\\d+)?)(?:["
              + " -]+(\\d+)/([1-9]\\d?))?\\s*(?:[\"”″]|''))?");
  private static final Pattern BY = Pattern.compile("\\s*[xX×*]\\s*");
  private static final Pattern NAME = Pattern.compile("^[^\\d]*|\\)$");

  public static Optional<WrittenLength> of(String words) {
    Matcher metric = METRIC.matcher(words.strip());
    Matcher imperial = IMPERIAL.matcher(words.strip());
    WrittenLength figure = new WrittenLength(0, false);
    if (metric.matches()) {
      double value = Double.parseDouble(metric.group(1).replace(',', '.'));
      figure =
          metric.group(2) == null
              ? new WrittenLength(value, false)
              : new WrittenLength(value * LengthUnit.named(metric.group(2)).metres(), true);
    } else if (imperial.matches()) {
      double inches =
          12 * number(imperial, 1)
              + number(imperial, 2)
              + number(imperial, 3) / Math.max(1, number(imperial, 4));
      figure = new WrittenLength(inches * LengthUnit.IN.metres(), true);
    }
    return Optional.of(figure).filter(one -> one.value > 0);
  }

  /** The two sides of a room's size, such as "3.60 x 4.20"; else none. */
  public static List<WrittenLength> sides(String words) {
    String[] sides = BY.split(NAME.matcher(words.strip()).replaceAll(""), -1);
    List<WrittenLength> both = Stream.of(sides).flatMap(side -> of(side).stream()).toList();
    if (sides.length != 2 || both.size() != 2) {
      return List.of();
    }
    // The unit at the end stands for both.
    return both.get(0).absolute == both.get(1).absolute
        ? both
        : of(sides[0] + sides[1].replaceAll("[\\d.,]", ""))
            .filter(WrittenLength::absolute)
            .map(first -> List.of(first, both.get(1)))
            .orElse(List.of());
  }

  private static double number(Matcher match, int group) {
    return match.group(group) == null ? 0 : Double.parseDouble(match.group(group));
  }

  /** The metres that it may mean. */
  public DoubleStream metres() {
    return absolute
        ? DoubleStream.of(value)
        : DoubleStream.of(value, value / 100, value / 1000).filter(m -> m > 0.3 && m < 300);
  }
}
