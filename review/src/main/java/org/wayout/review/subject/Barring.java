package org.wayout.review.subject;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Room;
import org.wayout.importer.model.Use;
import org.wayout.review.code.Case;
import org.wayout.review.code.Clause;
import org.wayout.review.code.Limit;
import org.wayout.review.code.Rule;
import org.wayout.review.code.Setting;
import org.wayout.review.code.Trait;
import org.wayout.review.measure.Flood;
import org.wayout.review.measure.Traffic;
import org.wayout.review.premises.Guess;
import org.wayout.review.premises.Premises;
import org.wayout.review.premises.Reading;

/**
 * Tells the rooms that no escape may lead through: those that the code bars, and other people's
 * homes.
 */
public final class Barring {
  private final Measurements layout;
  private final Reading reading;
  private final Map<String, Limit.Barred> barred = new HashMap<>();

  Barring(Measurements layout, Reading reading) {
    this.layout = layout;
    this.reading = reading;
    Premises premises = layout.premises();
    Optional<Clause> clause = premises.code().clause(Rule.INNER_ROOM);
    for (Room room : layout.floor().rooms()) {
      Setting setting = premises.setting(room, reading);
      clause
          .flatMap(found -> found.limit(Case.of(setting, 0)))
          .map(Limit::barred)
          .filter(row -> bars(row, setting))
          .ifPresent(row -> barred.put(room.id(), row));
    }
  }

  public boolean isBarred(Room room) {
    return barred.containsKey(room.id());
  }

  /** The row of a room that may be passed on a condition. */
  public Optional<Limit.Barred> condition(String id) {
    return Optional.ofNullable(barred.get(id))
        .filter(
            row ->
                layout
                    .floor()
                    .room(id)
                    .filter(room -> row.conditional().contains(room.use()))
                    .isPresent());
  }

  boolean hasConditions() {
    return barred.keySet().stream().anyMatch(id -> condition(id).isPresent());
  }

  boolean allows(Portal portal) {
    return !entersBarredRoom(portal) && !entersHome(portal);
  }

  /** Whatever the reading says of conditions. */
  boolean allowsOutright(Portal portal) {
    return !leadsIntoBarred(portal) && !entersHome(portal);
  }

  boolean entersBarredRoom(Portal portal) {
    return leadsIntoBarred(portal)
        && !(reading.isKind(Guess.CONDITION)
            && condition(Objects.requireNonNull(portal.to()).owner()).isPresent());
  }

  /** Whether any barred door leads on to somewhere else. */
  boolean closesAnyRoute() {
    return layout.floor().portals().stream()
        .filter(portal -> !allows(portal))
        .anyMatch(
            portal ->
                Flood.reaches(
                    layout.floor(),
                    Objects.requireNonNull(portal.to()),
                    way ->
                        !layout
                            .floor()
                            .doorwayId(way.id())
                            .equals(layout.floor().doorwayId(portal.id())),
                    layout.enclosures()::isExit));
  }

  private boolean bars(Limit.Barred row, Setting setting) {
    return row.uses().contains(setting.use())
        || (row.fireHazards() && setting.is(Trait.FIRE_HAZARD))
        || (setting.use() == Use.UNKNOWN
            && !setting.is(Trait.DWELLING)
            && reading.isHarsh(Guess.USE)
            && (row.fireHazards() || !row.uses().isEmpty()));
  }

  /** A pantry behind a kitchen is part of it, so ancillary rooms may be left through any other. */
  private boolean leadsIntoBarred(Portal portal) {
    Region to = portal.to();
    return to != null
        && barred.containsKey(to.owner())
        && layout.traffic().entersRoom(portal)
        && layout.floor().room(portal.from().owner()).filter(Traffic::isAncillary).isEmpty();
  }

  private boolean entersHome(Portal portal) {
    Region to = portal.to();
    if (to == null || portal.from().outdoor()) {
      return false;
    }
    return layout
        .premises()
        .home(to.owner(), Reading.LIKELY)
        .filter(home -> home.isDwelling() && !home.members().contains(portal.from().owner()))
        .isPresent();
  }
}
