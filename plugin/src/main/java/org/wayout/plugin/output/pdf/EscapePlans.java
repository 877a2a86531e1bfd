package org.wayout.plugin.output.pdf;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.wayout.builder.ledger.Doubts;
import org.wayout.planning.result.Evacuation;
import org.wayout.planning.result.Route;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedRoom;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.plugin.output.draw.DoubtNotes;
import org.wayout.plugin.output.draw.Mark;
import org.wayout.plugin.output.draw.StoreyDrawing;
import org.wayout.plugin.output.layer.Layers;
import org.wayout.plugin.output.layer.RoomRoutes;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.report.Verdict;
import org.wayout.plugin.output.words.Words;

/** A3 sheets after the conventions of ISO 23601: one for each storey, or one for a room. */
public final class EscapePlans {
  private static final List<String> NOTICES =
      List.of(
          "1.  Raise the alarm and call the emergency services.",
          "2.  Follow the green arrows to an exit. Do not use lifts.",
          "3.  If your way is blocked, turn back and take another.",
          "4.  Go to the assembly point. Do not come back in.");

  private final Layers layers;
  private final Storeys storeys;
  private final @Nullable Double mapRotation;
  private final @Nullable RoomRoutes here;

  /**
   * Plans for a building.
   *
   * @param mapRotation from east to the world's x axis, anticlockwise in radians; null if unknown
   * @param here the room to draw the only sheet for, if any
   */
  public EscapePlans(Layers layers, @Nullable Double mapRotation, @Nullable SurveyedRoom here) {
    this.layers = layers;
    this.mapRotation = mapRotation;
    storeys = layers.storeys();
    this.here = here == null ? null : RoomRoutes.of(layers, here);
  }

  /** Writes the file, and returns warnings for the user. */
  public List<String> write(Path file) throws IOException {
    String only = here == null ? null : here.room().space().storeyId();
    List<SurveyedStorey> floors =
        only == null
            ? storeys.floors()
            : layers.survey().floors().stream().filter(floor -> floor.id().equals(only)).toList();
    try (PDDocument document = new PDDocument();
        OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      PdfPainter painter = new PdfPainter(document);
      Set<Doubts.Item> left = new TreeSet<>(Comparator.comparingInt(Doubts.Item::number));
      for (int i = 0; i < floors.size(); i++) {
        left.addAll(sheet(document, painter, floors, i));
      }
      for (List<Mark> marks : DoubtStrip.pages(storeys, List.copyOf(left))) {
        try (PDPageContentStream content = addPage(document, Paper.PLAIN)) {
          painter.paint(content, marks, new AffineTransformation());
        }
      }
      document
          .getDocumentInformation()
          .setTitle("Escape plan: " + Words.line(layers.survey().building().name()));
      document.getDocumentInformation().setCreator("wayout");
      // In place of the time, so that the same plan gives the same file.
      document.setDocumentId(0L);
      document.save(out);
      return painter.warnings();
    }
  }

  private static PDPageContentStream addPage(PDDocument document, Paper paper) throws IOException {
    PDPage page = new PDPage(new PDRectangle((float) paper.width(), (float) paper.height()));
    document.addPage(page);
    return new PDPageContentStream(document, page);
  }

  /** Adds the sheet of one of the floors, and returns the doubts that it had no room for. */
  private List<Doubts.Item> sheet(
      PDDocument document, PdfPainter painter, List<SurveyedStorey> floors, int index)
      throws IOException {
    SurveyedStorey floor = floors.get(index);
    Evacuation plan = layers.plan();
    Survey survey = plan.survey();
    Envelope extent = storeys.extent(floor);
    List<Doubts.Item> doubts = DoubtNotes.of(survey, storeys, floor, floors);
    String warning = DoubtNotes.warning(survey, storeys, doubts);
    Paper paper =
        Paper.fitting(extent, width -> new DoubtStrip(storeys, warning, doubts, width).height());
    DoubtStrip strip = new DoubtStrip(storeys, warning, doubts, paper.width());
    StoreyDrawing drawing =
        new StoreyDrawing(survey, storeys, floor, extent, paper.dot()).forTheWall();
    (here == null ? drawing.routes(layers, true) : drawing.routesFrom(here))
        .doubts()
        .junctions(plan.junctions());
    String storey = storeys.name(floor.id());
    SheetFrame frame = new SheetFrame(paper);
    frame.heading(
        here == null ? storey : storeys.name(here.room().id()) + " · " + storey,
        survey.doubts().remain());
    frame.legend(drawing.legend());
    frame.notices(
        here == null ? "In an emergency" : "Your way out",
        here == null ? NOTICES : directions(here));
    frame.titleBlock(
        survey.building().name(),
        storey,
        (survey.doubts().remain() ? "In doubt. " : "")
            + (survey.trapped() > 0
                ? "No way out for " + Words.people(survey.trapped()) + ". "
                : "")
            + Verdict.result(plan)
            + " Calculated from a model: check on site before posting.",
        survey.trapped() > 0 || survey.doubts().remain(),
        "Sheet " + (index + 1) + " of " + floors.size());
    frame.bearings(
        -survey.building().frame().rotationRadians() - Objects.requireNonNullElse(mapRotation, 0.0),
        mapRotation != null);
    Envelope area = paper.planArea();
    try (PDPageContentStream content = addPage(document, paper)) {
      painter.paint(content, strip.marks(paper), new AffineTransformation());
      content.saveGraphicsState();
      content.addRect(
          (float) area.getMinX(),
          (float) area.getMinY(),
          (float) area.getWidth(),
          (float) area.getHeight());
      content.clip();
      painter.paint(
          content,
          drawing.finish().marks(),
          AffineTransformation.translationInstance(-extent.centre().x, -extent.centre().y)
              .scale(1 / paper.dot(), 1 / paper.dot())
              .translate(area.centre().x, area.centre().y));
      content.restoreGraphicsState();
      painter.paint(content, frame.marks(), new AffineTransformation());
    }
    return strip.left();
  }

  private List<String> directions(RoomRoutes routes) {
    return List.of(
        routes.main().isEmpty()
            ? "No way out was found from this room."
            : "Main route: " + words(routes.main().get(0)),
        routes.fallback().isEmpty()
            ? "There is no fallback route."
            : "If it is blocked: " + words(routes.fallback().get(0)),
        "Raise the alarm. Do not use lifts. Do not come back in.");
  }

  private String words(Route route) {
    Survey survey = layers.survey();
    String stair =
        route.via().stream()
            .filter(id -> survey.stairs().stream().anyMatch(found -> found.id().equals(id)))
            .findFirst()
            .map(id -> "by " + Words.shortened(storeys.name(id), 40) + " ")
            .orElse("");
    String storey =
        survey.doors().stream()
            .filter(door -> door.id().equals(route.exit()))
            .findFirst()
            .map(door -> " (" + storeys.name(door.door().storeyId()) + ")")
            .orElse("");
    return stair
        + "to "
        + Words.shortened(storeys.name(route.exit()), 40)
        + storey
        + ", "
        + Math.round(route.length())
        + "\u00a0m.";
  }
}
