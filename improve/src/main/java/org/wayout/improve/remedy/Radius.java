package org.wayout.improve.remedy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.locationtech.jts.geom.Coordinate;
import org.wayout.builder.floor.Crossing;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Spot;
import org.wayout.builder.geometry.Geodesics;

/** The shortest walks from one spot to the floor round it, as far as some metres. */
final class Radius {
  private final Map<Region, Geodesics.Field> fields = new HashMap<>();

  private record Arrival(Region region, Coordinate at, double metres) {}

  Radius(Floor floor, Spot start, double metres) {
    Map<Region, List<Geodesics.Start>> starts = new HashMap<>();
    Queue<Arrival> due = new PriorityQueue<>(Comparator.comparingDouble(Arrival::metres));
    due.add(new Arrival(start.region(), start.region().walks().inside(start.at().plan()), 0));
    while (!due.isEmpty()) {
      Arrival next = due.remove();
      Region region = next.region();
      if (next.metres() < Math.min(metres, to(region, next.at()) - 0.1)) {
        List<Geodesics.Start> known = starts.computeIfAbsent(region, key -> new ArrayList<>());
        known.add(new Geodesics.Start(next.at(), next.metres()));
        fields.put(region, region.walks().from(known));
        for (Portal way : floor.waysOut(region)) {
          Region to = way.to();
          Crossing crossing = way.middle();
          if (to != null) {
            due.add(
                new Arrival(
                    to,
                    crossing.end().plan(),
                    to(region, crossing.start().plan()) + crossing.metres()));
          }
        }
      }
    }
  }

  /** To the floor nearest to a point; infinite in a region that lies beyond. */
  double to(Region region, Coordinate near) {
    Geodesics.Field field = fields.get(region);
    return field == null ? Double.POSITIVE_INFINITY : field.distanceTo(region.walks().inside(near));
  }
}
