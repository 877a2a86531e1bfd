package org.wayout.plugin;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import org.wayout.importer.bimserver.RemoteModel;
import org.wayout.importer.bimserver.Workspace;
import org.wayout.importer.input.InputException;
import org.wayout.plugin.output.json.DoubtsJson;

/**
 * A revision from a {@link BimServer}, in a temporary file that {@link #close} deletes. {@link
 * #toString} gives its address, as in {@code bimserver:https://bim.example.org#School@3}.
 */
public final class BimRevision implements AutoCloseable {
  private final RemoteModel remote;
  private final Workspace workspace = new Workspace();
  private final Path file;

  BimRevision(RemoteModel remote) {
    this.remote = remote;
    try {
      file = workspace.download(remote);
    } catch (RuntimeException e) {
      workspace.close();
      throw e;
    }
  }

  /** The model, for {@link Wayout#of}. The file is named after the project. */
  public Path file() {
    return file;
  }

  /**
   * Checks the annotated model in as a new revision, and attaches the report and {@code plan.json}
   * to that. Its comment says if the plan is in doubt. The files are only read.
   *
   * @param files what {@link Export#to} wrote for the plan of this revision
   * @return the new revision's number
   * @throws BadInputException if the project has a newer revision, or the server fails; the message
   *     says what has been published
   */
  public int publishPlan(List<Path> files) {
    Path model =
        named(files, ".*\\.evacuation\\.ifc").stream()
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("No annotated model is in " + files));
    return BadInputException.guard(
        () -> {
          RemoteModel next = remote.checkInPlan(model, DoubtsJson.remainIn(files));
          int number = next.revision().number();
          attach(
              next,
              named(files, "report\\.html|plan\\.json"),
              " The annotated model is checked in as revision " + number + ".");
          return number;
        });
  }

  /**
   * Attaches a review to this revision. The files are only read.
   *
   * @param files what was written for the review of this revision
   * @throws BadInputException if the latest revision was asked for and a newer one has come since,
   *     or the server fails
   */
  public void publishReview(List<Path> files) {
    List<Path> review = named(files, "review\\.(html|json|bcf)");
    if (review.isEmpty()) {
      throw new IllegalArgumentException("No review is in " + files);
    }
    BadInputException.guard(
        () -> {
          if (!remote.pinned()) {
            remote.checkIsLatest();
          }
          attach(remote, review, "");
          return review;
        });
  }

  private static void attach(RemoteModel target, List<Path> files, String done) {
    for (int i = 0; i < files.size(); i++) {
      try {
        target.attach(files.get(i));
      } catch (InputException e) {
        throw new InputException(
            e.getMessage()
                + done
                + files.stream()
                    .skip(i)
                    .map(left -> String.valueOf(left.getFileName()))
                    .collect(joining(", ", " Not attached: ", ".")));
      }
    }
  }

  private static List<Path> named(List<Path> files, String pattern) {
    return files.stream()
        .filter(one -> String.valueOf(one.getFileName()).matches(pattern))
        .toList();
  }

  /** Deletes the temporary file. */
  @Override
  public void close() {
    workspace.close();
  }

  @Override
  public String toString() {
    return "bimserver:" + remote.session().url() + "#" + remote.label();
  }
}
