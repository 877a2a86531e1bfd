package org.wayout.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Space;
import org.wayout.importer.options.ImportOptions;
import org.wayout.samples.Heading;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

/** One model twice: in one place it is one building, and in two places two. */
class LinkedTwiceTest {
  private static final Pattern REFERENCE = Pattern.compile("#(\\d+)");

  @TempDir Path folder;

  private static Sketch house(String name, double x, double z) {
    Sketch sketch = new Sketch(name).rotated(45).offset(x / Math.sqrt(2), x / Math.sqrt(2));
    Level ground = sketch.storey("Ground", z);
    ground.room("Hall", 0, 0, 8, 16).occupants(10);
    ground.door("Front", 4, 0);
    ground.stair("Stair", 2, 3, Heading.NORTH).dogLeg();
    sketch.storey("First", z + 3).room("Studio", 0, 0, 8, 16).occupants(5);
    return sketch;
  }

  private Building read(Sketch one, Sketch other) {
    return Importer.read(
        List.of(one.write(folder.resolve("a.ifc")), other.write(folder.resolve("b.ifc"))),
        ImportOptions.DEFAULT);
  }

  private static void assertHouses(Building building, int count) {
    assertThat(building.spaces()).extracting(Space::id).doesNotHaveDuplicates().hasSize(2 * count);
    assertThat(building.doors()).hasSize(count);
    assertThat(building.stairs()).hasSize(count);
  }

  @ParameterizedTest
  @CsvSource({"30,0", "8,0", "0,6"})
  void theSameIdsElsewhereAreAnotherBuilding(double x, double z) {
    Building building = read(house("House", 0, 0), house("House", x, z));

    assertHouses(building, 2);
    assertThat(Found.codes(building)).containsExactly("MODEL_PLACED_TWICE");
  }

  @ParameterizedTest
  @CsvSource({"House,0", "House,0.4", "Copy,0"})
  void twoFilesInOnePlaceAreOneBuilding(String name, double x) {
    assertHouses(read(house("House", 0, 0), house(name, x, 0)), 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"House", "Copy"})
  void everythingTwiceInOneFileCountsOnce(String name) {
    String other = house(name, 0, 0).text();
    String data =
        REFERENCE
            .matcher(other.substring(other.indexOf("DATA;") + 5))
            .replaceAll(match -> "#" + (100_000 + Integer.parseInt(match.group(1))));
    String text = house("House", 0, 0).text();
    Building building = StepSnippet.read(text.substring(0, text.lastIndexOf("ENDSEC;")) + data);

    assertHouses(building, 1);
    assertThat(Found.codes(building)).contains("SPACE_DOUBLED", "DOOR_DOUBLED", "STAIR_DOUBLED");
  }
}
