package org.wayout.plugin.output.pdf;

import static org.wayout.plugin.output.pdf.Paper.EDGE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.wayout.builder.ledger.Doubts;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.plugin.output.draw.Canvas;
import org.wayout.plugin.output.draw.DoubtNotes;
import org.wayout.plugin.output.draw.Ink;
import org.wayout.plugin.output.draw.Legend;
import org.wayout.plugin.output.draw.Mark;
import org.wayout.plugin.output.draw.Type;
import org.wayout.plugin.output.draw.View;
import org.wayout.plugin.output.draw.WallDrawing;
import org.wayout.plugin.output.language.Wording;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Layers;
import org.wayout.plugin.output.layer.Shapes;
import org.wayout.plugin.output.layer.Standpoint;
import org.wayout.plugin.output.words.Words;
import org.wayout.scenario.WallSection;

/** One sheet: a storey as its reader sees it, on the paper that shows it largest. */
final class WallSheet {
  /** A reader's storey that needs a smaller scale than this is shown in part. */
  private static final int SMALLEST_WHOLE = 350;

  private static final int SCALE_OF_PART = 250;
  private static final double OVERVIEW_WIDTH = 140;

  /** What the sheets of a file share. The floors are one for each sheet. */
  record Batch(
      Layers layers,
      Overview overview,
      List<SurveyedStorey> floors,
      @Nullable Double mapRotation) {}

  /** The paper, and what its plan shows in turned coordinates: all of the storey, or a part. */
  private record Layout(Paper paper, Envelope page, boolean isPart) {}

  private final Batch batch;
  private final View view;
  private final @Nullable Standpoint reader;
  private final int number;
  private final Survey survey;
  private final Wording wording;
  private final Fitness fitness;
  private final List<Doubts.Item> doubts;

  /** The number counts from 1. */
  WallSheet(Batch batch, View view, @Nullable Standpoint reader, int number) {
    this.batch = batch;
    this.view = view;
    this.reader = reader;
    this.number = number;
    survey = view.survey();
    wording = view.wording();
    fitness = Fitness.of(survey);
    doubts =
        DoubtNotes.of(survey, view.storeys(), view.floor(), batch.floors).stream()
            .filter(Doubts.Item::isOpen)
            .toList();
  }

  /** Adds the page, and returns the open doubts that it had no room for. */
  List<Doubts.Item> addTo(PDDocument document, PdfPainter painter) throws IOException {
    // The legend takes room from the plan, and is known only once the plan is drawn.
    Set<Legend> legend = EnumSet.noneOf(Legend.class);
    Layout layout = layout(legend);
    List<Mark> plan;
    Layout drawn;
    do {
      drawn = layout;
      WallDrawing drawing = WallDrawing.sheet(view, drawn.page, drawn.paper.dot());
      plan = drawing.draw(batch.layers, reader);
      legend.addAll(drawing.legend());
      layout = layout(legend);
    } while (!layout.equals(drawn));
    Paper paper = layout.paper;
    DoubtStrip strip = strip(paper.width());
    try (PDPageContentStream content = EscapePlans.addPage(document, paper)) {
      painter.paint(content, strip.marks(paper), new AffineTransformation());
      paintPlan(content, painter, plan, layout);
      painter.paint(content, frame(paper, layout.isPart), new AffineTransformation());
      paintFoot(content, painter, foot(paper.width(), legend, layout), paper);
    }
    return strip.left();
  }

  private void paintPlan(
      PDPageContentStream content, PdfPainter painter, List<Mark> plan, Layout layout)
      throws IOException {
    Envelope area = layout.paper.planArea();
    Coordinate middle = layout.page.centre();
    double dot = layout.paper.dot();

    content.saveGraphicsState();
    content.addRect(
        (float) area.getMinX(),
        (float) area.getMinY(),
        (float) area.getWidth(),
        (float) area.getHeight());
    content.clip();
    painter.paint(
        content,
        plan,
        AffineTransformation.translationInstance(-middle.x, -middle.y)
            .scale(1 / dot, 1 / dot)
            .translate(area.centre().x, area.centre().y));
    content.restoreGraphicsState();
    if (!fitness.isFitToPost()) {
      painter.watermark(content, fitness.stamp(wording), fitness.rgb(), area);
    }
  }

  private static void paintFoot(
      PDPageContentStream content, PdfPainter painter, List<List<Panel>> rows, Paper paper)
      throws IOException {
    double top = EDGE + paper.foot();
    for (List<Panel> row : rows) {
      double left = EDGE;
      double height = Notices.height(row);
      for (Panel panel : row) {
        AffineTransformation place = AffineTransformation.translationInstance(left, top);
        painter.paint(
            content,
            new Canvas(1)
                .draw(Shapes.box(0, -height, panel.width(), height), SheetFrame.RULE)
                .marks(),
            place);
        painter.paint(content, panel.marks(), place);
        left += panel.width();
      }
      top -= height;
    }
  }

  private Layout layout(Set<Legend> legend) {
    Envelope extent = view.extent();
    Envelope near = new Envelope(extent);
    near.expandBy(0.2 * extent.maxExtent());
    survey.fittings().assemblyPoints().stream()
        .filter(point -> view.shows(point.storeyId()))
        .map(point -> view.at(point.position()))
        .filter(near::contains)
        .forEach(extent::expandToInclude);
    Layout whole = layout(extent, legend, 0, false);
    if (reader == null || whole.paper.scale() <= SMALLEST_WHOLE) {
      return whole;
    }
    Envelope ways = new Envelope(view.at(reader.place().position()));
    reader.ways().stream()
        .flatMap(way -> way.line().stream())
        .filter(point -> view.shows(view.storeys().storeyAt(point)))
        .forEach(point -> ways.expandToInclude(view.at(point)));
    Layout part = layout(ways, legend, SCALE_OF_PART, true);
    return part.paper.scale() < whole.paper.scale() ? part : whole;
  }

  private Layout layout(Envelope extent, Set<Legend> legend, int largestScale, boolean isPart) {
    List<Paper> papers = new ArrayList<>();
    for (double width : new double[] {Paper.LONG, Paper.SHORT}) {
      double foot =
          foot(width, legend, new Layout(Paper.PLAIN, extent, isPart)).stream()
              .mapToDouble(Notices::height)
              .sum();
      papers.add(
          new Paper(width, Paper.LONG + Paper.SHORT - width, 1, strip(width).height(), foot));
    }
    Paper paper = Paper.fitting(extent, papers, largestScale);
    Envelope page = new Envelope(extent.centre());
    page.expandBy(
        paper.dot() * paper.planArea().getWidth() / 2,
        paper.dot() * paper.planArea().getHeight() / 2);
    return new Layout(paper, page, isPart);
  }

  /** One row of panels on a landscape sheet, and two on an upright one. */
  private List<List<Panel>> foot(double paperWidth, Set<Legend> legend, Layout layout) {
    double width = paperWidth - 2 * EDGE;
    boolean landscape = paperWidth > Paper.SHORT;
    List<Panel> last = new ArrayList<>();
    if (layout.isPart || !survey.fittings().assemblyPoints().isEmpty()) {
      last.add(
          batch.overview.panel(OVERVIEW_WIDTH, view, layout.isPart ? layout.page : null, reader));
    }
    last.add(titleBlock(landscape ? 190 : 230, layout.paper.scale()));
    double rest = width - last.stream().mapToDouble(Panel::width).sum();
    double legendWidth = landscape ? legend.size() > 10 ? 370 : 270 : rest;
    List<Panel> row = new ArrayList<>();
    row.add(new Panel(legendWidth).caption(wording.say("legend")).legend(legend, wording));
    List<Panel> notices = new Notices(view, reader).panels(landscape ? rest - legendWidth : width);
    if (landscape) {
      row.addAll(notices);
    }
    row.addAll(last);
    return landscape ? List.of(row) : List.of(notices, row);
  }

  private Panel titleBlock(double width, int scale) {
    WallSection.Texts texts = survey.fittings().texts();
    String building = texts.title().isBlank() ? survey.building().name() : texts.title();
    String storey = view.name(view.floor().id());
    boolean equipped =
        survey.fittings().equipment().stream()
            .anyMatch(thing -> thing.kind().isForFire() && view.shows(thing.storeyId()));
    return new Panel(width)
        .paragraph(Words.shortened(building, 80), Type.bold(13, Ink.TEXT))
        .paragraph(storey.equals(building) ? "" : Words.shortened(storey, 80), Type.plain(11))
        .paragraph(
            survey.trapped() > 0 ? wording.trapped(survey.trapped()) : "",
            Type.bold(9, Layer.TRAPPED_ROOMS.rgb()))
        .paragraph(Words.shortened(texts.revision(), 200), Type.plain(9))
        .gap(3)
        .paragraph(
            (equipped ? "" : wording.say("no-equipment") + " ") + wording.say("check"),
            Type.muted(8))
        .gap(3)
        .paragraph(wording.say("scale", Map.of("scale", scale)), Type.bold(9, Ink.TEXT))
        .paragraph(
            wording.say("sheet", Map.of("number", number, "count", batch.floors.size())),
            Type.plain(9));
  }

  private List<Mark> frame(Paper paper, boolean isPart) {
    String storey = view.name(view.floor().id());
    String place =
        reader == null
            ? ""
            : reader.place().name().isBlank()
                ? view.name(reader.place().roomId())
                : reader.place().name();
    double north =
        view.turn().radians()
            - survey.building().frame().rotationRadians()
            - Objects.requireNonNullElse(batch.mapRotation, 0.0);
    return new SheetFrame(paper, wording)
        .heading(place.isEmpty() ? storey : place + " · " + storey, fitness)
        .bearings(north, batch.mapRotation != null, isPart)
        .marks();
  }

  private DoubtStrip strip(double paperWidth) {
    List<String> elsewhere = DoubtNotes.elsewhere(survey, view::name, doubts);
    String warning =
        wording.say("in-doubt")
            + (elsewhere.isEmpty()
                ? ""
                : " " + wording.say("doubts-elsewhere", Map.of("storeys", Words.some(elsewhere))));
    String unbuilt = fitness.unbuilt() ? wording.say("with-changes") + " " : "";
    return new DoubtStrip(
        view.storeys(),
        wording,
        (unbuilt + (fitness.inDoubt() ? warning : "")).strip(),
        doubts,
        paperWidth);
  }
}
