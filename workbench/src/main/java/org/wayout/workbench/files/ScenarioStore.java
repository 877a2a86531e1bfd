package org.wayout.workbench.files;

import java.nio.file.Files;
import java.nio.file.Path;
import org.wayout.importer.input.InputException;
import org.wayout.scenario.file.ScenarioSource;

/** The scenario on disk, which anyone else may change at any time. Not thread-safe. */
public final class ScenarioStore {
  private final Path file;
  private Contents seen;

  /**
   * What the file holds. One that is not there holds an empty scenario.
   *
   * @param problem why it cannot be read; empty if it can
   */
  public record Contents(ScenarioSource source, String problem) {}

  public ScenarioStore(Path file) {
    this.file = file;
    seen = onDisk();
  }

  /** As it was last read or saved. */
  public Contents seen() {
    return seen;
  }

  public Contents onDisk() {
    ScenarioSource empty = ScenarioSource.of(file.toString(), new byte[0]);
    try {
      return new Contents(Files.notExists(file) ? empty : ScenarioSource.read(file), "");
    } catch (InputException e) {
      return new Contents(empty, String.valueOf(e.getMessage()));
    }
  }

  /** Reads it again, and says whether someone else has changed it. */
  public boolean reload() {
    Contents before = seen;
    seen = onDisk();
    return !seen.equals(before);
  }

  /**
   * Writes it whole or not at all.
   *
   * @return false, with nothing written, if someone else has changed it
   * @throws InputException if it cannot be read or written
   */
  public boolean save(ScenarioSource next) {
    if (!onDisk().equals(seen)) {
      return false;
    } else if (!seen.problem().isEmpty()) {
      throw new InputException(seen.problem());
    }
    next.write(file);
    seen = new Contents(ScenarioSource.of(file.toString(), next.bytes()), "");
    return true;
  }
}
