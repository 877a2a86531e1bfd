package org.wayout.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.Arguments;
import org.wayout.importer.input.InputException;
import org.wayout.importer.model.Building;
import org.wayout.samples.DxfSketch;
import org.wayout.samples.Heading;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

/** A damaged file gives a building that can be measured, or a clear error. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest {
  private static final int RUNS = Integer.getInteger("mutations", 250);
  private static final Pattern TOKEN =
      Pattern.compile("#\\d+|-?\\d+\\.?\\d*|\\(\\)|[A-Za-z_]\\w+|'[^']*'");
  private static final List<String> ODD =
      List.of(
          "0",
          "-1",
          "1E300",
          "1E-300",
          "999999999",
          "40000",
          "$",
          "()",
          "''",
          "NaN",
          "#1",
          "(",
          "'",
          "\n",
          "null");

  @TempDir Path folder;

  @Test
  void step() throws IOException {
    Sketch sketch = new Sketch("House").mapConversion("EPSG:25832", 1, 2, 3);
    Level ground = sketch.storey("Ground", 0);
    ground.room("Hall", 0, 0, 8, 6).occupants(3);
    ground.door("Front", 2, 0).lining(0.05);
    ground.opening("Arch", 5, 0);
    ground.window(0, 3);
    ground.curtainWall(8, 0, 8, 2).height(2);
    ground.railing(1, 5, 2, 5);
    ground.stair("Stair", 3, 2, Heading.EAST).rise(1).dogLeg();
    ground.ramp("Ramp", 12, 3, Heading.WEST, 3, 0.2);
    check("a.ifc", sketch.text());
  }

  @Test
  void stepShapes() throws IOException {
    List<Arguments> shapes = IfcShapesTest.shapes().toList();
    for (Arguments shape : shapes) {
      check("a.ifc", StepSnippet.text("IFCWALL", (String) shape.get()[2]), RUNS / 4);
    }
  }

  @Test
  void dxf() throws IOException {
    DxfSketch plan =
        DxfTest.twoRooms(1).block("DOOR", door -> door.line(0, 0, 0, 1).arc(0, 0, 1, 0, 90));
    plan.layer("Doors").insert("DOOR", 7, 4, 1, -1, 0).layer("Stairs");
    IntStream.range(0, 5).forEach(i -> plan.line(1 + 0.3 * i, 2, 1 + 0.3 * i, 3));
    plan.layer("Walls").entity("LWPOLYLINE", 43, 0.1, 10, 6, 20, 1, 42, 0.5, 10, 8, 20, 1);
    check("a.dxf", plan.text());
  }

  @Test
  void geoJson() throws IOException {
    check("a.geojson", GeoJsonTest.twoStoreys());
  }

  private void check(String name, String valid) throws IOException {
    check(name, valid, RUNS);
  }

  private void check(String name, String valid, int runs) throws IOException {
    int read = 0;
    for (int seed = 0; seed < runs; seed++) {
      Path file = Files.writeString(folder.resolve(name), mutated(valid, new Random(seed * 7919L)));
      try {
        Building building = Importer.read(file);
        assertThat(building.spaces()).allMatch(space -> space.outline().isValid());
        assertThat(building.doors())
            .allMatch(
                door ->
                    Double.isFinite(
                        door.clearWidth() + door.centre().x() + door.directionRadians()));
        assertThat(building.obstacles())
            .allMatch(
                obstacle ->
                    obstacle.shape().section(0.35).isValid()
                        && obstacle.shape().footprint().isValid());
        read++;
      } catch (InputException e) {
        assertThat(e.getMessage())
            .startsWith(file.toString())
            .endsWith(e.getMessage().endsWith("?") ? "?" : ".");
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("Seed " + seed, e);
      }
    }
    assertThat(read).as("mutants that were read").isPositive();
  }

  private static String mutated(String valid, Random random) {
    String text = valid;
    for (int change = random.nextInt(3); change >= 0; change--) {
      List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
      MatchResult token = tokens.get(random.nextInt(tokens.size()));
      List<String> alike =
          tokens.stream()
              .map(MatchResult::group)
              .filter(other -> kind(other) == kind(token.group()))
              .toList();
      int choice = random.nextInt(10);
      String replacement =
          choice < 6
              ? alike.get(random.nextInt(alike.size()))
              : ODD.get(random.nextInt(ODD.size()));
      text =
          text.substring(0, token.start())
              + replacement
              + text.substring(
                  Math.min(text.length(), token.end() + (choice == 9 ? random.nextInt(60) : 0)));
    }
    return text;
  }

  private static int kind(String token) {
    return Character.getType(token.charAt(0));
  }
}
