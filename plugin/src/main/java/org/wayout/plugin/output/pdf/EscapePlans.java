package org.wayout.plugin.output.pdf;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.wayout.builder.ledger.Doubts;
import org.wayout.importer.model.Equipment;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedRoom;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.plugin.output.draw.Mark;
import org.wayout.plugin.output.draw.Turn;
import org.wayout.plugin.output.draw.View;
import org.wayout.plugin.output.language.Wording;
import org.wayout.plugin.output.layer.Layers;
import org.wayout.plugin.output.layer.Standpoint;
import org.wayout.plugin.output.words.Words;

/**
 * A3 sheets of the signed plan, after the conventions of ISO 23601: one for each posting place or,
 * if there are none, for each storey.
 */
public final class EscapePlans {
  private final Layers layers;
  private final Survey survey;
  private final Wording wording;
  private final @Nullable Double mapRotation;
  private final List<Standpoint> readers;

  /**
   * Plans for a building.
   *
   * @param mapRotation from east to the world's x axis, anticlockwise in radians; null if unknown
   * @param here the only room to draw sheets for, if any
   */
  public EscapePlans(
      Layers layers, Wording wording, @Nullable Double mapRotation, @Nullable SurveyedRoom here) {
    this.layers = layers;
    this.wording = wording;
    this.mapRotation = mapRotation;
    survey = layers.survey();
    readers =
        here != null
            ? Standpoint.in(layers, here)
            : survey.fittings().places().stream()
                .map(place -> Standpoint.of(layers, place))
                .toList();
  }

  /** Writes the file, and returns warnings for the user. */
  public List<String> write(Path file, Fonts fonts) throws IOException {
    try (PDDocument document = new PDDocument();
        OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      PdfPainter painter = new PdfPainter(document, fonts);
      Set<Doubts.Item> left = new TreeSet<>(Comparator.comparingInt(Doubts.Item::number));
      survey.doubts().all().stream().filter(item -> !item.isOpen()).forEach(left::add);
      for (WallSheet sheet : sheets()) {
        left.addAll(sheet.addTo(document, painter));
      }
      for (List<Mark> marks : DoubtStrip.pages(layers.storeys(), wording, List.copyOf(left))) {
        try (PDPageContentStream content = addPage(document, Paper.PLAIN)) {
          painter.paint(content, marks, new AffineTransformation());
        }
      }
      boolean unbuilt = Fitness.of(survey).unbuilt();
      String title = survey.fittings().texts().title();
      document
          .getDocumentInformation()
          .setTitle(
              Words.line(
                  (unbuilt ? wording.say("not-built") + " · " : "")
                      + wording.say("title")
                      + ": "
                      + (title.isBlank() ? survey.building().name() : title)));
      document.getDocumentInformation().setCreator("wayout");
      document.getDocumentCatalog().setLanguage(wording.language());
      // In place of the time, so that the same plan gives the same file.
      document.setDocumentId(0L);
      document.save(out);
      return Stream.of(
              Stream.of(
                      "The sheets show changes that are not built yet, and say so. Do not post"
                          + " them: once the work is done, plan again from the updated model.")
                  .filter(warning -> unbuilt),
              painter.warnings().stream(),
              deadEnds().stream(),
              guesses().stream())
          .flatMap(warnings -> warnings)
          .toList();
    }
  }

  static PDPageContentStream addPage(PDDocument document, Paper paper) throws IOException {
    PDPage page = new PDPage(new PDRectangle((float) paper.width(), (float) paper.height()));
    document.addPage(page);
    return new PDPageContentStream(document, page);
  }

  private List<WallSheet> sheets() {
    List<SurveyedStorey> floors =
        readers.isEmpty()
            ? layers.storeys().floors()
            : readers.stream().map(reader -> floor(reader.place().storeyId())).toList();
    WallSheet.Batch batch = new WallSheet.Batch(layers, new Overview(survey), floors, mapRotation);
    List<WallSheet> sheets = new ArrayList<>();
    for (int i = 0; i < floors.size(); i++) {
      Standpoint reader = readers.isEmpty() ? null : readers.get(i);
      Turn turn = reader == null ? Turn.NONE : Turn.facing(reader.place().facingRadians());
      sheets.add(
          new WallSheet(
              batch,
              new View(survey, layers.storeys(), floors.get(i), turn, wording, true),
              reader,
              i + 1));
    }
    return sheets;
  }

  private SurveyedStorey floor(String id) {
    return survey.floors().stream()
        .filter(floor -> floor.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  private Optional<String> deadEnds() {
    List<String> numbers =
        IntStream.range(0, readers.size())
            .filter(i -> readers.get(i).main() == null)
            .mapToObj(i -> String.valueOf(i + 1))
            .toList();
    return numbers.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "No way out was found from the place of sheet "
                + Words.some(numbers)
                + ". Do not post it: mend the building in the scenario, or move the place.");
  }

  /** A warning if some equipment is known only by its name. */
  private Optional<String> guesses() {
    List<String> names =
        survey.fittings().equipment().stream()
            .filter(thing -> thing.evidence() == Equipment.Evidence.NAME)
            .map(thing -> "\"" + Words.shortened(thing.name(), 40) + "\" as " + thing.kind().key())
            .distinct()
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The sheets show equipment that is known only by its name in the model: "
                + Words.some(names)
                + ". Check it on site, and correct it under `equipment` in the scenario.");
  }
}
