package org.wayout.importer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.wayout.importer.backdrop.Backdrop;
import org.wayout.importer.backdrop.Backdrops;
import org.wayout.importer.dxf.DxfPage;
import org.wayout.importer.geojson.GeoJsonReader;
import org.wayout.importer.ifc.IfcReader;
import org.wayout.importer.input.InputException;
import org.wayout.importer.model.Building;
import org.wayout.importer.options.ImportOptions;
import org.wayout.importer.pdf.PdfPages;
import org.wayout.importer.picture.Scans;
import org.wayout.importer.shapes.PlanReader;
import org.wayout.importer.shapes.pieces.LayerRoles;
import org.wayout.importer.step.StepFile;
import org.wayout.importer.tracing.TracedPage;
import org.wayout.importer.tracing.Tracing;

/**
 * Reads a building from IFC models, or from plans in DXF, PDF or GeoJSON, or readies a scan for
 * tracing.
 */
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
    return read(named, options, StepFile::open);
  }

  /** Likewise, for a caller that opens the IFC files itself, to use them again. */
  public static Building read(
      List<Path> named, ImportOptions options, Function<Path, StepFile> opener) {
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
    if (options.traced()) {
      return Tracing.blank(files, options, file -> papers(file, options));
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
      case IFC -> IfcReader.read(files.stream().map(opener).toList(), options.ruler());
      case DXF ->
          new PlanReader(
                  options, (file, shown, issues) -> List.of(DxfPage.read(file, shown, issues)))
              .read(files);
      case PDF ->
          new PlanReader(
                  options,
                  (file, shown, issues) -> PdfPages.read(file, options.pages(), shown, issues))
              .read(files);
      case PICTURE ->
          throw new InputException(
              files.get(0)
                  + ": this is a picture, with no lines to read. "
                  + Scans.remedy(files.get(0)));
      case GEOJSON -> new GeoJsonReader().read(files, options.unit(), options.ruler());
    };
  }

  /**
   * All that is drawn on one page of a DXF, PDF, PNG or JPEG file.
   *
   * @param page of a PDF, from 1; 0 for any other file
   * @throws InputException if the file or the page cannot be shown
   */
  public static Backdrop backdrop(Path file, int page, ImportOptions options) {
    LayerRoles roles = new LayerRoles(options.layers());
    return switch (FileKind.of(file)) {
      case DXF -> Backdrops.ofDxf(file, roles);
      case PDF -> Backdrops.ofPdf(file, page, roles);
      case PICTURE -> Backdrops.ofPicture(file);
      case IFC, GEOJSON ->
          throw new InputException(
              file + ": it is no drawing or picture. Name a DXF, PDF, PNG or JPEG file.");
    };
  }

  private static List<TracedPage> papers(Path file, ImportOptions options) {
    LayerRoles roles = new LayerRoles(options.layers());
    return switch (FileKind.of(file)) {
      case DXF -> List.of(TracedPage.ofDxf(file, roles::isMapped));
      case PDF -> TracedPage.ofPdf(file, options.pages(), roles::isMapped);
      case PICTURE -> List.of(TracedPage.ofPicture(file));
      case IFC, GEOJSON ->
          throw new InputException(
              file
                  + ": only a DXF, PDF, PNG or JPEG file can be traced. Leave out traced under"
                  + " drawing in the scenario.");
    };
  }

  /** Whether a file is a picture, or a PDF that shows nothing else. False if it is unreadable. */
  public static boolean isScan(Path file) {
    try {
      FileKind kind = FileKind.of(file);
      return kind == FileKind.PICTURE || (kind == FileKind.PDF && PdfPages.isScan(file));
    } catch (InputException e) {
      return false;
    }
  }
}
