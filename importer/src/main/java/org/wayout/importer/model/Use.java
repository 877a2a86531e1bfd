package org.wayout.importer.model;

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
  DAY_CARE(3.25),
  DORMITORY(4.65),
  STAGE(1.39),
  GALLERY(2.79),
  COURTROOM(3.72),
  INDUSTRIAL(9.29),
  /** Where patients or inmates sleep. */
  WARD(11.1),
  INPATIENT(22.3),
  OUTPATIENT(9.29),
  LIBRARY(4.65),
  STACKS(9.29),
  EXERCISE(4.65),
  LOCKER(4.65),
  /** A swimming pool or skating rink. */
  POOL(4.65),
  POOL_DECK(1.39),
  GAMING(1.02),
  BOWLING(0.65),
  BAGGAGE_CLAIM(1.86),
  BAGGAGE_HANDLING(27.9),
  CONCOURSE(9.29),
  FARM(27.9),
  HANGAR(46.5),
  CALL_CENTRE(4.65),
  DATA_HALL(27.9),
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

  /** The use that a code file is taken to mean this one by, where it names only that. */
  public Use broader() {
    return switch (this) {
      case LIBRARY, STACKS, EXERCISE -> WORKSHOP;
      case WARD, DORMITORY -> DWELLING;
      default -> this;
    };
  }

  public boolean isCorridor() {
    return this == CORRIDOR || this == CONCOURSE;
  }

  public boolean isCirculation() {
    return isCorridor() || this == STAIR;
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

  public static Use ofKey(String key) {
    return valueOf(key.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** The name in files and reports, such as "gross-area". */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
