package org.wayout.plugin.stage;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.input.InputException;
import org.wayout.importer.step.StepFile;

/** A building's files as they were first read, so that no answer mixes two versions of them. */
public final class ModelFiles {
  /** A larger file would take memory that the solver may need. */
  private static final int MOST_BYTES_KEPT = 32 << 20;

  private final List<Path> paths;
  private final Map<Path, Long> checksums = new HashMap<>();

  /** The first file, which is the one that a plan annotates. */
  private volatile SoftReference<@Nullable StepFile> first = new SoftReference<>(null);

  ModelFiles(List<Path> paths) {
    this.paths = List.copyOf(paths);
    paths.forEach(path -> checksum(path).ifPresent(sum -> checksums.put(path, sum)));
  }

  public List<Path> paths() {
    return paths;
  }

  /** Opens one of the files as IFC, unless it is still open. */
  public StepFile ifc(Path path) {
    StepFile kept = first.get();
    if (kept != null && kept.path().equals(path)) {
      return kept;
    }
    StepFile file = StepFile.open(path);
    if (path.equals(paths.get(0)) && file.bytes().length <= MOST_BYTES_KEPT) {
      first = new SoftReference<>(file);
    }
    return file;
  }

  /** For messages. */
  public String names() {
    return paths.stream().map(Path::toString).collect(Collectors.joining(", "));
  }

  /**
   * To be called before some of the files are read again.
   *
   * @throws InputException if one has changed
   */
  public void checkUnchanged(List<Path> some) {
    for (Path path : some) {
      if (checksum(path).filter(sum -> !sum.equals(checksums.get(path))).isPresent()) {
        throw new InputException(
            path
                + ": it has changed since it was read, so the results may not fit it. Read the"
                + " building again.");
      }
    }
  }

  /** Empty if the file cannot be read, which is left to its reader to explain. */
  private static Optional<Long> checksum(Path path) {
    if (!Files.isRegularFile(path)) {
      return Optional.empty();
    }
    try (CheckedInputStream bytes =
        new CheckedInputStream(Files.newInputStream(path), new CRC32())) {
      bytes.transferTo(OutputStream.nullOutputStream());
      return Optional.of(bytes.getChecksum().getValue());
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
