package org.wayout.importer;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.wayout.importer.geojson.GeoJsonReader;
import org.wayout.importer.ifc.IfcReader;
import org.wayout.importer.model.Building;
import org.wayout.importer.step.StepFile;

/** Reads a building at the scale that a ruler gives, whatever its format. */
public final class Measured {
  private Measured() {}

  /** As {@link Importer#read(List, ImportOptions)}, with the ruler for IFC and GeoJSON too. */
  public static Building read(List<Path> named, ImportOptions options) {
    Ruler ruler = options.ruler();
    if (ruler != null) {
      Set<Path> seen = new HashSet<>();
      List<Path> files =
          named.stream().filter(file -> seen.add(file.toAbsolutePath().normalize())).toList();
      Set<FileKind> kinds = files.stream().map(FileKind::of).collect(Collectors.toSet());
      if (kinds.equals(Set.of(FileKind.IFC))) {
        return IfcReader.read(files.stream().map(StepFile::open).toList(), ruler);
      }
      if (kinds.equals(Set.of(FileKind.GEOJSON))) {
        return new GeoJsonReader().read(files, options.unit(), ruler);
      }
    }
    return Importer.read(named, options);
  }
}
