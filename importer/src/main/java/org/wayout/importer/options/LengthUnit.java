package org.wayout.importer.options;

import java.util.Locale;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Spelling;

/** A unit that plans are drawn in. */
public enum LengthUnit {
  MM(0.001, "millimetres", "millimet(re|er)s?"),
  CM(0.01, "centimetres", "centimet(re|er)s?"),
  M(1, "metres", "met(re|er)s?"),
  IN(0.0254, "inches", "inch(es)?"),
  FT(0.3048, "feet", "feet|foot");

  private final double metres;
  private final String plural;
  private final String spellings;

  LengthUnit(double metres, String plural, String spellings) {
    this.metres = metres;
    this.plural = plural;
    this.spellings = spellings;
  }

  /**
   * By its symbol or name, in any letter case.
   *
   * @throws InputException if there is none of that name
   */
  public static LengthUnit named(String name) {
    for (LengthUnit unit : values()) {
      if (Spelling.fold(name).matches(unit.symbol() + "|" + unit.spellings)) {
        return unit;
      }
    }
    throw new InputException("\"" + name + "\" is not a drawing unit. Use mm, cm, m, in or ft.");
  }

  public double metres() {
    return metres;
  }

  String symbol() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String plural() {
    return plural;
  }
}
