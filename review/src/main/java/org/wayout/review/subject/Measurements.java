package org.wayout.review.subject;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayout.builder.fabric.Lazy;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Room;
import org.wayout.builder.home.Home;
import org.wayout.builder.walk.Distances;
import org.wayout.builder.walk.Egress;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Stair;
import org.wayout.review.code.Case;
import org.wayout.review.code.Rule;
import org.wayout.review.measure.Chords;
import org.wayout.review.measure.EscapeWalks;
import org.wayout.review.measure.Link;
import org.wayout.review.measure.StairEnclosures;
import org.wayout.review.measure.StepFree;
import org.wayout.review.measure.Traffic;
import org.wayout.review.measure.Trip;
import org.wayout.review.measure.Ways;
import org.wayout.review.measure.Zone;
import org.wayout.review.measure.Zones;
import org.wayout.review.premises.Guess;
import org.wayout.review.premises.Premises;
import org.wayout.review.premises.Profile;
import org.wayout.review.premises.Reading;

/** The measurements of a building that are taken once, for all its readings. Thread-safe. */
public final class Measurements {
  private final Premises premises;
  private final Egress egress;
  private final UnaryOperator<String> names;
  private final boolean inDoubt;
  private final StairEnclosures enclosures;
  private final Traffic traffic;
  private final Chords chords;
  private final List<Zone> zones;
  private final Map<String, Doorway> doorways;
  private final Set<String> guessedStairs;
  private final Supplier<Ways> ways;
  private final Supplier<EscapeWalks> byCorridors;
  private final Supplier<StepFree> stepFree;
  private final Supplier<Distances> inside;
  private final Map<Reading.Side, EscapeWalks> anyWay = new ConcurrentHashMap<>();
  private final Map<List<Object>, EscapeWalks> lawful = new ConcurrentHashMap<>();
  private final Map<Reading, Barring> barrings = new ConcurrentHashMap<>();
  private final Map<Link, List<Room>> origins = new ConcurrentHashMap<>();

  public Measurements(Premises premises, UnaryOperator<String> names, boolean inDoubt) {
    this.premises = premises;
    this.names = names;
    this.inDoubt = inDoubt;
    egress = SpecialWays.withoutEscalators(premises.egress());
    Floor floor = egress.floor();
    enclosures = new StairEnclosures(egress, premises.brief().enclosedStairs(), null);
    traffic = new Traffic(egress, premises::mayHoldPeople);
    chords = new Chords(floor);
    zones =
        new Zones(egress, enclosures, traffic, names)
            .find(premises.dwellings().stream().map(Home::members).toList());
    doorways =
        floor.doorways().stream()
            .collect(Collectors.toMap(doorway -> doorway.door().id(), doorway -> doorway));
    guessedStairs =
        floor.building().stairs().stream()
            .filter(floor::isWidthGuessed)
            .map(Stair::id)
            .collect(Collectors.toSet());
    Predicate<Portal> staysInCorridors = portal -> !traffic.entersRoom(portal);
    ways = new Lazy<>(() -> new Ways(egress, enclosures, traffic, chords));
    byCorridors =
        new Lazy<>(
            () ->
                new EscapeWalks(
                    floor, chords, anyWay(Reading.LIKELY), staysInCorridors, staysInCorridors));
    stepFree = new Lazy<>(() -> new StepFree(floor, barring(Reading.LIKELY)::allows));
    inside = new Lazy<>(this::measureInside);
  }

  public Premises premises() {
    return premises;
  }

  public Egress egress() {
    return egress;
  }

  public Floor floor() {
    return egress.floor();
  }

  public StairEnclosures enclosures() {
    return enclosures;
  }

  Traffic traffic() {
    return traffic;
  }

  public Chords chords() {
    return chords;
  }

  public List<Zone> zones() {
    return zones;
  }

  public Stream<Zone> zones(Zone.Kind kind) {
    return zones.stream().filter(zone -> zone.kind() == kind);
  }

  Barring barring(Reading reading) {
    return barrings.computeIfAbsent(reading, key -> new Barring(this, key));
  }

  public Ways ways() {
    return ways.get();
  }

  public StepFree stepFree() {
    return stepFree.get();
  }

  boolean isInDoubt() {
    return inDoubt;
  }

  public String name(String id) {
    return names.apply(id);
  }

  public Optional<Doorway> doorway(Portal portal) {
    return Optional.ofNullable(doorways.get(portal.id()));
  }

  public boolean isWidthGuessed(Portal portal) {
    return guessedStairs.contains(portal.id())
        || doorway(portal)
            .filter(way -> way.door().widthSource() == Door.WidthSource.ALLOWANCE)
            .isPresent();
  }

  /** Those that this building has. */
  public Set<Guess> guesses() {
    Set<Guess> guesses = premises.guesses();
    if (floor().portals().stream().anyMatch(this::isWidthGuessed)) {
      guesses.add(Guess.WIDTH);
    }
    if (floor().building().isTraced()) {
      guesses.add(Guess.TRACING);
    }
    if (enclosures.shafts().stream()
        .anyMatch(shaft -> shaft.guessed() || LostStairs.hasLobbies(this, shaft))) {
      guesses.add(Guess.ENCLOSURE);
    }
    if (doorways.values().stream().anyMatch(way -> SpecialWays.turns(way.door()))
        || barring(Reading.LIKELY).hasConditions()) {
      guesses.add(Guess.CONDITION);
    }
    return guesses;
  }

  /** The walks that keep out of rooms. */
  public EscapeWalks byCorridors() {
    return byCorridors.get();
  }

  /** The walks over every portal, with the stairs enclosed as a reading has it. */
  public EscapeWalks anyWay(Reading reading) {
    Reading.Side wanted = reading.side(Guess.ENCLOSURE);
    boolean harsh = wanted == Reading.Side.HARSH;
    Reading.Side side =
        enclosures.shafts().stream().anyMatch(shaft -> shaft.guessed() && shaft.enclosed() == harsh)
            ? wanted
            : Reading.Side.LIKELY;
    return anyWay.computeIfAbsent(
        side,
        key ->
            new EscapeWalks(
                egress,
                key == Reading.Side.LIKELY
                    ? enclosures
                    : new StairEnclosures(egress, premises.brief().enclosedStairs(), !harsh),
                chords));
  }

  /** The walks that keep out of the rooms that the code bars. */
  public EscapeWalks lawful(Reading reading) {
    EscapeWalks all = anyWay(reading);
    Reading plain =
        reading.isKind(Guess.CONDITION)
            ? Reading.of(Guess.CONDITION, Reading.Side.KIND)
            : Reading.LIKELY;
    return lawful.computeIfAbsent(
        List.of(all, plain),
        key -> {
          Barring barring = barring(plain);
          return barring.closesAnyRoute()
              ? new EscapeWalks(
                  floor(),
                  chords,
                  all,
                  barring::allows,
                  portal -> !barring.entersBarredRoom(portal))
              : all;
        });
  }

  /** The walks from each point to the door of its own room, or of its bedroom's suite. */
  public Distances inside() {
    return inside.get();
  }

  /** The rooms that decide a way's limit: the largest of each kind that its people come from. */
  List<Room> origins(Link link) {
    return origins.computeIfAbsent(link, this::findOrigins);
  }

  private List<Room> findOrigins(Link link) {
    List<Room> rooms = link.trips().stream().map(Trip::origin).toList();
    List<Room> peopled = rooms.stream().filter(traffic::holdsPeople).toList();
    if (rooms.isEmpty() || link.isStair()) {
      // Any room of a storey may be sent to any of its stairs.
      peopled =
          Stream.concat(
                  peopled.stream(),
                  zones(Zone.Kind.STOREY)
                      .filter(
                          zone ->
                              link.isStair()
                                  ? ways().storeysServed(link).contains(zone.element())
                                      && leadsTo(zone, link)
                                  : zone.regions().contains(link.region()))
                      .flatMap(zone -> zone.rooms().stream())
                      .filter(traffic::holdsPeople))
              .toList();
    }
    Stream<Room> own =
        Stream.concat(floor().room(link.region().owner()).stream(), floor().rooms().stream())
            .limit(1);
    return unlike(
        !peopled.isEmpty() ? peopled : !rooms.isEmpty() ? rooms : own.toList(),
        floor().storeyOf(link.region()));
  }

  private boolean leadsTo(Zone zone, Link flight) {
    return zone.portals()
        .anyMatch(
            exit ->
                exit.id().equals(flight.id())
                    || enclosures
                        .around(exit.to())
                        .filter(shaft -> shaft.stairs().contains(flight.id()))
                        .isPresent());
  }

  /** The largest room of each profile, on a storey and off it. */
  List<Room> unlike(List<Room> rooms, String storey) {
    Map<Profile, Room> here = new IdentityHashMap<>();
    Map<Profile, Room> elsewhere = new IdentityHashMap<>();
    BinaryOperator<Room> larger = BinaryOperator.maxBy(Comparator.comparingDouble(premises::area));
    rooms.forEach(
        room ->
            (room.space().storeyId().equals(storey) ? here : elsewhere)
                .merge(premises.profile(room), room, larger));
    return Stream.concat(here.values().stream(), elsewhere.values().stream())
        .sorted(
            Comparator.comparingDouble((Room room) -> -premises.area(room)).thenComparing(Room::id))
        .toList();
  }

  /** Whether the code limits the walk inside a room, on any reading. */
  private boolean isMeasuredInside(Room room) {
    return IntStream.range(0, premises.groupChoices())
        .mapToObj(
            group ->
                premises.setting(room, new Reading(Reading.Side.HARSH, Set.of(Guess.USE), group)))
        .map(setting -> Case.of(setting, 0).withScope(Case.Scope.INSIDE))
        .anyMatch(
            situation ->
                Stream.of(Rule.TRAVEL_DISTANCE, Rule.COMMON_PATH)
                    .flatMap(rule -> premises.code().clause(rule).stream())
                    .anyMatch(clause -> clause.limit(situation).isPresent()));
  }

  private Distances measureInside() {
    Set<Portal> doors = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<String> members = new HashSet<>();
    for (Room room : floor().rooms()) {
      if (isMeasuredInside(room)) {
        Set<String> suite = premises.suite(room);
        members.addAll(suite);
        suite.stream()
            .flatMap(id -> floor().room(id).stream())
            .flatMap(member -> traffic.waysOut(member).stream())
            .filter(way -> way.to() == null || !suite.contains(way.to().owner()))
            .forEach(doors::add);
      }
    }
    return new Distances(
        floor(),
        doors::contains,
        (portal, crossing) ->
            members.contains(portal.from().owner()) ? crossing.metres() : Double.POSITIVE_INFINITY);
  }
}
