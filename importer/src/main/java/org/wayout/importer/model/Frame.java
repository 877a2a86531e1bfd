package org.wayout.importer.model;

import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Where the building's local plan coordinates lie in the model's world. Working near the origin and
 * along the walls keeps precision, and makes results independent of where the model was put.
 *
 * @param originX world position of the local origin, in metres
 * @param rotationRadians from the world's x axis to the local one, anticlockwise
 */
public record Frame(double originX, double originY, double rotationRadians) {
  public static final Frame WORLD = new Frame(0, 0, 0);

  public Point3 toWorld(Point3 local) {
    double cos = Math.cos(rotationRadians);
    double sin = Math.sin(rotationRadians);
    return new Point3(
        originX + cos * local.x() - sin * local.y(),
        originY + sin * local.x() + cos * local.y(),
        local.z());
  }

  public Geometry toWorld(Geometry local) {
    return AffineTransformation.rotationInstance(rotationRadians)
        .translate(originX, originY)
        .transform(local);
  }

  public Point3 toLocal(Point3 world) {
    double cos = Math.cos(rotationRadians);
    double sin = Math.sin(rotationRadians);
    double x = world.x() - originX;
    double y = world.y() - originY;
    return new Point3(cos * x + sin * y, cos * y - sin * x, world.z());
  }
}
