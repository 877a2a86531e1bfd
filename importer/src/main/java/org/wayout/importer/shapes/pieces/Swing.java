package org.wayout.importer.shapes.pieces;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.options.Role;
import org.wayout.importer.page.Pen;

/**
 * An arc that may be a door's.
 *
 * @param leaves the lines from its centre to it
 */
public record Swing(Piece piece, Arc arc, List<Piece> leaves) {
  /** Shares of the radius by which a leaf may miss the hinge and the arc. */
  private static final double SLACK = 0.15;

  private static final Set<Role> DRAWN_BY_EYE =
      Set.of(Role.OTHER, Role.DOORS, Role.OPENINGS, Role.WINDOWS);

  /** At any scale. */
  public static List<Swing> in(PieceIndex ink) {
    Map<Piece, Swing> swings = new LinkedHashMap<>();
    for (Piece piece : ink.all()) {
      Arc arc = piece.arc();
      if (arc != null && arc.degrees() < 195 && !piece.pen().drawsAreas()) {
        List<Piece> leaves = ink.near(arc.centre(), SLACK * arc.radius());
        leaves.removeIf(line -> !isLeaf(line, arc));
        swings.put(
            piece, new Swing(piece, leaves.isEmpty() ? arc : carriedOn(arc, piece, ink), leaves));
      }
    }
    addRough(swings, ink);
    return List.copyOf(swings.values());
  }

  /** With the other half, if a swing is drawn as two curves that do not quite meet. */
  private static Arc carriedOn(Arc arc, Piece piece, PieceIndex ink) {
    for (double end : arc.degrees() < 70 ? new double[] {0, 1} : new double[0]) {
      for (Piece more : ink.near(arc.at(end), 0.06 * arc.radius())) {
        if (!more.equals(piece)
            && !more.isStraight()
            && more.points().stream()
                .allMatch(at -> Math.abs(at.distance(arc.centre()) / arc.radius() - 1) < SLACK)) {
          List<Coordinate> both = new ArrayList<>(piece.points());
          both.addAll(more.points());
          Coordinate from = arc.at(1 - end);
          both.sort(Comparator.comparingDouble(from::distance));
          Arc whole = Arc.through(both.toArray(Coordinate[]::new));
          if (whole != null && whole.degrees() > arc.degrees() + 10) {
            return whole;
          }
        }
      }
    }
    return arc;
  }

  /** Furniture is full of such shapes, so they count only where true swings are few or alike. */
  private static void addRough(Map<Piece, Swing> swings, PieceIndex ink) {
    Map<Pen, Long> exact =
        swings.values().stream()
            .filter(swing -> !swing.leaves.isEmpty())
            .collect(Collectors.groupingBy(swing -> swing.piece.pen(), Collectors.counting()));
    boolean none = exact.values().stream().mapToLong(count -> count).sum() < 2;
    Map<Pen, List<Swing>> rough = new LinkedHashMap<>();
    for (Piece piece : ink.all()) {
      Swing known = swings.get(piece);
      if ((known == null || known.leaves.isEmpty())
          && !piece.pen().drawsAreas()
          && DRAWN_BY_EYE.contains(piece.hint())
          && (none || (exact.containsKey(piece.pen()) && !piece.isStraight()))) {
        roughly(piece, ink)
            .ifPresent(
                swing -> rough.computeIfAbsent(piece.pen(), pen -> new ArrayList<>()).add(swing));
      }
    }
    rough.forEach(
        (pen, own) -> {
          if (none ? areAlike(own) : own.size() <= 2 * exact.getOrDefault(pen, 0L)) {
            own.forEach(swing -> swings.put(swing.piece, swing));
          }
        });
  }

  private static boolean areAlike(List<Swing> swings) {
    double[] radii = swings.stream().mapToDouble(Swing::radius).sorted().toArray();
    return swings.get(0).isNamed()
        || (radii.length > 2 && radii[radii.length * 3 / 4] < 1.6 * radii[radii.length / 4]);
  }

  /** A sweep that is drawn by eye or as a straight line, from a leaf's tip to where it shuts. */
  private static Optional<Swing> roughly(Piece sweep, PieceIndex ink) {
    LineSegment chord = sweep.chord();
    if (chord.getLength() < 0.8 * sweep.length()) {
      return Optional.empty();
    }
    for (LineSegment way : List.of(chord, new LineSegment(chord.p1, chord.p0))) {
      for (Piece leaf : ink.near(way.p0, (sweep.isStraight() ? 0.03 : 0.4) * chord.getLength())) {
        LineSegment line = leaf.chord();
        Coordinate hinge = line.p0.distance(way.p0) > line.p1.distance(way.p0) ? line.p0 : line.p1;
        double radius = hinge.distance(way.p0);
        if (leaf.isStraight()
            && leaf.pen().equals(sweep.pen())
            && Math.abs(leaf.length() / radius - 1) < 0.12
            && leaf.distance(way.p0) < 0.14 * radius
            && Math.abs(hinge.distance(way.p1) / radius - 1) < 0.1) {
          Arc arc =
              new Arc(
                  hinge,
                  radius,
                  Angle.angle(hinge, way.p0),
                  Angle.angleBetweenOriented(way.p0, hinge, way.p1));
          if (arc.degrees() > 7 && arc.degrees() < 100 && isSweep(sweep, arc, ink)) {
            return Optional.of(
                new Swing(
                    sweep,
                    arc,
                    ink.near(hinge, SLACK * radius).stream()
                        .filter(one -> isLeaf(one, arc))
                        .toList()));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** A straight one leaves its triangle open, or closes it with a wall. */
  private static boolean isSweep(Piece sweep, Arc arc, PieceIndex ink) {
    if (!sweep.isStraight()) {
      return sweep.distance(arc.at(0.5)) < SLACK * arc.radius();
    }
    LineSegment shut = new LineSegment(arc.centre(), arc.at(1));
    List<Piece> third = ink.near(shut.midPoint(), 0.06 * arc.radius());
    third.removeIf(
        line -> !line.isStraight() || Math.abs(Math.sin(line.angle() - shut.angle())) > 0.08);
    return arc.degrees() < 50
        ? third.stream().anyMatch(line -> line.length() > 1.5 * arc.radius())
            && sweep.length() < 0.8 * arc.radius()
        : third.isEmpty() && arc.degrees() > 80;
  }

  private static boolean isLeaf(Piece line, Arc arc) {
    if (!line.isStraight() || Math.abs(line.length() / arc.radius() - 1) > SLACK) {
      return false;
    }
    Coordinate tip = tip(line, arc);
    double slack = SLACK * arc.radius();
    return Math.abs(tip.distance(arc.centre()) - arc.radius()) < slack
        && DoubleStream.of(0, 0.5, 1).anyMatch(share -> arc.at(share).distance(tip) < slack);
  }

  private static Coordinate tip(Piece leaf, Arc arc) {
    LineSegment chord = leaf.chord();
    return chord.p0.distance(arc.centre()) > chord.p1.distance(arc.centre()) ? chord.p0 : chord.p1;
  }

  /**
   * The radius of the usual door, or 0. Each counts by its size, so that handles and furniture
   * count little, and by whether it is a quarter circle.
   */
  public static double usualRadius(List<Swing> swings) {
    List<Swing> doors =
        swings.stream()
            .filter(
                swing ->
                    swing.isNamed()
                        ? !swing.leaves.isEmpty() || swing.isQuarter()
                        : !swing.leaves.isEmpty() && swing.piece.hint() != Role.IGNORE)
            .toList();
    if (doors.isEmpty()) {
      doors =
          swings.stream().filter(swing -> !swing.leaves.isEmpty() && swing.isQuarter()).toList();
    }
    List<Swing> named = doors.stream().filter(Swing::isNamed).toList();
    List<Swing> all = named.size() > 2 ? named : doors;
    PlanIndex<Swing> index = new PlanIndex<>(all, swing -> swing.piece.extent());
    // The leaves of a double door are narrower.
    List<Swing> single = all.stream().filter(swing -> !swing.isPaired(index)).toList();
    List<Swing> voters = single.stream().filter(Swing::isQuarter).count() > 3 ? single : all;
    double[] radii = voters.stream().mapToDouble(Swing::radius).sorted().toArray();
    double most = radii.length == 0 ? 0 : 8 * radii[radii.length * 3 / 4];
    List<Swing> sorted =
        voters.stream()
            .filter(swing -> swing.radius() < most)
            .sorted(Comparator.comparingDouble(Swing::radius))
            .toList();
    double half = sorted.stream().mapToDouble(Swing::weight).sum() / 2;
    for (Swing swing : sorted) {
      half -= swing.weight();
      if (half < 0) {
        return swing.radius();
      }
    }
    return 0;
  }

  /** Whether another leaf shuts against it. */
  public boolean isPaired(PlanIndex<Swing> swings) {
    double slack = 0.12 * radius();
    return swings.near(piece.line(), slack).stream()
        .anyMatch(
            other ->
                !other.leaves.isEmpty()
                    && Math.abs(hinge().distance(other.hinge()) - radius() - other.radius()) < slack
                    && strikes().stream().anyMatch(end -> other.piece.distance(end) < slack));
  }

  private double weight() {
    return radius() * (isQuarter() ? 1 : 0.15);
  }

  public double radius() {
    return arc.radius();
  }

  public Coordinate hinge() {
    return arc.centre();
  }

  public boolean isQuarter() {
    return Math.abs(arc.degrees() - 90) < 14;
  }

  public boolean isNamed() {
    return piece.hint() == Role.DOORS || piece.hint() == Role.OPENINGS;
  }

  /** In metres. */
  public boolean hasDoorSize() {
    return radius() > 0.3 && radius() < 1.6;
  }

  /** The ends at which the leaf may shut: those where it is not drawn open. */
  public List<Coordinate> strikes() {
    List<Coordinate> ends = List.of(arc.at(0), arc.at(1));
    List<Coordinate> free =
        ends.stream()
            .filter(
                end ->
                    leaves.stream()
                        .noneMatch(leaf -> tip(leaf, arc).distance(end) < SLACK * radius()))
            .toList();
    return free.isEmpty() ? ends : free;
  }

  /** Whether a piece lies wholly where the leaf sweeps. */
  public boolean holds(Piece other) {
    return other.points().stream().allMatch(point -> arc.sweeps(point, 0.07));
  }
}
