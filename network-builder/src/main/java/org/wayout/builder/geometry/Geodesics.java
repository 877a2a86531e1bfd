package org.wayout.builder.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;

/**
 * Shortest walks inside one polygon, round its corners and holes, by a visibility graph.
 *
 * <p>Walks turn {@value #INSET} m off each corner, so that no sight line grazes an edge. Points
 * given must lie inside: see {@link #inside}. Thread-safe.
 */
public final class Geodesics {
  private static final double INSET = 0.01;
  private static final double[] CLEARANCES = {0.4, 0.25, 0.12};

  private final Geometry core;
  private final Sightlines walls;
  private final List<Corner> corners = new ArrayList<>();
  private final List<List<Integer>> seen = new ArrayList<>();

  public Geodesics(Geometry area) {
    Geometry inset = Planar.grow(area, -INSET);
    core = inset.isEmpty() ? area.getInteriorPoint() : inset;
    walls = new Sightlines(Planar.edges(area));
    for (Corner corner : Corner.jutting(core)) {
      List<Integer> others = new ArrayList<>();
      for (int i = 0; i < corners.size(); i++) {
        Corner other = corners.get(i);
        if (corner.canTurnTo(other.at())
            && other.canTurnTo(corner.at())
            && walls.clear(corner.at(), other.at())) {
          others.add(i);
          seen.get(i).add(corners.size());
        }
      }
      corners.add(corner);
      seen.add(others);
    }
  }

  /** The nearest point from which walks can be measured. */
  public Coordinate inside(Coordinate point) {
    return Planar.covers(core, point) ? point : Planar.nearest(core, point);
  }

  /** Whether a straight walk joins two points inside. */
  public boolean sees(Coordinate from, Coordinate to) {
    return walls.clear(from, to);
  }

  /** Points along the outline, corners included, and on a grid inside, at most a distance apart. */
  public List<Coordinate> samples(double spacing) {
    List<Coordinate> points = new ArrayList<>();
    for (LineSegment edge : Planar.edges(core)) {
      int parts = (int) Math.ceil(edge.getLength() / spacing);
      for (int i = 0; i < parts; i++) {
        points.add(edge.pointAlong((double) i / parts));
      }
    }
    Envelope box = core.getEnvelopeInternal();
    for (double x = box.getMinX() + spacing; x < box.getMaxX(); x += spacing) {
      for (double y = box.getMinY() + spacing; y < box.getMaxY(); y += spacing) {
        if (Planar.covers(core, new Coordinate(x, y))) {
          points.add(new Coordinate(x, y));
        }
      }
    }
    return points.isEmpty() ? List.of(core.getCoordinate()) : points;
  }

  /** Walks that start at one point. */
  public Field from(Coordinate start) {
    return new Field(List.of(new Start(start, 0)));
  }

  /** Walks that start at whichever of several points gives the shortest. */
  public Field from(List<Start> starts) {
    return new Field(starts);
  }

  /** The shortest walk between two points; infinite if there is none. */
  public double distance(Coordinate from, Coordinate to) {
    return sees(from, to) ? from.distance(to) : from(from).distanceTo(to);
  }

  /** A shortest walk, with its turns moved away from the corners as far as there is room. */
  public List<Coordinate> eased(List<Coordinate> walk) {
    List<Coordinate> line = new ArrayList<>(walk);
    for (int i = 1; i + 1 < line.size(); i++) {
      Coordinate turn = walk.get(i);
      Vector2D away =
          corners.stream()
              .filter(corner -> corner.at().equals2D(turn))
              .map(Corner::away)
              .findFirst()
              .orElse(new Vector2D());
      for (double clearance : CLEARANCES) {
        Coordinate moved = Planar.move(turn, away, clearance);
        if (sees(turn, Planar.move(turn, away, 2 * clearance))
            && sees(line.get(i - 1), moved)
            && sees(moved, line.get(i + 1))) {
          line.set(i, moved);
          break;
        }
      }
    }
    return line;
  }

  /** A point where walks start, with a distance already behind them. */
  public record Start(Coordinate at, double metres) {}

  /** The shortest walks from some starts to everywhere. */
  public final class Field {
    /** The corners, then the starts. */
    private final List<Coordinate> points = new ArrayList<>();

    private final double[] metres;
    private final int[] previous;

    private Field(List<Start> starts) {
      corners.forEach(corner -> points.add(corner.at()));
      starts.forEach(start -> points.add(start.at()));
      metres = new double[points.size()];
      previous = new int[points.size()];
      Arrays.fill(metres, Double.POSITIVE_INFINITY);
      Arrays.fill(previous, -1);
      PriorityQueue<Reached> queue =
          new PriorityQueue<>(Comparator.comparingDouble(Reached::metres));
      for (int start = corners.size(); start < points.size(); start++) {
        metres[start] = starts.get(start - corners.size()).metres();
        for (int corner = 0; corner < corners.size(); corner++) {
          if (shortens(start, corner)
              && corners.get(corner).canTurnTo(points.get(start))
              && sees(points.get(start), points.get(corner))) {
            queue.add(reach(start, corner));
          }
        }
      }
      while (!queue.isEmpty()) {
        Reached next = queue.remove();
        if (next.metres() <= metres[next.corner()]) {
          for (int corner : seen.get(next.corner())) {
            if (shortens(next.corner(), corner)) {
              queue.add(reach(next.corner(), corner));
            }
          }
        }
      }
    }

    /** The length of the walk to a point; infinite if there is none. */
    public double distanceTo(Coordinate end) {
      int last = lastTurn(end);
      return last < 0 ? Double.POSITIVE_INFINITY : metres[last] + points.get(last).distance(end);
    }

    /** The walk from its start to a point; empty if there is none. */
    public List<Coordinate> walkTo(Coordinate end) {
      List<Coordinate> walk = new ArrayList<>(List.of(end));
      for (int turn = lastTurn(end); turn >= 0; turn = previous[turn]) {
        walk.add(points.get(turn));
      }
      Collections.reverse(walk);
      return walk.size() < 2 ? List.of() : walk;
    }

    private int lastTurn(Coordinate end) {
      int last = -1;
      double best = Double.POSITIVE_INFINITY;
      for (int i = points.size() - 1; i >= 0; i--) {
        if (metres[i] < best) {
          double total = metres[i] + apart(points.get(i), end);
          if (total < best
              && (i >= corners.size() || corners.get(i).canTurnTo(end))
              && sees(points.get(i), end)) {
            best = total;
            last = i;
          }
        }
      }
      return last;
    }

    private boolean shortens(int from, int to) {
      return metres[from] + apart(points.get(from), points.get(to)) < metres[to] - 1e-9;
    }

    private Reached reach(int from, int to) {
      metres[to] = metres[from] + apart(points.get(from), points.get(to));
      previous[to] = from;
      return new Reached(to, metres[to]);
    }
  }

  /** The distance without the slow overflow guard of {@link Coordinate#distance}. */
  private static double apart(Coordinate a, Coordinate b) {
    return Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
  }

  private record Reached(int corner, double metres) {}
}
