package org.wayout.improve.candidate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.change.DoorWorks;
import org.wayout.builder.change.OpenGround;
import org.wayout.builder.change.OutsideStairs;
import org.wayout.builder.change.Sizes;
import org.wayout.builder.change.WallPlace;
import org.wayout.builder.change.Work;
import org.wayout.builder.change.Works;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Room;
import org.wayout.builder.walk.Egress;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Stair;
import org.wayout.scenario.Change;
import org.wayout.scenario.ImproveSection;

/** Every change that a building has room for, and that its scenario allows. */
public final class Candidates {
  /** A lesser gain in width is not worth a new door or stair, in metres. */
  private static final double LEAST_GAIN = 0.02;

  private static final double MOST_STAIR_GAIN = 1.2;
  private static final double STAIRS_APART = 12;

  /** A room is limited to one of these shares of its people, or to a code's threshold between. */
  private static final List<Double> SHARES = List.of(0.95, 0.9, 0.8, 0.7, 0.6, 0.5);

  private static final List<Integer> THRESHOLDS = List.of(10, 20, 29, 49, 60, 500, 600, 1000);

  private final Floor floor;
  private final Works works;
  private final ChangeWriter writer;
  private final RoomManners manners;
  private final Costs costs;
  private final Locks locks;
  private final DoorSites sites;
  private final List<Candidate> all = new ArrayList<>();
  private final List<Work> additions = new ArrayList<>();

  /** Takes the most people that a target counts in each room, by its id. */
  public Candidates(Egress egress, ImproveSection section, Map<String, Integer> people) {
    floor = egress.floor();
    works = new Works(floor);
    writer = new ChangeWriter(floor);
    manners = new RoomManners(egress);
    costs = new Costs(section.costs());
    locks = new Locks(floor, section);
    sites = new DoorSites(floor, works);
    Set<String> open = floor.portals().stream().map(Portal::id).collect(Collectors.toSet());
    Predicate<String> changeable = id -> open.contains(id) && !locks.holds(id);
    all.addAll(
        floor.doorways().parallelStream()
            .filter(way -> changeable.test(way.door().id()))
            .flatMap(this::ofDoor)
            .toList());
    floor.building().stairs().stream()
        .filter(stair -> changeable.test(stair.id()))
        .forEach(this::offerStair);
    List<DoorSites.DoorSite> places =
        sites.round(floor.regions().stream().filter(manners::mayLeave).toList()).stream()
            .filter(this::isUnlocked)
            .toList();
    places.forEach(this::offerDoors);
    if (locks.allow(Change.Kind.ADD_STAIR)) {
      offerOutsideStairs(places);
    }
    floor.rooms().forEach(room -> offerLimits(room, people.getOrDefault(room.id(), 0)));
    all.removeIf(candidate -> !locks.allow(candidate.kind()));
  }

  public List<Candidate> all() {
    return Collections.unmodifiableList(all);
  }

  /** One work for each new door and stair, which together have every way that a candidate adds. */
  public List<Work> additions() {
    return Collections.unmodifiableList(additions);
  }

  private Stream<Candidate> ofDoor(Doorway doorway) {
    Door door = doorway.door();
    boolean special = DoorWorks.isSpecial(door);
    List<String> turns = turns(doorway);
    List<Change> changes = new ArrayList<>();
    turns.forEach(side -> changes.add(writer.of(Change.Action.TURN, door.id(), null, side, null)));
    for (double width : Sizes.DOORS) {
      if (width >= door.clearWidth() + LEAST_GAIN && width <= works.doors().widest(doorway)) {
        if (!special) {
          changes.add(writer.of(Change.Action.WIDEN, door.id(), width, null, null));
        }
        if (locks.allow(Change.Kind.TURN_DOOR)) {
          turns.forEach(
              side -> changes.add(writer.of(Change.Action.WIDEN, door.id(), width, side, null)));
        }
      }
    }
    return changes.stream().map(change -> candidate(change, works.fit(change), List.of(), 0));
  }

  /** The sides that a door could be hung to open to, and does not yet. An exit opens outwards. */
  private static List<String> turns(Doorway doorway) {
    Door door = doorway.door();
    String left = Works.side(doorway.left());
    String right = Works.side(doorway.right());
    List<String> sides = new ArrayList<>();
    if (door.kind() == Door.Kind.DOOR && !left.equals(right)) {
      boolean swings = !DoorWorks.isSpecial(door);
      if (!swings || (door.swing() != Door.Swing.LEFT && door.swing() != Door.Swing.BOTH)) {
        sides.add(left);
      }
      if (!swings || (door.swing() != Door.Swing.RIGHT && door.swing() != Door.Swing.BOTH)) {
        sides.add(right);
      }
    }
    if (!sides.isEmpty()) {
      sides.add(Change.BOTH_WAYS);
    }
    sides.removeIf(side -> doorway.role() == Doorway.Role.EXIT && !side.equals(Change.OUTSIDE));
    return sides;
  }

  private void offerStair(Stair stair) {
    double now = floor.clearWidth(stair);
    double widest = Math.min(works.stairs().widest(stair), now + MOST_STAIR_GAIN);
    for (double width : Sizes.STAIRS) {
      if (width >= now + LEAST_GAIN && width <= widest) {
        offer(writer.of(Change.Action.WIDEN, stair.id(), width, null, null), List.of(), 0);
      }
    }
    List<Stair> shaft = works.stairs().shaft(stair);
    boolean first =
        floor.building().stairs().stream()
            .filter(shaft::contains)
            .findFirst()
            .orElse(stair)
            .equals(stair);
    boolean indoors =
        floor.portals().stream()
            .anyMatch(way -> way.id().equals(stair.id()) && !way.from().outdoor());
    if (first
        && indoors
        && stair.kind() == Stair.Kind.STAIR
        && !stair.moving()
        && shaft.stream().noneMatch(one -> locks.holds(one.id()))) {
      offer(writer.of(Change.Action.ENCLOSE, stair.id(), null, null, null), List.of(), 0);
    }
  }

  private void offerDoors(DoorSites.DoorSite site) {
    WallPlace wall = site.wall();
    Region beyond = wall.beyond();
    int before = all.size();
    if (beyond != null) {
      offerDoor(site, wall.inner(), beyond);
      offerDoor(site, beyond, wall.inner());
    } else if (works.ground().takesExit(wall)) {
      offerDoor(site, wall.inner(), null);
    }
    if (all.size() > before) {
      additions.add(all.get(before).work());
    }
  }

  private void offerDoor(DoorSites.DoorSite site, Region from, @Nullable Region to) {
    if (!manners.mayLeave(from) || (to != null && !manners.mayEnter(from, to))) {
      return;
    }
    Change.Action action = to == null ? Change.Action.ADD_EXIT : Change.Action.ADD_DOOR;
    for (double width : Sizes.DOORS) {
      if (width <= site.wall().widestDoor()) {
        Change change =
            writer.at(
                action, site.at(), List.of(site.storeyId()), width, to == null ? null : to.owner());
        Work work = works.fit(change);
        all.add(
            candidate(
                change, work, List.of(new Candidate.Access(work.doors().get(0), from, to)), 0));
      }
    }
  }

  /**
   * Corridors and large rooms come first. Small rooms get a stair only where those leave a long
   * gap.
   */
  private void offerOutsideStairs(List<DoorSites.DoorSite> places) {
    Predicate<DoorSites.DoorSite> open = site -> !manners.intrudes(site.wall().inner(), null);
    List<DoorSites.DoorSite> taken = new ArrayList<>();
    for (DoorSites.DoorSite seed :
        places.stream()
            .filter(site -> works.ground().byStair(site.wall()).isPresent())
            .sorted(Comparator.comparing(site -> !open.test(site)))
            .toList()) {
      List<DoorSites.DoorSite> stack = stack(seed);
      double apart = open.test(seed) ? DoorSites.APART : STAIRS_APART;
      Point3 at = seed.wall().centre();
      if (Collections.disjoint(stack, taken)
          && taken.stream()
              .noneMatch(
                  other ->
                      other.storeyId().equals(seed.storeyId())
                          && other.wall().centre().distance(at) < apart)) {
        taken.addAll(
            offerOutsideStair(
                stack.stream().filter(site -> open.test(site) == open.test(seed)).toList()));
      }
    }
  }

  /**
   * The places above and below one that the same stair could serve, nearest to the ground first.
   */
  private List<DoorSites.DoorSite> stack(DoorSites.DoorSite seed) {
    OutsideStairs stairs = works.outsideStairs();
    double ground = works.ground().byStair(seed.wall()).orElseThrow();
    ToDoubleFunction<DoorSites.DoorSite> height = site -> site.wall().inner().z() - ground;
    return floor.building().storeys().stream()
        .filter(storey -> Math.abs(storey.elevation() - ground) <= OpenGround.TALLEST_STAIR + 1)
        .flatMap(storey -> sites.at(seed.at(), storey.id()).stream())
        .filter(
            site ->
                stairs.areFlush(seed.wall(), site.wall())
                    && works.ground().byStair(site.wall()).isPresent())
        .filter(site -> height.applyAsDouble(site) * height.applyAsDouble(seed) > 0)
        .filter(site -> manners.mayLeave(site.wall().inner()) && isUnlocked(site))
        .sorted(Comparator.comparingDouble(site -> Math.abs(height.applyAsDouble(site))))
        .toList();
  }

  /**
   * Up to each of the doors, with that one alone or with all before it. Gives those that it
   * reaches.
   */
  private List<DoorSites.DoorSite> offerOutsideStair(List<DoorSites.DoorSite> stack) {
    Work fullest = null;
    for (int top = 0; top < stack.size(); top++) {
      Work all = offerOutsideStairWith(stack.subList(0, top + 1));
      if (all == null) {
        break;
      }
      fullest = all;
      if (top > 0) {
        offerOutsideStairWith(List.of(stack.get(top)));
      }
    }
    if (fullest != null) {
      additions.add(fullest);
    }
    return stack.subList(0, fullest == null ? 0 : fullest.doors().size());
  }

  /** Gives the narrowest, or null if there is no room for it. */
  private @Nullable Work offerOutsideStairWith(List<DoorSites.DoorSite> doors) {
    Work narrowest = null;
    List<String> storeys = doors.stream().map(DoorSites.DoorSite::storeyId).toList();
    for (double width : Sizes.OUTSIDE_STAIRS) {
      Change change = writer.at(Change.Action.ADD_STAIR, doors.get(0).at(), storeys, width, null);
      Work work = works.addStair(change).orElse(null);
      if (work == null) {
        break;
      }
      narrowest = Objects.requireNonNullElse(narrowest, work);
      List<Candidate.Access> accesses =
          IntStream.range(0, doors.size())
              .mapToObj(
                  i -> new Candidate.Access(work.doors().get(i), doors.get(i).wall().inner(), null))
              .toList();
      all.add(candidate(change, work, accesses, 0));
    }
    return narrowest;
  }

  private void offerLimits(Room room, int people) {
    if (people == 0
        || room.use().isCirculation()
        || floor.regionsOf(room.id()).isEmpty()
        || locks.holds(room.id())) {
      return;
    }
    Stream.concat(
            SHARES.stream().map(share -> (int) Math.ceil(share * people)), THRESHOLDS.stream())
        .filter(limit -> limit < people && 2 * limit >= people)
        .distinct()
        .forEach(
            limit ->
                offer(
                    writer.of(Change.Action.LIMIT, room.id(), null, null, limit),
                    List.of(),
                    people - limit));
  }

  private boolean isUnlocked(DoorSites.DoorSite site) {
    Region beyond = site.wall().beyond();
    return !locks.holds(site.wall().inner()) && (beyond == null || !locks.holds(beyond));
  }

  private void offer(Change change, List<Candidate.Access> accesses, int fewer) {
    all.add(candidate(change, works.fit(change), accesses, fewer));
  }

  private Candidate candidate(
      Change change, Work work, List<Candidate.Access> accesses, int fewer) {
    boolean bothWays = change.towards() != null && change.towards().text().equals(Change.BOTH_WAYS);
    boolean intrudes = accesses.stream().anyMatch(way -> manners.intrudes(way.from(), way.to()));
    return new Candidate(
        change,
        work,
        costs.of(work, intrudes, bothWays, fewer),
        accesses.stream().anyMatch(way -> manners.intrudesNeedlessly(way.from(), way.to())),
        fewer,
        accesses);
  }
}
