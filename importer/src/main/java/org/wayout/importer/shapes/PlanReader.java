package org.wayout.importer.shapes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.drawing.Drawings;
import org.wayout.importer.drawing.sheet.Sheet;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Spelling;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Issues;
import org.wayout.importer.options.ImportOptions;
import org.wayout.importer.options.Role;
import org.wayout.importer.options.StoreyFiles;
import org.wayout.importer.options.StoreyRegion;
import org.wayout.importer.page.Page;
import org.wayout.importer.shapes.pieces.LayerRoles;

/** Reads a building from floor plans in DXF or PDF. */
public final class PlanReader {
  private final ImportOptions options;
  private final PageSource source;
  private final LayerRoles layers;
  private final Issues issues = new Issues();
  private final Set<String> layerNames = new TreeSet<>();
  private final Map<Path, List<PageReading>> readings = new HashMap<>();

  /** Opens the files of one format. */
  @FunctionalInterface
  public interface PageSource {
    /** With the hidden layers that the user names. */
    List<Page> read(Path file, Predicate<String> namedByUser, Issues issues);
  }

  public PlanReader(ImportOptions options, PageSource source) {
    this.options = options;
    this.source = source;
    layers = new LayerRoles(options.layers());
  }

  /** With no regions, each plan is a storey, and the files come from the lowest. */
  public Building read(List<Path> files) {
    List<Sheet> sheets = options.storeys().isEmpty() ? byTitles(files) : byRegions(files);
    checkMapping(files.get(0));
    return Drawings.inMetres(
        files.get(0), sheets, pages(files.get(0)).get(0).metresPerUnit(), null, issues);
  }

  private List<Sheet> byTitles(List<Path> files) {
    List<Sheet> sheets = new ArrayList<>();
    for (Path file : files) {
      String name = String.valueOf(file.getFileName());
      List<List<Islands.Plan>> plans =
          pages(file).stream().map(page -> page.islands().plans()).toList();
      List<String> leftOut =
          pages(file).stream()
              .flatMap(page -> page.islands().leftOut().stream())
              .distinct()
              .toList();
      if (!leftOut.isEmpty()) {
        issues.note(
            "DRAWING_LEFT_OUT",
            name
                + " also shows what is taken for no floor plan: "
                + String.join(", ", leftOut)
                + ".",
            "If one is a storey, give each storey a region under drawing in the scenario.",
            null);
      }
      if (pages(file).stream().anyMatch(page -> page.islands().mayLackStorey())) {
        issues.warning(
            "SEVERAL_PLANS",
            name
                + " shows a large drawing with a stair, but no door or title. It is left out,"
                + " though it may be a storey.",
            Stacking.REGIONS,
            null);
      }
      List<Sheet> own =
          plans.stream().allMatch(List::isEmpty)
              ? List.of(pages(file).get(0).sheet())
              : Stacking.storeys(name, plans, issues);
      for (Sheet sheet : own) {
        sheets.add(
            files.size() == 1
                ? sheet
                : sheet.asStorey(sheet.name(), null, null, Sheet.Standing.UNKNOWN));
      }
    }
    return sheets;
  }

  private List<Sheet> byRegions(List<Path> files) {
    List<StoreyRegion> regions = options.storeys();
    List<Sheet> sheets = new ArrayList<>();
    List<Path> used = StoreyFiles.of(regions, files);
    for (int i = 0; i < regions.size(); i++) {
      Path file = used.get(i);
      sheets.add(storey(file, StoreyFiles.page(used, i, pages(file)), regions.get(i), i + 1));
    }
    return sheets;
  }

  private static Sheet storey(Path file, PageReading page, StoreyRegion region, int number) {
    double scale = page.metresPerUnit();
    Envelope window = region.region();
    Coordinate origin = region.origin();
    List<Islands.Plan> plans = page.islands().plans();
    Sheet whole = page.sheet();
    Sheet part =
        window != null
            ? whole.within(
                new Envelope(
                    window.getMinX() * scale,
                    window.getMaxX() * scale,
                    window.getMinY() * scale,
                    window.getMaxY() * scale))
            : plans.size() == 1 ? plans.get(0).sheet() : whole;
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
                  .mapToObj(value -> Issues.figure(value / scale, 1))
                  .collect(Collectors.joining(", "))
              + "].");
    }
    return part.asStorey(
        name,
        region.elevation(),
        origin == null ? null : new Coordinate(origin.x * scale, origin.y * scale),
        Sheet.Standing.UNKNOWN);
  }

  private List<PageReading> pages(Path file) {
    return readings.computeIfAbsent(file, this::open);
  }

  /** Of several pages, those with a plan that has doors; the issues of the others do not count. */
  private List<PageReading> open(Path file) {
    List<Page> pages = source.read(file, layers::isMapped, issues);
    pages.forEach(page -> layerNames.addAll(page.layers()));
    if (pages.stream().allMatch(page -> page.traces().isEmpty())) {
      throw Page.blank(file);
    }
    record Candidate(PageReading page, Issues issues, boolean showsPlan) {}
    List<Candidate> all = new ArrayList<>();
    double scale = 0;
    for (Page page : pages) {
      Issues own = new Issues();
      PageReading reading = PageReading.of(page, layers, options, scale, own);
      boolean showsPlan = showsPlan(reading);
      scale = showsPlan ? reading.metresPerUnit() : scale;
      all.add(new Candidate(reading, own, showsPlan));
    }
    boolean every = all.stream().noneMatch(Candidate::showsPlan) || !options.pages().isEmpty();
    List<PageReading> kept = new ArrayList<>();
    for (Candidate one : all) {
      if (every || one.showsPlan()) {
        kept.add(one.page());
        issues.addAll(one.issues());
      } else {
        issues.note(
            "DRAWING_LEFT_OUT",
            "Page "
                + one.page().sheet().page()
                + " of "
                + file.getFileName()
                + " shows no floor plan with doors.",
            "If it shows a storey, choose the pages with --page.",
            null);
      }
    }
    return kept;
  }

  private static boolean showsPlan(PageReading page) {
    return page.islands().plans().stream()
        .anyMatch(
            plan -> {
              Title title = plan.title();
              return title == null
                  ? !plan.sheet().of(Role.DOORS, Role.OPENINGS).isEmpty()
                  : title.kind() == Title.Kind.STOREY;
            });
  }

  private void checkMapping(Path file) {
    options
        .layers()
        .forEach(
            (role, names) -> {
              for (String name : names) {
                if (layerNames.stream().noneMatch(layer -> LayerRoles.fits(name, layer))) {
                  throw new InputException(
                      file
                          + ": nothing is drawn on a layer \""
                          + name
                          + "\", which the scenario names under "
                          + role.name().toLowerCase(Locale.ROOT)
                          + "."
                          + Spelling.suggest(
                              name, layerNames.stream().map(LayerRoles::bare).toList()));
                }
              }
            });
  }
}
