package org.wayout.builder.use;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Use;

/**
 * How many people are in a space, and where the count comes from.
 *
 * @param basis the working, such as "54.0 m² at 1.86 m² a person"
 * @param byArea the lesser estimate from area, where drawn seats give the count; else null
 */
public record OccupantLoad(int people, Source source, String basis, @Nullable Integer byArea) {
  /** The property in which a mend gives the people. */
  public static final String STATED = "wayoutpeople";

  private static final String COUNT = "OccupancyNumber";

  /** Set by readers of formats in which no program fills in a count unasked. */
  private static final String TYPED = "wayoutcounted";

  private static final double RARE = 0.1;

  /** Where what is drawn as a seat is none, or is one of several that the same person uses. */
  private static final Set<Use> UNSEATED =
      Set.of(
          Use.TOILET,
          Use.LIFT,
          Use.SHAFT,
          Use.VOID,
          Use.STAIR,
          Use.STORE,
          Use.PARKING,
          Use.DWELLING);

  public OccupantLoad(int people, Source source, String basis) {
    this(people, source, basis, null);
  }

  /** How many seats or desks are drawn in a space. */
  public static int seats(Space space) {
    return roundUp(positive(space, "wayoutseats").orElse(0.0));
  }

  /** Where a count comes from. Only an estimate is a guess. */
  public enum Source {
    SCENARIO,
    MODEL,
    ESTIMATE
  }

  public static OccupantLoad stated(int people) {
    return new OccupantLoad(people, Source.SCENARIO, "stated");
  }

  /**
   * Whether a model's counts of 0 were typed, and are not its exporter's default. They were if the
   * rooms that state one, though their use holds people, are a rare few or no more than the rooms
   * that state a greater count.
   */
  public static boolean zerosAreMeant(List<Space> spaces) {
    if (spaces.stream().noneMatch(OccupantLoad::statesZero)) {
      return false;
    }
    Languages languages = Languages.of(spaces);
    List<Space> rooms =
        spaces.stream()
            .filter(space -> Double.isFinite(Usage.of(space, languages).use().areaPerPerson()))
            .toList();
    long zeros = rooms.stream().filter(OccupantLoad::statesZero).count();
    long counted = rooms.stream().filter(room -> positive(room, COUNT).isPresent()).count();
    return zeros < rooms.size() && zeros <= Math.max(counted, Math.ceil(RARE * rooms.size()));
  }

  /** The load of a space in a model whose zeros may be an exporter's default. */
  public static OccupantLoad of(Space space, Usage usage, ToDoubleFunction<Use> areaPerPerson) {
    return of(space, usage, areaPerPerson, false);
  }

  /**
   * The model's own figure, or else area over the load factor of the use, or the drawn seats if
   * they are more. Parts of people round up.
   *
   * @param zerosAreMeant see {@link #zerosAreMeant}
   */
  public static OccupantLoad of(
      Space space, Usage usage, ToDoubleFunction<Use> areaPerPerson, boolean zerosAreMeant) {
    Optional<Double> mended = number(space, STATED);
    if (mended.isPresent()) {
      return stated(roundUp(mended.get()));
    }
    if (usage.use() == Use.GROSS_AREA) {
      return new OccupantLoad(0, Source.ESTIMATE, "counted in the rooms that it covers");
    }
    Optional<Double> number = positive(space, COUNT);
    if (number.isPresent()) {
      return new OccupantLoad(roundUp(number.get()), Source.MODEL, COUNT);
    }
    Optional<Double> stated = positive(space, "AreaPerOccupant");
    if (statesZero(space)
        && stated.isEmpty()
        && (zerosAreMeant || space.properties().flag(TYPED).orElse(false))) {
      return new OccupantLoad(0, Source.MODEL, COUNT);
    }
    double each = stated.orElse(areaPerPerson.applyAsDouble(usage.use()));
    double area = space.outline().getArea();
    String working =
        Double.isInfinite(each)
            ? "nobody stays there"
            : String.format(Locale.ROOT, "%.1f m² at %.2f m² a person", area, each);
    if (statesZero(space) && stated.isEmpty() && Double.isFinite(each)) {
      working += "; its " + COUNT + " of 0 is taken for the exporter's default";
    }
    int byArea = roundUp(area / each);
    if (stated.isPresent()) {
      return new OccupantLoad(byArea, Source.MODEL, "AreaPerOccupant: " + working);
    }
    String basis = usage.use().key() + ", from " + usage.basis() + ": " + working;
    int seats = UNSEATED.contains(usage.use()) ? 0 : seats(space);
    return seats > byArea
        ? new OccupantLoad(
            seats,
            Source.ESTIMATE,
            "the seats or desks drawn in it, which exceed the "
                + byArea
                + " by area ("
                + basis
                + ")",
            byArea)
        : new OccupantLoad(byArea, Source.ESTIMATE, basis);
  }

  private static boolean statesZero(Space space) {
    return number(space, COUNT).filter(value -> value == 0).isPresent();
  }

  private static Optional<Double> positive(Space space, String property) {
    return number(space, property).filter(value -> value > 0);
  }

  /** A property that is a number, or a text that spells one. */
  public static Optional<Double> number(Space space, String property) {
    return space
        .properties()
        .number(property)
        .or(
            () ->
                space
                    .properties()
                    .text(property)
                    .map(String::strip)
                    .filter(text -> text.matches("\\d+(\\.\\d+)?"))
                    .map(Double::valueOf));
  }

  private static int roundUp(double people) {
    return (int) Math.ceil(people - 1e-3);
  }
}
