package org.wayout.bimserver;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.wayout.importer.bimserver.RemoteModel;
import org.wayout.importer.bimserver.Workspace;
import org.wayout.importer.input.InputException;
import org.wayout.plugin.BadInputException;
import org.wayout.plugin.CodeReview;
import org.wayout.plugin.Times;
import org.wayout.plugin.Wayout;
import org.wayout.plugin.output.json.DoubtsJson;

/**
 * The work on one revision. Each step that fails leaves its reason, and the others still run. All
 * is attached to that revision, since a service's token may write to no other.
 */
final class Job {
  static final String REASONS = "wayout-error.txt";

  private final RemoteModel model;
  private final Workspace workspace;
  private final Settings settings;
  private final List<String> reasons = new ArrayList<>();

  Job(RemoteModel model, Workspace workspace, Settings settings) {
    this.model = model;
    this.workspace = workspace;
    this.settings = settings;
  }

  void run(IntConsumer percent) {
    percent.accept(5);
    attempt("No plan and no review were made", this::request)
        .ifPresent(wayout -> answer(wayout, percent));
    if (!reasons.isEmpty()) {
      model.attach(write(REASONS, String.join("\n\n", reasons) + "\n"));
    }
  }

  private void answer(Wayout wayout, IntConsumer percent) {
    percent.accept(15);
    Optional<List<Path>> plan = attempt("No plan was attached", () -> attach(plan(wayout)));
    percent.accept(55);
    if (!settings.code().isBlank()) {
      attempt("No review was attached", () -> attach(wayout.review(code()).write(outputs())));
    }
    percent.accept(90);
    if (settings.checkIn()) {
      List<Path> files = plan.orElse(List.of());
      files.stream()
          .filter(Job::isModel)
          .forEach(
              file ->
                  attempt(
                      "The check-in failed",
                      () -> model.checkInPlan(file, DoubtsJson.remainIn(files))));
    }
  }

  private Wayout request() {
    Wayout wayout = Wayout.of(workspace.download(model));
    if (!settings.scenario().isBlank()) {
      wayout = wayout.scenario(write("scenario.yaml", settings.scenario()));
    }
    try {
      return settings.horizon().isBlank()
          ? wayout
          : wayout.horizon(Times.parse(settings.horizon()));
    } catch (IllegalArgumentException e) {
      throw new InputException("The setting Horizon: " + e.getMessage());
    }
  }

  private List<Path> plan(Wayout wayout) {
    return wayout.plan().export().to(outputs()).files();
  }

  /** The path of the code's text. A name is only ever looked up among the built-in codes. */
  private String code() {
    String code = settings.code();
    return write("code.yaml", code.contains(":") ? code : CodeReview.codeFile(code.strip()))
        .toString();
  }

  private List<Path> attach(List<Path> files) {
    files.stream().filter(file -> !isModel(file)).forEach(model::attach);
    return files;
  }

  private static boolean isModel(Path file) {
    return file.toString().endsWith(".ifc");
  }

  private Path outputs() {
    return workspace.folder().resolve("out");
  }

  /** Errors are caught too: one that ends a thread makes BIMserver declare itself broken. */
  private <T> Optional<T> attempt(String failure, Supplier<T> step) {
    String reason;
    try {
      return Optional.of(step.get());
    } catch (BadInputException | InputException e) {
      reason = String.valueOf(e.getMessage());
    } catch (OutOfMemoryError e) {
      reason =
          "The server's Java has too little memory. Give it more, or set a longer `step` in the"
              + " scenario.";
    } catch (RuntimeException | Error e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      reason =
          "This is a fault in wayout. Please report it with the model and these lines:\n" + trace;
    }
    reasons.add(
        failure
            + " for "
            + model.label()
            + ".\n"
            + reason.replace(workspace.folder() + java.io.File.separator, ""));
    return Optional.empty();
  }

  private Path write(String name, String text) {
    try {
      return Files.writeString(workspace.folder().resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
