package org.wayout.review;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.ledger.Discrepancy;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Storey;
import org.wayout.review.code.Rule;
import org.wayout.review.finding.Finding;

/** Makes the findings that an open doubt touches unchecked. */
final class Doubted {
  /** Every measure may be wrong. */
  private static final Set<String> OF_ALL =
      Set.of(
          "SIZES_IMPLAUSIBLE",
          "UNIT_DOUBTFUL",
          "SCALE_ESTIMATED",
          "FILES_APART",
          "NO_ROOM_FOUND",
          "NO_EXIT_FOUND");

  private static final Set<String> OF_STOREY =
      Set.of(
          "AREAS_DISAGREE",
          "SPACES_OFF_WALLS",
          "UPPER_FLOOR_GUESSED",
          "BALCONY_OR_EXIT",
          "BLOCK_MISSING");

  /** People may be missing from the routes, which can spoil a pass. */
  private static final Set<String> OF_PEOPLE =
      Set.of(
          "STOREY_NOT_READ",
          "FLOOR_NOT_READ",
          "INDOORS_OR_OUT",
          "ENCLOSURE_NOT_ENTERED",
          "SPACES_MISSING",
          "ROOMS_CUT_OFF",
          "ROOM_NOT_CLOSED",
          "YARD_GUESSED",
          "PAGE_NOT_READ",
          "SEVERAL_PLANS");

  /** A way may be missing, which can cause a failure. */
  private static final Set<String> OF_WAYS =
      Set.of(
          "EXIT_MISSED",
          "DOOR_LEADS_NOWHERE",
          "DOOR_UNREADABLE",
          "OUTER_WALL_OPEN",
          "SHAPE_NOT_READ");

  private static final Set<String> OF_STAIRS =
      Set.of("STAIR_NOT_JOINED", "STAIR_MISSING", "STAIR_UNMATCHED", "STOREY_NOT_READ");
  private static final Set<Rule> OF_ONE_ELEMENT =
      EnumSet.of(Rule.DOOR_WIDTH, Rule.DOOR_SWING, Rule.CORRIDOR_WIDTH, Rule.STAIR_WIDTH);
  private static final Set<Rule> OF_EXITS =
      EnumSet.of(Rule.EXIT_COUNT, Rule.EXIT_CAPACITY, Rule.EXIT_LOSS, Rule.EXIT_SEPARATION);

  /** A door or room this many metres from a doubt's place is concerned. */
  private static final double NEAR = 1;

  private final Floor floor;
  private final List<Reach> reaches;

  /**
   * A doubt, with the ids of the storeys and elements that it concerns, and of the rooms beside it.
   */
  private record Reach(
      int number,
      Discrepancy doubt,
      Set<String> storeys,
      Set<String> elements,
      Set<String> rooms) {}

  Doubted(Floor floor, Map<Integer, Discrepancy> doubts) {
    this.floor = floor;
    reaches =
        new TreeMap<>(doubts)
            .entrySet().stream().map(entry -> reach(entry.getKey(), entry.getValue())).toList();
  }

  Finding judge(Finding finding) {
    if (finding.status() == Finding.Status.UNCHECKED) {
      return finding;
    }
    return reaches.stream()
        .filter(reach -> touches(reach, finding))
        .findFirst()
        .map(
            reach ->
                finding.unchecked(
                    "That turns on doubt " + reach.number() + " about the reading.",
                    "Mend or settle the doubt."
                        + (finding.remedy().isEmpty()
                            ? ""
                            : " If the reading is right: " + finding.remedy()),
                    reach.doubt().id()))
        .orElse(finding);
  }

  private boolean touches(Reach reach, Finding finding) {
    String code = reach.doubt().code();
    boolean here = reach.storeys().contains(finding.storeyId());
    if (OF_ALL.contains(code) || (here && OF_STOREY.contains(code))) {
      return true;
    }
    boolean named =
        !Collections.disjoint(reach.elements(), finding.elements())
            || !Collections.disjoint(reach.elements(), finding.grounds().route());
    if (finding.status() == Finding.Status.PASS) {
      Integer spare = finding.grounds().sparePeople();
      boolean downstream =
          here || finding.rule() == Rule.STAIR_CAPACITY || finding.rule() == Rule.STAIR_WIDTH;
      return named
          || (OF_PEOPLE.contains(code)
              && downstream
              && spare != null
              && spare < reach.doubt().people());
    } else if (reach.elements().contains(finding.elements().get(0))) {
      return true;
    } else if (finding.rule() == Rule.TRAVEL_DISTANCE && finding.measured() == null) {
      return here || OF_STAIRS.contains(code);
    }
    String first = finding.elements().get(0);
    boolean ofRoom =
        floor.room(first).isPresent()
            && (OF_EXITS.contains(finding.rule()) || finding.rule() == Rule.INNER_ROOM);
    return !OF_ONE_ELEMENT.contains(finding.rule())
        && (OF_WAYS.contains(code) || OF_STAIRS.contains(code))
        && (ofRoom ? reach.rooms().contains(first) : here || endsOn(reach.storeys(), finding));
  }

  private boolean endsOn(Set<String> storeys, Finding finding) {
    return !finding.line().isEmpty()
        && storeys.contains(floor.storeyAt(finding.line().get(finding.line().size() - 1).z()).id());
  }

  private Reach reach(int number, Discrepancy doubt) {
    // A reader's doubt stands for all its warnings of one code.
    List<Point3> places =
        Stream.concat(
                Stream.ofNullable(doubt.position()),
                floor.building().issues().stream()
                    .filter(issue -> issue.code().equals(doubt.code()))
                    .flatMap(issue -> Stream.ofNullable(issue.position())))
            .toList();
    List<String> all = floor.building().storeys().stream().map(Storey::id).toList();
    Set<String> storeys = new HashSet<>(doubt.storeyId() == null ? all : List.of(doubt.storeyId()));
    places.forEach(place -> storeys.add(floor.storeyAt(place.z()).id()));
    if (OF_STAIRS.contains(doubt.code())) {
      List.copyOf(storeys)
          .forEach(
              storey -> storeys.add(all.get(Math.min(all.size() - 1, all.indexOf(storey) + 1))));
    }
    Set<String> elements = new HashSet<>(doubt.elements());
    if (doubt.code().equals("WAY_GUESSED") || OF_WAYS.contains(doubt.code())) {
      floor.doorways().stream()
          .map(way -> way.door())
          .filter(
              door -> places.stream().anyMatch(place -> place.distance(door.centre()) < NEAR / 2))
          .forEach(door -> elements.add(door.id()));
    }
    Set<String> rooms = new HashSet<>();
    floor.regions().stream()
        .filter(
            region ->
                places.stream()
                    .anyMatch(
                        place ->
                            Math.abs(place.z() - region.z()) < NEAR
                                && region
                                    .area()
                                    .isWithinDistance(Planar.point(place.plan()), NEAR)))
        .forEach(region -> rooms.add(region.owner()));
    floor.doorways().stream()
        .filter(way -> elements.contains(way.door().id()))
        .forEach(way -> way.sides().forEach(side -> rooms.add(side.owner())));
    return new Reach(number, doubt, storeys, elements, rooms);
  }
}
