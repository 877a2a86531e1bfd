package org.wayout.builder.use;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.wayout.importer.model.Space;

/**
 * How many people are in a space, and where the count comes from.
 *
 * @param basis the working, such as "54.0 m² at 1.86 m² a person"
 */
public record OccupantLoad(int people, Source source, String basis) {
  private static final String COUNT = "OccupancyNumber";

  /** Set by readers of formats in which no program fills in a count unasked. */
  private static final String TYPED = "wayoutcounted";

  private static final double RARE = 0.1;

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
   * The model's own figure, or else area over the load factor of the use. Parts of people round up.
   *
   * @param zerosAreMeant see {@link #zerosAreMeant}
   */
  public static OccupantLoad of(
      Space space, Usage usage, ToDoubleFunction<Use> areaPerPerson, boolean zerosAreMeant) {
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
    return stated.isPresent()
        ? new OccupantLoad(roundUp(area / each), Source.MODEL, "AreaPerOccupant: " + working)
        : new OccupantLoad(
            roundUp(area / each),
            Source.ESTIMATE,
            usage.use().key() + ", from " + usage.basis() + ": " + working);
  }

  private static boolean statesZero(Space space) {
    return number(space, COUNT).filter(value -> value == 0).isPresent();
  }

  private static Optional<Double> positive(Space space, String property) {
    return number(space, property).filter(value -> value > 0);
  }

  private static Optional<Double> number(Space space, String property) {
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
