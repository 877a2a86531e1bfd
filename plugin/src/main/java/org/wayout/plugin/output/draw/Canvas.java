package org.wayout.plugin.output.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.wayout.importer.memo.Overlays;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Shapes;
import org.wayout.plugin.output.words.Words;

/** Collects marks. Each goes to the layer and element that were last named. */
public final class Canvas {
  private final double dot;
  private final List<Mark> marks = new ArrayList<>();
  private Layer layer = Layer.LABELS;
  private String element = "";

  /** A canvas on which a dot is this long. */
  public Canvas(double dot) {
    this.dot = dot;
  }

  /** Another canvas with what has been drawn so far. */
  Canvas copy() {
    Canvas copy = new Canvas(dot).on(layer, element);
    copy.marks.addAll(marks);
    return copy;
  }

  public double dot() {
    return dot;
  }

  /** The marks from the bottom layer up, and within a layer as they were drawn. */
  public List<Mark> marks() {
    return marks.stream().sorted(Comparator.comparing(Mark::layer)).toList();
  }

  public Canvas on(Layer newLayer, String newElement) {
    layer = newLayer;
    element = newElement;
    return this;
  }

  public Canvas draw(Geometry geometry, Ink ink) {
    if (!geometry.isEmpty()) {
      marks.add(new Mark.Figure(layer, element, geometry, ink));
    }
    return this;
  }

  /** Turns the figures that have been drawn so far. */
  void turn(Turn turn) {
    marks.replaceAll(
        mark ->
            mark instanceof Mark.Figure figure
                ? new Mark.Figure(
                    mark.layer(), mark.element(), turn.of(figure.geometry()), figure.ink())
                : mark);
  }

  /** Draws a shape that is given in dots about a point. */
  public Canvas stamp(double x, double y, Geometry dots, Ink ink) {
    return draw(AffineTransformation.scaleInstance(dot, dot).translate(x, y).transform(dots), ink);
  }

  public Canvas text(double x, double y, String text, Type type, double anchor) {
    return text(x, y, text, type, anchor, false);
  }

  Canvas text(double x, double y, String text, Type type, double anchor, boolean upright) {
    marks.add(new Mark.Text(layer, element, x, y, Words.line(text), type, anchor, upright));
    return this;
  }

  /** Rules an area with diagonal lines, rising if the slope is 1 and falling if it is -1. */
  public Canvas hatch(Geometry area, int slope, Ink ink) {
    Envelope box = area.getEnvelopeInternal();
    List<LineString> lines = new ArrayList<>();
    for (double x = box.getMinX() - box.getHeight(); x < box.getMaxX(); x += 8 * dot) {
      lines.add(
          Shapes.line(
              x,
              slope > 0 ? box.getMinY() : box.getMaxY(),
              x + box.getHeight(),
              slope > 0 ? box.getMaxY() : box.getMinY()));
    }
    return drawWithin(lines, area, ink);
  }

  Canvas drawWithin(List<LineString> lines, Geometry area, Ink ink) {
    return lines.isEmpty() || area.isEmpty()
        ? this
        : draw(
            Overlays.overlay(Shapes.FACTORY.buildGeometry(lines), area, OverlayNG.INTERSECTION),
            ink);
  }
}
