package org.wayout.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wayout.plugin.BimRevision;
import org.wayout.plugin.CodeReview;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wayout review}. */
@Command(description = "Check the escape routes against a building code.")
final class ReviewCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private ModelOptions model = new ModelOptions();

  @Option(
      names = "--code",
      completionCandidates = OptionValues.Codes.class,
      required = true,
      paramLabel = "CODE",
      description = "ibc-2024, adb-2, mbo, or a code file of your own.")
  private String code = "";

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "An earlier review.json. Lists what is new, fixed and unchanged.")
  private @Nullable Path baseline;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write review.html, review.json and review.bcf there.")
  private @Nullable Path out;

  @Option(
      names = "--publish",
      description =
          "Attach those files to the BIMserver revision. --out defaults to NAME-evacuation.")
  private boolean publish;

  @Option(names = "--json", description = "Print review.json in place of the summary.")
  private boolean json;

  ReviewCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    BimRevision target = publish ? model.revision(terminal) : null;
    CodeReview review = model.wayout(terminal).review(code);
    review = baseline == null ? review : review.since(baseline);
    Path folder = out == null && publish ? model.defaultFolder(terminal) : out;
    List<Path> files = folder == null ? List.of() : review.write(folder);
    terminal.print(json ? review.json() : review.summary());
    terminal.wrote(files, json);
    if (target != null) {
      target.publishReview(files);
      terminal.published("Attached the review to " + target, json);
    }
    int status = model.conclude(review, terminal, json);
    return review.failures() > 0 ? Main.FAILED_REVIEW : status;
  }
}
