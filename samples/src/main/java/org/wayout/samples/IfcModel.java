package org.wayout.samples;

import static org.wayout.samples.StepText.symbol;
import static org.wayout.samples.StepText.typed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.wayout.samples.StepText.Token;

/** Writes a sketch's project, site, building and storeys, and has the storeys filled. */
final class IfcModel {
  private static final Token ELEMENT = symbol("ELEMENT");
  private static final Token DERIVED = new Token("*");

  private final Sketch sketch;
  private final IfcEntities ifc;

  IfcModel(Sketch sketch) {
    this.sketch = sketch;
    ifc = new IfcEntities(sketch);
  }

  String text() {
    Token project =
        ifc.rooted(
            "IFCPROJECT",
            "IFCPROJECT",
            sketch.name,
            null,
            null,
            null,
            List.of(ifc.context),
            units());
    Token ground = ifc.placement(null);
    Token site =
        ifc.rooted(
            "IFCSITE", "IFCSITE", "Site", null, ground, null, null, ELEMENT, null, null, null, null,
            null);
    Token placement = ifc.placement(ground, sketch.offset, 0, Xy.heading(sketch.degrees));
    Token building =
        ifc.rooted(
            "IFCBUILDING",
            "IFCBUILDING",
            sketch.name,
            null,
            placement,
            null,
            null,
            ELEMENT,
            null,
            null,
            null);
    ifc.relation("IFCRELAGGREGATES", project, List.of(site));
    ifc.relation("IFCRELAGGREGATES", site, List.of(building));
    if (sketch.map != null) {
      georeference(sketch.map, site);
    }
    storeys(building, placement);
    return """
    ISO-10303-21;
    HEADER;
    FILE_DESCRIPTION(('ViewDefinition [CoordinationView]'),'2;1');
    FILE_NAME(%s,'2026-01-01T00:00:00',(''),(''),'wayout samples','wayout samples','');
    FILE_SCHEMA(('%s'));
    ENDSEC;
    DATA;
    %sENDSEC;
    END-ISO-10303-21;
    """
        .formatted(
            StepText.format(sketch.name),
            sketch.schema == Sketch.Schema.IFC4X3 ? "IFC4X3_ADD2" : sketch.schema,
            ifc.step.lines());
  }

  private void storeys(Token building, Token buildingPlacement) {
    Map<Level, Token> storeys = new LinkedHashMap<>();
    Map<Level, List<Token>> contents = new HashMap<>();
    BiConsumer<Level, Token> file =
        (level, element) -> contents.computeIfAbsent(level, key -> new ArrayList<>()).add(element);
    for (Level level : sketch.levels) {
      Token placement = ifc.placement(buildingPlacement, Xy.ORIGIN, level.elevation, Xy.EAST);
      Token storey =
          ifc.rooted(
              "IFCBUILDINGSTOREY",
              level.name,
              level.name,
              null,
              placement,
              null,
              null,
              ELEMENT,
              ifc.length(level.elevation));
      storeys.put(level, storey);
      if (sketch.spaces && !level.rooms.isEmpty()) {
        ifc.relation(
            "IFCRELAGGREGATES",
            storey,
            level.rooms.stream().map(room -> space(level, room, placement)).toList());
      }
      new IfcWalls(ifc, level, placement, file).write();
      new IfcStructure(ifc, level, placement)
          .elements()
          .forEach(element -> file.accept(level, element));
    }
    ifc.relation("IFCRELAGGREGATES", building, List.copyOf(storeys.values()));
    storeys.forEach(
        (level, storey) -> {
          if (contents.containsKey(level)) {
            ifc.relation("IFCRELCONTAINEDINSPATIALSTRUCTURE", contents.get(level), storey);
          }
        });
  }

  private Token space(Level level, RoomSketch room, Token storeyPlacement) {
    Token shape =
        room.shapeless
            ? null
            : ifc.shape(
                List.of(
                    ifc.prism(
                        room.netOutline(level.openEdges), 0, level.clearHeight(), Finish.AIR)));
    Token space =
        ifc.rooted(
            "IFCSPACE",
            room.name,
            room.name,
            null,
            ifc.placement(storeyPlacement),
            shape,
            room.longName,
            ELEMENT,
            symbol(ifc.ifc2x3 ? "INTERNAL" : "SPACE"),
            null);
    ifc.properties(space, "Pset_SpaceOccupancyRequirements", room.properties);
    return space;
  }

  private Token units() {
    Token length =
        switch (sketch.unit) {
          case METRE -> siUnit("LENGTHUNIT", null, "METRE");
          case MILLIMETRE -> siUnit("LENGTHUNIT", symbol("MILLI"), "METRE");
          case FOOT, INCH ->
              ifc.step.add(
                  "IFCCONVERSIONBASEDUNIT",
                  ifc.step.add("IFCDIMENSIONALEXPONENTS", 1, 0, 0, 0, 0, 0, 0),
                  symbol("LENGTHUNIT"),
                  sketch.unit.name(),
                  ifc.step.add(
                      "IFCMEASUREWITHUNIT",
                      typed("IFCLENGTHMEASURE", sketch.unit.metres),
                      siUnit("LENGTHUNIT", null, "METRE")));
        };
    return ifc.step.add(
        "IFCUNITASSIGNMENT",
        List.of(
            length,
            siUnit("AREAUNIT", null, "SQUARE_METRE"),
            siUnit("PLANEANGLEUNIT", null, "RADIAN")));
  }

  private Token siUnit(String kind, @Nullable Token prefix, String name) {
    return ifc.step.share("IFCSIUNIT", DERIVED, symbol(kind), prefix, symbol(name));
  }

  private void georeference(Sketch.MapConversion map, Token site) {
    Xy axis = Xy.heading(map.degrees());
    Double scale = map.statesScale() ? sketch.unit.metres : null;
    if (!ifc.ifc2x3) {
      Token crs =
          ifc.step.add(
              "IFCPROJECTEDCRS",
              map.crs(),
              null,
              null,
              null,
              null,
              null,
              siUnit("LENGTHUNIT", null, "METRE"));
      ifc.step.add(
          "IFCMAPCONVERSION",
          ifc.context,
          crs,
          map.eastings(),
          map.northings(),
          0.0,
          axis.x(),
          axis.y(),
          scale);
      return;
    }
    Map<String, Object> values = new TreeMap<>();
    values.put("Eastings", typed("IFCLENGTHMEASURE", map.eastings()));
    values.put("Northings", typed("IFCLENGTHMEASURE", map.northings()));
    values.put("OrthogonalHeight", typed("IFCLENGTHMEASURE", 0.0));
    values.put("XAxisAbscissa", axis.x());
    values.put("XAxisOrdinate", axis.y());
    if (scale != null) {
      values.put("Scale", scale);
    }
    ifc.properties(site, "ePSet_MapConversion", values);
    ifc.properties(site, "ePSet_ProjectedCRS", Map.of("Name", map.crs()));
  }
}
