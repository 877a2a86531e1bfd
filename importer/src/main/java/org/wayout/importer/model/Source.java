package org.wayout.importer.model;

import java.nio.file.Path;
import java.util.List;
import org.locationtech.jts.geom.Geometry;

/**
 * The drawing that a storey was read from.
 *
 * @param page of a PDF, from 1; 0 for a DXF file
 * @param toSource a to f: the world point x, y lies at a·x + b·y + c, d·x + e·y + f in the source
 * @param lines all that is drawn in and round the storey, in the building's frame
 * @param leaks lines across the gaps through which the outdoors would come in, in that frame
 */
public record Source(
    String storeyId,
    Path file,
    int page,
    List<Double> toSource,
    List<Geometry> lines,
    List<Geometry> leaks) {
  public Source {
    toSource = List.copyOf(toSource);
    lines = List.copyOf(lines);
    leaks = List.copyOf(leaks);
  }
}
