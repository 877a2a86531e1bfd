package org.wayout.review.measure;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import org.wayout.builder.use.OccupantLoad;

/** The trips that pass a place. */
public record Load(List<Trip> trips) {
  private static final double SAME_LEVEL = 1;

  /** Everyone, rounded up. */
  public int total() {
    return whole(trips.stream().mapToDouble(Trip::people).sum());
  }

  /**
   * One storey at a time: the fullest on the level, or the fullest above and the fullest below
   * together.
   */
  public int storeyByStorey(double z) {
    return whole(
        Math.max(
            fullest(height -> Math.abs(height - z) < SAME_LEVEL),
            fullest(height -> height >= z + SAME_LEVEL)
                + fullest(height -> height <= z - SAME_LEVEL)));
  }

  /** How many storeys the people come from. */
  public int storeys() {
    return (int)
        trips.stream()
            .filter(trip -> trip.people() > 0)
            .map(trip -> trip.origin().space().storeyId())
            .distinct()
            .count();
  }

  /** Whether some of the people are an estimate from area and use. */
  public boolean isEstimated() {
    return trips.stream()
        .anyMatch(
            trip ->
                trip.people() > 0 && trip.origin().load().source() == OccupantLoad.Source.ESTIMATE);
  }

  private double fullest(DoublePredicate heights) {
    return trips.stream()
        .filter(trip -> heights.test(trip.origin().space().floorZ()))
        .collect(
            Collectors.groupingBy(
                trip -> trip.origin().space().storeyId(), Collectors.summingDouble(Trip::people)))
        .values()
        .stream()
        .mapToDouble(Double::doubleValue)
        .max()
        .orElse(0);
  }

  private static int whole(double people) {
    return (int) Math.ceil(people - 1e-6);
  }
}
