package org.wayout.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.ledger.Ledger;
import org.wayout.builder.walk.Egress;
import org.wayout.builder.walk.Escape;
import org.wayout.importer.Importer;
import org.wayout.samples.drafting.DraftedPlan;
import org.wayout.samples.drafting.Drafting;
import org.wayout.scenario.Scenario;

/** One building, drawn in many styles, is read alike from all. */
class DraftingStylesTest {
  private static final int BAYS = 3;

  @TempDir Path folder;

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("wayout.styles", 120));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theRoomsAndExitsAreTheSame(long seed) {
    Drafting style = Drafting.seeded(seed);
    Egress egress =
        Egress.of(Importer.read(new DraftedPlan(style, BAYS).write(folder, "plan")), Scenario.NONE);
    String what = seed + ": " + style;

    assertThat(egress.floor().building().storeys()).as(what).hasSize(1);
    assertThat(egress.escapes()).as(what).hasSize(2 * BAYS + 1).allMatch(Escape::reachesExit);
    assertThat(egress.floor().doorways().stream().map(Doorway::role))
        .as(what)
        .hasSize(2 * BAYS + 2)
        .filteredOn(Doorway.Role.EXIT::equals)
        .hasSize(2);
    boolean estimated =
        egress.issues().stream().anyMatch(issue -> issue.code().equals("SCALE_ESTIMATED"));
    double area = style.walls() == Drafting.Walls.ONE_LINE ? 16 : 3.8 * 3.8;
    assertThat(egress.floor().rooms())
        .as(what)
        .filteredOn(room -> room.space().longName().equals("Office"))
        .hasSize(2 * BAYS)
        .allSatisfy(
            room -> {
              assertThat(room.space().outline().getArea())
                  .isCloseTo(area, withinPercentage(estimated ? 15 : 3));
              assertThat(room.load().people())
                  .isEqualTo(
                      style.clutter().contains(Drafting.Clutter.FURNITURE)
                          ? DraftedPlan.CHAIRS_PER_OFFICE
                          : (int) Math.ceil(room.space().outline().getArea() / 13.9));
            });
    assertThat(Ledger.of(egress).doubts())
        .as(what)
        .allMatch(doubt -> doubt.code().equals("SCALE_ESTIMATED"));
  }
}
