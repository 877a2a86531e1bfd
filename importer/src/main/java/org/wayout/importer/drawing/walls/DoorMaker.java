package org.wayout.importer.drawing.walls;

import java.util.List;
import java.util.Optional;
import org.wayout.importer.drawing.sheet.Stroke;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Storey;

/** Makes a door of an opening in a plan. */
public final class DoorMaker {
  private static final double USUAL_WIDTH = 0.9;
  private static final double USUAL_HEIGHT = 2.1;

  private DoorMaker() {}

  /** The width of a door that is drawn as a point. */
  static double statedWidth(Stroke.Symbol symbol) {
    return symbol
        .properties()
        .number("Width")
        .or(() -> symbol.properties().number("ClearWidth"))
        .orElse(USUAL_WIDTH);
  }

  public static Door door(
      Opening opening, String id, String number, Storey storey, PropertySets beyond) {
    Rectangle box = opening.box();
    Stroke.Symbol symbol = opening.symbol();
    PropertySets properties = symbol.properties();
    boolean bare = opening.isUnfilled();
    Optional<Double> stated = properties.number("ClearWidth");
    double width = Math.rint(properties.number("Width").orElse(box.length()) * 1000) / 1000;
    return new Door(
        id,
        symbol.name().isEmpty() ? (bare ? "Opening " : "Door ") + number : symbol.name(),
        storey.id(),
        bare ? Door.Kind.OPENING : Door.Kind.DOOR,
        Point3.of(box.at(0, 0), storey.elevation()),
        box.angle(),
        width,
        Polygons.snap(box.width()),
        properties.number("Height").orElse(USUAL_HEIGHT),
        stated.orElse(bare ? width : Polygons.snap(width - Door.FRAME_ALLOWANCE)),
        bare || stated.isPresent() ? Door.WidthSource.STATED : Door.WidthSource.ALLOWANCE,
        opening.swing(),
        properties.flag("IsExternal").orElse(null),
        symbol.use().isEmpty() ? List.of() : List.of(symbol.use()),
        symbol.stated()
            ? properties
            : properties
                .number(Door.LEAF_SHARE)
                .map(share -> beyond.with(Door.LEAF_SHARE, share))
                .orElse(beyond));
  }
}
