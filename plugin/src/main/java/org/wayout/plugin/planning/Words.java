package org.wayout.plugin.planning;

import java.math.BigDecimal;
import java.util.NavigableMap;
import java.util.stream.Collectors;

/** Figures as people read them. */
public final class Words {
  private Words() {}

  /** To at most two decimals, with no trailing zeros. */
  public static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }

  /** Such as 45 s, 2 min or 2 min 5 s. */
  public static String time(double seconds) {
    long minutes = (long) (seconds / 60 + 1e-9);
    String rest = number(seconds - 60 * minutes) + " s";
    return minutes == 0 ? rest : minutes + " min" + (rest.equals("0 s") ? "" : " " + rest);
  }

  public static String people(long count) {
    return count + (count == 1 ? " person" : " people");
  }

  /** Such as 1 door or 2 doors. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** A line in which no name from a model can break the line or steer the terminal. */
  public static String printable(String line) {
    return line.replaceAll("\\p{Cc}", " ");
  }

  static String budget(NavigableMap<Double, Integer> budget) {
    String rises =
        budget.entrySet().stream()
            .filter(entry -> entry.getValue() > 0)
            .map(
                entry ->
                    count(entry.getValue(), "way")
                        + " in may fail"
                        + (entry.getKey() == 0 ? "" : " from " + time(entry.getKey())))
            .collect(Collectors.joining(", "));
    return rises.isEmpty() ? "no way in fails" : rises;
  }

  static String loss(double fromSeconds) {
    return "may be lost " + (fromSeconds == 0 ? "at any time" : "from " + time(fromSeconds));
  }
}
