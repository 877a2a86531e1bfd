package org.wayout.plugin.output.gis;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.wkt.Formattable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.input.InputException;
import org.wayout.plugin.output.words.Words;
import si.uom.SI;

/** A reference system of the EPSG database, east first. The only class that uses GeoTools. */
final class ReferenceSystem {
  /** Held, as the logging system would else forget their levels. */
  private static final List<Logger> QUIET =
      Stream.of("org.geotools", "hsqldb.db", "java.util.prefs").map(Logger::getLogger).toList();

  private final int code;
  private final CoordinateReferenceSystem system;

  private ReferenceSystem(int code, CoordinateReferenceSystem system) {
    this.code = code;
    this.system = system;
  }

  /** The system with this code, or the horizontal part of a compound one. */
  static Optional<ReferenceSystem> find(int code) {
    QUIET.forEach(logger -> logger.setLevel(Level.OFF));
    System.getProperties().putIfAbsent("hsqldb.reconfig_logging", "false");
    try {
      CoordinateReferenceSystem whole = CRS.decode("EPSG:" + code, true);
      CoordinateReferenceSystem level = CRS.getHorizontalCRS(whole);
      return level instanceof ProjectedCRS || level instanceof GeographicCRS
          ? Optional.of(
              new ReferenceSystem(
                  level == whole
                      ? code
                      : Objects.requireNonNullElse(CRS.lookupEpsgCode(level, false), code),
                  level))
          : Optional.empty();
    } catch (FactoryException e) {
      return Optional.empty();
    }
  }

  MapPosition.Crs crs() {
    return new MapPosition.Crs(
        code,
        system.getName().getCode(),
        ((Formattable) system).toWKT(Formattable.SINGLE_LINE, false),
        isGeographic());
  }

  boolean isGeographic() {
    return system instanceof GeographicCRS;
  }

  double unitsPerMetre() {
    return SI.METRE
        .getConverterTo(
            system
                .getCoordinateSystem()
                .getAxis(0)
                .getUnit()
                .asType(javax.measure.quantity.Length.class))
        .convert(1.0);
  }

  /** Whether a longitude and latitude lie within some degrees of the area that it is meant for. */
  boolean covers(Coordinate place, double degrees) {
    GeographicBoundingBox area = CRS.getGeographicBoundingBox(system);
    return area == null
        || area.getWestBoundLongitude() > area.getEastBoundLongitude()
        || new Envelope(
                    area.getWestBoundLongitude(),
                    area.getEastBoundLongitude(),
                    area.getSouthBoundLatitude(),
                    area.getNorthBoundLatitude())
                .distance(new Envelope(place))
            < degrees;
  }

  /** Whether a point of its own lies in the area that it is meant for. */
  boolean holds(Coordinate point) {
    try {
      return covers(toWgs84().apply(point), 0.1);
    } catch (InputException offTheGlobe) {
      return false;
    }
  }

  /** Heights go from its unit of length to metres. */
  UnaryOperator<Coordinate> toWgs84() {
    return transform(system, DefaultGeographicCRS.WGS84, isGeographic() ? 1 : 1 / unitsPerMetre());
  }

  /** From metres east and north of a longitude and latitude. */
  UnaryOperator<Coordinate> fromMetresAbout(Coordinate origin) {
    if (!(Math.abs(origin.x) <= 180 && Math.abs(origin.y) <= 90)) {
      throw new InputException(
          "--origin: "
              + Words.decimal(origin.x, 6)
              + ","
              + Words.decimal(origin.y, 6)
              + " is not a longitude and latitude. For map coordinates, name their reference system"
              + " with --crs.");
    }
    try {
      return transform(
          CRS.parseWKT(
              String.format(
                  Locale.ROOT,
                  "PROJCS[\"Site\",%s,PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"central_meridian\",%.10f],PARAMETER[\"latitude_of_origin\",%.10f],PARAMETER[\"scale_factor\",1],UNIT[\"m\",1]]",
                  DefaultGeographicCRS.WGS84.toWKT(),
                  origin.x,
                  origin.y)),
          system,
          isGeographic() ? 1 : unitsPerMetre());
    } catch (FactoryException e) {
      throw misplaced(e);
    }
  }

  private UnaryOperator<Coordinate> transform(
      CoordinateReferenceSystem from, CoordinateReferenceSystem to, double heightFactor) {
    try {
      MathTransform transform = CRS.findMathTransform(from, to, true);
      return point -> {
        double[] xy = {point.x, point.y};
        try {
          transform.transform(xy, 0, xy, 0, 1);
        } catch (TransformException e) {
          throw misplaced(e);
        }
        return new Coordinate(xy[0], xy[1], heightFactor * point.getZ());
      };
    } catch (FactoryException e) {
      throw misplaced(e);
    }
  }

  private InputException misplaced(Exception cause) {
    return new InputException(
        "The model cannot be placed in EPSG:"
            + code
            + " ("
            + cause.getMessage()
            + "). Check --crs and --origin.",
        cause);
  }
}
