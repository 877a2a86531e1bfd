package org.wayout.importer.model;

import org.jspecify.annotations.Nullable;

/**
 * Where the model's world lies on the map: map = offset + scale * rotate(world in metres).
 *
 * @param crs such as "EPSG:25832"; for "EPSG:4326" the offsets are the longitude and latitude of
 *     the world's origin
 * @param eastings of the world's origin, in the reference system's unit
 * @param rotationRadians from east to the world's x axis, anticlockwise
 * @param scale map units per world metre
 * @param unitStated whether the model names the map's unit, which the offsets are then in
 */
public record Georeference(
    @Nullable String crs,
    double eastings,
    double northings,
    double height,
    double rotationRadians,
    double scale,
    boolean unitStated) {
  public Georeference(
      @Nullable String crs,
      double eastings,
      double northings,
      double height,
      double rotationRadians,
      double scale) {
    this(crs, eastings, northings, height, rotationRadians, scale, false);
  }

  /** On the WGS 84 ellipsoid, at a latitude in degrees. */
  public static double metresPerDegreeEast(double latitude) {
    double phi = Math.toRadians(latitude);
    return 111_412.84 * Math.cos(phi) - 93.5 * Math.cos(3 * phi);
  }

  /** On the WGS 84 ellipsoid, at a latitude in degrees. */
  public static double metresPerDegreeNorth(double latitude) {
    return 111_132.92 - 559.82 * Math.cos(2 * Math.toRadians(latitude));
  }
}
