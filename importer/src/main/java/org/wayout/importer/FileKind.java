package org.wayout.importer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.input.InputException;

/** The formats that are read. A file's content counts for more than its name. */
enum FileKind {
  IFC,
  DXF,
  PDF,
  PICTURE,
  GEOJSON;

  private static final int HEAD = 512;
  private static final String AS_IFC =
      " Export the model as IFC2X3 or IFC4 in the STEP form (.ifc), with its rooms as spaces.";

  /**
   * Looks at the start of a file.
   *
   * @throws InputException if it is missing, empty or in a format that must be exported first
   */
  static FileKind of(Path file) {
    String head;
    try (InputStream in = Files.newInputStream(file)) {
      head = new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
    if (head.isEmpty()) {
      throw new InputException(file + ": the file is empty. Export or copy the model again.");
    }
    if (head.startsWith("\u0089PNG") || head.startsWith("\u00ff\u00d8\u00ff")) {
      return PICTURE;
    }
    // Without byte-order marks, and the zeros of UTF-16.
    String start = head.replace("\0", "").replaceFirst("^[\u00ef\u00bb\u00bf\u00ff\u00fe\\s]+", "");
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    String ending = name.substring(name.lastIndexOf('.') + 1);
    if (start.regionMatches(true, 0, "ISO-10303-21", 0, 12)) {
      return IFC;
    } else if (start.startsWith("AutoCAD Binary DXF")
        || start.matches("(?is)(0\\s+SECTION|999\\s).*")) {
      return DXF;
    } else if (start.startsWith("%PDF")) {
      return PDF;
    }
    String advice = advice(start, ending);
    if (advice != null) {
      throw new InputException(file + ": " + advice);
    }
    if (ending.equals("pdf")) {
      return PDF;
    }
    return ending.equals("dxf")
        ? DXF
        : ending.endsWith("json") || (start.startsWith("{") && !ending.startsWith("ifc"))
            ? GEOJSON
            : IFC;
  }

  private static @Nullable String advice(String start, String ending) {
    if (start.matches("(?s)AC10\\d\\d.*") || ending.equals("dwg")) {
      return "this is a DWG drawing, which wayout does not read. Save it as DXF: SAVEAS or DXFOUT"
          + " in AutoCAD, or the free ODA File Converter.";
    } else if (ending.equals("rvt") || ending.equals("rfa")) {
      return "this is a Revit file, which wayout does not read. In Revit choose File > Export >"
          + " IFC, with rooms included.";
    } else if (ending.equals("ifcxml")
        || (start.startsWith("<") && start.toLowerCase(Locale.ROOT).contains("ifc"))) {
      return "this is ifcXML, which wayout does not read." + AS_IFC;
    } else if (Set.of("pln", "pla", "skp", "nwd", "nwc", "3dm", "dgn", "vwx", "ifcx")
        .contains(ending)) {
      return "wayout does not read ." + ending + " files." + AS_IFC;
    } else if (Set.of("png", "jpg", "jpeg", "tif", "tiff", "bmp", "gif", "webp", "heic")
        .contains(ending)) {
      return "this is neither a PNG nor a JPEG picture. Save it as one, and trace it with `wayout"
          + " open`.";
    } else if (Set.of("svg", "shp", "gpkg").contains(ending)) {
      return "wayout does not read ."
          + ending
          + " files. Open it in QGIS, and save its rooms and doors as GeoJSON.";
    } else if (start.startsWith("version https://git-lfs")) {
      return "this is a Git LFS pointer, not the model. Run git lfs pull.";
    }
    return null;
  }
}
