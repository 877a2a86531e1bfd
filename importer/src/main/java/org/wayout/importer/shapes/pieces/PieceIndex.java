package org.wayout.importer.shapes.pieces;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.options.Role;
import org.wayout.importer.page.Block;
import org.wayout.importer.page.Trace;

/** The pieces of a page, to be found by their place. */
public final class PieceIndex {
  private final List<Piece> pieces;
  private final PlanIndex<Piece> index;

  public PieceIndex(List<Piece> pieces) {
    this.pieces = List.copyOf(pieces);
    index = new PlanIndex<>(pieces, Piece::extent);
  }

  public static PieceIndex of(List<Trace> traces, double scale, LayerRoles roles) {
    AffineTransformation scaling = AffineTransformation.scaleInstance(scale, scale);
    Set<Block> containers = containers(traces);
    List<Piece> pieces = new ArrayList<>();
    for (Trace trace : traces) {
      Role hint = roles.of(trace.pen().layer(), trace.block(), containers);
      pieces.addAll(TraceCutter.pieces(trace.with(scaling.transform(trace.geometry())), hint));
    }
    return new PieceIndex(pieces);
  }

  /** The blocks that hold a plan or much of one, and not one thing. */
  private static Set<Block> containers(List<Trace> traces) {
    Envelope page = new Envelope();
    Map<Block, Envelope> extents = new HashMap<>();
    Map<Block, Integer> counts = new HashMap<>();
    for (Trace trace : traces) {
      Envelope own = trace.geometry().getEnvelopeInternal();
      page.expandToInclude(own);
      for (Block block = trace.block(); block != null; block = block.parent()) {
        extents.computeIfAbsent(block, key -> new Envelope()).expandToInclude(own);
        counts.merge(block, 1, Integer::sum);
      }
    }
    extents
        .entrySet()
        .removeIf(
            block ->
                counts.getOrDefault(block.getKey(), 0) < 400
                    && block.getValue().minExtent() < 0.4 * page.minExtent());
    return extents.keySet();
  }

  public List<Piece> all() {
    return pieces;
  }

  public PieceIndex only(Predicate<Piece> wanted) {
    return new PieceIndex(pieces.stream().filter(wanted).toList());
  }

  /** Those that come within a distance of a point. */
  public List<Piece> near(Coordinate point, double distance) {
    List<Piece> near = index.near(Polygons.point(point), distance);
    near.removeIf(piece -> piece.distance(point) > distance);
    return near;
  }

  /** Those whose extents come within a distance of a geometry's. */
  public List<Piece> around(Geometry geometry, double distance) {
    return index.near(geometry, distance);
  }

  /** Whether another line runs beside most of a piece, as a wall's other face does. In metres. */
  public boolean hasTwin(Piece piece, double furthest) {
    double beside = 0;
    for (Piece other : around(piece.line(), furthest)) {
      if (piece.isParallelTo(other)) {
        double apart = Math.abs(other.left(piece.chord().midPoint()));
        beside += apart > 0.035 && apart < furthest ? piece.abreast(other) : 0;
      }
    }
    return beside > piece.length() / 2;
  }

  public static Rectangle box(Collection<Piece> pieces) {
    return Rectangle.around(pieces.stream().flatMap(piece -> piece.points().stream()).toList());
  }
}
