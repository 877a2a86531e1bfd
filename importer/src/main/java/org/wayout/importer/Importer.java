package org.wayout.importer;

import java.nio.file.Path;
import java.util.List;
import org.wayout.importer.ifc.IfcReader;
import org.wayout.importer.input.InputException;
import org.wayout.importer.model.Building;
import org.wayout.importer.step.StepFile;

/** Reads a building from its files. */
public final class Importer {
  private Importer() {}

  public static Building read(Path file) {
    return read(List.of(file), ImportOptions.DEFAULT);
  }

  /**
   * Reads several files as one building.
   *
   * @throws InputException if a file cannot be used; the message names it, the place and the remedy
   */
  public static Building read(List<Path> files, ImportOptions options) {
    if (files.isEmpty()) {
      throw new InputException("No model was named. Name an IFC file or a floor plan.");
    }
    return IfcReader.read(files.stream().map(StepFile::open).toList());
  }
}
