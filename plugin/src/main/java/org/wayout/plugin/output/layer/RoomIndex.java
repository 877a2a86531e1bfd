package org.wayout.plugin.output.layer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Space;
import org.wayout.planning.result.SurveyedRoom;

/** Rooms by position. Each metre of height has its own tree, since storeys lie over each other. */
final class RoomIndex {
  private static final double LEVEL_TOLERANCE = 0.3;

  private record Ranked(int rank, SurveyedRoom room) {}

  private final Map<Long, STRtree> levels = new HashMap<>();

  RoomIndex(List<SurveyedRoom> rooms) {
    // Of rooms that overlap, a point lies in the first that one tree of them all would find.
    STRtree all = new STRtree();
    rooms.forEach(room -> all.insert(room.space().outline().getEnvelopeInternal(), room));
    int rank = 0;
    for (Object item :
        rooms.isEmpty() ? List.of() : all.query((Envelope) all.getRoot().getBounds())) {
      Ranked ranked = new Ranked(rank++, (SurveyedRoom) item);
      Space space = ranked.room.space();
      long lowest = Math.round(space.floorZ() - LEVEL_TOLERANCE);
      for (long up = 0; up <= Math.round(space.floorZ() + LEVEL_TOLERANCE) - lowest; up++) {
        levels
            .computeIfAbsent(lowest + up, level -> new STRtree())
            .insert(space.outline().getEnvelopeInternal(), ranked);
      }
    }
    levels.values().forEach(STRtree::build);
  }

  /** The room whose floor a point lies on. */
  Optional<SurveyedRoom> at(Point3 at) {
    STRtree level = levels.get(Math.round(at.z()));
    if (level == null) {
      return Optional.empty();
    }
    Coordinate plan = at.plan();
    Ranked first = null;
    for (Object item : level.query(new Envelope(plan))) {
      Ranked ranked = (Ranked) item;
      Space space = ranked.room.space();
      if ((first == null || ranked.rank < first.rank)
          && Math.abs(space.floorZ() - at.z()) < LEVEL_TOLERANCE
          && SimplePointInAreaLocator.isContained(plan, space.outline())) {
        first = ranked;
      }
    }
    return first == null ? Optional.empty() : Optional.of(first.room);
  }
}
