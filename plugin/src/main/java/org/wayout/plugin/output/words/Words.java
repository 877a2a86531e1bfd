package org.wayout.plugin.output.words;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.wayout.importer.input.Spelling;
import org.wayout.planning.result.Evacuation;

/** Figures and names as people read them. */
public final class Words {
  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+");

  private static final int MOST_NAMED = 6;

  private Words() {}

  public static String count(long number) {
    StringBuilder digits = new StringBuilder().append(number);
    for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** People who are safe, rounded down. */
  public static String safe(double people) {
    return count(Evacuation.wholePeople(people));
  }

  public static String people(long number) {
    return number == 1 ? "1 person" : count(number) + " people";
  }

  public static String plural(long number, String noun) {
    return count(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** The first few names, and how many more there are. */
  public static String some(List<String> names) {
    return Spelling.some(names, MOST_NAMED);
  }

  /** Such as "4 min 35 s", rounded up. */
  public static String time(double seconds) {
    if (!Double.isFinite(seconds)) {
      return "never";
    }
    long whole = (long) Math.ceil(seconds - 1e-6);
    if (whole < 60) {
      return whole + " s";
    }
    return whole / 60 + " min" + (whole % 60 == 0 ? "" : " " + whole % 60 + " s");
  }

  /** Such as "2 min 5.5 s", for a time that must not be rounded up. */
  public static String exactTime(double seconds) {
    long minutes = (long) (seconds / 60 + 1e-9);
    String rest = number(seconds - 60 * minutes) + " s";
    return minutes == 0 ? rest : minutes + " min" + (rest.equals("0 s") ? "" : " " + rest);
  }

  /** To at most two decimals, with no trailing zeros. */
  public static String number(double value) {
    return decimal(value, 2);
  }

  /** A line in which no name from a model can break the line or steer the terminal. */
  public static String printable(String line) {
    return line.replaceAll("\\p{Cc}", " ");
  }

  /** Such as "4:35". */
  public static String clock(double seconds) {
    long whole = (long) Math.ceil(seconds - 1e-6);
    return String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60);
  }

  public static String metres(double metres) {
    return fixed(metres, 1) + " m";
  }

  public static String width(double metres) {
    return fixed(metres, 2) + " m";
  }

  /** As the formatter writes it, which is slow and so gets only the ties and the odd values. */
  private static String fixed(double value, int decimals) {
    double units = value * Math.pow(10, decimals);
    long whole = Math.round(units);
    return value > 0 && units < 1e9 && Math.abs(units - whole) < 0.499
        ? BigDecimal.valueOf(whole, decimals).toPlainString()
        : String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  /** At most this many decimals, with no exponent and no trailing zeros. */
  public static String decimal(double value, int decimals) {
    return new ByteText().decimal(Math.round(value * Math.pow(10, decimals)), decimals).toString();
  }

  /** The text on one line, with no control characters. */
  public static String line(String text) {
    char before = 0;
    for (char c : text.toCharArray()) {
      if (c < ' '
          || (c > '~' && c < 0xA0)
          || c == 0x2028
          || c == 0x2029
          || (c == ' ' && before == c)) {
        return BLANKS.matcher(text).replaceAll(" ").strip();
      }
      before = c;
    }
    return text.strip();
  }

  /** The text on one line, cut with an ellipsis if it has more letters than this. */
  public static String shortened(String text, int letters) {
    String line = line(text);
    return line.codePointCount(0, line.length()) <= letters
        ? line
        : line.substring(0, line.offsetByCodePoints(0, Math.max(1, letters - 1))).strip() + "…";
  }

  /** A number and a name in ASCII that suits files and CAD layers, such as "01-first-floor". */
  public static String slug(int number, String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT);
    return String.format(Locale.ROOT, "%02d-%.40s", number, plain)
        .replaceAll("[^a-z0-9]+", "-")
        .replaceAll("-$", "");
  }

  /** Such as "#0a8a4a". */
  public static String colour(int rgb) {
    return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
  }
}
