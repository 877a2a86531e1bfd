package org.wayout.review;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Room;
import org.wayout.builder.walk.Distances;
import org.wayout.builder.walk.Egress;
import org.wayout.builder.walk.Walk;
import org.wayout.review.code.Code;
import org.wayout.review.code.Rule;
import org.wayout.review.measure.Chords;
import org.wayout.review.measure.Enclosures;
import org.wayout.review.measure.Load;
import org.wayout.review.measure.Traffic;
import org.wayout.review.measure.Trip;
import org.wayout.review.measure.Zone;
import org.wayout.review.measure.Zones;

/** A building under review, with the measurements that several rules share. */
final class Subject {
  private final Egress egress;
  private final Code code;
  private final Brief brief;
  private final UnaryOperator<String> names;
  private final Enclosures enclosures;
  private final Distances travel;
  private final Traffic traffic;
  private final Chords chords;
  private final List<Zone> zones;
  private final Map<String, Doorway> doorways;

  Subject(Egress egress, Code code, Brief brief, UnaryOperator<String> names) {
    this.names = names;
    this.egress = egress;
    this.code = code;
    this.brief = brief;
    enclosures = new Enclosures(egress, brief.enclosedStairs());
    travel =
        new Distances(egress.floor(), enclosures::isExit, (portal, crossing) -> crossing.metres());
    traffic = new Traffic(egress);
    chords = new Chords(egress.floor());
    zones = new Zones(egress, enclosures, traffic, names).find();
    doorways =
        egress.floor().doorways().stream()
            .collect(Collectors.toMap(doorway -> doorway.door().id(), doorway -> doorway));
  }

  Egress egress() {
    return egress;
  }

  Floor floor() {
    return egress.floor();
  }

  Code code() {
    return code;
  }

  Brief brief() {
    return brief;
  }

  Enclosures enclosures() {
    return enclosures;
  }

  /** To a final exit or an enclosed stair. */
  Distances travel() {
    return travel;
  }

  Traffic traffic() {
    return traffic;
  }

  Chords chords() {
    return chords;
  }

  List<Zone> zones() {
    return zones;
  }

  Optional<Doorway> doorway(Portal portal) {
    return Optional.ofNullable(doorways.get(portal.id()));
  }

  String name(String id) {
    return names.apply(id);
  }

  /** The people whom a width must serve at a height, as the code counts them. */
  int designLoad(Load load, double z) {
    return code.storeysAdd() ? load.total() : load.storeyByStorey(z);
  }

  /** The longest walk to an exit from any point of some regions. */
  Optional<Walk> longestWalk(List<Region> regions) {
    return regions.stream()
        .flatMap(region -> travel.worst(region).stream())
        .max(Comparator.comparingDouble(travel::from))
        .flatMap(travel::walk);
  }

  /**
   * The rooms that decide a load's limit: those that its people come from, or else the one given.
   */
  List<Room> origins(Load load, Portal otherwise) {
    List<Room> rooms = load.trips().stream().map(Trip::origin).distinct().toList();
    return !rooms.isEmpty()
        ? rooms
        : floor()
            .room(otherwise.from().owner())
            .or(() -> floor().rooms().stream().findFirst())
            .stream()
            .toList();
  }

  /** Starts a finding, if the code has the rule. */
  Optional<Draft> draft(Rule rule, String subject, String title, String element) {
    return code.clause(rule).map(clause -> new Draft(this, clause, subject, title, element));
  }
}
