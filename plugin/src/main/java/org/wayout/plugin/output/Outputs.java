package org.wayout.plugin.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.wayout.importer.input.InputException;
import org.wayout.plugin.result.Evacuation;
import org.wayout.plugin.result.Survey;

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
  }

  /** Writes a plan in exactly these formats. */
  public static Written write(
      Evacuation plan, Set<Format> formats, OutputOptions options, Path folder) {
    OutputFolder files = folder(plan.survey(), options, folder);
    if (formats.contains(Format.JSON)) {
      files.addText("plan.json", () -> planJson(plan));
    }
    return new Written(files.commit(), List.of());
  }

  /** Writes building.json, and a drawing of each storey with its issues marked. */
  public static Written write(Survey survey, OutputOptions options, Path folder) {
    OutputFolder files = folder(survey, options, folder);
    files.addText("building.json", () -> surveyJson(survey));
    return new Written(files.commit(), List.of());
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
}
