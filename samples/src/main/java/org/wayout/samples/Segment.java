package org.wayout.samples;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A straight line on the plan, such as a wall's axis. */
record Segment(Xy from, Xy to) {
  private static final double TOLERANCE = 1e-6;

  Segment(double x0, double y0, double x1, double y1) {
    this(new Xy(x0, y0), new Xy(x1, y1));
  }

  static List<Segment> edges(List<Xy> ring) {
    return IntStream.range(0, ring.size())
        .mapToObj(i -> new Segment(ring.get(i), ring.get((i + 1) % ring.size())))
        .toList();
  }

  double length() {
    return to.minus(from).length();
  }

  Xy direction() {
    return Xy.ORIGIN.plus(to.minus(from), 1 / length());
  }

  Xy at(double metres) {
    return from.plus(direction(), metres);
  }

  double along(Xy point) {
    return point.minus(from).dot(direction());
  }

  double distance(Xy point) {
    return point.minus(at(Math.max(0, Math.min(length(), along(point))))).length();
  }

  boolean covers(Segment other) {
    return distance(other.from) < TOLERANCE && distance(other.to) < TOLERANCE;
  }

  /** Whether the two lie on one line and touch or overlap. */
  boolean continues(Segment other) {
    Xy normal = direction().left();
    return Math.abs(other.from.minus(from).dot(normal)) < TOLERANCE
        && Math.abs(other.to.minus(from).dot(normal)) < TOLERANCE
        && start(other) < length() + TOLERANCE
        && end(other) > -TOLERANCE;
  }

  Segment joined(Segment other) {
    return new Segment(at(Math.min(0, start(other))), at(Math.max(length(), end(other))));
  }

  /** What is left of this when a stretch of the same line is taken out. */
  Stream<Segment> without(Segment gap) {
    if (!continues(gap)) {
      return Stream.of(this);
    }
    Stream.Builder<Segment> rest = Stream.builder();
    if (start(gap) > TOLERANCE) {
      rest.add(new Segment(from, at(start(gap))));
    }
    if (end(gap) < length() - TOLERANCE) {
      rest.add(new Segment(at(end(gap)), to));
    }
    return rest.build();
  }

  private double start(Segment other) {
    return Math.min(along(other.from), along(other.to));
  }

  private double end(Segment other) {
    return Math.max(along(other.from), along(other.to));
  }
}
