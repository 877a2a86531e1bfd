package org.wayout.builder.derive;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.geometry.Index;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Flight;
import org.wayout.importer.model.Point3;

/** Breaks a flight where a door opens onto one of its steps, so that the step becomes a landing. */
final class DoorSteps {
  private static final double STEP = 0.3;

  /** Nearer than this to the end of a flight, the landing there serves the door. */
  private static final double SHORTEST_RUN = 0.4;

  private final Index<Door> doors;
  private final DoorSides sides;

  DoorSteps(List<Door> doors, DoorSides sides) {
    this.doors = new Index<>(doors, door -> Planar.point(door.centre().plan()));
    this.sides = sides;
  }

  /** The flight's line from foot to head, in one run or several. */
  List<List<Point3>> runs(Flight flight) {
    List<List<Point3>> runs = new ArrayList<>(List.of(flight.line()));
    for (Door door : doors.near(flight.outline(), 1)) {
      double sill = door.centre().z();
      if (sill > flight.foot().z() && sill < flight.head().z()) {
        Doorway doorway = sides.of(door);
        if (doorway.sides().size() == 1) {
          Point3 beyond = doorway.beyond(doorway.sides().get(0));
          if (Planar.covers(flight.outline(), beyond.plan())) {
            runs = runs.stream().flatMap(run -> broken(run, beyond).stream()).toList();
          }
        }
      }
    }
    return runs;
  }

  private static List<List<Point3>> broken(List<Point3> run, Point3 at) {
    int leg = 1;
    for (int i = 2; i < run.size(); i++) {
      leg = nearest(run, i, at).distance(at) < nearest(run, leg, at).distance(at) ? i : leg;
    }
    Point3 step = nearest(run, leg, at);
    if (Math.abs(step.z() - at.z()) > STEP
        || step.distance(run.get(0)) < SHORTEST_RUN
        || step.distance(run.get(run.size() - 1)) < SHORTEST_RUN) {
      return List.of(run);
    }
    List<Point3> lower = new ArrayList<>(run.subList(0, leg));
    lower.add(step);
    List<Point3> upper = new ArrayList<>(run.subList(leg, run.size()));
    upper.add(0, step);
    return List.of(lower, upper);
  }

  private static Point3 nearest(List<Point3> run, int leg, Point3 to) {
    Point3 a = run.get(leg - 1);
    Point3 b = run.get(leg);
    LineSegment segment = new LineSegment(a.plan(), b.plan());
    double share = segment.getLength() == 0 ? 0 : segment.segmentFraction(to.plan());
    Coordinate at = segment.pointAlong(share);
    return Point3.of(at, a.z() + share * (b.z() - a.z()));
  }
}
