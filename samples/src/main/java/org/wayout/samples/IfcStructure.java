package org.wayout.samples;

import static org.wayout.samples.StepText.symbol;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wayout.samples.StepText.Token;

/** Writes a storey's slabs, columns, railings, stairs and ramps. */
final class IfcStructure {
  private static final double WAIST = 0.15;
  private static final double RAILING_HEIGHT = 1.1;

  private final IfcEntities ifc;
  private final Level level;
  private final Token storeyPlacement;

  IfcStructure(IfcEntities ifc, Level level, Token storeyPlacement) {
    this.ifc = ifc;
    this.level = level;
    this.storeyPlacement = storeyPlacement;
  }

  List<Token> elements() {
    return Stream.of(
            level.allSlabs().stream().map(this::slab).toList(),
            level.columns.stream().map(this::column).toList(),
            level.railings.stream().map(this::railing).toList(),
            level.stairs.stream().map(this::stair).toList(),
            level.elements.stream().map(element -> element.write(ifc, storeyPlacement)).toList())
        .flatMap(List::stream)
        .toList();
  }

  private Token slab(SlabSketch slab) {
    double top = slab.raised + (slab.roof ? level.storeyHeight() : 0);
    double bottom = top - SlabSketch.THICKNESS;
    Token placement = ifc.placement(storeyPlacement);
    Token solid =
        ifc.prism(slab.outline, bottom, top, slab.roof ? Finish.ROOFING : Finish.CONCRETE);
    Token element =
        ifc.element(
            "IFCSLAB", slab.name, placement, List.of(solid), symbol(slab.roof ? "ROOF" : "FLOOR"));
    List<List<Xy>> voids = new ArrayList<>(slab.voids);
    voids.addAll(stairVoids(slab, level.elevation + top));
    for (List<Xy> outline : voids) {
      Token cut = ifc.prism(outline, bottom - 0.01, top + 0.01, Finish.AIR);
      ifc.relation(
          "IFCRELVOIDSELEMENT",
          element,
          ifc.plainElement("IFCOPENINGELEMENT", "Void", ifc.placement(placement), List.of(cut)));
    }
    return element;
  }

  private List<List<Xy>> stairVoids(SlabSketch slab, double z) {
    List<List<Xy>> voids = new ArrayList<>();
    for (Level from : level.sketch.levels) {
      for (StairSketch stair : from.stairs) {
        double climb = z - from.elevation - stair.raised;
        List<Xy> footprint = stair.footprint(from);
        Xy middle = footprint.get(0).plus(footprint.get(2).minus(footprint.get(0)), 0.5);
        if (climb > 0.01 && climb < stair.totalRise(from) + 0.01 && middle.isIn(slab.outline)) {
          voids.add(footprint);
        }
      }
    }
    return voids;
  }

  private Token column(List<Xy> outline) {
    return ifc.plainElement(
        "IFCCOLUMN",
        "Column",
        ifc.placement(storeyPlacement),
        List.of(ifc.prism(outline, 0, level.clearHeight(), Finish.CONCRETE)));
  }

  private Token railing(Segment line) {
    double length = line.length();
    List<Token> solids = new ArrayList<>();
    for (double top : new double[] {RAILING_HEIGHT / 2, RAILING_HEIGHT}) {
      solids.add(ifc.bar(0, length, 0.04, top - 0.04, top, Finish.STEEL));
    }
    int bays = (int) Math.ceil(length / 1.5);
    for (int i = 0; i <= bays; i++) {
      double x = (length - 0.04) * i / bays;
      solids.add(ifc.bar(x, x + 0.04, 0.04, 0, RAILING_HEIGHT, Finish.STEEL));
    }
    return ifc.element(
        "IFCRAILING",
        "Railing",
        ifc.placement(storeyPlacement, line.from(), 0, line.direction()),
        solids,
        symbol("GUARDRAIL"));
  }

  private Token stair(StairSketch stair) {
    Token placement = ifc.placement(storeyPlacement, stair.foot, stair.raised, stair.direction);
    double run = stair.flightRun(level);
    double rise = stair.flightRise(level);
    double width = stair.width;
    List<Xy> side = sideView(stair);
    List<Token> solids = new ArrayList<>();
    solids.add(ifc.swept(side, Xy.ORIGIN, 0, Xy.EAST, width, Finish.CONCRETE));
    if (stair.dogLeg) {
      double across = width + StairSketch.WELL;
      solids.add(
          ifc.prism(
              Xy.rectangle(run, -width / 2, run + width, across + width / 2),
              rise - SlabSketch.THICKNESS,
              rise,
              Finish.CONCRETE));
      solids.add(ifc.swept(side, new Xy(run, across), rise, new Xy(-1, 0), width, Finish.CONCRETE));
    }
    String noun = stair.isRamp() ? "RAMP" : "STAIR";
    Token element =
        ifc.element(
            "IFC" + noun,
            stair.name,
            placement,
            stair.onePiece ? solids : List.of(),
            symbol((stair.dogLeg ? "HALF_TURN_" : "STRAIGHT_RUN_") + noun));
    if (!stair.onePiece) {
      List<Token> parts = new ArrayList<>();
      for (int i = 0; i < solids.size(); i++) {
        Token at = ifc.placement(placement);
        List<Token> solid = List.of(solids.get(i));
        int unset = (stair.isRamp() ? 0 : 4) + (ifc.ifc2x3 ? 0 : 1);
        parts.add(
            i == 1
                ? ifc.element("IFCSLAB", stair.name + " landing", at, solid, symbol("LANDING"))
                : ifc.element(
                    "IFC" + noun + "FLIGHT", stair.name + " flight", at, solid, new Object[unset]));
      }
      ifc.relation("IFCRELAGGREGATES", element, parts);
    }
    return element;
  }

  /** Anticlockwise: along the soffit, then back down the steps. */
  private List<Xy> sideView(StairSketch stair) {
    double run = stair.flightRun(level);
    double rise = stair.flightRise(level);
    if (stair.isRamp()) {
      return Xy.ring(0, 0, 0, -WAIST, run, rise - WAIST, run, rise);
    }
    int steps = stair.flightSteps(level);
    List<Xy> side = new ArrayList<>(List.of(Xy.ORIGIN));
    if (rise > 2 * WAIST) {
      side.addAll(List.of(new Xy(WAIST * run / rise, 0), new Xy(run, rise - WAIST)));
    } else {
      side.add(new Xy(run, 0));
    }
    for (int i = steps; i > 0; i--) {
      side.add(new Xy(i * stair.tread, rise * i / steps));
      side.add(new Xy((i - 1) * stair.tread, rise * i / steps));
    }
    return side;
  }
}
