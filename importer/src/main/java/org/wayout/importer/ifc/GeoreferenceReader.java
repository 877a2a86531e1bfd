package org.wayout.importer.ifc;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayout.importer.geometry.Vector3;
import org.wayout.importer.ifc.file.IfcFile;
import org.wayout.importer.ifc.file.PropertyReader;
import org.wayout.importer.ifc.shape.Placements;
import org.wayout.importer.model.Georeference;
import org.wayout.importer.model.Issues;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.step.Entity;
import org.wayout.importer.step.Units;

/** Reads where a model lies on the map: from its map conversion, or else from its site. */
final class GeoreferenceReader {
  private static final Pattern EPSG =
      Pattern.compile("(?i)EPSG\\D{0,12}(\\d{4,6})|^\\s*(\\d{4,6})\\s*$");
  private static final String REMEDY =
      "Set the model's map conversion and reference system, and export it again.";

  private static final double FOOT = 0.3048;

  private final IfcFile source;
  private final Issues issues;

  GeoreferenceReader(IfcFile source, Issues issues) {
    this.source = source;
    this.issues = issues;
  }

  Optional<Georeference> read() {
    return source.guarded(
        () -> conversion().or(this::conversionSet).or(this::site), Optional.empty());
  }

  private Optional<Georeference> conversion() {
    for (Entity conversion : source.file().all("IFCMAPCONVERSION", "IFCMAPCONVERSIONSCALED")) {
      Entity crs = conversion.find(1);
      Entity unit = crs == null ? null : crs.find(6);
      double[] offset = {conversion.number(2, 0), conversion.number(3, 0), conversion.number(4, 0)};
      double rotation = Math.atan2(conversion.number(6, 0), conversion.number(5, 1));
      return mapped(
          crs == null ? "" : crs.text(0),
          offset,
          rotation,
          conversion.number(7, 0),
          unit == null ? 0 : Units.factor(unit));
    }
    return Optional.empty();
  }

  /** IFC2X3 has no map conversion, and carries one in two property sets. */
  private Optional<Georeference> conversionSet() {
    Map<String, Object> values = new HashMap<>();
    for (Entity owner : source.file().all("IFCPROJECT", "IFCSITE")) {
      for (Entity set : source.relations().definitions(owner)) {
        if (set.text(2).equalsIgnoreCase("ePSet_MapConversion")
            || set.text(2).equalsIgnoreCase("ePSet_ProjectedCRS")) {
          // Its lengths are in the map's unit, not the model's.
          new PropertyReader(new Units(1, 1, 1, true)).addSet(set, values);
        }
      }
    }
    PropertySets set = new PropertySets(values);
    if (set.number("Eastings").isEmpty()) {
      return Optional.empty();
    }
    double[] offset = {
      set.number("Eastings").orElse(0.0),
      set.number("Northings").orElse(0.0),
      set.number("OrthogonalHeight").orElse(0.0)
    };
    double rotation =
        Math.atan2(
            set.number("XAxisOrdinate").orElse(0.0), set.number("XAxisAbscissa").orElse(1.0));
    return mapped(
        set.text("Name").or(() -> set.text("TargetCRS")).orElse(""),
        offset,
        rotation,
        set.number("Scale").orElse(0.0),
        0);
  }

  /** A scale or map unit of 0 is one that the file does not state. */
  private Optional<Georeference> mapped(
      String name, double[] offset, double rotation, double statedScale, double statedUnit) {
    double model = source.units().metres();
    double largest = Math.max(Math.abs(offset[0]), Math.abs(offset[1]));
    // With no unit named, the scale tells it, and with no scale the model's own unit does.
    double unit = statedUnit > 0 ? statedUnit : statedScale > 0 ? model / statedScale : model;
    boolean feet = Math.abs(unit - FOOT) < 1e-3;
    // No reference system counts in millimetres, and none reaches 100,000 km.
    double toSystem =
        feet
            ? 1
            : statedUnit > 0 && statedUnit < 0.1 && largest > 1e7
                ? statedUnit
                : largest > 1e8 ? Math.min(model, 1e-3) : 1;
    double expected = feet ? 1 / unit : 1;
    double scale = (statedScale > 0 ? statedScale : 1) / model * toSystem;
    if (Math.abs(scale / expected - 1) > 0.02) {
      issues.warning(
          "MAP_SCALE_ASSUMED",
          "The map conversion's scale is missing or does not fit the model's length unit. The"
              + " building keeps its true size on the map.",
          "Set the conversion's scale to the map units in one model unit: 0.001 from millimetres to"
              + " metres.",
          null);
      scale = expected;
    }
    Matcher code = EPSG.matcher(name);
    String crs =
        code.find() ? "EPSG:" + (code.group(1) != null ? code.group(1) : code.group(2)) : null;
    if (largest == 0 && crs == null) {
      return Optional.empty();
    }
    if (crs == null) {
      issues.note(
          "MAP_SYSTEM_UNKNOWN",
          "The map conversion names no EPSG reference system"
              + (name.isBlank() ? "." : ", only \"" + name + "\"."),
          REMEDY,
          null);
    } else if (largest == 0) {
      issues.note(
          "MAP_OFFSET_ZERO",
          "The map conversion has no offset, so the model's coordinates are taken as those of "
              + crs
              + ".",
          REMEDY,
          null);
    }
    return Optional.of(
        new Georeference(
            crs,
            offset[0] * toSystem,
            offset[1] * toSystem,
            offset[2] * toSystem,
            rotation,
            scale,
            statedUnit > 0));
  }

  private Optional<Georeference> site() {
    for (Entity site : source.file().all("IFCSITE")) {
      double latitude = degrees(site.numbers(9));
      double longitude = degrees(site.numbers(10));
      if ((latitude == 0 && longitude == 0)
          || Math.abs(latitude) > 89
          || Math.abs(longitude) > 180) {
        continue;
      }
      issues.note(
          "MAP_POSITION_FROM_SITE",
          "The position on the map comes from the site's latitude and longitude ("
              + Issues.figure(latitude, 4)
              + ", "
              + Issues.figure(longitude, 4)
              + "), which programs often leave at a default.",
          REMEDY,
          null);
      // They are those of the site's origin, which need not be the world's.
      double rotation = trueNorthRotation();
      Vector3 origin = source.placement(site).origin();
      double east = Math.cos(rotation) * origin.x() - Math.sin(rotation) * origin.y();
      double north = Math.sin(rotation) * origin.x() + Math.cos(rotation) * origin.y();

      double height = site.number(11, 0) * source.units().metres() - origin.z();
      double perDegreeEast = Georeference.metresPerDegreeEast(latitude);
      double perDegreeNorth = Georeference.metresPerDegreeNorth(latitude);
      return Optional.of(
          new Georeference(
              "EPSG:4326",
              longitude - east / perDegreeEast,
              latitude - north / perDegreeNorth,
              height,
              rotation,
              1));
    }
    return Optional.empty();
  }

  private double trueNorthRotation() {
    for (Entity context : source.file().all("IFCGEOMETRICREPRESENTATIONCONTEXT")) {
      if (context.has(5)) {
        Vector3 north = Placements.direction(context, 5, Vector3.Y);
        return Math.atan2(north.x(), north.y());
      }
    }
    return 0;
  }

  /** Degrees, minutes, seconds and millionths of a second. Some files sign only the first. */
  private static double degrees(double[] parts) {
    double[] shares = {1, 60, 3600, 3600e6};
    double sum = 0;
    boolean negative = false;
    for (int i = 0; i < Math.min(parts.length, shares.length); i++) {
      sum += Math.abs(parts[i]) / shares[i];
      negative |= parts[i] < 0;
    }
    return negative ? -sum : sum;
  }
}
