package org.wayout.improve.candidate;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Region;
import org.wayout.scenario.Change;
import org.wayout.scenario.Directory;
import org.wayout.scenario.ImproveSection;

/** What the scenario says must stay as it is. */
public final class Locks {
  private final Floor floor;
  private final Set<String> ids;
  private final Set<Change.Kind> never;

  /** Looks up the names. */
  public Locks(Floor floor, ImproveSection section) {
    this.floor = floor;
    ids = check(floor, section);
    never = section.never();
  }

  /** The ids of what is locked. A name that the floor lacks is an error. */
  public static Set<String> check(Floor floor, ImproveSection section) {
    return section.locked().stream()
        .flatMap(name -> floor.directory().all(name, Directory.Kind.values()).stream())
        .flatMap(id -> floor.leaves(id).stream())
        .collect(Collectors.toSet());
  }

  /** Whether a door, stair or space is locked, or a storey or space that it touches. */
  public boolean holds(String id) {
    return ids.contains(id)
        || floor.room(id).filter(room -> ids.contains(room.space().storeyId())).isPresent()
        || (!ids.isEmpty()
            && floor.builtPortals().stream()
                .filter(way -> way.id().equals(id))
                .flatMap(way -> Stream.concat(Stream.of(way.from()), Stream.ofNullable(way.to())))
                .anyMatch(this::holds));
  }

  boolean holds(Region region) {
    return ids.contains(region.owner()) || ids.contains(floor.storeyOf(region));
  }

  boolean allow(Change.Kind kind) {
    return !never.contains(kind);
  }
}
