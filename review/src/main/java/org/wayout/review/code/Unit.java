package org.wayout.review.code;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** What a code measures in. */
public enum Unit {
  M("m", 1, 2),
  MM("mm", 0.001, 0),
  FT("ft", 0.3048, 1),
  IN("in", 0.0254, 1),
  PEOPLE("people", 1, 0),
  EXITS("exits", 1, 0),
  ROOMS("rooms", 1, 0),
  DEGREES("degrees", 1, 0);

  private final String symbol;
  private final double size;
  private final int decimals;

  Unit(String symbol, double size, int decimals) {
    this.symbol = symbol;
    this.size = size;
    this.decimals = decimals;
  }

  public String symbol() {
    return symbol;
  }

  public boolean isLength() {
    return ordinal() <= IN.ordinal();
  }

  /** Metres, for a length; otherwise the same number. */
  public double toSi(double value) {
    return value * size;
  }

  public double fromSi(double value) {
    return value / size;
  }

  private String show(double si, RoundingMode rounding) {
    return label(
        BigDecimal.valueOf(fromSi(si))
            .setScale(decimals + 1, RoundingMode.HALF_UP)
            .setScale(decimals, rounding));
  }

  /** A value in SI units as this unit shows it, such as "187.5 ft". */
  public String show(double si) {
    return show(si, RoundingMode.HALF_UP);
  }

  /** A measure that reads as below a minimum only if it misses it by more than the tolerance. */
  public String showAgainstMinimum(double si) {
    return isLength()
        ? label(rounded(si + Clause.TOLERANCE, RoundingMode.FLOOR))
        : show(si, RoundingMode.DOWN);
  }

  /** A measure that reads as above a maximum only if it exceeds it by more than the tolerance. */
  public String showAgainstMaximum(double si) {
    return isLength()
        ? label(rounded(si - Clause.TOLERANCE, RoundingMode.CEILING))
        : show(si, RoundingMode.UP);
  }

  /** The least change, never zero, that brings a miss of this size within the tolerance. */
  public String showShortfall(double si) {
    return label(
        rounded(si - Clause.TOLERANCE, RoundingMode.CEILING)
            .max(BigDecimal.ONE.movePointLeft(decimals)));
  }

  private BigDecimal rounded(double si, RoundingMode rounding) {
    return BigDecimal.valueOf(fromSi(si)).setScale(decimals, rounding);
  }

  private String label(BigDecimal value) {
    String number = value.stripTrailingZeros().toPlainString();
    boolean one = number.equals("1") && !isLength();
    return number
        + " "
        + (!one ? symbol : this == PEOPLE ? "person" : symbol.substring(0, symbol.length() - 1));
  }
}
