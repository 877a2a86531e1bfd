package org.wayout.samples;

import static org.wayout.samples.StepText.symbol;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.wayout.samples.OpeningSketch.Kind;
import org.wayout.samples.StepText.Token;

/** Writes a storey's walls and curtain walls with their doors, windows and openings. */
final class IfcWalls {
  private static final double REACH = 0.5;
  private static final double FRAME = 0.05;
  private static final double PANEL_WIDTH = 2;

  private final IfcEntities ifc;
  private final Level level;
  private final Token storeyPlacement;
  private final BiConsumer<Level, Token> file;

  IfcWalls(IfcEntities ifc, Level level, Token storeyPlacement, BiConsumer<Level, Token> file) {
    this.ifc = ifc;
    this.level = level;
    this.storeyPlacement = storeyPlacement;
    this.file = file;
  }

  void write() {
    List<WallSketch> walls = level.allWalls();
    Map<WallSketch, List<OpeningSketch>> hosted =
        level.openings.stream().collect(Collectors.groupingBy(opening -> host(opening, walls)));
    for (WallSketch wall : walls) {
      List<OpeningSketch> openings = hosted.getOrDefault(wall, List.of());
      Token placement = ifc.placement(storeyPlacement, wall.axis.from(), 0, wall.axis.direction());
      double height = wall.height > 0 ? wall.height : level.clearHeight();
      Token element =
          wall.curtain
              ? curtainWall(wall, placement, height, openings)
              : ifc.plainElement(
                  "IFCWALL",
                  wall.name,
                  placement,
                  List.of(
                      ifc.bar(
                          -wall.overhang,
                          wall.axis.length() + wall.overhang,
                          wall.thickness,
                          0,
                          height,
                          wall.finish)));
      file.accept(level, element);
      openings.forEach(opening -> opening(opening, wall, element, placement));
    }
  }

  private WallSketch host(OpeningSketch opening, List<WallSketch> walls) {
    return walls.stream()
        .filter(wall -> wall.axis.distance(opening.position) <= REACH)
        .min(Comparator.comparingDouble(wall -> wall.axis.distance(opening.position)))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "No wall of %s is near %s at %s"
                        .formatted(level.name, opening.name, opening.position)));
  }

  private Token curtainWall(
      WallSketch wall, Token placement, double height, List<OpeningSketch> doors) {
    TreeSet<Double> jambs = new TreeSet<>(List.of(0.0, wall.axis.length()));
    for (OpeningSketch door : doors) {
      double centre = wall.axis.along(door.position);
      jambs.addAll(List.of(centre - (door.width + FRAME) / 2, centre + (door.width + FRAME) / 2));
    }
    List<Token> parts = new ArrayList<>(List.of(mullion(placement, 0, height)));
    double from = 0;
    for (double to : jambs.tailSet(0.0, false)) {
      Xy middle = wall.axis.at((from + to) / 2);
      double bottom =
          doors.stream()
              .filter(door -> door.position.minus(middle).length() < door.width / 2)
              .mapToDouble(door -> door.sill + door.height)
              .findFirst()
              .orElse(0);
      int panels = bottom > 0 ? 1 : (int) Math.ceil((to - from) / PANEL_WIDTH);
      double width = (to - from) / panels;
      for (int i = 0; i < panels; i++) {
        Token at = ifc.placement(placement, new Xy(from + i * width, 0), 0, Xy.EAST);
        parts.add(
            ifc.plainElement(
                "IFCPLATE",
                "Panel",
                at,
                List.of(
                    ifc.bar(FRAME / 2, width - FRAME / 2, 0.03, bottom, height, Finish.GLASS))));
        parts.add(mullion(placement, from + (i + 1) * width, height));
      }
      from = to;
    }
    Token curtain = ifc.plainElement("IFCCURTAINWALL", wall.name, placement, List.of());
    ifc.relation("IFCRELAGGREGATES", curtain, parts);
    return curtain;
  }

  private Token mullion(Token wallPlacement, double x, double height) {
    return ifc.plainElement(
        "IFCMEMBER",
        "Mullion",
        ifc.placement(wallPlacement, new Xy(x, 0), 0, Xy.EAST),
        List.of(ifc.bar(-FRAME / 2, FRAME / 2, Level.WALL_THICKNESS, 0, height, Finish.STEEL)));
  }

  private void opening(OpeningSketch opening, WallSketch wall, Token host, Token wallPlacement) {
    // A door's leaf swings to its own +y, so one that opens the other way is turned about.
    boolean turned =
        opening.swing != null && opening.swing.direction().dot(wall.axis.direction().left()) < 0;
    Xy along = new Xy(turned ? -1 : 1, 0);
    Xy jamb = new Xy(wall.axis.along(opening.position), 0).plus(along, -opening.width / 2);
    Token placement = ifc.placement(wallPlacement, jamb, opening.sill, along);
    Token hole = null;
    if (opening.cutsWall && !wall.curtain) {
      hole =
          ifc.plainElement(
              "IFCOPENINGELEMENT",
              opening.kind == Kind.BARE ? opening.name : "Opening",
              ifc.placement(placement),
              List.of(
                  ifc.bar(0, opening.width, wall.thickness + 0.02, 0, opening.height, Finish.AIR)));
      ifc.relation("IFCRELVOIDSELEMENT", host, hole);
    }
    if (opening.kind != Kind.BARE) {
      Token filling = filling(opening, wall, placement);
      if (hole != null) {
        ifc.relation("IFCRELFILLSELEMENT", hole, filling);
      }
      file.accept(opening.filedUnder == null ? level : opening.filedUnder, filling);
    }
  }

  private Token filling(OpeningSketch opening, WallSketch wall, Token placement) {
    boolean door = opening.kind == Kind.DOOR;
    double width = opening.width;
    double height = opening.height;
    List<Token> solids = new ArrayList<>();
    solids.add(
        ifc.bar(
            FRAME,
            width - FRAME,
            0.04,
            0,
            height - FRAME,
            door && !wall.curtain ? Finish.TIMBER : Finish.GLASS));
    List<Xy> frame =
        Xy.ring(
            0,
            0,
            FRAME,
            0,
            FRAME,
            height - FRAME,
            width - FRAME,
            height - FRAME,
            width - FRAME,
            0,
            width,
            0,
            width,
            height,
            0,
            height);
    solids.add(ifc.swept(frame, Xy.ORIGIN, 0, Xy.EAST, 0.1, Finish.STEEL));
    Object[] rest = new Object[ifc.ifc2x3 ? 2 : 5];
    if (opening.statesSize) {
      rest[0] = ifc.length(height);
      rest[1] = ifc.length(width);
    }
    Token element =
        ifc.element(door ? "IFCDOOR" : "IFCWINDOW", opening.name, placement, solids, rest);
    ifc.properties(element, door ? "Pset_DoorCommon" : "Pset_WindowCommon", opening.properties);
    if (door) {
      ifc.relation("IFCRELDEFINESBYTYPE", List.of(element), doorType(opening));
    }
    return element;
  }

  private Token doorType(OpeningSketch door) {
    List<Token> sets = new ArrayList<>();
    if (door.lining > 0) {
      Object[] rest = new Object[ifc.ifc2x3 ? 11 : 13];
      rest[0] = ifc.length(0.1);
      rest[1] = ifc.length(door.lining);
      sets.add(ifc.rooted("IFCDOORLININGPROPERTIES", "IFCDOORLININGPROPERTIES", null, rest));
    }
    for (Map.Entry<String, Double> panel : door.panels) {
      sets.add(
          ifc.relation(
              "IFCDOORPANELPROPERTIES",
              null,
              symbol(panel.getKey()),
              panel.getValue() > 0 ? panel.getValue() : null,
              symbol("NOTDEFINED"),
              null));
    }
    Token operation = symbol(door.operation);
    return ifc.ifc2x3
        ? ifc.rooted(
            "IFCDOORSTYLE",
            "IFCDOORTYPE",
            "Door",
            null,
            sets.isEmpty() ? null : sets,
            null,
            null,
            operation,
            symbol("NOTDEFINED"),
            false,
            false)
        : ifc.rooted(
            "IFCDOORTYPE",
            "IFCDOORTYPE",
            "Door",
            null,
            sets.isEmpty() ? null : sets,
            null,
            null,
            null,
            symbol("DOOR"),
            operation,
            false,
            null);
  }
}
