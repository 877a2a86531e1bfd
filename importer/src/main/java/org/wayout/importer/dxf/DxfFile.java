package org.wayout.importer.dxf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Spelling;
import org.wayout.importer.options.LengthUnit;

/**
 * The parts of a DXF file that a plan is read from.
 *
 * @param unit that the header states; null if it states none that plans are drawn in
 * @param blocks by {@link Spelling#fold} of their names
 * @param entries of the tables and the header, by their kind and folded name
 * @param objects the dictionaries and clip boundaries, by their handles
 */
record DxfFile(
    Path path,
    @Nullable LengthUnit unit,
    Map<String, Group> blocks,
    List<Group> entities,
    Map<List<String>, Group> entries,
    Map<String, Group> objects) {
  /** The kind of entry that the header holds. */
  static final String VARIABLE = "VARIABLE";

  private static final Map<Integer, LengthUnit> UNITS =
      Map.of(
          1,
          LengthUnit.IN,
          2,
          LengthUnit.FT,
          4,
          LengthUnit.MM,
          5,
          LengthUnit.CM,
          6,
          LengthUnit.M,
          21,
          LengthUnit.FT);

  static DxfFile read(Path path) {
    LengthUnit unit = null;

    Map<String, Group> blocks = new HashMap<>();
    List<Group> entities = new ArrayList<>();
    Map<List<String>, Group> entries = new HashMap<>();
    Map<String, Group> objects = new HashMap<>();
    List<Group> into = new ArrayList<>();
    String section = "";
    boolean complete = false;
    for (Group group : Tags.read(path)) {
      switch (group.type()) {
        case "SECTION" -> {
          section = group.text(2).strip().toUpperCase(Locale.ROOT);
          into = section.equals("ENTITIES") ? entities : new ArrayList<>();
          for (Group variable : group.split(9)) {
            entries.put(key(VARIABLE, variable.text(9)), variable);
            unit =
                variable.text(9).strip().equalsIgnoreCase("$INSUNITS")
                    ? UNITS.get(variable.flags(70))
                    : unit;
          }
        }
        case "ENDSEC" -> complete |= section.equals("ENTITIES");
        case "LAYER", "LTYPE", "DIMSTYLE" ->
            entries.put(key(group.type(), Texts.unescaped(group.text(2))), group);
        case "DICTIONARY", "SPATIAL_FILTER" -> objects.put(handle(group.text(5)), group);
        case "BLOCK" -> {
          blocks.put(Spelling.fold(group.text(2)), group);
          into = group.members();
        }
        case "VERTEX", "ATTRIB" -> {
          if (!into.isEmpty()) {
            into.get(into.size() - 1).members().add(group);
          }
        }
        default -> into.add(group);
      }
    }
    if (!complete) {
      throw new InputException(
          path
              + ": the file is cut off before the end of its entities, or has none. Export or copy"
              + " the drawing again.");
    }
    return new DxfFile(path, unit, blocks, entities, entries, objects);
  }

  /** A layer, linetype, dimension style or header variable. */
  @Nullable Group entry(String kind, String name) {
    return entries.get(key(kind, name));
  }

  @Nullable Group object(String handle) {
    return handle.isBlank() ? null : objects.get(handle(handle));
  }

  /** What a dictionary holds under a name. */
  @Nullable Group owned(@Nullable Group dictionary, String name) {
    for (Group item : dictionary == null ? List.<Group>of() : dictionary.split(3)) {
      if (item.text(3).strip().equalsIgnoreCase(name)) {
        return object(item.text(item.text(360).isEmpty() ? 350 : 360));
      }
    }
    return null;
  }

  private static List<String> key(String kind, String name) {
    return List.of(kind, Spelling.fold(name));
  }

  private static String handle(String text) {
    return text.strip().toUpperCase(Locale.ROOT);
  }
}
