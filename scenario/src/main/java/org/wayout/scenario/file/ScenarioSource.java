package org.wayout.scenario.file;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.TextFiles;
import org.wayout.scenario.yaml.YamlEditor;
import org.wayout.scenario.yaml.YamlOutline;
import org.wayout.scenario.yaml.YamlValue;

/**
 * A scenario as its user wrote it, to be changed and written back. A change that would leave a
 * mistake in it is refused.
 *
 * @param file what messages call it
 * @param text with line feeds
 * @param lineEnd what a line ends with in its file
 */
public record ScenarioSource(String file, String text, String lineEnd) {
  /** The maps whose keys are names, in which two spellings may be two elements. */
  private static final Set<List<String>> BY_NAME =
      Set.of(List.of("occupants"), List.of("widths"), List.of("review", "zones"));

  /** The maps whose values are each a statement of their own. */
  private static final Set<List<String>> SECTIONS =
      Set.of(
          List.of("exits"),
          List.of("drawing"),
          List.of("drawing", "layers"),
          List.of("sheets"),
          List.of("improve"),
          List.of("review"));

  public static ScenarioSource read(Path file) {
    return of(file.toString(), TextFiles.bytes(file));
  }

  public static ScenarioSource of(String file, byte[] bytes) {
    // Less its zeros, UTF-16 has the same line ends.
    boolean windows =
        new String(bytes, StandardCharsets.ISO_8859_1).replace("\0", "").contains("\r\n");
    return new ScenarioSource(file, TextFiles.decode(bytes), windows ? "\r\n" : "\n");
  }

  public ScenarioFile parse() {
    return ScenarioFile.parse(file, text);
  }

  /** Its statements, each of which can be taken out alone. */
  public YamlOutline outline() {
    return new YamlOutline(YamlValue.parse(file, text), SECTIONS::contains, BY_NAME::contains);
  }

  /** With one change at the place that some keys lead to. */
  public ScenarioSource edit(List<String> keys, Function<YamlEditor, String> change) {
    YamlEditor place =
        new YamlEditor(
            file,
            text,
            keys,
            path -> BY_NAME.contains(path.stream().map(YamlValue::bare).toList()));
    ScenarioSource changed = new ScenarioSource(file, change.apply(place), lineEnd);
    changed.parse().review();
    return changed;
  }

  /** What its file holds once it is written. */
  public byte[] bytes() {
    return text.replace("\n", lineEnd).getBytes(StandardCharsets.UTF_8);
  }

  /**
   * Writes it as UTF-8, whole or not at all. A file that is there keeps its permissions, and a link
   * its target.
   */
  public void write(Path target) {
    if (Files.isDirectory(target)) {
      throw new InputException(target + ": this is a folder. Name a file, such as scenario.yaml.");
    }
    try {
      boolean there = Files.exists(target);
      Path real = there ? target.toRealPath() : target;
      if (there && !Files.isWritable(real)) {
        throw new AccessDeniedException(target.toString());
      }
      Path staged = real.resolveSibling(".wayout-" + UUID.randomUUID());
      try {
        if (there) {
          Files.copy(real, staged, StandardCopyOption.COPY_ATTRIBUTES);
        }
        Files.write(staged, bytes());
        Files.move(staged, real, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(staged);
      }
    } catch (IOException e) {
      throw new InputException(
          target
              + ": it cannot be written. Check that its folder is there, has room, and may be"
              + " written to.",
          e);
    }
  }
}
