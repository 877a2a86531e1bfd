package org.wayout.builder.guide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.network.Cell;
import org.wayout.builder.network.FloorNetwork;
import org.wayout.builder.network.Way;
import org.wayout.importer.model.Point3;

/** All the passages of a floor that lead on to safety, and those to which a sign may point. */
public final class Passages {
  /** Each lane of a wider open edge is a passage of its own, in metres. */
  private static final double WIDEST = 6;

  private final FloorNetwork network;
  private final Zoning zoning;
  private final List<Passage> all = new ArrayList<>();
  private final Map<Way, Passage> byLane = new IdentityHashMap<>();
  private final Map<Key, Passage> byKey = new HashMap<>();
  private final Map<Region, List<Passage>> out;
  private final Map<Region, List<Passage>> signableOut;
  private final Map<String, List<Passage>> byElement;
  private final Set<Portal> signable;

  /** The ends are regions, or cells where each lane stands alone. */
  private record Key(String doorway, Object from, @Nullable Object to, Set<Point3> place) {}

  public Passages(FloorNetwork network) {
    this.network = network;
    zoning = new Zoning(floor());
    Map<Cell, List<Way>> bordersInto = new HashMap<>();
    Map<Key, List<Way>> lanes = new LinkedHashMap<>();
    for (Way way : network.allWays()) {
      if (way.portal() == null) {
        bordersInto.computeIfAbsent(way.to(), key -> new ArrayList<>()).add(way);
      } else {
        lanes.computeIfAbsent(key(way), key -> new ArrayList<>()).add(way);
      }
    }
    lanes.forEach(
        (key, ways) -> {
          Passage passage =
              new Passage(
                  all.size(), ways, network, cell -> bordersInto.getOrDefault(cell, List.of()));
          all.add(passage);
          byKey.put(key, passage);
          ways.forEach(way -> byLane.put(way, passage));
        });
    signable = SignablePortals.of(all.stream().map(Passage::portal).toList(), floor(), zoning);
    byElement = all.stream().collect(Collectors.groupingBy(passage -> passage.portal().id()));
    out = all.stream().collect(Collectors.groupingBy(Passage::from));
    signableOut =
        all.stream().filter(this::isSignable).collect(Collectors.groupingBy(Passage::from));
  }

  private Key key(Way way) {
    Portal portal = Objects.requireNonNull(way.portal());
    String doorway = floor().doorwayId(portal.id());
    if (portal.kind() == Portal.Kind.OPEN_EDGE && portal.clearWidth() > WIDEST) {
      return new Key(doorway, way.from(), way.to(), Set.of());
    }
    // Two flights of one stair may join the same floors.
    Set<Point3> place =
        portal.flight() == null
            ? Set.of()
            : Set.copyOf(List.of(portal.middle().start(), portal.middle().end()));
    return new Key(doorway, portal.from(), portal.to(), place);
  }

  public FloorNetwork network() {
    return network;
  }

  public Floor floor() {
    return network.egress().floor();
  }

  Zoning zoning() {
    return zoning;
  }

  /** By their indexes. */
  public List<Passage> all() {
    return all;
  }

  /** The passage of a way through a portal. */
  public Passage of(Way lane) {
    return Objects.requireNonNull(byLane.get(lane));
  }

  /** The same passage in the other direction, if it can be taken so. */
  public Optional<Passage> back(Passage passage) {
    Key key = key(passage.widest());
    return key.to() == null
        ? Optional.empty()
        : Optional.ofNullable(byKey.get(new Key(key.doorway(), key.to(), key.from(), key.place())));
  }

  /** All passages of the same door, stair or open edge, itself included. */
  List<Passage> alike(Passage passage) {
    return byElement.getOrDefault(passage.portal().id(), List.of());
  }

  /** None for the ground outside. */
  public List<Passage> outOf(@Nullable Region region) {
    return out.getOrDefault(region, List.of());
  }

  List<Passage> signableOutOf(@Nullable Region region) {
    return signableOut.getOrDefault(region, List.of());
  }

  boolean isSignable(Passage passage) {
    return signable.contains(passage.portal());
  }

  /** Whether a signed plan may use a way. */
  public boolean isSignable(Way way) {
    return way.portal() == null || isSignable(of(way));
  }

  /** Whether it enters a room that has no other way out. */
  boolean isDeadEnd(Passage passage) {
    for (Passage on : outOf(passage.to())) {
      if (on.to() != passage.from()) {
        return false;
      }
    }
    return passage.to() != null;
  }
}
