package org.wayout.samples;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A free-standing element of any IFC type, on a {@link Level}. It cuts no wall. */
public final class ElementSketch {
  private record Part(List<Xy> side, double y0, double y1) {}

  private final String type;
  private final String name;
  private final List<Part> parts = new ArrayList<>();
  private final Map<String, Object> properties = new LinkedHashMap<>();
  private @Nullable String predefinedType;

  ElementSketch(String type, String name) {
    this.type = type.toUpperCase(Locale.ROOT);
    this.name = name;
  }

  /** Adds a box that stands on the floor. */
  public ElementSketch box(double x0, double y0, double x1, double y1, double height) {
    return side(y0, y1, x0, 0, x1, height);
  }

  /** Adds a solid between two values of y, by its outline in x and z. */
  public ElementSketch side(double y0, double y1, double... outline) {
    parts.add(new Part(Xy.outline(outline), y0, y1));
    return this;
  }

  public ElementSketch predefinedType(String value) {
    predefinedType = value;
    return this;
  }

  /** Adds a property, as {@link RoomSketch#property} does. */
  public ElementSketch property(String key, Object value) {
    properties.put(key, value);
    return this;
  }

  StepText.Token write(IfcEntities ifc, StepText.Token storeyPlacement) {
    List<StepText.Token> solids =
        parts.stream()
            .map(
                part ->
                    ifc.swept(
                        part.side,
                        new Xy(0, (part.y0 + part.y1) / 2),
                        0,
                        Xy.EAST,
                        part.y1 - part.y0,
                        Finish.STEEL))
            .toList();
    boolean door = type.equals("IFCDOOR");
    Object[] rest = new Object[door ? 5 : 1];
    if (predefinedType != null) {
      rest[door ? 2 : 0] = StepText.symbol(predefinedType);
    }
    StepText.Token element = ifc.element(type, name, ifc.placement(storeyPlacement), solids, rest);
    ifc.properties(element, "Other", properties);
    return element;
  }
}
