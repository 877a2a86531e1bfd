package org.wayout.importer.bimserver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.wayout.importer.input.InputException;

/** A private temporary folder for a download and what is made from it. */
public final class Workspace implements AutoCloseable {
  /** In characters of up to four bytes, with room for the endings of the outputs. */
  private static final int LONGEST_NAME = 50;

  private final Path folder;

  public Workspace() {
    try {
      folder = Files.createTempDirectory("wayout-");
    } catch (IOException e) {
      throw new InputException(
          System.getProperty("java.io.tmpdir")
              + ": no temporary folder can be made here. Name another with -Djava.io.tmpdir=DIR.",
          e);
    }
  }

  public Path folder() {
    return folder;
  }

  /** Downloads a model to a file named after its project, as the outputs then are. */
  public Path download(RemoteModel model) {
    String name =
        model
            .project()
            .name()
            .replaceAll("[\\p{Cc}/\\\\:*?\"<>|]", "_")
            .replaceFirst("^[. -]+", "")
            .replaceFirst("(?s)^(.{" + LONGEST_NAME + "}).*", "$1");
    Path file;
    try {
      file = folder.resolve((name.isEmpty() ? "model" : name) + ".ifc");
    } catch (java.nio.file.InvalidPathException notInThisLocale) {
      file = folder.resolve(name.replaceAll("[^ -~]", "_") + ".ifc");
    }
    model.download(file);
    return file;
  }

  /** Deletes what it can. A file that is left over must not hide the result. */
  @Override
  public void close() {
    delete(folder.toFile());
  }

  private static void delete(java.io.File file) {
    java.io.File[] children = file.listFiles();
    if (children != null) {
      Stream.of(children).forEach(Workspace::delete);
    }
    file.delete();
  }
}
