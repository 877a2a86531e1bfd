package org.wayout.importer.drawing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.math.Vector2D;
import org.wayout.importer.drawing.sheet.Ids;
import org.wayout.importer.drawing.sheet.Sheet;
import org.wayout.importer.drawing.sheet.Stroke;
import org.wayout.importer.geometry.Frames;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.TextFiles;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Frame;
import org.wayout.importer.model.Georeference;
import org.wayout.importer.model.Issues;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Source;
import org.wayout.importer.model.Stair;
import org.wayout.importer.model.Storey;
import org.wayout.importer.options.Role;

/** Makes a building of the drawings of its storeys. */
public final class Drawings {
  private static final double FINE_GRID = 1e-4;
  private static final double COARSE_GRID = 1e-3;
  private static final double LONGEST_BUILDING = 20_000;

  private Drawings() {}

  /**
   * The sheets are in drawing units. Those without an elevation follow the one before them.
   *
   * @param file names the drawing in messages
   * @throws InputException if no room is found, or the storeys' heights make no sense
   */
  public static Building read(
      Path file,
      List<Sheet> drawn,
      double metresPerUnit,
      @Nullable Georeference georeference,
      Issues issues) {
    AffineTransformation scaling = AffineTransformation.scaleInstance(metresPerUnit, metresPerUnit);
    return inMetres(
        file,
        drawn.stream().map(sheet -> sheet.transformed(scaling)).toList(),
        metresPerUnit,
        georeference,
        issues);
  }

  /** The same, for sheets that are scaled already. One from a page may hold no room. */
  public static Building inMetres(
      Path file,
      List<Sheet> drawn,
      double metresPerUnit,
      @Nullable Georeference georeference,
      Issues issues) {
    try {
      return building(file, stacked(file, drawn, issues), metresPerUnit, georeference, issues);
    } catch (TopologyException e) {
      throw new InputException(
          file
              + ": its lines are too tangled to find rooms in ("
              + e.getMessage()
              + "). Purge doubled and stray lines, and export it again.",
          e);
    }
  }

  /** Adds each sheet in metres above the one before it, and returns their storeys. */
  private static List<Storey> align(
      Path file, List<Sheet> drawn, List<Sheet> sheets, Issues issues) {
    List<Storey> storeys = new ArrayList<>();
    for (Sheet sheet : drawn) {
      if (!(sheet.extent().getDiameter() < LONGEST_BUILDING)) {
        throw new InputException(
            file
                + ": the walls of "
                + sheet.name()
                + " spread over more than 20 km. Delete stray lines far from the building, or give"
                + " the right unit with --unit.");
      }
      Vector2D shift =
          sheets.isEmpty()
              ? new Vector2D(0, 0)
              : Alignment.shift(sheets.get(sheets.size() - 1), sheet);
      if (shift.length() > 0 && sheet.origin() == null) {
        issues.note(
            "STOREY_ALIGNED",
            sheet.name()
                + " is moved by "
                + Issues.figure(shift.getX(), 2)
                + " m and "
                + Issues.figure(shift.getY(), 2)
                + " m, so that its walls and stairs lie above those below.",
            "If that is wrong, give each storey an origin in the scenario.",
            null);
      }
      Envelope near = sheet.extent();
      near.expandBy(100);
      sheets.add(
          sheet
              .within(near)
              .transformed(AffineTransformation.translationInstance(shift.getX(), shift.getY())));
      Map<String, Object> properties =
          new HashMap<>(
              Map.of("wayoutoffsetx", 0 - shift.getX(), "wayoutoffsety", 0 - shift.getY()));
      if (sheet.standing() != Sheet.Standing.UNKNOWN) {
        properties.put(
            sheet.standing() == Sheet.Standing.UPPER ? "wayoutupper" : "entrancelevel", true);
      }
      storeys.add(
          new Storey(
              "storey-" + sheets.size(),
              sheet.name(),
              Objects.requireNonNull(sheet.elevation()),
              new PropertySets(properties)));
    }
    return storeys;
  }

  private static Building building(
      Path file,
      List<Sheet> drawn,
      double metresPerUnit,
      @Nullable Georeference georeference,
      Issues issues) {
    List<Sheet> sheets = new ArrayList<>();
    List<Storey> storeys = align(file, drawn, sheets, issues);
    Frame frame =
        Frames.along(
            sheets.get(0).fabric().stream().flatMap(stroke -> stroke.segments().stream()).toList());
    AffineTransformation intoFrame =
        AffineTransformation.translationInstance(-frame.originX(), -frame.originY())
            .rotate(-frame.rotationRadians());
    Ids ids = new Ids();
    List<Sheet> placed =
        sheets.stream().map(sheet -> sheet.transformed(intoFrame).rounded(FINE_GRID)).toList();
    IntStream indexes = IntStream.range(0, placed.size());
    // Stated rooms and doors bring ids, which they claim in order. Pages can be read all at once.
    List<StoreyPlan> plans =
        (placed.stream().allMatch(sheet -> sheet.source() != null) ? indexes.parallel() : indexes)
            .mapToObj(i -> plan(file, placed.get(i), storeys, i, ids, issues))
            .toList();
    List<Source> sources = new ArrayList<>();
    for (int i = 0; i < plans.size(); i++) {
      source(placed.get(i), plans.get(i)).ifPresent(sources::add);
    }
    Stairwells wells = new Stairwells(ids, issues);
    List<Stair> stairs =
        plans.size() == 1
            ? wells.leadingDown(plans.get(0), Elevations.USUAL_STOREY)
            : wells.between(plans);
    return new Building(
        TextFiles.stem(file),
        frame,
        georeference,
        storeys,
        plans.stream().flatMap(plan -> plan.spaces().stream()).toList(),
        plans.stream().flatMap(plan -> plan.obstacles().stream()).toList(),
        plans.stream().map(StoreyPlan::slab).toList(),
        plans.stream().flatMap(plan -> plan.doors().stream()).toList(),
        stairs,
        List.of(),
        new PropertySets(Map.of("wayoutmetresperunit", metresPerUnit)),
        plans.size() == 1,
        issues.list(),
        List.of(),
        List.of(),
        List.of(),
        sources,
        List.of());
  }

  private static StoreyPlan plan(
      Path file, Sheet sheet, List<Storey> storeys, int index, Ids ids, Issues issues) {
    Storey storey = storeys.get(index);
    double height =
        index + 1 < storeys.size()
            ? storeys.get(index + 1).elevation() - storey.elevation()
            : Elevations.USUAL_STOREY;
    StoreyPlan plan =
        sheet.source() == null
            ? StoreyPlan.of(sheet, storey, index + 1, height, ids, issues)
            : untangled(sheet, storey, index + 1, height, issues);
    if (plan.spaces().isEmpty() && sheet.source() == null) {
      throw new InputException(
          file
              + ": the walls and doors of "
              + storey.name()
              + " enclose no room. Close the outer walls, check the unit, or name the layers of"
              + " walls, doors and windows under drawing in the scenario.");
    }
    StoreyChecks.run(sheet, plan, issues);
    return plan;
  }

  /** Lines too tangled for the geometry are rounded to a millimetre, and at last only shown. */
  private static StoreyPlan untangled(
      Sheet sheet, Storey storey, int number, double height, Issues issues) {
    for (boolean coarse : new boolean[] {false, true}) {
      try {
        Issues own = new Issues();
        StoreyPlan plan =
            StoreyPlan.of(
                coarse ? sheet.rounded(COARSE_GRID) : sheet,
                storey,
                number,
                height,
                new Ids(),
                own);
        issues.addAll(own);
        return plan;
      } catch (TopologyException e) {
        issues.note(
            "LINES_TANGLED",
            "The lines of "
                + sheet.name()
                + " are too tangled to be read "
                + (coarse ? "at all." : "as they are, and are rounded to a millimetre."),
            "Purge doubled and stray lines, and export the drawing again.",
            null);
      }
    }
    Sheet shown =
        sheet.showing(
            sheet.strokes().stream().map(stroke -> stroke.as(Role.IGNORE)).toList(), List.of());
    return StoreyPlan.of(shown, storey, number, height, new Ids(), issues);
  }

  private static Optional<Source> source(Sheet sheet, StoreyPlan plan) {
    Sheet.Origin page = sheet.source();
    if (page == null) {
      return Optional.empty();
    }
    double scale = 1 / page.metresPerUnit();
    PropertySets moved = plan.storey().properties();
    double x = scale * moved.number("wayoutoffsetx").orElse(0.0);
    double y = scale * moved.number("wayoutoffsety").orElse(0.0);
    Set<Role> unseen = Set.of(Role.SEATS, Role.CROSSES, Role.RISERS);
    List<Stroke> seen =
        sheet.strokes().stream().filter(stroke -> !unseen.contains(stroke.role())).toList();
    return Optional.of(
        new Source(
            plan.storey().id(),
            page.file(),
            page.page(),
            List.of(scale, 0.0, x, 0.0, scale, y),
            seen.stream()
                .map(Stroke::geometry)
                .map(line -> line instanceof Polygonal ? line.getBoundary() : line)
                .toList(),
            plan.leaks(),
            seen.stream()
                .collect(
                    Collectors.groupingBy(
                        Stroke::layer, Collectors.mapping(Stroke::role, Collectors.toSet()))),
            null));
  }

  /** Each with an elevation, lowest first. */
  private static List<Sheet> stacked(Path file, List<Sheet> sheets, Issues issues) {
    List<Sheet> stacked = new ArrayList<>();
    for (Elevations.Level<Sheet> level :
        Elevations.of(file, sheets, Sheet::name, Sheet::elevation, issues)) {
      Sheet sheet = level.plan();
      stacked.add(
          sheet.asStorey(sheet.name(), level.elevation(), sheet.origin(), sheet.standing()));
    }
    return stacked;
  }
}
