package org.wayout.planning.result;

import java.util.List;
import org.wayout.importer.model.Point3;

/**
 * The way that some of a room's people take. Routes are drawn as one where their lines coincide, so
 * lines that go the same way should share their points.
 *
 * @param from the room's id
 * @param exit the exit door's id
 * @param via the ids of the doors, rooms and stairs between, in order
 * @param arriveSeconds when the last of them is out
 * @param exposed whether it uses something that may collapse
 * @param line on the floor, from inside the room to the exit
 */
public record Route(
    String from,
    String exit,
    int people,
    List<String> via,
    double length,
    double arriveSeconds,
    boolean exposed,
    List<Point3> line) {
  public Route {
    via = List.copyOf(via);
    line = List.copyOf(line);
  }
}
