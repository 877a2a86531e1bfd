package org.wayout.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.wayout.builder.walk.Egress;
import org.wayout.importer.Importer;
import org.wayout.review.code.Code;
import org.wayout.review.code.CodeFile;
import org.wayout.review.code.Rule;
import org.wayout.review.finding.Finding;
import org.wayout.review.premises.Premises;
import org.wayout.samples.Heading;
import org.wayout.samples.Level;
import org.wayout.samples.RoomSketch;
import org.wayout.samples.Sketch;
import org.wayout.scenario.Scenario;
import org.wayout.scenario.file.ScenarioFile;

/** Plans that can be worked by hand. Rooms are drawn by the axes of their 0.2 m walls. */
abstract class Plans {
  static final String IBC = "ibc-2024";
  static final String ADB = "adb-2";
  static final String MBO = "mbo";

  @TempDir Path folder;
  final Sketch sketch = new Sketch("Plan");
  final Level ground = sketch.storey("Ground", 0);

  /** With the stated loads approved. The brief's braces are optional. */
  Review review(String code, String brief) {
    return unapproved(
        code, "{loadsApproved: true, " + brief.replaceFirst("^\\{(.*)}$", "$1") + "}");
  }

  Review unapproved(String code, String brief) {
    return Review.of(premises(code, brief), Map.of(), id -> Optional.empty());
  }

  Premises premises(String codeName, String brief) {
    Code code = CodeFile.read(codeName);
    Egress egress =
        Egress.of(
            Importer.read(sketch.write(folder.resolve("plan.ifc"))),
            Scenario.NONE,
            code::areaPerPerson);
    return new Premises(
        egress, code, ScenarioFile.parse("scenario.yaml", "review:\n" + brief.indent(2)).review());
  }

  Review review(String code) {
    return review(code, "{}");
  }

  List<Finding> all(Review review, Rule rule, String element) {
    return review.findings().stream()
        .filter(
            finding ->
                finding.rule() == rule && finding.elements().get(0).equals(sketch.id(element)))
        .toList();
  }

  Finding one(Review review, Rule rule, String element) {
    List<Finding> found = all(review, rule, element);
    assertThat(found).as(rule + " of " + element).hasSize(1);
    return found.get(0);
  }

  /** Asserts a finding's status, and that a failure has a remedy. */
  Finding judged(Review review, Rule rule, String element, Finding.Status status) {
    Finding finding = one(review, rule, element);
    assertThat(finding.status()).as(finding.message()).isEqualTo(status);
    assertThat(finding.remedy().isEmpty()).isEqualTo(status == Finding.Status.PASS);
    return finding;
  }

  /** A room at the end of a row, whose longest walk to its only door is this many metres. */
  RoomSketch strip(String name, String use, double y, double walk, int people) {
    ground.door("Out of " + name, -0.1, y + 1).clearWidth(1.2).opens(Heading.WEST);
    return ground
        .space(name, 0, y, Math.sqrt(walk * walk - 1) - 0.1, y + 2)
        .walled()
        .longName(use)
        .occupants(people);
  }

  /** An office of 20 by 10 m on each upper storey, with these people, between one stair or two. */
  List<Level> tower(double rise, double[] stairWidths, int... people) {
    List<Level> levels = new ArrayList<>(List.of(ground));
    for (int i = 1; i <= people.length; i++) {
      levels.add(sketch.storey("Level " + i, i * rise));
    }
    for (int i = 0; i < levels.size(); i++) {
      Level level = levels.get(i).height(rise);
      level.room("Office " + i, 0, 0, 20, 10).occupants(i == 0 ? 0 : people[i - 1]);
      for (int s = 0; s < stairWidths.length; s++) {
        String name = (s == 0 ? "West " : "East ") + i;
        level.room("Stairwell " + name, 15 * s, -7, 15 * s + 5, 0);
        level.door("Door " + name, 15 * s + 2, 0).clearWidth(2).opens(Heading.SOUTH);
        if (i < people.length) {
          level.stair(name, 15 * s + 1.1, -2, Heading.SOUTH).width(stairWidths[s]).dogLeg();
        }
        if (i == 0) {
          level
              .door("Out " + name, 20 * s, -1.3)
              .clearWidth(2)
              .opens(s == 0 ? Heading.WEST : Heading.EAST);
        }
      }
    }
    return levels;
  }

  static double[] stairs(double... widths) {
    return widths;
  }

  List<Finding> failures(Review review) {
    return review.findings().stream().filter(Finding::isOpenFailure).toList();
  }

  /** A hall of 20 by 10 m with doors of these clear widths, in its west, east and south walls. */
  void hall(int people, double... widths) {
    ground.room("Hall", 0, 0, 20.2, 10.2).occupants(people);
    double[][] places = {{0, 5.1}, {20.2, 5.1}, {10.1, 0}, {10.1, 10.2}};
    Heading[] out = {Heading.WEST, Heading.EAST, Heading.SOUTH, Heading.NORTH};
    for (int i = 0; i < widths.length; i++) {
      ground.door("D" + (i + 1), places[i][0], places[i][1]).clearWidth(widths[i]).opens(out[i]);
    }
  }

  /**
   * An office of 20 by 10 m, with a door into a stair room whose stair goes up to the next storey.
   */
  void storey(Level level, String name, int people, double stairWidth) {
    level.room("Office " + name, 0, 0, 20, 10).occupants(people);
    level.room("Stairwell " + name, 0, -7, 4, 0);
    level.door("Door " + name, 2, 0).clearWidth(1.2).opens(Heading.SOUTH);
    if (stairWidth > 0) {
      level.stair("Stair " + name, 1.1, -2, Heading.SOUTH).width(stairWidth).dogLeg();
    }
  }
}
