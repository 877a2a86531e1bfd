package org.wayout.plugin.output.layer;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.wayout.importer.model.Source;

/** How much of a storey's own drawing is worth showing. */
public final class SourceExtent {
  /** On each side, one line in this many may be a stray. */
  private static final int STRAYS = 50;

  private SourceExtent() {}

  /**
   * The paper that is traced; else what its lines and leaks cover, without strays so far off that
   * the plan would be a speck.
   */
  public static Envelope of(Source source) {
    Geometry paper = source.paper();
    if (paper != null) {
      return paper.getEnvelopeInternal();
    }
    List<Envelope> boxes =
        source.lines().stream()
            .filter(l -> !l.isEmpty())
            .map(Geometry::getEnvelopeInternal)
            .toList();
    Envelope extent = new Envelope();
    if (!boxes.isEmpty()) {
      Envelope near =
          new Envelope(
              least(boxes, Envelope::getMinX),
              -least(boxes, box -> -box.getMaxX()),
              least(boxes, Envelope::getMinY),
              -least(boxes, box -> -box.getMaxY()));
      near.expandBy(near.getDiameter());
      boxes.forEach(box -> extent.expandToInclude(box.intersection(near)));
    }
    source.leaks().forEach(leak -> extent.expandToInclude(leak.getEnvelopeInternal()));
    return extent;
  }

  private static double least(List<Envelope> boxes, ToDoubleFunction<Envelope> side) {
    return boxes.stream().mapToDouble(side).sorted().toArray()[boxes.size() / STRAYS];
  }
}
