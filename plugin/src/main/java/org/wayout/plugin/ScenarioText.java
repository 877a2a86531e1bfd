package org.wayout.plugin;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wayout.scenario.file.ScenarioSource;
import org.wayout.scenario.yaml.YamlEditor;

/**
 * A scenario's YAML, to be changed without losing its comments or its order. Each change returns a
 * new value.
 *
 * <pre>{@code
 * ScenarioText.read(file)
 *     .set(List.of("occupants", "Canteen"), 120)
 *     .add(List.of("mends"), Map.of("add", "door", "at", List.of(8, 4)))
 *     .write(file);
 * }</pre>
 *
 * <p>A place is given by the keys that lead to it. The scenario's own keys match in any letter
 * case, and names as they are spelt. A value is a text, a number, a boolean, or a list or map of
 * values.
 *
 * <p>A change throws {@link BadInputException} if it would leave the scenario malformed. Its names
 * are looked up only when a question is asked.
 */
public final class ScenarioText {
  private final ScenarioSource source;
  private final @Nullable Path path;

  ScenarioText(ScenarioSource source, @Nullable Path path) {
    this.source = source;
    this.path = path;
  }

  /** A scenario with this text, which may be empty. */
  public static ScenarioText of(String yaml) {
    return new ScenarioText(
        ScenarioSource.of("scenario", yaml.getBytes(StandardCharsets.UTF_8)), null);
  }

  /**
   * A file's text, as it is now.
   *
   * @throws BadInputException if it cannot be read
   */
  public static ScenarioText read(Path file) {
    return new ScenarioText(BadInputException.guard(() -> ScenarioSource.read(file)), file);
  }

  /** Gives a key this value. A new key comes last. */
  public ScenarioText set(List<String> keys, Object value) {
    return edit(keys, place -> place.set(value));
  }

  /** Adds an item to the end of a list. */
  public ScenarioText add(List<String> keys, Object item) {
    return edit(keys, place -> place.add(item));
  }

  /** Removes a key, if it is there. Comments on it stay. */
  public ScenarioText remove(List<String> keys) {
    return edit(keys, YamlEditor::remove);
  }

  /**
   * Removes an item of a list, counted from 0. Comments on it stay.
   *
   * @throws IndexOutOfBoundsException if the list has no such item
   */
  public ScenarioText remove(List<String> keys, int index) {
    return edit(keys, place -> place.remove(index));
  }

  /** The YAML, with a line feed for each line end. */
  public String text() {
    return source.text();
  }

  /**
   * Writes it as UTF-8, with the line ends that it came with, whole or not at all.
   *
   * @throws BadInputException if the file cannot be written
   */
  public void write(Path file) {
    BadInputException.guard(
        () -> {
          source.write(file);
          return file;
        });
  }

  ScenarioSource source() {
    return source;
  }

  /** The file that it was read from, which no output may replace. */
  @Nullable Path path() {
    return path;
  }

  private ScenarioText edit(List<String> keys, Function<YamlEditor, String> change) {
    return new ScenarioText(BadInputException.guard(() -> source.edit(keys, change)), path);
  }
}
