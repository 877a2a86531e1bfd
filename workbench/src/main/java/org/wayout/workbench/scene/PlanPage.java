package org.wayout.workbench.scene;

import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.model.Frame;
import org.wayout.importer.model.Point3;
import org.wayout.plugin.output.draw.StoreyDrawing;
import org.wayout.plugin.output.layer.SourceExtent;
import org.wayout.workbench.desk.Fitted;

/**
 * The page that all storeys of a building are drawn on, in dots from its top left corner.
 *
 * @param extent of the building and its source, in the building's frame
 * @param dot its length in metres
 */
record PlanPage(Envelope extent, double dot, Frame frame) {
  /** What a laptop's screen has room for, in dots. */
  private static final double WIDTH = 720;

  private static final double HEIGHT = 480;

  /**
   * The page as the browser needs it.
   *
   * @param toWorld a to f, as a DOMMatrix takes them
   */
  record Json(double width, double height, double[] toWorld) {}

  static PlanPage of(Fitted fitted) {
    Envelope extent = fitted.storeys().extent();
    fitted.unmended().sources().forEach(source -> extent.expandToInclude(SourceExtent.of(source)));
    return new PlanPage(
        extent,
        Math.max(extent.getWidth() / WIDTH, extent.getHeight() / HEIGHT),
        fitted.unmended().frame());
  }

  Envelope withMargins() {
    return StoreyDrawing.withMargins(extent, dot);
  }

  Json json() {
    Envelope page = withMargins();
    Point3 corner = frame.toWorld(new Point3(page.getMinX(), page.getMaxY(), 0));
    double cos = dot * Math.cos(frame.rotationRadians());
    double sin = dot * Math.sin(frame.rotationRadians());
    return new Json(
        page.getWidth() / dot,
        page.getHeight() / dot,
        new double[] {cos, sin, sin, -cos, corner.x(), corner.y()});
  }
}
