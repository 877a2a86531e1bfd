package org.wayout.review.measure;

import java.util.List;
import java.util.stream.Stream;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Room;

/**
 * Floor that needs exits: a room, a connected part of a storey, or the foot of an enclosed stair.
 *
 * @param id of the room or stair; of the storey, with the largest room's added if it has several
 *     parts
 * @param element the id of the room, storey or stair alone
 * @param rooms the largest crowd first
 * @param exits the portals of each separate exit
 * @param level storeys above the one that people leave on
 */
public record Zone(
    Kind kind,
    String id,
    String element,
    String name,
    List<Room> rooms,
    List<Region> regions,
    List<List<Portal>> exits,
    Load load,
    int level) {
  /** What it is. */
  public enum Kind {
    ROOM,
    STOREY,
    STAIR
  }

  public Stream<Portal> portals() {
    return exits.stream().flatMap(List::stream);
  }

  public Zone withExits(List<List<Portal>> others) {
    return new Zone(kind, id, element, name, rooms, regions, others, load, level);
  }

  /** The height at which people leave it. */
  public double z() {
    return portals().findFirst().map(Portal::from).orElse(regions.get(0)).z();
  }
}
