package org.wayout.plugin.output.gis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.wayout.importer.input.InputException;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Frame;
import org.wayout.importer.model.Georeference;
import org.wayout.importer.model.Point3;

/**
 * Where a model lies on the map, from what it says and what the user says.
 *
 * @param crs null if it is not known: coordinates are then the model's own
 * @param move from local coordinates to the reference system's, east first, with heights in its
 *     unit of length
 * @param toWgs84 from those to longitude and latitude
 * @param warnings what was assumed
 */
public record MapPosition(
    @Nullable Crs crs,
    UnaryOperator<Coordinate> move,
    UnaryOperator<Coordinate> toWgs84,
    List<String> warnings) {
  private static final String WGS84 = "EPSG:4326";
  private static final Pattern EPSG = Pattern.compile("(?i)(?:EPSG\\s*:*\\s*)?(\\d{1,9})");

  /** Model coordinates this far from their origin are taken for map coordinates. */
  private static final double MAP_SIZED = 50_000;

  /** A reference system by its EPSG code. */
  public record Crs(int code, String name, String wkt, boolean inDegrees) {}

  /**
   * Finds the position.
   *
   * @param crs replaces the model's reference system
   * @param origin replaces the place of the model's origin, east first
   * @param rotation from east to the world's x axis, anticlockwise in radians
   * @throws InputException if the reference system is unknown, or the origin cannot lie in it
   */
  public static MapPosition of(
      Building building, @Nullable String crs, @Nullable Coordinate origin, double rotation) {
    Georeference stated =
        Objects.requireNonNullElse(building.georeference(), new Georeference(null, 0, 0, 0, 0, 1));
    String own = stated.crs() != null && EPSG.matcher(stated.crs()).matches() ? stated.crs() : null;
    String code = crs != null ? crs : own == null && origin != null ? WGS84 : own;
    Frame frame = building.frame();
    if (code == null) {
      return local(frame, stated);
    }
    List<String> warnings = new ArrayList<>();
    ReferenceSystem system = system(code, crs != null ? "--crs" : building.name());
    boolean byLatitude = WGS84.equals(own);
    Coordinate at = origin != null ? origin : new Coordinate(stated.eastings(), stated.northings());
    UnaryOperator<Coordinate> move;
    if (system.isGeographic() && origin == null && own == null) {
      throw new InputException(
          "--crs "
              + code
              + " is in degrees. Give the longitude and latitude of the model's origin with"
              + " --origin.");
    } else if (origin == null
        && byLatitude
        && !system.isGeographic()
        && Math.hypot(frame.originX(), frame.originY()) > MAP_SIZED) {
      move = placed(frame, new Georeference(code, 0, 0, 0, 0, system.unitsPerMetre()));
      warnings.add("The model's own coordinates are taken as those of " + code + ".");
    } else if (system.isGeographic() || (origin == null && byLatitude)) {
      UnaryOperator<Coordinate> metres =
          placed(frame, new Georeference(code, 0, 0, stated.height(), rotation, 1));
      UnaryOperator<Coordinate> onto = system.fromMetresAbout(at);
      move = point -> onto.apply(metres.apply(point));
      if (origin == null) {
        warnings.add(
            "The model is placed by its site's latitude and longitude, which are often only a"
                + " default. Check it on a map, and correct it with --origin.");
      }
    } else {
      boolean kept =
          own != null
              && !byLatitude
              && (crs == null || system(own, building.name()).crs().code() == system.crs().code());
      Georeference map =
          kept ? fitted(stated, system, warnings) : inUnit(stated, system.unitsPerMetre(), false);
      move =
          placed(
              frame,
              new Georeference(
                  code,
                  origin != null ? origin.x : map.eastings(),
                  origin != null ? origin.y : map.northings(),
                  map.height(),
                  rotation,
                  kept ? map.scale() : system.unitsPerMetre()));
      if (origin == null && !kept) {
        warnings.add(
            "The model's "
                + (own == null ? "own coordinates" : "coordinates in " + own)
                + " are taken as those of "
                + code
                + ". If they are not, add --origin.");
      }
    }
    UnaryOperator<Coordinate> toWgs84 = system.toWgs84();
    if (!system.covers(toWgs84.apply(move.apply(new Coordinate(0, 0, 0))), 2)) {
      warnings.add(
          "The model lies outside the area that "
              + code
              + " is meant for. Check --crs and --origin.");
    }
    return new MapPosition(system.crs(), move, toWgs84, List.copyOf(warnings));
  }

  private static MapPosition local(Frame frame, Georeference stated) {
    return new MapPosition(
        null,
        placed(frame, inUnit(stated, 1, true)),
        point -> point,
        List.of(
            "The model "
                + (stated.crs() == null
                    ? "has no reference system"
                    : "gives no EPSG code for its reference system \"" + stated.crs() + "\"")
                + ", so the GIS layers are in local metres and will not land on a map. Place it"
                + " with --crs, --origin and --north."));
  }

  /** A map conversion in the unit of its reference system, which it may have mistaken. */
  private static Georeference fitted(
      Georeference stated, ReferenceSystem system, List<String> warnings) {
    double unit = system.unitsPerMetre();
    if (isSameUnit(stated.scale(), unit)) {
      return stated;
    }
    Georeference converted = inUnit(stated, unit, true);
    boolean convert =
        system.holds(new Coordinate(converted.eastings(), converted.northings()))
            && (stated.unitStated()
                || !system.holds(new Coordinate(stated.eastings(), stated.northings())));
    warnings.add(
        "The map conversion is not in the unit of "
            + stated.crs()
            + ". The building keeps its true size, and its offsets are "
            + (convert ? "converted to" : "taken to be in")
            + " that unit. Check it on a map, and correct it with --origin.");
    return convert ? converted : inUnit(stated, unit, false);
  }

  /**
   * The same conversion with so many units to the metre.
   *
   * @param convert whether the offsets are converted, or taken to be in the new unit
   */
  private static Georeference inUnit(Georeference map, double unit, boolean convert) {
    if (isSameUnit(map.scale(), unit)) {
      return map;
    }
    double factor = convert ? unit / map.scale() : 1;
    return new Georeference(
        map.crs(),
        factor * map.eastings(),
        factor * map.northings(),
        factor * map.height(),
        map.rotationRadians(),
        unit);
  }

  /** A projection's scale factor stays within this. */
  private static boolean isSameUnit(double scale, double unitsPerMetre) {
    return Math.abs(scale / unitsPerMetre - 1) <= 0.02;
  }

  private static ReferenceSystem system(String text, String source) {
    Matcher code = EPSG.matcher(text.strip());
    return (code.matches()
            ? ReferenceSystem.find(Integer.parseInt(code.group(1)))
            : Optional.<ReferenceSystem>empty())
        .orElseThrow(
            () ->
                new InputException(
                    source
                        + ": the reference system \""
                        + text
                        + "\" is unknown. Give a projected or geographic one by its EPSG code, such"
                        + " as --crs EPSG:25832."));
  }

  private static UnaryOperator<Coordinate> placed(Frame frame, Georeference map) {
    Frame turn = new Frame(0, 0, map.rotationRadians());
    return local -> {
      Point3 at = turn.toWorld(frame.toWorld(Point3.of(local, local.getZ())));
      return new Coordinate(
          map.eastings() + map.scale() * at.x(),
          map.northings() + map.scale() * at.y(),
          map.height() + map.scale() * at.z());
    };
  }
}
