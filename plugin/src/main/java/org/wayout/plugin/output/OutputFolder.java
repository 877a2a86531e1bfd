package org.wayout.plugin.output;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wayout.importer.input.InputException;

/**
 * Puts a set of files into a folder, all or none. They are written side by side to a hidden folder
 * inside it and then renamed; if a rename fails, the earlier files are put back.
 */
public final class OutputFolder {
  /** Writes one file, which does not exist yet, while other threads write theirs. */
  public interface Content {
    void writeTo(Path file) throws IOException;
  }

  private static final int MOST_WRITERS = Math.max(4, Runtime.getRuntime().availableProcessors());

  private final Path folder;
  private final List<Path> inputs;
  private final Map<String, Content> contents = new LinkedHashMap<>();
  private final List<String> stale = new ArrayList<>();
  private Content eachFile = file -> {};
  private Content finish = stage -> {};

  /** A folder, which need not exist, and the files that must never be replaced. */
  public OutputFolder(Path folder, List<Path> inputs) {
    this.folder = folder;
    this.inputs = List.copyOf(inputs);
  }

  public OutputFolder add(String name, Content content) {
    contents.put(name, content);
    return this;
  }

  public OutputFolder addText(String name, Supplier<String> text) {
    return add(name, file -> Files.write(file, text.get().getBytes(StandardCharsets.UTF_8)));
  }

  /**
   * Lets each file be read in the hidden folder as soon as it is written, and that be amended once
   * all are.
   */
  OutputFolder finish(Content reading, Content amendment) {
    eachFile = reading;
    finish = amendment;
    return this;
  }

  /** Removes a file of an earlier run, together with the rest or not at all. */
  void remove(String name) {
    stale.add(name);
  }

  /**
   * The files in the folder with names like these that this run neither writes nor reads. Links and
   * folders are never among them.
   */
  List<Path> others(Pattern names) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    List<Path> others = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        String name = String.valueOf(file.getFileName());
        if (names.matcher(name).matches()
            && !contents.containsKey(name)
            && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
            && !isInput(file)) {
          others.add(file);
        }
      }
    } catch (IOException e) {
      throw unwritable(folder, "its files cannot be listed");
    }
    return others;
  }

  /**
   * Writes the files and returns their paths.
   *
   * @throws InputException if the folder cannot be written to, or a file is one of the inputs
   */
  public List<Path> commit() {
    check(folder);
    boolean existed = Files.exists(folder);
    try {
      for (String name : contents.keySet()) {
        checkTarget(folder.resolve(name));
      }
      if (!existed) {
        Files.createDirectories(folder);
      }
      // A temporary directory would start a secure generator, and the name need be no secret.
      String hidden = ".wayout-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
      Path stage = Files.createDirectory(folder.resolve(hidden));
      try {
        writeAll(stage);
        finish.writeTo(stage);
        swapIn(stage);
      } finally {
        delete(stage.toFile());
        if (!existed) {
          folder.toFile().delete(); // Succeeds only if it stayed empty.
        }
      }
    } catch (IOException e) {
      throw unwritable(
          folder,
          e instanceof AccessDeniedException
              ? "permission is denied"
              : String.valueOf(e.getMessage()));
    }
    return contents.keySet().stream().map(folder::resolve).toList();
  }

  /** Ends when every writer has. Of several failures, it throws that of the first file. */
  private void writeAll(Path stage) throws IOException {
    List<Background<Optional<IOException>>> writers = new ArrayList<>();
    try {
      contents.forEach(
          (name, content) -> {
            Path file = stage.resolve(name);
            if (writers.size() >= MOST_WRITERS) {
              writers.get(writers.size() - MOST_WRITERS).await();
            }
            writers.add(new Background<>(() -> write(content, file)));
          });
    } finally {
      writers.forEach(Background::await);
    }
    for (Background<Optional<IOException>> writer : writers) {
      Optional<IOException> failure = writer.get();
      if (failure.isPresent()) {
        throw failure.get();
      }
    }
  }

  private Optional<IOException> write(Content content, Path file) {
    try {
      content.writeTo(file);
      eachFile.writeTo(file);
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(e);
    }
  }

  /** Throws an {@link InputException} if it is plain already that the folder cannot be written. */
  public static void check(Path folder) {
    Path nearest = folder.toAbsolutePath();
    while (nearest != null && !Files.exists(nearest)) {
      nearest = nearest.getParent();
    }
    if (nearest != null && !Files.isDirectory(nearest)) {
      throw unwritable(folder, nearest + " is a file");
    }
    if (nearest != null && !Files.isWritable(nearest)) {
      throw unwritable(folder, "you may not write to " + nearest);
    }
  }

  private void checkTarget(Path target) throws IOException {
    if (Files.isDirectory(target)) {
      throw unwritable(folder, target + " is a folder");
    }
    if (Files.exists(target) && isInput(target)) {
      throw unwritable(folder, target + " is an input, and would be replaced");
    }
  }

  private boolean isInput(Path file) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(input) && Files.isSameFile(input, file)) {
        return true;
      }
    }
    return false;
  }

  private void swapIn(Path stage) throws IOException {
    Path earlier = Files.createDirectory(stage.resolve(".earlier"));
    List<String> begun = new ArrayList<>();
    try {
      for (String name : stale) {
        Files.move(folder.resolve(name), earlier.resolve(name));
        begun.add(name);
      }
      for (String name : contents.keySet()) {
        Path target = folder.resolve(name);
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
          Files.move(target, earlier.resolve(name));
        }
        begun.add(name);
        Files.move(stage.resolve(name), target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      for (String name : begun) {
        Files.deleteIfExists(folder.resolve(name));
        if (Files.exists(earlier.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
          Files.move(earlier.resolve(name), folder.resolve(name));
        }
      }
      throw e;
    }
  }

  private static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      Arrays.stream(children).forEach(OutputFolder::delete);
    }
    file.delete();
  }

  private static InputException unwritable(Path folder, String reason) {
    return new InputException(
        folder
            + ": the outputs cannot be written here ("
            + reason
            + "). Name another folder with --out. Earlier outputs are unchanged.");
  }
}
