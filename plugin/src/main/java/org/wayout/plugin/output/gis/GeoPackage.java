package org.wayout.plugin.output.gis;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.WKBWriter;
import org.sqlite.SQLiteConfig;
import org.wayout.importer.model.Frame;
import org.wayout.importer.model.Point3;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.plugin.output.layer.Feature;
import org.wayout.plugin.output.layer.Layers;
import org.wayout.plugin.output.layer.Shapes;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.layer.Table;

/** A GeoPackage 1.3 with a table for each layer, and the styles that QGIS loads by default. */
public final class GeoPackage {
  private static final int UNDEFINED = -1;
  private static final List<String> GEOMETRY_TYPES = List.of("POINT", "LINESTRING", "MULTIPOLYGON");
  private static final Map<Class<?>, String> COLUMN_TYPES =
      Map.of(
          String.class,
          "TEXT",
          Boolean.class,
          "BOOLEAN",
          Integer.class,
          "MEDIUMINT",
          Double.class,
          "REAL");

  /** Fixed, so that the same plan gives the same file. */
  private static final String CHANGED = "1970-01-01T00:00:00.000Z";

  private static final String SCHEMA =
      """
      CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
        organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL,
        definition TEXT NOT NULL, description TEXT);
      CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL,
        identifier TEXT UNIQUE, description TEXT DEFAULT '',
        last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
        min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
        srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id));
      CREATE TABLE gpkg_geometry_columns (
        table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
        column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
        srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id),
        z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
      CREATE TABLE layer_styles (id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT,
        f_table_schema TEXT, f_table_name TEXT, f_geometry_column TEXT, styleName TEXT,
        styleQML TEXT, styleSLD TEXT, useAsDefault BOOLEAN, description TEXT, owner TEXT, ui TEXT,
        update_time DATETIME);
      CREATE TABLE storeys (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, id TEXT, name TEXT,
        elevation_m REAL);
      CREATE TABLE placement (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL,
        a REAL, b REAL, c REAL, d REAL, e REAL, f REAL, g REAL, h REAL);
      INSERT INTO gpkg_spatial_ref_sys VALUES
        ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
        ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL),
        ('WGS 84', 4326, 'EPSG', 4326, 'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",\
      6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],\
      AUTHORITY["EPSG","4326"]]', NULL);
      """;

  private final Connection database;
  private final Storeys storeys;
  private final MapPosition position;
  private final int srs;
  private final int decimals;

  private GeoPackage(Connection database, Storeys storeys, MapPosition position) {
    this.database = database;
    this.storeys = storeys;
    this.position = position;
    srs = position.crs() == null ? UNDEFINED : position.crs().code();
    decimals =
        position.crs() != null && position.crs().inDegrees()
            ? Placed.IN_DEGREES
            : Placed.IN_LENGTHS;
  }

  public static void write(Layers layers, MapPosition position, Path file) throws IOException {
    SQLiteConfig config = new SQLiteConfig();
    config.setApplicationId(0x47504B47);
    config.setUserVersion(10300);
    config.setJournalMode(SQLiteConfig.JournalMode.OFF);
    try (Connection database = config.createConnection("jdbc:sqlite:" + file.toUri())) {
      database.setAutoCommit(false);
      GeoPackage geoPackage = new GeoPackage(database, layers.storeys(), position);
      geoPackage.fill(layers.tables());
      geoPackage.describe(layers.survey());
      database.commit();
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private void fill(List<Table> tables) throws SQLException {
    execute(SCHEMA);
    MapPosition.Crs crs = position.crs();
    if (crs != null && crs.code() != 4326) {
      insert("gpkg_spatial_ref_sys", crs.name(), srs, "EPSG", srs, crs.wkt(), null);
    }
    for (Table table : tables) {
      table(table);
    }
    for (String name : List.of("layer_styles", "storeys", "placement")) {
      insert("gpkg_contents", name, "attributes", name, "", CHANGED, null, null, null, null, 0);
    }
  }

  /**
   * Lists the storeys, and says how the JSON's world lies on this map. In degrees that is the
   * tangent at the building's middle, which is a few millimetres out at 100 m.
   */
  private void describe(Survey survey) throws SQLException {
    for (SurveyedStorey floor : survey.floors()) {
      insert("storeys", null, floor.id(), storeys.name(floor.id()), floor.storey().elevation());
    }
    Frame frame = survey.building().frame();
    Point3 middle = frame.toWorld(Point3.of(storeys.extent().centre(), 0));
    Coordinate at = onMap(frame, middle.x(), middle.y(), 0);
    Coordinate alongX = onMap(frame, middle.x() + 1, middle.y(), 0);
    Coordinate alongY = onMap(frame, middle.x(), middle.y() + 1, 0);
    double a = alongX.x - at.x;
    double b = alongY.x - at.x;
    double d = alongX.y - at.y;
    double e = alongY.y - at.y;
    double c = at.x - a * middle.x() - b * middle.y();
    double f = at.y - d * middle.x() - e * middle.y();
    double g = onMap(frame, middle.x(), middle.y(), 1).getZ() - at.getZ();
    insert("placement", null, a, b, c, d, e, f, g, at.getZ());
  }

  private Coordinate onMap(Frame frame, double x, double y, double z) {
    Point3 local = frame.toLocal(new Point3(x, y, z));
    return position.move().apply(new Coordinate(local.x(), local.y(), local.z()));
  }

  private void table(Table table) throws SQLException {
    String name = table.layer().key();
    String type = GEOMETRY_TYPES.get(table.dimension());
    StringBuilder columns = new StringBuilder();
    table
        .fields()
        .forEach(
            (field, kind) ->
                columns.append(", \"").append(field).append("\" ").append(COLUMN_TYPES.get(kind)));
    execute(
        "CREATE TABLE "
            + name
            + " (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom "
            + type
            + ", id TEXT, name TEXT, storey TEXT, storey_id TEXT"
            + columns
            + ")");
    Envelope extent = new Envelope();
    for (Feature feature : table.features()) {
      Geometry placed = Placed.of(feature.geometry(), position.move(), decimals);
      extent.expandToInclude(placed.getEnvelopeInternal());
      List<@Nullable Object> row =
          new ArrayList<>(
              Arrays.asList(
                  null,
                  placed.isEmpty() ? null : blob(placed),
                  feature.id(),
                  feature.name(),
                  storeys.name(feature.storeyId()),
                  feature.storeyId()));
      table.fields().keySet().forEach(field -> row.add(feature.figures().get(field)));
      insert(name, row.toArray());
    }
    boolean none = extent.isNull();
    insert(
        "gpkg_contents",
        name,
        "features",
        table.layer().title(),
        "",
        CHANGED,
        none ? null : extent.getMinX(),
        none ? null : extent.getMinY(),
        none ? null : extent.getMaxX(),
        none ? null : extent.getMaxY(),
        srs);
    insert("gpkg_geometry_columns", name, "geom", type, srs, 1, 0);
    insert(
        "layer_styles",
        null,
        "",
        "",
        name,
        "geom",
        name,
        QgisStyle.of(table),
        "",
        true,
        table.layer().title(),
        "",
        null,
        CHANGED);
  }

  /**
   * The GeoPackage header, then ISO WKB. JTS flags heights in the extended way, so that is mended.
   */
  private byte[] blob(Geometry geometry) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(ByteBuffer.allocate(8).put(new byte[] {'G', 'P', 0, 0}).putInt(srs).array());
    List<? extends Geometry> parts = List.of(geometry);
    if (geometry instanceof MultiPolygon) {
      parts = Shapes.polygons(geometry);
      out.writeBytes(
          ByteBuffer.allocate(9).put((byte) 0).putInt(1006).putInt(parts.size()).array());
    }
    for (Geometry part : parts) {
      ByteBuffer wkb = ByteBuffer.wrap(new WKBWriter(3, ByteOrderValues.BIG_ENDIAN).write(part));
      out.writeBytes(wkb.putInt(1, 1000 + (wkb.getInt(1) & 0xFF)).array());
    }
    return out.toByteArray();
  }

  private void execute(String sql) throws SQLException {
    try (Statement statement = database.createStatement()) {
      statement.executeUpdate(sql);
    }
  }

  private void insert(String table, @Nullable Object... values) throws SQLException {
    try (PreparedStatement statement =
        database.prepareStatement(
            "INSERT INTO " + table + " VALUES (?" + ",?".repeat(values.length - 1) + ")")) {
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i]);
      }
      statement.executeUpdate();
    }
  }
}
