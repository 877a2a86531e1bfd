package org.wayout.importer;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.drawing.LengthUnit;
import org.wayout.importer.drawing.Role;
import org.wayout.importer.drawing.StoreyRegion;

/**
 * How to read floor plans. IFC models need no options.
 *
 * @param unit overrules the drawing's own; null to judge from the drawing
 * @param layers the names of the DXF layers of each role, in which a star stands for anything
 * @param storeys where each storey is drawn; empty for a storey to each file
 */
public record ImportOptions(
    @Nullable LengthUnit unit, Map<Role, List<String>> layers, List<StoreyRegion> storeys) {
  public static final ImportOptions DEFAULT = new ImportOptions(null, Map.of(), List.of());

  public ImportOptions {
    layers = Collections.unmodifiableMap(new TreeMap<>(layers));
    storeys = List.copyOf(storeys);
  }

  /**
   * From a scenario's {@code drawing} section: a map whose values are text, numbers, lists and
   * maps, or null.
   *
   * @throws InputException naming the key at fault; the caller adds the file
   */
  public static ImportOptions of(@Nullable Object drawing) {
    return DrawingSection.read(drawing);
  }

  /**
   * With a unit such as "mm" or "inches".
   *
   * @throws InputException if there is none of that name
   */
  public ImportOptions withUnit(String name) {
    return new ImportOptions(LengthUnit.named(name), layers, storeys);
  }
}
