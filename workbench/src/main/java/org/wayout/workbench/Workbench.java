package org.wayout.workbench;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.review.code.CodeFile;
import org.wayout.workbench.desk.Answers;
import org.wayout.workbench.desk.Desk;
import org.wayout.workbench.desk.DeskState;
import org.wayout.workbench.files.OpenedFiles;
import org.wayout.workbench.files.Shelf;
import org.wayout.workbench.server.Endpoints;
import org.wayout.workbench.server.LoopbackServer;

/** A running workbench: the one way into this module. */
public final class Workbench implements AutoCloseable {
  private final CountDownLatch quit = new CountDownLatch(1);
  private final Endpoints endpoints;
  private final LoopbackServer server;

  /**
   * Starts with no building open.
   *
   * @param port 0 for a free one
   * @param folder for samples and dropped files
   * @param codeFiles to offer beside the built-in codes
   * @throws IOException if the port cannot be had
   */
  public Workbench(int port, Path folder, List<Path> codeFiles) throws IOException {
    endpoints =
        new Endpoints(
            new Shelf(folder),
            Stream.concat(codeFiles.stream().map(Path::toString), CodeFile.BUILT_IN.stream())
                .distinct()
                .toList());
    server = new LoopbackServer(port, endpoints, quit::countDown);
  }

  /** Where a model's edits are saved, unless the user names a scenario. */
  public static Path scenarioBeside(Path model) {
    return OpenedFiles.scenarioBeside(model);
  }

  /** With the token that every request needs. */
  public URI address() {
    return server.address();
  }

  /**
   * Begins to read a building. What is wrong with its files is shown on the page.
   *
   * @param scenario null for one beside the first model
   */
  public void open(
      List<Path> models,
      @Nullable Path scenario,
      @Nullable Path occupants,
      @Nullable String unit,
      @Nullable String pages) {
    Path edits = Objects.requireNonNullElse(scenario, scenarioBeside(models.get(0)));
    endpoints.open(new OpenedFiles(models, edits, occupants, unit, pages));
  }

  /** Whether a building is open that has a doubt, or cannot be read as the commands would. */
  public boolean isInDoubt() {
    DeskState state = endpoints.desk().map(Desk::state).orElse(null);
    if (state == null) {
      return false;
    }
    Answers answers = state.answers();
    return answers == null
        || !state.isCurrent()
        || !answers.fitted().misfits().isEmpty()
        || answers.fitted().survey().doubts().remain();
  }

  /** Asks the system to show the address, and says whether it could be asked. */
  public boolean showInBrowser() {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String address = address().toString();
    List<String> command =
        system.startsWith("windows")
            ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
            : List.of(system.startsWith("mac") ? "open" : "xdg-open", address);
    try {
      new ProcessBuilder(command)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
      return true;
    } catch (IOException noOpener) {
      return false;
    }
  }

  /** Returns when the user ends the workbench from the page. */
  public void awaitQuit() throws InterruptedException {
    quit.await();
  }

  @Override
  public void close() {
    endpoints.close();
    server.close();
  }
}
