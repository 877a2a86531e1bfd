package org.wayout.importer.shapes.roles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.page.Block;
import org.wayout.importer.page.Pen;
import org.wayout.importer.shapes.pieces.Arc;
import org.wayout.importer.shapes.pieces.LayerRoles;
import org.wayout.importer.shapes.pieces.Piece;
import org.wayout.importer.shapes.pieces.PieceIndex;

/** Finds chairs: blocks so named, and shapes of a chair's size that are drawn again and again. */
final class Seats {
  private static final int FEWEST_ALIKE = 4;
  private static final int MOST_COMPARED = 500;
  private static final int MOST_KINDS = 60;
  private static final double APART = 0.38;
  private static final double NEIGHBOURING = 1.7;

  private Seats() {}

  /** What chairs of one kind have in common. */
  private record Kind(Pen pen, double length, double width) {
    /** The known kind that it is like, or itself. */
    Kind among(Set<Kind> known) {
      return known.stream()
          .limit(MOST_COMPARED)
          .filter(
              kind ->
                  kind.pen.equals(pen)
                      && Math.abs(kind.length - length) + Math.abs(kind.width - width) < 0.02)
          .findFirst()
          .orElse(this);
    }
  }

  /** Takes pieces in metres that are no part of the building. */
  static List<Coordinate> in(List<Piece> pieces) {
    Map<Block, List<Piece>> blocks = new LinkedHashMap<>();
    List<List<Piece>> traces = new ArrayList<>();
    for (Piece piece : pieces) {
      for (Block block = piece.trace().block(); block != null; block = block.parent()) {
        blocks.computeIfAbsent(block, key -> new ArrayList<>()).add(piece);
      }
      if (traces.isEmpty() || !traces.get(traces.size() - 1).get(0).trace().equals(piece.trace())) {
        traces.add(new ArrayList<>());
      }
      traces.get(traces.size() - 1).add(piece);
    }
    List<Coordinate> found = new ArrayList<>();
    List<List<Piece>> symbols = new ArrayList<>();
    blocks.forEach(
        (block, own) -> {
          if (LayerRoles.isSeat(block.name()) && PieceIndex.box(own).length() < 1.1) {
            found.add(PieceIndex.box(own).centre());
          } else if (own.stream().filter(Seats::isRounded).count() > 1) {
            symbols.add(own);
          }
        });
    alike(symbols).forEach(found::addAll);
    traces.removeIf(trace -> !isSeatOutline(trace));
    alike(traces).forEach(kind -> found.addAll(inCompany(kind)));
    List<Coordinate> seats = new ArrayList<>(apart(found));
    for (List<Coordinate> kind : backs(pieces)) {
      PlanIndex<Coordinate> known = new PlanIndex<>(seats, Envelope::new);
      inCompany(kind).stream().filter(at -> within(known, at, 0.6) == 0).forEach(seats::add);
    }
    return seats;
  }

  /**
   * Where chairs are loose lines, one curve of each is drawn alike. The longest kinds come first.
   */
  private static List<List<Coordinate>> backs(List<Piece> pieces) {
    Map<Kind, List<Coordinate>> kinds = new LinkedHashMap<>();
    for (Piece piece : pieces) {
      double chord = piece.chord().getLength();
      if (isRounded(piece) && chord > 0.33 && chord < 0.65 && piece.length() > 1.01 * chord) {
        kinds
            .computeIfAbsent(
                new Kind(piece.pen(), piece.length(), chord).among(kinds.keySet()),
                key -> new ArrayList<>())
            .add(piece.chord().midPoint());
      }
    }
    return kinds.entrySet().stream()
        .filter(kind -> kind.getValue().size() >= 2 * FEWEST_ALIKE - 2)
        .sorted(Comparator.comparingDouble(kind -> -kind.getKey().length))
        .limit(MOST_KINDS)
        .map(Map.Entry::getValue)
        .toList();
  }

  private static boolean isRounded(Piece piece) {
    Arc arc = piece.arc();
    return !piece.isStraight() && (arc == null || arc.degrees() < 300);
  }

  /** Closed, or open where it meets a table. A circle is more often a symbol than a stool. */
  private static boolean isSeatOutline(List<Piece> trace) {
    return trace.get(0).trace().geometry() instanceof LineString line
        && (trace.stream().anyMatch(Seats::isRounded) || trace.size() > (line.isClosed() ? 3 : 2));
  }

  private static List<List<Coordinate>> alike(List<List<Piece>> shapes) {
    Map<Kind, List<Coordinate>> kinds = new LinkedHashMap<>();
    for (List<Piece> shape : shapes) {
      Rectangle box = PieceIndex.box(shape);
      if (box.width() > 0.3 && box.length() < 0.8 && box.length() < 1.5 * box.width()) {
        Kind kind = new Kind(shape.get(0).pen(), box.length(), box.width()).among(kinds.keySet());
        kinds.computeIfAbsent(kind, key -> new ArrayList<>()).add(box.centre());
      }
    }
    return kinds.values().stream().filter(kind -> kind.size() >= FEWEST_ALIKE).toList();
  }

  /** Chairs stand near each other, which columns do not, and never on all sides as tiles do. */
  private static List<Coordinate> inCompany(List<Coordinate> all) {
    List<Coordinate> kind = apart(all);
    PlanIndex<Coordinate> index = new PlanIndex<>(kind, Envelope::new);
    long tiles = kind.stream().filter(at -> within(index, at, 0.65) > 4).count();
    return 4 * tiles > kind.size()
        ? List.of()
        : kind.stream().filter(at -> within(index, at, NEIGHBOURING) > 1).toList();
  }

  private static long within(PlanIndex<Coordinate> index, Coordinate at, double distance) {
    return index.near(Polygons.point(at), distance).stream()
        .filter(other -> other.distance(at) < distance)
        .count();
  }

  /** A seat and its back are one chair. */
  private static List<Coordinate> apart(List<Coordinate> places) {
    PlanIndex<Coordinate> index = new PlanIndex<>(places, Envelope::new);
    Set<Coordinate> kept = new LinkedHashSet<>();
    for (Coordinate at : places) {
      if (index.near(Polygons.point(at), APART).stream()
          .noneMatch(other -> kept.contains(other) && other.distance(at) < APART)) {
        kept.add(at);
      }
    }
    return List.copyOf(kept);
  }
}
