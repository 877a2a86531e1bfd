package org.wayout.importer.tracing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.math.Vector2D;
import org.wayout.importer.drawing.Elevations;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.TextFiles;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Frame;
import org.wayout.importer.model.Issues;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Source;
import org.wayout.importer.model.Storey;
import org.wayout.importer.options.ImportOptions;
import org.wayout.importer.options.StoreyFiles;
import org.wayout.importer.options.StoreyRegion;
import org.wayout.importer.page.Trace;

/**
 * Makes a building of storeys with nothing on them. Its world is the first storey's page, from that
 * page's own origin and in metres, so a mend stays in place when a storey is boxed or added.
 */
public final class Tracing {
  private final ImportOptions options;
  private final Function<Path, List<TracedPage>> opener;
  private final Map<Path, List<TracedPage>> papers = new LinkedHashMap<>();
  private final List<Plan> plans = new ArrayList<>();
  private final Issues issues = new Issues();

  /**
   * A storey on its paper.
   *
   * @param offset from the world to the paper, in the paper's unit
   */
  private record Plan(String name, TracedPage paper, StoreyRegion region, Vector2D offset) {}

  private Tracing(ImportOptions options, Function<Path, List<TracedPage>> opener) {
    this.options = options;
    this.opener = opener;
  }

  /** With no storeys among the options, each page is one, from the lowest. */
  public static Building blank(
      List<Path> files, ImportOptions options, Function<Path, List<TracedPage>> opener) {
    Tracing tracing = new Tracing(options, opener);
    if (options.storeys().isEmpty()) {
      tracing.byPages(files);
    } else {
      tracing.byRegions(files);
    }
    return tracing.building(files.get(0));
  }

  private void byPages(List<Path> files) {
    for (Path file : files) {
      for (TracedPage paper : papers(file)) {
        add(paper, new StoreyRegion("", "", null, null, null));
      }
    }
  }

  private void byRegions(List<Path> files) {
    List<Path> used = StoreyFiles.of(options.storeys(), files);
    for (int i = 0; i < used.size(); i++) {
      add(StoreyFiles.page(used, i, papers(used.get(i))), options.storeys().get(i));
    }
    papers.forEach(
        (file, pages) ->
            pages.stream().skip(used.stream().filter(file::equals).count()).forEach(this::leftOut));
  }

  private void leftOut(TracedPage paper) {
    issues.warning(
        "PAGE_NOT_READ",
        "No storey is traced on page "
            + paper.drawn().number()
            + " of "
            + paper.file().getFileName()
            + ".",
        "If it shows one, add it to storeys under drawing in the scenario. If not, choose the"
            + " others under pages.",
        null);
  }

  private List<TracedPage> papers(Path file) {
    return papers.computeIfAbsent(file, opener);
  }

  private void add(TracedPage paper, StoreyRegion region) {
    if (!plans.isEmpty() && paper.kind() != plans.get(0).paper().kind()) {
      throw new InputException(
          paper.file()
              + ": it is not in the format of "
              + plans.get(0).paper().file()
              + ", so one scale cannot fit both. Trace DXF files, PDF files or pictures, but only"
              + " one of these.");
    }
    String name = region.name().isEmpty() ? name(paper, region) : region.name();
    Envelope extent = paper.extent();
    if (!(window(paper, region).intersection(extent).getArea() > 0)) {
      throw new InputException(
          paper.file()
              + ": the region of "
              + name
              + " holds nothing of it. Give two opposite corners within ["
              + DoubleStream.of(
                      extent.getMinX(), extent.getMinY(), extent.getMaxX(), extent.getMaxY())
                  .mapToObj(value -> Issues.figure(value, 1))
                  .collect(Collectors.joining(", "))
              + "].");
    }
    plans.add(new Plan(name, paper, region, offset(region)));
  }

  private String name(TracedPage paper, StoreyRegion region) {
    String own =
        papers(paper.file()).size() > 1
            ? "Page " + paper.drawn().number()
            : TextFiles.stem(paper.file());
    return region.region() != null || plans.stream().anyMatch(plan -> plan.name().equals(own))
        ? "Storey " + (plans.size() + 1)
        : own;
  }

  /** Origins lie over each other. A storey that has none to meet goes by its lower left corner. */
  private Vector2D offset(StoreyRegion region) {
    Coordinate origin = region.origin();
    for (Plan plan : plans) {
      Coordinate other = plan.region().origin();
      if (origin != null && other != null) {
        return plan.offset().add(new Vector2D(other, origin));
      }
    }
    return plans.isEmpty()
        ? new Vector2D(0, 0)
        : new Vector2D(corner(plans.get(0).region().region()), corner(region.region()));
  }

  private static Coordinate corner(@Nullable Envelope region) {
    return region == null ? new Coordinate() : new Coordinate(region.getMinX(), region.getMinY());
  }

  private static Envelope window(TracedPage paper, StoreyRegion region) {
    return Objects.requireNonNullElse(region.region(), paper.extent());
  }

  private Building building(Path file) {
    Plan first = plans.get(0);
    double metresPerUnit =
        TracingScale.metresPerUnit(plans.stream().map(Plan::paper).toList(), options, issues);
    Coordinate middle = window(first.paper(), first.region()).centre();
    // Only a drawing at map coordinates needs a frame of its own.
    Frame frame =
        new Frame(
            1000 * Math.rint(middle.x * metresPerUnit / 1000),
            1000 * Math.rint(middle.y * metresPerUnit / 1000),
            0);
    List<Elevations.Level<Plan>> levels =
        Elevations.of(file, plans, Plan::name, plan -> plan.region().elevation(), issues);
    List<Storey> storeys = new ArrayList<>();
    List<Source> sources = new ArrayList<>();
    for (Elevations.Level<Plan> level : levels) {
      Plan plan = level.plan();
      Vector2D offset = plan.offset().multiply(metresPerUnit);
      String id = "storey-" + (storeys.size() + 1);
      storeys.add(
          new Storey(
              id,
              plan.name(),
              level.elevation(),
              new PropertySets(
                  Map.of("wayoutoffsetx", offset.getX(), "wayoutoffsety", offset.getY()))));
      sources.add(source(id, plan, metresPerUnit, frame));
    }
    return new Building(
        TextFiles.stem(file),
        frame,
        null,
        storeys,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        first.paper().kind() == TracedPage.Kind.DXF
            ? PropertySets.NONE.with("wayoutmetresperunit", metresPerUnit)
            : PropertySets.NONE,
        storeys.size() == 1,
        issues.list(),
        List.of(),
        List.of(),
        List.of(),
        sources,
        List.of());
  }

  private static Source source(String storeyId, Plan plan, double metresPerUnit, Frame frame) {
    Vector2D offset = plan.offset();
    AffineTransformation intoFrame =
        AffineTransformation.translationInstance(-offset.getX(), -offset.getY())
            .scale(metresPerUnit, metresPerUnit)
            .translate(-frame.originX(), -frame.originY());
    Envelope window = window(plan.paper(), plan.region());
    List<Geometry> lines =
        plan.paper().drawn().traces().stream()
            .map(Trace::geometry)
            .filter(line -> window.intersects(line.getEnvelopeInternal()))
            .map(line -> intoFrame.transform(line instanceof Polygonal ? line.getBoundary() : line))
            .toList();
    return new Source(
        storeyId,
        plan.paper().file(),
        plan.paper().drawn().number(),
        List.of(1 / metresPerUnit, 0.0, offset.getX(), 0.0, 1 / metresPerUnit, offset.getY()),
        lines,
        List.of(),
        Map.of(),
        intoFrame.transform(Polygons.FACTORY.toGeometry(window)));
  }
}
