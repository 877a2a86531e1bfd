package org.wayout.importer.drawing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.input.InputException;
import org.wayout.importer.model.Issues;

/** Gives each plan of a building its height. */
public final class Elevations {
  /** In metres, from floor to floor. */
  static final double USUAL_STOREY = 3;

  /** A plan, and its elevation in metres. */
  public record Level<T>(T plan, double elevation) {}

  private Elevations() {}

  /**
   * Lowest first. A plan that states no elevation follows the one before it.
   *
   * @param file names the drawing in messages
   * @throws InputException if two lie at one height
   */
  public static <T> List<Level<T>> of(
      Path file,
      List<T> plans,
      Function<T, String> name,
      Function<T, @Nullable Double> stated,
      Issues issues) {
    List<Level<T>> levels = new ArrayList<>();
    double z = -USUAL_STOREY;
    for (T plan : plans) {
      z = Objects.requireNonNullElse(stated.apply(plan), z + USUAL_STOREY);
      levels.add(new Level<>(plan, z));
    }
    levels.sort(Comparator.comparingDouble(Level::elevation));
    for (int i = 1; i < levels.size(); i++) {
      if (levels.get(i).elevation() - levels.get(i - 1).elevation() < 1) {
        throw new InputException(
            file
                + ": "
                + name.apply(levels.get(i - 1).plan())
                + " and "
                + name.apply(levels.get(i).plan())
                + " are less than 1 m apart in height. Give each storey its own elevation, in"
                + " metres.");
      }
    }
    if (plans.stream().skip(1).anyMatch(plan -> stated.apply(plan) == null)) {
      issues.note(
          "STOREY_HEIGHT_ASSUMED",
          "The storeys are taken as 3 m apart, from the bottom: "
              + levels.stream().map(Level::plan).map(name).collect(Collectors.joining(", "))
              + ".",
          "State each storey's elevation.",
          null);
    }
    return levels;
  }
}
