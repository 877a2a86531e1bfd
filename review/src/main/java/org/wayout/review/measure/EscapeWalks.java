package org.wayout.review.measure;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.fabric.Lazy;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.walk.Distances;
import org.wayout.builder.walk.Egress;
import org.wayout.builder.walk.Walk;

/**
 * The walks to a final exit or an enclosed stair that keep to some portals. Floor that has no such
 * walk is measured over a wider choice of them. Thread-safe.
 */
public final class EscapeWalks {
  private final Supplier<Distances> distances;
  private final Supplier<Choices> choices;
  private final StairEnclosures enclosures;
  private final @Nullable EscapeWalks otherwise;
  private final Map<Region, Optional<Walk>> walks = new ConcurrentHashMap<>();
  private final Map<Region, Optional<Choices.CommonPath>> commonPaths = new ConcurrentHashMap<>();

  /** Over every portal. */
  public EscapeWalks(Egress egress, StairEnclosures enclosures, Chords chords) {
    this(
        egress.floor(),
        enclosures,
        chords,
        portal -> true,
        null,
        () ->
            enclosures.shafts().stream().anyMatch(StairEnclosures.Shaft::enclosed)
                ? distances(egress.floor(), enclosures, portal -> true)
                : egress.distances());
  }

  /**
   * Over some portals.
   *
   * @param walked those that may be walked
   * @param choice those that give a choice of route, if the way back does too
   */
  public EscapeWalks(
      Floor floor,
      Chords chords,
      EscapeWalks otherwise,
      Predicate<Portal> walked,
      Predicate<Portal> choice) {
    this(
        floor,
        otherwise.enclosures,
        chords,
        choice,
        otherwise,
        () -> distances(floor, otherwise.enclosures, walked));
  }

  private EscapeWalks(
      Floor floor,
      StairEnclosures enclosures,
      Chords chords,
      Predicate<Portal> choice,
      @Nullable EscapeWalks otherwise,
      Supplier<Distances> measure) {
    this.enclosures = enclosures;
    this.otherwise = otherwise;
    Supplier<Distances> measured = new Lazy<>(measure);
    distances = measured;
    choices = new Lazy<>(() -> new Choices(floor, enclosures, chords, measured.get(), choice));
  }

  /** The shortest walks from a region. */
  public Distances from(Region region) {
    return otherwise == null || distances.get().reaches(region)
        ? distances.get()
        : otherwise.from(region);
  }

  /** The longest walk to an exit from any point of some regions. */
  public Optional<Walk> longestWalk(List<Region> regions) {
    return regions.stream()
        .flatMap(
            region ->
                walks
                    .computeIfAbsent(region, key -> from(key).worst(key).flatMap(from(key)::walk))
                    .stream())
        .max(Comparator.comparingDouble(Walk::metres));
  }

  /** The longest in some regions; empty if there is a choice everywhere. */
  public Optional<Choices.CommonPath> commonPath(List<Region> regions) {
    if (otherwise != null && !regions.stream().allMatch(choices.get()::covers)) {
      return otherwise.commonPath(regions);
    }
    return regions.stream()
        .flatMap(region -> commonPaths.computeIfAbsent(region, choices.get()::longest).stream())
        .max(Comparator.comparingDouble(Choices.CommonPath::metres));
  }

  private static Distances distances(
      Floor floor, StairEnclosures enclosures, Predicate<Portal> walked) {
    return new Distances(
        floor,
        enclosures::isExit,
        (portal, crossing) ->
            enclosures.isExit(portal) || walked.test(portal)
                ? crossing.metres()
                : Double.POSITIVE_INFINITY);
  }
}
