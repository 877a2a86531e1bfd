package org.wayout.importer.shapes;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.wayout.importer.drawing.sheet.Label;
import org.wayout.importer.drawing.sheet.Sheet;
import org.wayout.importer.drawing.sheet.Stroke;
import org.wayout.importer.input.Spelling;
import org.wayout.importer.input.TextFiles;
import org.wayout.importer.model.Issues;
import org.wayout.importer.options.ImportOptions;
import org.wayout.importer.options.Role;
import org.wayout.importer.page.Page;
import org.wayout.importer.page.Text;
import org.wayout.importer.page.Trace;
import org.wayout.importer.shapes.pieces.Dashes;
import org.wayout.importer.shapes.pieces.LayerRoles;
import org.wayout.importer.shapes.pieces.PieceIndex;
import org.wayout.importer.shapes.pieces.TraceCutter;
import org.wayout.importer.shapes.roles.Recogniser;
import org.wayout.importer.shapes.scale.PageScale;

/**
 * A page with its scale decided and a role for each line.
 *
 * @param sheet in metres
 */
record PageReading(Sheet sheet, double metresPerUnit, Islands islands) {

  static PageReading of(
      Page page, LayerRoles layers, ImportOptions options, double scaleBefore, Issues issues) {
    String name =
        page.file().getFileName() + (page.isPaper() ? ", page " + page.number() + "," : "");
    List<Trace> traces =
        TraceCutter.joined(
            (page.isPaper() ? Dashes.joined(page.traces()) : page.traces())
                .stream().filter(trace -> !isLeftOut(trace.pen().layer(), layers)).toList());
    double scale =
        new PageScale(page, PieceIndex.of(traces, 1, layers), name, issues)
            .decide(options, scaleBefore);
    List<Text> texts =
        page.texts().stream()
            .filter(text -> !isLeftOut(text.layer(), layers))
            .map(text -> text.scaled(scale))
            .toList();
    List<Label> labels =
        texts.stream()
            .map(text -> new Label(layers.of(text.layer()), text.words(), text.at(), text.height()))
            .toList();
    Sheet sheet =
        new Sheet(
            TextFiles.stem(page.file()),
            null,
            null,
            new Recogniser(PieceIndex.of(traces, scale, layers), texts, layers).strokes(),
            labels,
            Sheet.Standing.UNKNOWN,
            new Sheet.Origin(page.file(), page.number(), scale));
    report(name, sheet, issues);
    return new PageReading(sheet, scale, new Islands(sheet));
  }

  private static boolean isLeftOut(String layer, LayerRoles layers) {
    return layers.isMapped(layer) && layers.of(layer) == Role.IGNORE;
  }

  private static void report(String name, Sheet sheet, Issues issues) {
    Map<Role, Set<String>> used = new EnumMap<>(Role.class);
    for (Stroke stroke : sheet.strokes()) {
      if (!stroke.layer().isEmpty()) {
        Role role =
            stroke.role() == Role.USES
                ? Role.ROOMS
                : stroke.role() == Role.IGNORE ? Role.OTHER : stroke.role();
        used.computeIfAbsent(role, key -> new TreeSet<>()).add(stroke.layer());
      }
    }
    String check =
        "Look at the drawing that inspect makes. If it is wrong, mend it or name the layers in the"
            + " scenario.";
    if (!used.isEmpty()) {
      issues.note(
          "LAYERS_READ",
          "The layers of "
              + name
              + " are read as "
              + used.entrySet().stream()
                  .map(
                      entry ->
                          (entry.getKey() == Role.OTHER
                                  ? "not used"
                                  : entry.getKey().name().toLowerCase(Locale.ROOT))
                              + ": "
                              + Spelling.some(entry.getValue(), 20))
                  .collect(Collectors.joining("; "))
              + ".",
          check,
          null);
    }
    if (sheet.of(Role.WALLS).stream().anyMatch(wall -> !wall.isNamedWall())) {
      issues.note(
          "LAYERS_GUESSED",
          "Walls in " + name + " are known by their shapes, and by the doors that hang on them.",
          check,
          null);
    }
    if (sheet.of(Role.DOORS).stream().anyMatch(door -> door.symbol().use().isEmpty())) {
      issues.note(
          "DOORS_GUESSED",
          "Doors in " + name + " are known by their leaves and arcs.",
          check,
          null);
    }
    Set<String> edges = new TreeSet<>(used.getOrDefault(Role.OTHER, Set.of()));
    edges.removeIf(layer -> !LayerRoles.marksADrop(layer));
    if (!edges.isEmpty()) {
      issues.warning(
          "RAILINGS_NOT_READ",
          "Railings are not read (" + Spelling.some(edges, 20) + "), so a route may cross a void.",
          "Add the voids under `mends` in the scenario, or name these layers under `walls`.",
          null);
    }
  }
}
