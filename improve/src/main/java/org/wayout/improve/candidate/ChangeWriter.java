package org.wayout.improve.candidate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.floor.Floor;
import org.wayout.importer.model.Point3;
import org.wayout.scenario.Change;
import org.wayout.scenario.Name;

/** Writes changes as a scenario would, with the names that a reader knows where they are unique. */
public final class ChangeWriter {
  private final Floor floor;

  public ChangeWriter(Floor floor) {
    this.floor = floor;
  }

  /** For a change that adds something, the same with a name that nothing else has. */
  public List<Change> named(List<Change> changes) {
    Set<String> taken = new HashSet<>();
    floor.doorways().forEach(way -> taken.add(way.door().name().toLowerCase(Locale.ROOT)));
    floor.building().stairs().forEach(stair -> taken.add(stair.name().toLowerCase(Locale.ROOT)));
    List<Change> named = new ArrayList<>();
    for (Change change : changes) {
      String thing = change.action().name().replace("ADD_", "").toLowerCase(Locale.ROOT);
      int number = 1;
      while (change.at() != null && !taken.add("new " + thing + " " + number)) {
        number++;
      }
      named.add(change.at() == null ? change : change.withName("New " + thing + " " + number));
    }
    return named;
  }

  /** What a scenario calls an element. */
  public Name name(String id) {
    String label = floor.label(id).strip();
    boolean plain =
        Stream.of(Change.OUTSIDE, Change.BOTH_WAYS).noneMatch(label::equalsIgnoreCase)
            && floor.directory().identifies(label, id);
    return new Name(plain ? label : id, "improved.yaml", 0);
  }

  Change of(
      Change.Action action,
      String id,
      @Nullable Double width,
      @Nullable String towards,
      @Nullable Integer people) {
    return new Change(
        name(id),
        action,
        name(id),
        null,
        List.of(),
        width,
        towards == null ? null : name(towards),
        people,
        null);
  }

  Change at(
      Change.Action action,
      Point3 at,
      List<String> storeyIds,
      double width,
      @Nullable String towards) {
    List<Name> storeys = storeyIds.stream().map(this::name).toList();
    return new Change(
        storeys.get(0),
        action,
        null,
        at,
        storeys,
        width,
        towards == null ? null : name(towards),
        null,
        null);
  }
}
