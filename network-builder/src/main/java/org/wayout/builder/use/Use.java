package org.wayout.builder.use;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a space is for, with the floor area a person takes by IBC Table 1004.5. */
public enum Use {
  STANDING(0.46),
  ASSEMBLY(0.65),
  DINING(1.39),
  MEETING(1.39),
  WAITING(1.39),
  CLASSROOM(1.86),
  WORKSHOP(4.65),
  SHOP(5.57),
  OFFICE(13.9),
  UNKNOWN(13.9),
  KITCHEN(18.6),
  DWELLING(18.6),
  PARKING(18.6),
  STORE(27.9),
  PLANT(27.9),
  WAREHOUSE(46.5),
  CORRIDOR,
  STAIR,
  TOILET,
  LIFT,
  SHAFT,
  VOID,
  ROOF,
  OUTDOOR,
  /** An outline drawn over other spaces to measure a storey or a flat. */
  GROSS_AREA;

  private final double areaPerPerson;

  Use() {
    this(Double.POSITIVE_INFINITY);
  }

  Use(double areaPerPerson) {
    this.areaPerPerson = areaPerPerson;
  }

  /** Square metres a person; infinite where nobody stays. */
  public double areaPerPerson() {
    return areaPerPerson;
  }

  public boolean isCirculation() {
    return this == CORRIDOR || this == STAIR;
  }

  /** Whether anyone escaping may enter. */
  public boolean isPassable() {
    return this != LIFT && this != SHAFT && hasFloor();
  }

  public boolean hasFloor() {
    return this != VOID && this != GROSS_AREA;
  }

  /** The use that has a {@link #key}. */
  public static Optional<Use> named(String key) {
    return Stream.of(values()).filter(use -> use.key().equals(key)).findFirst();
  }

  static Use ofKey(String key) {
    return valueOf(key.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** The name in files and reports, such as "gross-area". */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
