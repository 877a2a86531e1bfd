package org.wayout.plugin;

import java.time.Duration;
import java.util.List;
import org.wayout.importer.model.Frame;
import org.wayout.planning.result.Route;
import org.wayout.plugin.Doubt.Position;

/** The way that some of a room's people take to an exit. */
public final class EscapeRoute extends WorldView<Route> {
  EscapeRoute(Route value, Frame frame) {
    super(value, frame);
  }

  /** The id of the room. */
  public String from() {
    return value.from();
  }

  /** The id of the door or stair by which they leave. */
  public String exit() {
    return value.exit();
  }

  /** How many take it. */
  public int people() {
    return value.people();
  }

  /** The ids of the doors, rooms and stairs between, in order. */
  public List<String> via() {
    return value.via();
  }

  /** Along the line. */
  public double lengthMetres() {
    return value.length();
  }

  /**
   * When the last of them is out if nothing collapses, from the alarm. It may lie past the horizon.
   */
  public Duration arrival() {
    return Duration.ofMillis(Math.round(1000 * value.arriveSeconds()));
  }

  /** Whether it uses something that may collapse. */
  public boolean exposed() {
    return value.exposed();
  }

  /** On the floor, from inside the room to the exit. */
  public List<Position> line() {
    return value.line().stream().map(this::toWorld).toList();
  }

  @Override
  public String toString() {
    return people() + " from " + from() + " to " + exit();
  }
}
