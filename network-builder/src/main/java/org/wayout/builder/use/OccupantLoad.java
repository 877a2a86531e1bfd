package org.wayout.builder.use;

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
   * The model's own figure, or else area over the load factor of the use. Parts of people round up.
   * A zero in the model is an exporter's default and is passed over.
   */
  public static OccupantLoad of(Space space, Usage usage, ToDoubleFunction<Use> areaPerPerson) {
    if (usage.use() == Use.GROSS_AREA) {
      return new OccupantLoad(0, Source.ESTIMATE, "counted in the rooms that it covers");
    }
    Optional<Double> number = positive(space, "OccupancyNumber");
    if (number.isPresent()) {
      return new OccupantLoad(roundUp(number.get()), Source.MODEL, "OccupancyNumber");
    }
    Optional<Double> stated = positive(space, "AreaPerOccupant");
    double each = stated.orElse(areaPerPerson.applyAsDouble(usage.use()));
    double area = space.outline().getArea();
    String working =
        Double.isInfinite(each)
            ? "nobody stays there"
            : String.format(Locale.ROOT, "%.1f m² at %.2f m² a person", area, each);
    return stated.isPresent()
        ? new OccupantLoad(roundUp(area / each), Source.MODEL, "AreaPerOccupant: " + working)
        : new OccupantLoad(
            roundUp(area / each),
            Source.ESTIMATE,
            usage.use().key() + ", from " + usage.basis() + ": " + working);
  }

  private static Optional<Double> positive(Space space, String property) {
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
                    .map(Double::valueOf))
        .filter(value -> value > 0);
  }

  private static int roundUp(double people) {
    return (int) Math.ceil(people - 1e-3);
  }
}
