package org.wayout.importer.dxf;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.wayout.importer.drawing.Drawings;
import org.wayout.importer.drawing.LengthUnit;
import org.wayout.importer.drawing.Role;
import org.wayout.importer.drawing.Sheet;
import org.wayout.importer.drawing.StoreyRegion;
import org.wayout.importer.drawing.Stroke;
import org.wayout.importer.drawing.SwingArc;
import org.wayout.importer.drawing.UnitCheck;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Issues;
import org.wayout.importer.input.Spelling;
import org.wayout.importer.model.Building;

/** Reads a building from DXF floor plans: a file for each storey, or regions of one. */
public final class DxfReader {
  private final Map<Role, List<String>> mapping;
  private final Issues issues = new Issues();
  private final Set<String> layers = new TreeSet<>();
  private final Map<Path, Drawn> drawings = new LinkedHashMap<>();

  private record Drawn(Sheet sheet, @Nullable LengthUnit header) {}

  /** The mapping names the layers of each role. A role that it leaves out is found by name. */
  public DxfReader(Map<Role, List<String>> mapping) {
    this.mapping = mapping;
  }

  /**
   * With no regions, each file is a storey, from the lowest.
   *
   * @param unit overrules the files' own; null to judge from them
   */
  public Building read(List<Path> files, List<StoreyRegion> regions, @Nullable LengthUnit unit) {
    Map<Path, List<Sheet>> byFile = new LinkedHashMap<>();
    List<Path> sources = new ArrayList<>();
    for (int i = 0; i < (regions.isEmpty() ? files.size() : regions.size()); i++) {
      StoreyRegion region =
          regions.isEmpty() ? new StoreyRegion("", "", null, null, null) : regions.get(i);
      Path file = regions.isEmpty() ? files.get(i) : fileOf(regions, i, files);
      byFile.computeIfAbsent(file, f -> new ArrayList<>()).add(sheet(file, region, i + 1));
      sources.add(file);
    }
    for (Path file : files) {
      if (!byFile.containsKey(file)) {
        throw new InputException(
            file
                + ": no storey under drawing in the scenario uses this file. Add one, or leave the"
                + " file out.");
      }
    }
    checkMapping(files.get(0));
    Map<Path, Double> metres = new HashMap<>();
    byFile.forEach(
        (file, sheets) -> {
          if (sheets.stream().anyMatch(sheet -> sheet.fabric().isEmpty())) {
            throw noWalls(file);
          }
          metres.put(
              file,
              new UnitCheck(sheets)
                  .decide(String.valueOf(file.getFileName()), unit, drawn(file).header, issues)
                  .metres());
        });
    double first = Objects.requireNonNull(metres.get(sources.get(0)));
    List<Sheet> sheets = new ArrayList<>();
    for (Path file : sources) {
      double scale = Objects.requireNonNull(metres.get(file)) / first;
      sheets.add(
          Objects.requireNonNull(byFile.get(file))
              .remove(0)
              .transformed(AffineTransformation.scaleInstance(scale, scale)));
    }
    return Drawings.read(files.get(0), sheets, first, null, issues);
  }

  private Sheet sheet(Path file, StoreyRegion region, int number) {
    Sheet whole = drawn(file).sheet;
    Envelope window = region.region();
    Sheet part = window == null ? whole : whole.within(window);
    String name =
        !region.name().isEmpty()
            ? region.name()
            : window == null ? whole.name() : "Storey " + number;
    if (part.fabric().isEmpty() && !whole.fabric().isEmpty()) {
      Envelope box = whole.extent();
      throw new InputException(
          file
              + ": the region of "
              + name
              + " holds no walls. Give it in the drawing's own unit: the walls lie within ["
              + DoubleStream.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())
                  .mapToObj(value -> Issues.figure(value, 1))
                  .collect(Collectors.joining(", "))
              + "].");
    }
    return new Sheet(name, region.elevation(), region.origin(), part.strokes(), part.labels());
  }

  private Drawn drawn(Path file) {
    return drawings.computeIfAbsent(
        file,
        path -> {
          DxfFile dxf = DxfFile.read(path);
          Flattener flattener = new Flattener(dxf, new LayerRoles(mapping), issues);
          layers.addAll(flattener.layers());
          Sheet sheet = flattener.sheet();
          sheet =
              sheet.fabric().isEmpty() && !mapping.containsKey(Role.WALLS)
                  ? onOneLayer(path, sheet)
                  : sheet;
          sheet =
              mapping.containsKey(Role.DOORS) || mapping.containsKey(Role.OPENINGS)
                  ? sheet
                  : UnnamedDoors.find(path, sheet, issues);
          reportLayers(path, sheet);
          return new Drawn(sheet, dxf.unit());
        });
  }

  /**
   * Where all the lines are on one layer, its arcs with their leaves are doors and the rest walls.
   */
  private Sheet onOneLayer(Path file, Sheet sheet) {
    List<Stroke> unknown = sheet.of(Role.OTHER);
    if (unknown.isEmpty() || unknown.stream().map(Stroke::layer).distinct().count() > 1) {
      return sheet;
    }
    issues.warning(
        "LAYERS_GUESSED",
        "No layer of "
            + file.getFileName()
            + " is named for walls, so the lines on \""
            + unknown.get(0).layer()
            + "\" are taken as walls and doors.",
        "Look at the drawing that inspect makes. Put furniture and windows on layers of their own.",
        null);
    double size =
        PlanIndex.extent(unknown.stream().map(stroke -> stroke.geometry().getCoordinate()).toList())
            .getDiameter();
    List<SwingArc> arcs =
        unknown.stream()
            .flatMap(stroke -> SwingArc.in(stroke.geometry()).stream())
            .filter(arc -> arc.radius() < 0.2 * size)
            .toList();
    PlanIndex<SwingArc> index = new PlanIndex<>(arcs, arc -> arc.sector().getEnvelopeInternal());
    List<Stroke> strokes = new ArrayList<>();
    for (Stroke stroke : sheet.strokes()) {
      Geometry line = stroke.geometry();
      boolean door =
          index.near(line, 0.1 * line.getLength()).stream()
              .anyMatch(
                  arc ->
                      line.getLength() > 0.8 * arc.radius()
                          && Polygons.grow(arc.sector(), 0.08 * arc.radius()).covers(line));
      strokes.add(
          stroke.role() == Role.OTHER
              ? new Stroke(door ? Role.DOORS : Role.WALLS, stroke.layer(), line, stroke.symbol())
              : stroke);
    }
    return new Sheet(sheet.name(), null, null, strokes, sheet.labels());
  }

  private void reportLayers(Path file, Sheet sheet) {
    Map<Role, Set<String>> used = new EnumMap<>(Role.class);
    sheet
        .strokes()
        .forEach(
            stroke ->
                used.computeIfAbsent(
                        stroke.role() == Role.USES ? Role.ROOMS : stroke.role(),
                        role -> new TreeSet<>())
                    .add(stroke.layer()));
    String list =
        used.entrySet().stream()
            .map(
                entry ->
                    (entry.getKey() == Role.OTHER
                            ? "not used"
                            : entry.getKey().name().toLowerCase(Locale.ROOT))
                        + ": "
                        + some(entry.getValue()))
            .collect(Collectors.joining("; "));
    issues.note(
        "LAYERS_READ",
        "The layers of " + file.getFileName() + " are read as " + list + ".",
        "If that is wrong, name the layers under drawing in the scenario.",
        null);
    Set<String> edges = new TreeSet<>(used.getOrDefault(Role.OTHER, Set.of()));
    edges.removeIf(layer -> !LayerRoles.marksADrop(layer));
    if (!edges.isEmpty()) {
      issues.warning(
          "RAILINGS_NOT_READ",
          "Railings and floor openings are not read ("
              + some(edges)
              + "), so a route may cross a void.",
          "Name these layers under `walls` in the scenario's `drawing` section, beside the wall"
              + " layers, and give each void 0 occupants.",
          null);
    }
  }

  private void checkMapping(Path file) {
    mapping.forEach(
        (role, names) -> {
          for (String name : names) {
            if (layers.stream().noneMatch(layer -> LayerRoles.fits(name, layer))) {
              throw new InputException(
                  file
                      + ": nothing is drawn on a layer \""
                      + name
                      + "\", which the scenario names under "
                      + role.name().toLowerCase(Locale.ROOT)
                      + "."
                      + Spelling.suggest(name, layers.stream().map(LayerRoles::bare).toList()));
            }
          }
        });
  }

  private InputException noWalls(Path file) {
    if (layers.isEmpty()) {
      return new InputException(
          file + ": its model space is empty. Export the floor plan itself, not a layout of it.");
    }
    return new InputException(
        file
            + ": no layer with lines is named for walls or rooms. Its layers are "
            + some(layers)
            + ". Name them in the scenario, as in drawing: {layers: {walls: [A], doors: [B]}}.");
  }

  private static String some(Set<String> names) {
    return names.stream().limit(20).collect(Collectors.joining(", "))
        + (names.size() > 20 ? " and " + (names.size() - 20) + " more" : "");
  }

  /** A file that was not named on the command line is looked for beside the first that was. */
  private static Path fileOf(List<StoreyRegion> regions, int index, List<Path> files) {
    String name = regions.get(index).file();
    if (name.isEmpty()) {
      if (files.size() != 1 && files.size() != regions.size()) {
        throw new InputException(
            "Storey "
                + (index + 1)
                + " under drawing in the scenario names no file, and there are "
                + files.size()
                + ". Add its file.");
      }
      return files.get(files.size() == 1 ? 0 : index);
    }
    try {
      return files.stream()
          .filter(
              file ->
                  file.toAbsolutePath().endsWith(name)
                      || name.equalsIgnoreCase(String.valueOf(file.getFileName())))
          .findFirst()
          .orElse(files.get(0).resolveSibling(name));
    } catch (InvalidPathException e) {
      throw new InputException(
          "\"" + name + "\" under drawing in the scenario is not a file's name. Correct it.", e);
    }
  }
}
