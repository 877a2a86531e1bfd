package org.wayout.scenario.yaml;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wayout.importer.input.Spelling;

/**
 * Reads numbers, times, widths and counts as people write them. Each method throws an {@link
 * IllegalArgumentException} that says what to write.
 */
public final class Quantities {
  public static final double LONGEST_SECONDS = 24 * 3600;

  /** In metres a second. */
  public static final double SLOWEST = 0.1;

  public static final double FASTEST = 3;

  private static final String NUMBER = "[-+]?(?:\\d+(?:[.,]\\d*)?|[.,]\\d+)(?:e[-+]?\\d+)?";
  private static final Pattern WITH_UNIT = Pattern.compile("(" + NUMBER + ") ?([a-z/%]*)\\.?");
  private static final Pattern CLOCK = Pattern.compile("(?:(\\d{1,2}):)?(\\d{1,4}):([0-5]\\d)");
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  private static final int MOST_PEOPLE = 1_000_000;
  private static final Map<String, Double> SECONDS =
      units("1 ,s,sec,secs,second,seconds", "60 m,min,mins,minute,minutes", "3600 h,hour,hours");
  private static final Map<String, Double> METRES =
      units("1 ,m", "0.01 cm", "0.001 mm", "0.0254 in", "0.3048 ft");

  private Quantities() {}

  /** From 300, 300s, 5 min or 5:00. */
  public static double seconds(String text) {
    String advice = "a time from 0 to 24 hours. Write it as 300, 300s, 5min or 5:00";
    Matcher clock = CLOCK.matcher(plain(text));
    double seconds =
        clock.matches()
            ? 3600.0 * Integer.parseInt(Objects.requireNonNullElse(clock.group(1), "0"))
                + 60.0 * Integer.parseInt(clock.group(2))
                + Integer.parseInt(clock.group(3))
            : measure(text, SECONDS, advice);
    return between(0, LONGEST_SECONDS, seconds, text, advice);
  }

  /** In metres, from 1.2, 1.2 m or 1200 mm. */
  public static double width(String text) {
    String advice = "a width from 0.1 to 50 m. Write it as 1.2, 1.2 m or 1200 mm";
    return between(0.1, 50, measure(text, METRES, advice), text, advice);
  }

  /** In metres, from 5, 5 m or 5000 mm. */
  public static double length(String text) {
    String advice = "a length from 0.1 to 2000 m. Write it as 5, 5 m or 5000 mm";
    return between(0.1, 2000, measure(text, METRES, advice), text, advice);
  }

  /** In metres a second. */
  public static double speed(String text) {
    String advice = "a walking speed from 0.1 to 3 m/s. Write it as 1.19";
    return between(SLOWEST, FASTEST, measure(text, units("1 ,m/s"), advice), text, advice);
  }

  /** A standard deviation of speeds, in metres a second. */
  public static double speedSpread(String text) {
    String advice = "a deviation from 0 to 3 m/s. Write it as 0.26";
    return between(0, FASTEST, measure(text, units("1 ,m/s"), advice), text, advice);
  }

  /** From 0 to 1, from 0.8 or 80%. */
  public static double share(String text) {
    String advice = "a share from 0 to 100%. Write it as 80% or 0.8";
    return between(0, 1, measure(text, units("1 ,", "0.01 %"), advice), text, advice);
  }

  /** In people a second for each metre of effective width. */
  public static double specificFlow(String text) {
    String advice = "a specific flow from 0.1 to 5 people a second and metre. Write it as 1.3";
    return between(0.1, 5, measure(text, units("1 ,/m/s,/s/m,p/m/s,p/s/m"), advice), text, advice);
  }

  /** In metres, from 0.15, 0.15 m or 150 mm. */
  public static double boundaryLayer(String text) {
    String advice = "a boundary layer from 0 to 0.5 m. Write it as 0.15, 0.15 m or 150 mm";
    return between(0, 0.5, measure(text, METRES, advice), text, advice);
  }

  public static double number(String text) {
    return measure(text, units("1 ,"), "a number. Write it as 12.5");
  }

  /** A number, unless it is one such as 1,200 that could mean two things. */
  public static double unambiguous(String text) {
    return number(ungrouped(text, "it"));
  }

  /** A part of a person counts as a whole one. */
  public static int people(String text) {
    String digits = ungrouped(text, "the number of people");
    String advice = "a number of people. Write a whole number from 0 to " + MOST_PEOPLE;
    return (int)
        Math.ceil(
            between(0, MOST_PEOPLE, measure(digits, units("1 ,"), advice), text, advice) - 1e-9);
  }

  /** Whether a text is a bare number. */
  public static boolean isNumber(String text) {
    return plain(text).replaceAll("[ '’]", "").matches(NUMBER);
  }

  private static String ungrouped(String text, String what) {
    String digits = plain(text).replaceAll("(?<=\\d)[ '’](?=\\d{3})", "");
    if (GROUPED.matcher(digits).matches()) {
      throw new IllegalArgumentException(
          "\""
              + text
              + "\" may have a decimal or a thousands separator. Write "
              + what
              + " with neither.");
    }
    return digits;
  }

  private static double measure(String text, Map<String, Double> units, String advice) {
    Matcher matcher = WITH_UNIT.matcher(plain(text));
    Double unit = matcher.matches() ? units.get(matcher.group(2)) : null;
    double value =
        unit == null ? Double.NaN : unit * Double.parseDouble(matcher.group(1).replace(',', '.'));
    return between(-Double.MAX_VALUE, Double.MAX_VALUE, value, text, advice);
  }

  private static double between(
      double least, double most, double value, String text, String advice) {
    if (!(value >= least && value <= most)) {
      throw new IllegalArgumentException("\"" + text + "\" is not " + advice + ".");
    }
    return value;
  }

  private static String plain(String text) {
    return Spelling.fold(text).replace('−', '-');
  }

  /** From rows of a factor and the units that have it. */
  private static Map<String, Double> units(String... rows) {
    Map<String, Double> units = new HashMap<>();
    for (String row : rows) {
      String[] parts = row.split(" ", 2);
      Stream.of(parts[1].split(",", -1)).forEach(unit -> units.put(unit, Double.valueOf(parts[0])));
    }
    return units;
  }
}
