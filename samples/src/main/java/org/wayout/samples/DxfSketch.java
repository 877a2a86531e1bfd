package org.wayout.samples;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Draws a floor plan as DXF R12, in the drawing's own unit.
 *
 * <pre>{@code
 * DxfSketch plan = new DxfSketch().header("$INSUNITS", 70, 6);
 * plan.layer("A-WALL").rectangle(0, 0, 6, 4);
 * plan.layer("A-DOOR").line(1, 0, 1, 0.9).arc(1, 0, 0.9, 0, 90);
 * }</pre>
 */
public final class DxfSketch {
  private final StringBuilder header = new StringBuilder();
  private final StringBuilder blocks = new StringBuilder();
  private final StringBuilder entities = new StringBuilder();
  private final Set<String> layers = new TreeSet<>(Set.of("0"));
  private StringBuilder into = entities;
  private String layer = "0";

  public DxfSketch header(String variable, int code, Object value) {
    append(header, 9, variable, code, value);
    return this;
  }

  /** Chooses the layer of what is drawn next. */
  public DxfSketch layer(String name) {
    layer = name;
    layers.add(name);
    return this;
  }

  /** Defines a block, drawn on layer 0 about the origin. */
  public DxfSketch block(String name, Consumer<DxfSketch> drawing) {
    String outer = layer;
    into = blocks;
    layer("0").entity("BLOCK", 2, name, 70, 0, 10, 0, 20, 0);
    drawing.accept(this);
    layer("0").entity("ENDBLK");
    into = entities;
    return layer(outer);
  }

  /** A negative scale mirrors the block. */
  public DxfSketch insert(
      String block, double x, double y, double scaleX, double scaleY, double degrees) {
    return entity("INSERT", 2, block, 10, x, 20, y, 41, scaleX, 42, scaleY, 50, degrees);
  }

  public DxfSketch line(double x0, double y0, double x1, double y1) {
    return entity("LINE", 10, x0, 20, y0, 11, x1, 21, y1);
  }

  /** Anticlockwise between two angles in degrees. */
  public DxfSketch arc(double x, double y, double radius, double from, double to) {
    return entity("ARC", 10, x, 20, y, 40, radius, 50, from, 51, to);
  }

  /** A closed polyline through x, y pairs. */
  public DxfSketch polygon(double... xy) {
    entity("POLYLINE", 66, 1, 10, 0, 20, 0, 70, 1);
    for (int i = 0; i < xy.length; i += 2) {
      entity("VERTEX", 10, xy[i], 20, xy[i + 1]);
    }
    return entity("SEQEND");
  }

  public DxfSketch rectangle(double x0, double y0, double x1, double y1) {
    return polygon(x0, y0, x1, y0, x1, y1, x0, y1);
  }

  /** A line of text, centred on a point. */
  public DxfSketch label(String text, double x, double y, double height) {
    return entity("TEXT", 10, x, 20, y, 40, height, 1, text, 72, 1, 11, x, 21, y);
  }

  /** Any entity, by its group codes and values in turn. */
  public DxfSketch entity(String type, Object... tags) {
    append(into, 0, type, 8, layer);
    append(into, tags);
    return this;
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    append(text, 0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1009");
    append(
        text.append(header),
        0,
        "ENDSEC",
        0,
        "SECTION",
        2,
        "TABLES",
        0,
        "TABLE",
        2,
        "LAYER",
        70,
        layers.size());
    layers.forEach(name -> append(text, 0, "LAYER", 2, name, 70, 0, 62, 7, 6, "CONTINUOUS"));
    append(text, 0, "ENDTAB", 0, "ENDSEC", 0, "SECTION", 2, "BLOCKS");
    append(text.append(blocks), 0, "ENDSEC", 0, "SECTION", 2, "ENTITIES");
    append(text.append(entities), 0, "ENDSEC", 0, "EOF");
    return text.toString();
  }

  public Path write(Path file) {
    try {
      return Files.writeString(file, text());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void append(StringBuilder text, Object... tags) {
    for (Object tag : tags) {
      text.append(
              tag instanceof Double number
                  ? BigDecimal.valueOf(number)
                      .setScale(6, RoundingMode.HALF_UP)
                      .stripTrailingZeros()
                      .toPlainString()
                  : tag)
          .append('\n');
    }
  }
}
