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

  /** A value in SI units as this unit shows it, such as "187.5 ft". */
  public String show(double si, RoundingMode rounding) {
    String number =
        BigDecimal.valueOf(fromSi(si))
            .setScale(decimals + 1, RoundingMode.HALF_UP)
            .setScale(decimals, rounding)
            .stripTrailingZeros()
            .toPlainString();
    boolean one = number.equals("1") && !isLength();
    return number
        + " "
        + (!one ? symbol : this == PEOPLE ? "person" : symbol.substring(0, symbol.length() - 1));
  }

  public String show(double si) {
    return show(si, RoundingMode.HALF_UP);
  }
}
