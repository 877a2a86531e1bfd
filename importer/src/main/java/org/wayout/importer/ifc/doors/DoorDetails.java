package org.wayout.importer.ifc.doors;

import java.util.List;
import java.util.Optional;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Transform;
import org.wayout.importer.geometry.Vector3;
import org.wayout.importer.ifc.file.Element;
import org.wayout.importer.ifc.file.Keywords;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.step.Entity;

/** What a door's attributes, type and properties say about its width and swing. */
record DoorDetails(Element door, PropertySets properties) {

  private static final List<String> CLEAR_WIDTHS =
      List.of(
          "ClearWidth",
          "ClearOpeningWidth",
          "ClearPassageWidth",
          "EgressWidth",
          "LichteBreite",
          "LichteDurchgangsbreite",
          "Durchgangsbreite",
          "DurchgangslichteBreite",
          "LargeurDePassage",
          "VrijeDoorgang");

  private static final double NARROWEST_DRUM = 1.4;

  record ClearWidth(double metres, Door.WidthSource source) {}

  /** The stated OverallWidth in metres; 0 if there is none. */
  double overallWidth() {
    return Math.max(0, door.entity().number(9, 0)) * door.source().units().metres();
  }

  double overallHeight() {
    return Math.max(0, door.entity().number(8, 0)) * door.source().units().metres();
  }

  /** A stated width is only believed as far as it fits the width that was measured. */
  ClearWidth clearWidth(double measured) {
    for (String name : CLEAR_WIDTHS) {
      double stated = properties.number(name).orElse(0.0);
      // A plain number carries no unit, so it may be in the file's.
      stated *= stated > measured + 0.05 ? door.source().units().metres() : 1;
      if (stated > 0.2 && stated <= measured + 0.05) {
        return new ClearWidth(Polygons.snap(stated), Door.WidthSource.STATED);
      }
    }
    return betweenLinings(measured);
  }

  /** The width within the frame, fixed panels included. */
  ClearWidth betweenLinings(double measured) {
    double overall =
        overallWidth() > 0.3 && overallWidth() < measured + 0.2 ? overallWidth() : measured;
    double lining = door.source().guarded(this::liningThickness, 0.0);
    return lining > 0 && lining < Math.min(0.2, overall / 4)
        ? new ClearWidth(Polygons.snap(overall - 2 * lining), Door.WidthSource.LININGS)
        : new ClearWidth(
            Polygons.snap(Math.max(0, overall - Door.FRAME_ALLOWANCE)), Door.WidthSource.ALLOWANCE);
  }

  /** Its properties, with {@link Door#LEAF_SHARE} if it is a pair. */
  PropertySets propertiesWithLeaves() {
    return panels()
        .flatMap(Panels::widerLeaf)
        .map(share -> properties.with(Door.LEAF_SHARE, share))
        .orElse(properties);
  }

  /** Empty if they are damaged, which is then an issue. */
  Optional<Panels> panels() {
    return door.source()
        .guarded(() -> Optional.of(new Panels(door, properties, operation())), Optional.empty());
  }

  /**
   * What the model calls it. A tall gate is a door like any other, which is for the caller to tell.
   *
   * @param measured its width; a door that is too narrow to revolve is only named after one that
   *     does
   */
  Door.Type type(double measured) {
    String words =
        Keywords.naming(door.source(), door.entity())
            + ", "
            + Keywords.plain(door.source().guarded(this::kinds, ""));
    if (Keywords.TURNSTILE.in(words)) {
      return Door.Type.TURNSTILE;
    } else if (door.source().guarded(this::operation, "").contains("REVOLVING")
        || panels().filter(Panels::revolve).isPresent()
        || (Keywords.REVOLVING.in(words) && measured >= NARROWEST_DRUM)) {
      return Door.Type.REVOLVING;
    }
    return Keywords.GATE.in(words) ? Door.Type.GATE : Door.Type.ORDINARY;
  }

  /** The predefined types, and the operations that a user has defined. */
  private String kinds() {
    Entity type = door.relations().type(door.entity());
    return door.entity().symbol(10)
        + ", "
        + door.entity().text(12)
        + (type == null ? "" : ", " + type.symbol(9) + ", " + type.text(12));
  }

  /** A leaf opens toward the y axis of the door's placement. */
  Door.Swing swing(Transform placement, double directionRadians) {
    String operation = door.source().guarded(this::operation, "");
    if (operation.contains("REVOLVING")) {
      return Door.Swing.REVOLVING;
    } else if (operation.contains("DOUBLE_SWING")) {
      return Door.Swing.BOTH;
    } else if (operation.contains("SLIDING")
        || operation.contains("FOLDING")
        || operation.contains("ROLLING")
        || operation.contains("LIFTING")) {
      return Door.Swing.SLIDING;
    }
    Vector3 toward = placement.y().unitOr(Vector3.Z);
    double left = Math.cos(directionRadians) * toward.y() - Math.sin(directionRadians) * toward.x();
    if (!operation.contains("SWING") || Math.abs(left) < 0.9) {
      return Door.Swing.UNKNOWN;
    }
    return left > 0 ? Door.Swing.LEFT : Door.Swing.RIGHT;
  }

  /** Words about what kind of door it is, and how it opens. */
  List<String> descriptions() {
    return door.descriptions(door.entity().symbol(10), door.source().guarded(this::operation, ""));
  }

  private String operation() {
    String own = door.entity().symbol(11);
    Entity type = door.relations().type(door.entity());
    if (type == null || !(own.isEmpty() || own.equals("NOTDEFINED"))) {
      return own;
    }
    return type.symbol(type.is("IFCDOORSTYLE") ? 8 : 10);
  }

  private double liningThickness() {
    for (Entity set : door.relations().definitions(door.entity())) {
      if (set.is("IFCDOORLININGPROPERTIES") && set.has(5)) {
        return set.number(5, 0) * door.source().units().metres();
      }
    }
    return properties.number("LiningThickness").orElse(0.0);
  }
}
