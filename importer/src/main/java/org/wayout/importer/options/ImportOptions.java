package org.wayout.importer.options;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How to read floor plans. Of these, an IFC model takes only the ruler.
 *
 * @param unit overrules the drawing's own; null to judge from the drawing
 * @param layers the names of the DXF layers of each role, in which a star stands for anything
 * @param storeys where each storey is drawn; empty for a storey to each file
 * @param pages of a PDF, from 1; empty for all that show a plan
 * @param ruler overrules every other sign of the scale
 * @param traced whether no line is read, so that the storeys are blank for mends to draw on
 */
public record ImportOptions(
    @Nullable LengthUnit unit,
    Map<Role, List<String>> layers,
    List<StoreyRegion> storeys,
    List<Integer> pages,
    @Nullable Ruler ruler,
    boolean traced) {
  public static final ImportOptions DEFAULT = new ImportOptions(null, Map.of(), List.of());

  public ImportOptions {
    layers = Collections.unmodifiableMap(new TreeMap<>(layers));
    storeys = List.copyOf(storeys);
    pages = List.copyOf(pages);
  }

  /** For a drawing whose lines are read. */
  public ImportOptions(
      @Nullable LengthUnit unit,
      Map<Role, List<String>> layers,
      List<StoreyRegion> storeys,
      List<Integer> pages,
      @Nullable Ruler ruler) {
    this(unit, layers, storeys, pages, ruler, false);
  }

  /** With every page, and no ruler. */
  public ImportOptions(
      @Nullable LengthUnit unit, Map<Role, List<String>> layers, List<StoreyRegion> storeys) {
    this(unit, layers, storeys, List.of(), null);
  }

  /**
   * With a unit such as "mm" or "inches".
   *
   * @throws InputException if there is none of that name
   */
  public ImportOptions withUnit(String name) {
    return new ImportOptions(LengthUnit.named(name), layers, storeys, pages, ruler, traced);
  }

  public ImportOptions withPages(List<Integer> chosen) {
    return new ImportOptions(unit, layers, storeys, chosen, ruler, traced);
  }

  /**
   * With pages such as "2", "1,3" or "2-4".
   *
   * @throws InputException if the text is no such choice
   */
  public ImportOptions withPages(String chosen) {
    return withPages(PageList.parse(chosen, "--page"));
  }
}
