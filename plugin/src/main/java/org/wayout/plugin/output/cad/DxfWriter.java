package org.wayout.plugin.output.cad;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.wayout.importer.model.Point3;

/** A DXF file of release 2000: entities on layers, within the tables and objects that it needs. */
final class DxfWriter {
  /** The header's unit codes, by their length in metres. */
  private static final Map<Integer, Double> UNITS =
      Map.of(1, 0.0254, 2, 0.3048, 4, 0.001, 5, 0.01, 6, 1.0, 10, 0.9144, 14, 0.1);

  private static final int LONGEST_CHUNK = 240;

  // Handles below FIRST_HANDLE are fixed: 1 to 9 the tables, A to D objects, 10 to 15 the spaces.
  private static final int FIRST_HANDLE = 0x20;

  private final DxfText entities = new DxfText();
  private final Map<String, Pen> layers = new LinkedHashMap<>(Map.of("0", new Pen(7, false)));
  private final Envelope extent = new Envelope();
  private int handles = FIRST_HANDLE;

  /** A layer's look, with its colour as an index into the CAD palette. */
  record Pen(int colour, boolean dashed) {}

  void layer(String name, Pen pen) {
    layers.put(name, pen);
  }

  /** A polyline at a height, closed if the line is a ring. */
  void polyline(String layer, LineString line, double z, double width) {
    boolean ring = line instanceof LinearRing;
    int count = line.getNumPoints() - (ring ? 1 : 0);
    entity("LWPOLYLINE", layer)
        .add("100=AcDbPolyline 90=? 70=? 43=? 38=?", count, ring ? 1 : 0, width, z);
    for (int i = 0; i < count; i++) {
      entities.add("10=? 20=?", line.getCoordinateN(i).x, line.getCoordinateN(i).y);
    }
    extent.expandToInclude(line.getEnvelopeInternal());
  }

  void triangle(String layer, Coordinate[] corners, double z) {
    entity("SOLID", layer).add("100=AcDbTrace");
    for (int i = 0; i < 4; i++) {
      Coordinate corner = corners[Math.min(i, 2)];
      entities.add("10=? 20=? 30=?".replace("0=", i + "="), corner.x, corner.y, z);
    }
  }

  /**
   * One line of text, in which nothing is read as a format code or a field.
   *
   * @param anchor how much of its width lies before the point: 0, 0.5 or 1
   */
  void text(String layer, Point3 at, String text, double height, double radians, double anchor) {
    entity("MTEXT", layer)
        .add(
            "100=AcDbMText 10=? 20=? 30=? 40=? 41=0 71=? 72=1",
            at.x(),
            at.y(),
            at.z(),
            height,
            7 + (int) (2 * anchor));
    StringBuilder chunk = new StringBuilder();
    for (char c : text.toCharArray()) {
      if (chunk.length() > LONGEST_CHUNK) {
        entities.add("3=?", chunk.toString());
        chunk.setLength(0);
      }
      chunk.append(
          c > '~' || c == '%' || c == '^'
              ? "\\U+" + HexFormat.of().withUpperCase().toHexDigits(c)
              : "\\{}".indexOf(c) >= 0 ? "\\" + c : String.valueOf(c));
    }
    entities.add("1=? 7=Wayout 50=?", chunk, Math.toDegrees(radians));
  }

  /** The whole file, with dashes of this length. Call it once. */
  String finish(double metresPerUnit, double dash) {
    int unit =
        UNITS.entrySet().stream()
            .filter(entry -> Math.abs(entry.getValue() / metresPerUnit - 1) < 1e-5)
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(0);
    DxfText tables = tables(dash).add("0=SECTION 2=BLOCKS");
    for (int space = 0; space < 2; space++) {
      String name = space == 0 ? "*Model_Space" : "*Paper_Space";
      tables.add(
          "0=BLOCK 5=? 330=? 100=AcDbEntity 8=0 100=AcDbBlockBegin 2=? 70=0 10=0 20=0 30=0 3=? 1=",
          12 + space,
          10 + space,
          name,
          name);
      tables.add("0=ENDBLK 5=? 330=? 100=AcDbEntity 8=0 100=AcDbBlockEnd", 14 + space, 10 + space);
    }
    DxfText header =
        new DxfText()
            .add("0=SECTION 2=HEADER 9=$ACADVER 1=AC1015 9=$DWGCODEPAGE 3=ANSI_1252")
            .add("9=$INSUNITS 70=? 9=$HANDSEED 5=?", unit, handle())
            .add("9=$EXTMIN 10=? 20=? 30=0", extent.getMinX(), extent.getMinY())
            .add("9=$EXTMAX 10=? 20=? 30=0", extent.getMaxX(), extent.getMaxY())
            .add("0=ENDSEC 0=SECTION 2=CLASSES 0=ENDSEC");
    entities
        .add("0=ENDSEC 0=SECTION 2=OBJECTS")
        .add(
            "0=DICTIONARY 5=A 330=0 100=AcDbDictionary 3=ACAD_GROUP 350=B 3=ACAD_PLOTSTYLENAME"
                + " 350=C")
        .add("0=DICTIONARY 5=B 330=A 100=AcDbDictionary")
        .add("0=ACDBDICTIONARYWDFLT 5=C 330=A 100=AcDbDictionary 3=Normal 350=D")
        .add("100=AcDbDictionaryWithDefault 340=D 0=ACDBPLACEHOLDER 5=D 330=C 0=ENDSEC 0=EOF");
    return header.toString() + tables.add("0=ENDSEC 0=SECTION 2=ENTITIES") + entities;
  }

  private DxfText tables(double dash) {
    DxfText out = new DxfText().add("0=SECTION 2=TABLES");
    table(out, "VPORT", 1, 1);
    entry(out, "VPORT", 1, "Viewport", "*Active")
        .add(
            "10=0 20=0 11=1 21=1 12=? 22=?",
            (extent.getMinX() + extent.getMaxX()) / 2,
            (extent.getMinY() + extent.getMaxY()) / 2)
        .add(
            "16=0 26=0 36=1 40=? 41=1.6 0=ENDTAB",
            1.1 * Math.max(extent.getHeight(), extent.getWidth() / 1.6));
    table(out, "LTYPE", 2, 4);
    for (String name : List.of("ByBlock", "ByLayer", "Continuous")) {
      entry(out, "LTYPE", 2, "Linetype", name).add("3= 72=65 73=0 40=0");
    }
    entry(out, "LTYPE", 2, "Linetype", "Wayout_dashed")
        .add("3= 72=65 73=2 40=? 49=? 74=0 49=? 74=0 0=ENDTAB", 2 * dash, dash, -dash);
    table(out, "LAYER", 3, layers.size());
    layers.forEach(
        (name, pen) ->
            entry(out, "LAYER", 3, "Layer", name)
                .add(
                    "62=? 6=? 370=-3 390=D",
                    pen.colour,
                    pen.dashed ? "Wayout_dashed" : "Continuous"));
    table(out.add("0=ENDTAB"), "STYLE", 4, 2);
    for (String name : List.of("Standard", "Wayout")) {
      entry(out, "STYLE", 4, "TextStyle", name).add("40=0 41=1 50=0 71=0 42=1 3=arial.ttf 4=");
    }
    table(out.add("0=ENDTAB"), "VIEW", 5, 0);
    table(out.add("0=ENDTAB"), "UCS", 6, 0);
    table(out.add("0=ENDTAB"), "APPID", 7, 1);
    entry(out, "APPID", 7, "RegApp", "ACAD");
    table(out.add("0=ENDTAB"), "DIMSTYLE", 8, 1);
    out.add("100=AcDbDimStyleTable 0=DIMSTYLE 105=? 330=8 100=AcDbSymbolTableRecord", handle())
        .add("100=AcDbDimStyleTableRecord 2=Standard 70=0");
    table(out.add("0=ENDTAB"), "BLOCK_RECORD", 9, 2);
    String space =
        "0=BLOCK_RECORD 5=? 330=9 100=AcDbSymbolTableRecord 100=AcDbBlockTableRecord 2=?";
    return out.add(space, 10, "*Model_Space")
        .add(space, 11, "*Paper_Space")
        .add("0=ENDTAB 0=ENDSEC");
  }

  private static void table(DxfText out, String type, int handle, int entries) {
    out.add("0=TABLE 2=? 5=? 330=0 100=AcDbSymbolTable 70=?", type, handle, entries);
  }

  private DxfText entry(DxfText out, String type, int table, String kind, String name) {
    return out.add(
        "0=? 5=? 330=? 100=AcDbSymbolTableRecord 100=? 2=? 70=0",
        type,
        handle(),
        table,
        "AcDb" + kind + "TableRecord",
        name);
  }

  private DxfText entity(String type, String layer) {
    return entities.add("0=? 5=? 330=10 100=AcDbEntity 8=?", type, handle(), layer);
  }

  private String handle() {
    return Integer.toHexString(handles++).toUpperCase(Locale.ROOT);
  }
}
