package org.wayout.review.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayout.builder.floor.Region;
import org.wayout.importer.model.Point3;
import org.wayout.review.code.Rule;
import org.wayout.review.finding.Finding;
import org.wayout.review.measure.Chords;
import org.wayout.review.measure.Link;
import org.wayout.review.measure.Sharing;
import org.wayout.review.measure.Traffic;
import org.wayout.review.measure.Trip;
import org.wayout.review.premises.Guess;
import org.wayout.review.subject.Subject;

/** The width of corridors, at each narrowing against those who pass it. */
public final class CorridorRules {
  /** A traced wall is thin and may lie along its axis, so the true face may be this much nearer. */
  private static final double TRACING_METRES = 0.15;

  private final Subject building;

  public CorridorRules(Subject building) {
    this.building = building;
  }

  public List<Finding> check() {
    return building.floor().rooms().stream()
        .filter(room -> building.wants(Rule.CORRIDOR_WIDTH, room.id()) && building.isCorridor(room))
        .flatMap(
            room ->
                building.floor().regionsOf(room.id()).stream()
                    .flatMap(this::check)
                    .min(Finding.BY_SEVERITY)
                    .stream())
        .toList();
  }

  private Stream<Finding> check(Region region) {
    List<Link> passed =
        building.layout().ways().across(region).stream()
            .filter(
                link ->
                    building.loads().on(link).people() > 0
                        && (link.trips().isEmpty() || isUsed(link.trips())))
            .toList();
    if (!passed.isEmpty()) {
      return passed.stream()
          .flatMap(
              link ->
                  judge(link, link.passage().orElseThrow(), link.trips(), building.loads().on(link))
                      .stream());
    }
    List<Trip> trips = building.traffic().in(List.of(region));
    if (!isUsed(trips)) {
      return Stream.of();
    }
    Sharing.Share all =
        Sharing.Share.of(building.loads().leaving(List.of(region), trips, region.z()));
    return building.floor().waysOut(region).stream()
        .map(building.layout().ways()::of)
        .max(Comparator.comparingInt(link -> link.trips().size()))
        .flatMap(link -> judge(link, narrowest(region, trips), trips, all))
        .stream();
  }

  private boolean isUsed(List<Trip> trips) {
    return trips.stream()
        .anyMatch(trip -> building.isPeopled(trip.origin()) && !Traffic.isCupboard(trip.origin()));
  }

  /**
   * Where people cross it without passing between two near walls, its own breadth is what counts.
   */
  private Chords.Passage narrowest(Region region, List<Trip> trips) {
    Chords chords = building.layout().chords();
    if (!building.layout().ways().across(region).isEmpty()) {
      return chords.breadth(region);
    }
    return chords.passages(region).stream()
        .filter(
            passage ->
                trips.stream()
                    .anyMatch(trip -> passage.isCrossedBy(Chords.legs(trip.walk().line(), region))))
        .min(Comparator.comparingDouble(Chords.Passage::width))
        .orElseGet(() -> chords.breadth(region));
  }

  private Optional<Finding> judge(
      Link link, Chords.Passage passage, List<Trip> trips, Sharing.Share share) {
    Region region = link.region();
    double width =
        passage.width()
            + building.reading().pick(Guess.TRACING, -2 * TRACING_METRES, 0, TRACING_METRES);
    return building
        .draft(Rule.CORRIDOR_WIDTH, region.owner())
        .map(
            draft ->
                draft
                    .at(region, Point3.of(passage.line().midPoint(), region.z()))
                    .along(
                        List.of(
                            Point3.of(passage.line().p0, region.z()),
                            Point3.of(passage.line().p1, region.z())))
                    .carrying(trips)
                    .settledBy(
                        Guess.USE,
                        "If it is a corridor, name it so. State the use or people of the rooms that"
                            + " it serves.")
                    .judgedBy(building.of(link, share.people()), true)
                    .sparing(
                        () -> draft.clause().capacity(draft.situation(), width) - share.people()))
        .map(
            draft ->
                Widths.judge(
                    building,
                    draft,
                    width,
                    share,
                    "At the marked place it is {measured} wide, and needs {limit}"
                        + Widths.forPeople(share.people())));
  }
}
