package org.wayout.plugin;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.wayout.importer.input.InputException;
import org.wayout.planning.result.Evacuation;
import org.wayout.planning.result.Survey;
import org.wayout.plugin.output.OutputFolder;
import org.wayout.plugin.output.Outputs;
import org.wayout.plugin.output.json.ReviewJson;
import org.wayout.plugin.output.layer.Reviewed;
import org.wayout.plugin.output.text.DoubtText;
import org.wayout.plugin.output.text.Summaries;
import org.wayout.review.Baseline;
import org.wayout.review.Review;
import org.wayout.review.code.CodeFile;
import org.wayout.review.finding.Finding;
import org.wayout.solver.control.TooLargeException;

/**
 * A building's review under one code. It supports a professional's judgement and is no approval.
 */
public final class CodeReview extends Answer {
  private final Reviewed reviewed;
  private final Supplier<Survey> drawn;
  private final Supplier<Evacuation> planner;
  private final List<Path> inputs;

  /** The walls and the plan are worked out only for the files. */
  CodeReview(
      Reviewed reviewed, Supplier<Survey> drawn, Supplier<Evacuation> planner, List<Path> inputs) {
    super(reviewed.survey());
    this.reviewed = reviewed;
    this.drawn = drawn;
    this.planner = planner;
    this.inputs = inputs;
  }

  /**
   * The file of a built-in code, to copy and amend.
   *
   * @param name {@code ibc-2024}, {@code adb-2} or {@code mbo}
   */
  public static String codeFile(String name) {
    return BadInputException.guard(() -> CodeFile.text(name));
  }

  /** Every check, passes too: open failures first, then what is unchecked or accepted. */
  public List<ReviewFinding> findings() {
    return reviewed.review().findings().stream()
        .map(finding -> new ReviewFinding(finding, frame()))
        .toList();
  }

  /** The failures that the scenario does not accept. */
  public int failures() {
    return (int) reviewed.review().openFailures();
  }

  /** The checks that could not be made. None of them is a pass. */
  public int unchecked() {
    return (int) reviewed.review().count(Finding.Status.UNCHECKED);
  }

  /**
   * The same review, with what is new, fixed and unchanged since an earlier {@code review.json}.
   *
   * @throws BadInputException if that is no review, or is under another code
   */
  public CodeReview since(Path baseline) {
    Baseline earlier =
        BadInputException.guard(() -> ReviewJson.read(baseline, reviewed.review().code().name()));
    return new CodeReview(
        new Reviewed(reviewed.survey(), reviewed.review(), null, "", earlier),
        drawn,
        planner,
        inputs);
  }

  /** The findings that do not pass, as text for people. */
  public String summary() {
    return DoubtText.briefly(reviewed.survey(), Summaries.of(reviewed));
  }

  /** The text of {@code review.json}. */
  public String json() {
    return ReviewJson.text(reviewed);
  }

  /**
   * Writes {@code review.html}, {@code review.json} and {@code review.bcf}, all or none. The page
   * also gives the robust result, so this plans the building.
   *
   * @return the files written
   * @throws BadInputException if the folder cannot be written to
   */
  public List<Path> write(Path folder) {
    return BadInputException.guard(
        () -> {
          OutputFolder.check(folder);
          return Outputs.write(withPlan(), inputs, folder);
        });
  }

  Review review() {
    return reviewed.review();
  }

  private Reviewed withPlan() {
    Survey survey = drawn.get();
    try {
      return new Reviewed(survey, reviewed.review(), planner.get(), "", reviewed.baseline());
    } catch (InputException | TooLargeException e) {
      return new Reviewed(
          survey, reviewed.review(), null, String.valueOf(e.getMessage()), reviewed.baseline());
    }
  }
}
