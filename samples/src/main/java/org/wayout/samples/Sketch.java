package org.wayout.samples;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws a building as IFC. All lengths are metres, whatever unit the file is written in.
 *
 * <pre>{@code
 * Sketch sketch = new Sketch("Hall");
 * Level ground = sketch.storey("Ground", 0);
 * ground.room("Hall", 0, 0, 30, 20).occupants(1000);
 * ground.door("South", 15, 0).clearWidth(1.0);
 * Path model = sketch.write(folder.resolve("hall.ifc"));
 * }</pre>
 */
public final class Sketch {
  /** The IFC release to write. */
  public enum Schema {
    IFC2X3,
    IFC4,
    IFC4X3
  }

  /** The file's length unit. */
  public enum Unit {
    METRE(1),
    MILLIMETRE(0.001),
    FOOT(0.3048),
    INCH(0.0254);

    final double metres;

    Unit(double metres) {
      this.metres = metres;
    }
  }

  record MapConversion(
      String crs, double eastings, double northings, double degrees, boolean statesScale) {}

  private static final double TOP_STOREY_HEIGHT = 3;

  final String name;
  final List<Level> levels = new ArrayList<>();
  Schema schema = Schema.IFC4;
  Unit unit = Unit.METRE;
  double degrees;
  Xy offset = new Xy(0, 0);
  boolean spaces = true;
  @Nullable MapConversion map;

  public Sketch(String name) {
    this.name = name;
  }

  /** Adds a storey that reaches up to the next. The top one is 3 m high unless told otherwise. */
  public Level storey(String name, double elevation) {
    Level level = new Level(this, name, elevation);
    levels.add(level);
    return level;
  }

  public Sketch schema(Schema schema) {
    this.schema = schema;
    return this;
  }

  public Sketch unit(Unit unit) {
    this.unit = unit;
    return this;
  }

  /** Turns the whole building anticlockwise about its origin. */
  public Sketch rotated(double degrees) {
    this.degrees = degrees;
    return this;
  }

  /** Puts the building's origin here in the model's world. */
  public Sketch offset(double x, double y) {
    offset = new Xy(x, y);
    return this;
  }

  /** Puts the world's origin on a map in metres, with its x axis turned anticlockwise from east. */
  public Sketch mapConversion(String crs, double eastings, double northings, double degrees) {
    map = new MapConversion(crs, eastings, northings, degrees, true);
    return this;
  }

  /** The same, but leaves the scale out, as many exporters do. */
  public Sketch mapConversionWithoutScale(
      String crs, double eastings, double northings, double degrees) {
    map = new MapConversion(crs, eastings, northings, degrees, false);
    return this;
  }

  /** Leaves every IfcSpace out. The rooms' walls and floors stay. */
  public Sketch withoutSpaces() {
    spaces = false;
    return this;
  }

  /** The GlobalId of the first storey or element with this name. */
  public String id(String elementName) {
    return StepText.globalId(name + "/" + elementName);
  }

  /** The IFC file. The same sketch always gives the same text. */
  public String text() {
    return new IfcModel(this).text();
  }

  /** Writes the IFC file and returns its path. */
  public Path write(Path file) {
    try {
      return Files.writeString(file, text());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  double heightAbove(double elevation) {
    return levels.stream()
        .mapToDouble(level -> level.elevation - elevation)
        .filter(rise -> rise > 0)
        .min()
        .orElse(TOP_STOREY_HEIGHT);
  }
}
