package org.wayout.importer.model;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.wayout.importer.options.Role;

/**
 * The drawing that a storey was read from.
 *
 * @param page of a PDF, from 1; 0 for a DXF file or a picture
 * @param toSource a to f: the world point x, y lies at a·x + b·y + c, d·x + e·y + f in the source
 * @param lines all that is drawn in and round the storey, in the building's frame
 * @param leaks lines across the gaps through which the outdoors would come in, in that frame
 * @param layers for each layer's name, the roles that its lines were used in on this storey
 * @param paper the part of the page that a storey is traced on, in the building's frame; null if
 *     its lines were read
 */
public record Source(
    String storeyId,
    Path file,
    int page,
    List<Double> toSource,
    List<Geometry> lines,
    List<Geometry> leaks,
    Map<String, Set<Role>> layers,
    @Nullable Geometry paper) {
  public Source {
    toSource = List.copyOf(toSource);
    lines = List.copyOf(lines);
    leaks = List.copyOf(leaks);
    Map<String, Set<Role>> sorted = new TreeMap<>();
    layers.forEach(
        (name, roles) -> sorted.put(name, Collections.unmodifiableSet(new TreeSet<>(roles))));
    layers = Collections.unmodifiableMap(sorted);
  }

  /** With no layers. */
  public Source(
      String storeyId,
      Path file,
      int page,
      List<Double> toSource,
      List<Geometry> lines,
      List<Geometry> leaks) {
    this(storeyId, file, page, toSource, lines, leaks, Map.of(), null);
  }

  public Source withoutLeaks(Predicate<Geometry> closed) {
    List<Geometry> open = leaks.stream().filter(closed.negate()).toList();
    return new Source(storeyId, file, page, toSource, lines, open, layers, paper);
  }
}
