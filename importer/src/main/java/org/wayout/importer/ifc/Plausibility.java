package org.wayout.importer.ifc;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Limits;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Issues;
import org.wayout.importer.model.Space;

/** Looks for signs that a model is not the building as it stands. */
final class Plausibility {
  private static final double LOWEST = 0.1;
  private static final double HIGHEST = 60;

  private Plausibility() {}

  /** Refuses a room that is kilometres long, whatever its height. */
  static void checkLengths(Path file, List<Space> spaces) {
    for (Space space : spaces) {
      double metres = space.outline().getEnvelopeInternal().maxExtent();
      if (metres > Limits.SPACE_METRES && !space.descriptions().contains("EXTERNAL")) {
        throw new InputException(
            file
                + ": space "
                + space.label()
                + " is "
                + Issues.figure(metres / 1000, 1)
                + " km long, and wayout takes none over "
                + Limits.SPACE_METRES / 1000
                + " km. Check the project's length unit and the space's outline, and export the"
                + " model again.");
      }
    }
  }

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
}
