package org.wayout.plugin.output;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Spelling;
import org.wayout.importer.model.Georeference;
import org.wayout.importer.step.StepFile;
import org.wayout.planning.drill.Drills;
import org.wayout.planning.result.Evacuation;
import org.wayout.planning.result.Losses;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedRoom;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.plugin.output.cad.PlanDxf;
import org.wayout.plugin.output.draw.SurveySheet;
import org.wayout.plugin.output.gis.GeoJson;
import org.wayout.plugin.output.gis.GeoPackage;
import org.wayout.plugin.output.gis.MapPosition;
import org.wayout.plugin.output.ifc.AnnotatedIfc;
import org.wayout.plugin.output.improve.ProposalBcf;
import org.wayout.plugin.output.improve.ProposalPage;
import org.wayout.plugin.output.json.DrillJson;
import org.wayout.plugin.output.json.PlanJson;
import org.wayout.plugin.output.json.ProposalJson;
import org.wayout.plugin.output.json.ReviewJson;
import org.wayout.plugin.output.json.SurveyJson;
import org.wayout.plugin.output.json.SweepJson;
import org.wayout.plugin.output.language.Wording;
import org.wayout.plugin.output.layer.Improved;
import org.wayout.plugin.output.layer.Layers;
import org.wayout.plugin.output.layer.Reviewed;
import org.wayout.plugin.output.layer.SignSchedule;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.pdf.EscapePlans;
import org.wayout.plugin.output.pdf.Fonts;
import org.wayout.plugin.output.pdf.Overlay;
import org.wayout.plugin.output.report.DrillReport;
import org.wayout.plugin.output.report.Report;
import org.wayout.plugin.output.review.Bcf;
import org.wayout.plugin.output.review.ReviewPage;
import org.wayout.plugin.output.words.Words;

/**
 * Writes results. The files of one call appear whole or not at all, earlier outputs stay whole if
 * it fails, and no input is written to. Failures that the user can mend are {@link
 * InputException}s.
 */
public final class Outputs {
  private Outputs() {}

  /** Finds, before a long solve, the mistakes for which {@link #write} would fail. */
  public static void check(Survey survey, Set<Format> formats, OutputOptions options, Path folder) {
    OutputFolder.check(folder);
    here(survey, options);
    wording(survey, options);
    Fonts.of(options.printing().fonts());
    if (isMapped(formats) || options.crs() != null) {
      position(survey, options);
    }
  }

  /** Writes a plan in these formats. The opener gives the model that is to be annotated. */
  public static Written write(
      Evacuation plan,
      Set<Format> formats,
      OutputOptions options,
      Function<Path, StepFile> opener,
      Path folder) {
    Survey survey = plan.survey();
    OutputFolder files = folder(survey, options, folder);
    Supplier<Layers> layers = new Background<>(() -> Layers.of(plan))::get;
    List<String> warnings = new ArrayList<>();
    // Each writer has its own list, so that their order does not depend on which ends first.
    List<List<String>> ofWriters = new ArrayList<>();
    if (formats.contains(Format.JSON)) {
      files.add("plan.json", file -> new PlanJson(plan).write(file));
    }
    if (formats.contains(Format.HTML)) {
      Receipts receipts = new Receipts(StaleOutputs.OF_PLAN);
      files
          .addText(StaleOutputs.REPORT, () -> Report.html(layers))
          .finish(receipts::take, stage -> receipts.addTo(stage.resolve(StaleOutputs.REPORT)));
    }
    if (formats.contains(Format.IFC)) {
      modelToAnnotate(survey)
          .ifPresent(
              source ->
                  files.add(
                      annotatedName(String.valueOf(source.getFileName())),
                      file -> AnnotatedIfc.write(layers, opener.apply(source), file)));
    }
    // The BIMserver bundle has no PDFBox, so its classes are touched only for a PDF.
    if (formats.contains(Format.OVERLAY) && survey.isFromPdf()) {
      for (Overlay overlay : Overlay.all(layers.get(), wording(survey, options))) {
        List<String> own = new ArrayList<>();
        ofWriters.add(own);
        overlay
            .refusal()
            .ifPresentOrElse(
                warnings::add,
                () ->
                    files.add(
                        overlay.name(),
                        file ->
                            own.addAll(overlay.write(file, Fonts.of(options.printing().fonts())))));
      }
    }
    if (isMapped(formats)) {
      MapPosition position = position(survey, options);
      warnings.addAll(position.warnings());
      if (formats.contains(Format.GPKG)) {
        files.add("evacuation.gpkg", file -> GeoPackage.write(layers.get(), position, file));
      }
      if (formats.contains(Format.GEOJSON)) {
        files.addText("evacuation.geojson", () -> GeoJson.text(layers.get(), position));
      }
    }
    if (formats.contains(Format.DXF)) {
      files.addText("evacuation.dxf", () -> PlanDxf.text(layers.get()));
    }
    if (formats.contains(Format.CSV)) {
      files.addText("signs.csv", () -> SignSchedule.csv(layers.get()));
    }
    if (formats.contains(Format.PDF)) {
      Wording wording = wording(survey, options);
      SurveyedRoom here = here(survey, options);
      List<String> own = new ArrayList<>();
      ofWriters.add(own);
      files.add(
          "evacuation.pdf",
          file ->
              own.addAll(
                  new EscapePlans(layers.get(), wording, rotation(survey, options), here)
                      .write(file, Fonts.of(options.printing().fonts()))));
    }
    StaleOutputs stale = StaleOutputs.clearPlan(files);
    warnings.addAll(stale.warnings());
    List<Path> written = files.commit();
    ofWriters.forEach(warnings::addAll);
    return new Written(written, warnings.stream().distinct().toList(), stale.removed());
  }

  /** The model's files that writing a plan reads again, to put the routes into copies of them. */
  public static List<Path> sourcesToCopy(Survey survey) {
    return survey.isFromPdf() ? survey.sources() : modelToAnnotate(survey).stream().toList();
  }

  private static Optional<Path> modelToAnnotate(Survey survey) {
    return survey.sources().stream()
        .filter(source -> survey.building().sources().isEmpty() && isIfc(source))
        .findFirst();
  }

  /** Writes building.json, and a drawing of each storey with its doubts and issues marked. */
  public static Written write(Survey survey, OutputOptions options, Path folder) {
    OutputFolder files =
        folder(survey, options, folder).addText("building.json", () -> surveyJson(survey));
    Storeys storeys = new Storeys(survey);
    int number = 0;
    for (SurveyedStorey floor : storeys.floors()) {
      String name = "storey-" + Words.slug(number++, floor.storey().name()) + ".svg";
      files.addText(name, () -> Receipts.sealed(name, SurveySheet.svg(survey, storeys, floor)));
    }
    StaleOutputs stale = StaleOutputs.clearInspection(files);
    return new Written(files.commit(), stale.warnings(), stale.removed());
  }

  /**
   * Writes scenario.yaml, unless the folder has one that is an input, is the same, or is not as
   * wayout wrote it.
   */
  public static List<Path> writeStarter(String scenario, List<Path> inputs, Path folder) {
    OutputFolder files = new OutputFolder(folder, inputs);
    String text = Receipts.sealed(StaleOutputs.STARTER, scenario);
    return Files.exists(folder.resolve(StaleOutputs.STARTER))
            && !StaleOutputs.hasStaleStarter(files, text)
        ? List.of()
        : files.addText(StaleOutputs.STARTER, () -> text).commit();
  }

  /** Writes a review's page, JSON and BCF. */
  public static List<Path> write(Reviewed reviewed, List<Path> inputs, Path folder) {
    return new OutputFolder(folder, inputs)
        .addText("review.html", () -> ReviewPage.html(reviewed))
        .addText("review.json", () -> ReviewJson.text(reviewed))
        .add("review.bcf", file -> Bcf.write(reviewed, file))
        .commit();
  }

  /** Writes a proposal's scenario, page, JSON and BCF. */
  public static List<Path> write(Improved improved, List<Path> inputs, Path folder) {
    return new OutputFolder(folder, inputs)
        .add("improved.yaml", file -> Files.write(file, improved.scenario().bytes()))
        .addText("improve.html", () -> ProposalPage.html(improved))
        .addText("improve.json", () -> ProposalJson.text(improved))
        .add("improve.bcf", file -> ProposalBcf.write(improved, file))
        .commit();
  }

  /** Writes the page and the JSON of drills. */
  public static List<Path> write(Drills drills, List<Path> inputs, Path folder) {
    return new OutputFolder(folder, inputs)
        .addText("drill.html", () -> DrillReport.html(drills))
        .addText("drill.json", () -> DrillJson.text(drills))
        .commit();
  }

  public static String sweepJson(Losses losses) {
    return SweepJson.text(losses);
  }

  public static String planJson(Evacuation plan) {
    return new PlanJson(plan).text();
  }

  /** What {@code inspect --json} prints. */
  public static String surveyJson(Survey survey) {
    return SurveyJson.text(survey);
  }

  private static OutputFolder folder(Survey survey, OutputOptions options, Path folder) {
    return new OutputFolder(
        folder, Stream.concat(survey.sources().stream(), options.inputs().stream()).toList());
  }

  private static Wording wording(Survey survey, OutputOptions options) {
    return Wording.of(options.printing().language()).with(survey.fittings().texts().phrases());
  }

  private static boolean isMapped(Set<Format> formats) {
    return formats.contains(Format.GPKG) || formats.contains(Format.GEOJSON);
  }

  private static boolean isIfc(Path source) {
    return !String.valueOf(source.getFileName()).matches("(?is).*\\.(dxf|pdf|geojson|json)");
  }

  /** The name of the annotated copy of the model with this file name. */
  static String annotatedName(String source) {
    return source.replaceFirst("(?i)(\\.evacuation)?(\\.ifc)?\\.[^.]*$", "") + ".evacuation.ifc";
  }

  private static MapPosition position(Survey survey, OutputOptions options) {
    OutputOptions.Origin origin = options.origin();
    return MapPosition.of(
        survey.building(),
        options.crs(),
        origin == null ? null : new Coordinate(origin.east(), origin.north()),
        Objects.requireNonNullElse(rotation(survey, options), 0.0));
  }

  /** From east to the world's x axis, anticlockwise in radians; null if nothing says. */
  private static @Nullable Double rotation(Survey survey, OutputOptions options) {
    Georeference stated = survey.building().georeference();
    if (options.northDegrees() != null) {
      return -Math.toRadians(options.northDegrees());
    }
    return stated == null ? null : stated.rotationRadians();
  }

  private static @Nullable SurveyedRoom here(Survey survey, OutputOptions options) {
    String wanted = options.printing().youAreHere();
    if (wanted == null) {
      return null;
    }
    Function<SurveyedRoom, Stream<String>> names =
        room ->
            Stream.of(room.space().name(), room.space().longName(), room.space().label())
                .filter(name -> !name.isBlank());
    List<SurveyedRoom> found =
        survey.rooms().stream()
            .filter(
                room ->
                    room.id().equals(wanted)
                        || names
                            .apply(room)
                            .map(Spelling::fold)
                            .anyMatch(Spelling.fold(wanted)::equals))
            .toList();
    if (found.isEmpty()) {
      throw new InputException(
          "--you-are-here: there is no room \""
              + wanted
              + "\"."
              + Spelling.suggest(
                  wanted, survey.rooms().stream().flatMap(names).distinct().toList()));
    }
    if (found.size() > 1) {
      throw new InputException(
          "--you-are-here: \""
              + wanted
              + "\" fits "
              + found.size()
              + " rooms. Name one, such as "
              + found.stream()
                  .limit(3)
                  .map(room -> room.space().label() + " (" + room.id() + ")")
                  .collect(Collectors.joining(", "))
              + ".");
    }
    return found.get(0);
  }
}
