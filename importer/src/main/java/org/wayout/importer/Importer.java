package org.wayout.importer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wayout.importer.dxf.DxfReader;
import org.wayout.importer.geojson.GeoJsonReader;
import org.wayout.importer.ifc.IfcReader;
import org.wayout.importer.input.InputException;
import org.wayout.importer.model.Building;
import org.wayout.importer.step.StepFile;

/** Reads a building from IFC models, DXF plans or GeoJSON plans. */
public final class Importer {
  private Importer() {}

  public static Building read(Path file) {
    return read(List.of(file), ImportOptions.DEFAULT);
  }

  /**
   * Reads several files of one format as one building. A file named twice counts once.
   *
   * @throws InputException if a file cannot be used; the message names it, the place and the remedy
   */
  public static Building read(List<Path> named, ImportOptions options) {
    if (named.isEmpty()) {
      throw new InputException("No model was named. Name an IFC file or a floor plan.");
    }
    Set<Path> seen = new HashSet<>();
    List<Path> files = new ArrayList<>(named);
    files.removeIf(file -> !seen.add(file.toAbsolutePath().normalize()));
    FileKind kind = FileKind.of(files.get(0));
    if (kind != FileKind.PDF && !options.pages().isEmpty()) {
      throw new InputException(
          files.get(0)
              + ": it is not a PDF, so it has no pages to choose. Leave out --page, and pages under"
              + " drawing in the scenario.");
    }
    for (Path other : files.subList(1, files.size())) {
      if (FileKind.of(other) != kind) {
        throw new InputException(
            other
                + ": it is not in the format of "
                + files.get(0)
                + ". Name IFC, DXF, PDF or GeoJSON files, but only one of these.");
      }
    }
    return switch (kind) {
      case IFC -> IfcReader.read(files.stream().map(StepFile::open).toList());
      case DXF -> new DxfReader(options.layers()).read(files, options.storeys(), options.unit());
      case PDF ->
          throw new InputException(
              files.get(0)
                  + ": this is a PDF, which wayout does not read. Ask for the drawing as DXF, or"
                  + " trace its rooms and doors in QGIS and save them as GeoJSON.");
      case GEOJSON -> new GeoJsonReader().read(files, options.unit());
    };
  }
}
