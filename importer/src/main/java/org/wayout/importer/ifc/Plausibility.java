package org.wayout.importer.ifc;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Issues;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Stair;

/** Looks for signs that a model is not the building as it stands. */
final class Plausibility {
  private static final double LOWEST = 0.1;
  private static final double HIGHEST = 60;
  private static final Pattern DEMOLISHED = Pattern.compile("(?i)demolish|abbruch|démoli|slopen");
  private static final Pattern NO_PHASE =
      Pattern.compile("(?iu)\\W*(none|keine|aucune?|geen|ninguno|нет)?\\W*");

  private Plausibility() {}

  /** Refuses a model whose numbers are in another unit than it states. */
  static void checkScale(Path file, List<Door> doors, List<Space> spaces) {
    double[] heights =
        DoubleStream.concat(
                doors.stream().mapToDouble(Door::height),
                spaces.stream().mapToDouble(Space::height))
            .filter(height -> height > 0)
            .sorted()
            .toArray();
    double usual = heights.length == 0 ? 2 : heights[heights.length / 2];
    if (usual < LOWEST || usual > HIGHEST) {
      throw new InputException(
          file
              + ": its rooms and doors are about "
              + Issues.figure(usual, usual < 1 ? 3 : 0)
              + " m high, so its length unit is missing or wrong. Set the project's units, and"
              + " export the model again.");
    }
  }

  /** Only the user knows whether the plan is for the building before or after the works. */
  static void checkPhases(List<Door> doors, List<Stair> stairs, Issues issues) {
    for (Door door : doors) {
      if (isDemolished(door.properties())) {
        report("Door \"" + door.name(), door.id(), door.centre(), issues);
      }
    }
    for (Stair stair : stairs) {
      if (!stair.flights().isEmpty() && isDemolished(stair.properties())) {
        report("Stair \"" + stair.name(), stair.id(), stair.flights().get(0).foot(), issues);
      }
    }
  }

  private static boolean isDemolished(PropertySets properties) {
    return Stream.of("Status", "Renovation Status", "Umbaustatus")
            .flatMap(name -> properties.text(name).stream())
            .anyMatch(DEMOLISHED.asPredicate())
        || !NO_PHASE.matcher(properties.text("Phase Demolished").orElse("")).matches();
  }

  private static void report(String opening, String id, Point3 at, Issues issues) {
    issues.warning(
        "TO_BE_DEMOLISHED",
        opening + "\" is marked for demolition, and is used all the same.",
        "Export only the phase that the plan is for, or close it in the scenario.",
        at,
        id);
  }
}
