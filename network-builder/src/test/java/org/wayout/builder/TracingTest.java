package org.wayout.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wayout.builder.derive.FloorBuilder;
import org.wayout.builder.floor.Room;
import org.wayout.builder.ledger.Discrepancy;
import org.wayout.builder.ledger.Ledger;
import org.wayout.builder.mend.Mended;
import org.wayout.builder.walk.Egress;
import org.wayout.importer.Importer;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Use;
import org.wayout.scenario.Mend;
import org.wayout.scenario.Scenario;
import org.wayout.scenario.file.ScenarioFile;

/** A building traced as with a mouse: two rooms of 5 by 6 m, south of a corridor 2 m wide. */
class TracingTest {
  private static final String EXIT = "add: exit, at: [0, 7]";

  @TempDir static Path folder;

  private final Random hand = new Random(7);

  private enum Manner {
    LONG_WALLS,
    GAPS_FOR_DOORS,
    ROOM_BY_ROOM,
    OUTLINES
  }

  @BeforeAll
  static void scan() throws IOException {
    ImageIO.write(
        new BufferedImage(30, 20, BufferedImage.TYPE_BYTE_GRAY),
        "png",
        folder.resolve("scan.png").toFile());
  }

  private static ScenarioFile scenario(String storeys, List<String> mends) {
    return ScenarioFile.parse(
        "trace.yaml",
        "drawing: {traced: true, storeys: ["
            + storeys
            + "]}\nscale: {from: [0, 0], to: [10, 0], length: 10 m}\nmends:\n"
            + mends.stream().map(mend -> "  - {" + mend + "}\n").collect(Collectors.joining()));
  }

  private static Building blank(ScenarioFile file) {
    return Importer.read(List.of(folder.resolve("scan.png")), file.drawing());
  }

  private static Egress traced(String storeys, List<String> mends) {
    ScenarioFile file = scenario(storeys, mends);
    return Egress.of(
        new FloorBuilder(Mended.of(blank(file), file.mends()).building(), List.of()),
        Scenario.Alterations.NONE,
        Map.of(),
        Use::areaPerPerson);
  }

  private static List<String> doubts(Egress egress) {
    return Ledger.of(egress).doubts().stream().map(Discrepancy::code).toList();
  }

  private static List<String> doubts(List<String> mends) {
    return doubts(traced("", mends));
  }

  private static List<String> and(List<String> mends, String... more) {
    return Stream.concat(mends.stream(), Stream.of(more)).toList();
  }

  /** Up to 4 cm off. */
  private String click(double x, double y) {
    return String.format(
        Locale.ROOT,
        "[%.3f, %.3f]",
        x + hand.nextDouble(-0.04, 0.04),
        y + hand.nextDouble(-0.04, 0.04));
  }

  /** One wall from each corner to the next. */
  private List<String> walls(double... xy) {
    List<String> walls = new ArrayList<>();
    for (int i = 2; i < xy.length; i += 2) {
      walls.add(
          "add: wall, from: " + click(xy[i - 2], xy[i - 1]) + ", to: " + click(xy[i], xy[i + 1]));
    }
    return walls;
  }

  private List<String> box(double x0, double y0, double x1, double y1) {
    return walls(x0, y0, x1, y0, x1, y1, x0, y1, x0, y0);
  }

  private String outline(double x0, double y0, double x1, double y1) {
    return "room: \"\", outline: "
        + List.of(click(x0, y0), click(x1, y0), click(x1, y1), click(x0, y1));
  }

  private List<String> trace(Manner manner) {
    List<String> mends = new ArrayList<>();
    List<String> doors =
        List.of("add: door, at: " + click(2.5, 6), "add: door, at: " + click(7.5, 6));
    if (manner == Manner.ROOM_BY_ROOM) {
      mends.addAll(and(box(0, 0, 5, 6), doors.get(0)));
      mends.addAll(and(box(5, 0, 10, 6), doors.get(1)));
      mends.addAll(box(0, 6, 10, 8));
      return and(mends, EXIT);
    }
    if (manner == Manner.OUTLINES) {
      mends.add(outline(0.05, 0.05, 4.95, 5.95));
      mends.add(outline(5.05, 0.05, 9.95, 5.95));
      mends.add(outline(0.05, 6.05, 9.95, 7.95));
    } else {
      mends.addAll(box(0, 0, 10, 8));
      mends.addAll(walls(5, 0, 5, 3, 5, 6));
      mends.addAll(
          manner == Manner.LONG_WALLS
              ? walls(0, 6, 10, 6)
              : Stream.of(walls(0, 6, 2, 6), walls(3, 6, 7, 6), walls(8, 6, 10, 6))
                  .flatMap(List::stream)
                  .toList());
    }
    Collections.shuffle(mends, hand);
    mends.addAll(doors);
    return and(mends, EXIT);
  }

  @ParameterizedTest
  @EnumSource
  void everyMannerOfTracingGivesTheSameBuildingAndNoDoubt(Manner manner) {
    Egress egress =
        traced(
            "",
            and(
                trace(manner),
                "room: Corridor, at: [5, 7]",
                "room: \"\", at: [2, 2], use: dining",
                "room: \"\", at: [7, 2], people: 5"));

    List<Room> rooms = new ArrayList<>(egress.floor().rooms());
    rooms.sort((a, b) -> a.load().people() - b.load().people());
    assertThat(rooms).extracting(Room::use).containsExactly(Use.CORRIDOR, Use.UNKNOWN, Use.DINING);
    assertThat(rooms.get(0).space().outline().getArea()).isCloseTo(9.9 * 1.9, within(1.0));
    assertThat(rooms.subList(1, 3))
        .allSatisfy(
            room -> assertThat(room.space().outline().getArea()).isCloseTo(4.9 * 5.9, within(1.0)))
        .allSatisfy(room -> assertThat(room.space().name()).startsWith("New room"));
    assertThat(egress.occupants()).isCloseTo(5 + 21, within(1));
    assertThat(egress.floor().building().doors())
        .extracting(Door::clearWidth)
        .hasSize(3)
        .allSatisfy(width -> assertThat(width).isCloseTo(0.9, within(0.1)));
    assertThat(doubts(egress)).isEmpty();
  }

  @Test
  void whatIsUnfinishedIsInDoubt() {
    List<String> room = and(box(0, 0, 10, 8), EXIT);

    assertThat(doubts(List.of())).containsExactly("NO_ROOM_FOUND");
    assertThat(doubts(walls(0, 0, 10, 0, 10, 8))).containsExactly("NO_ROOM_FOUND");
    assertThat(doubts(room)).isEmpty();
    assertThat(doubts(and(room, walls(10, 0, 14, 0).get(0)))).containsExactly("ROOM_NOT_CLOSED");
    assertThat(doubts(and(room, "add: door, at: [10, 4]"))).containsExactly("EXIT_UNSURE");
  }

  @Test
  void aRoomThatLosesItsWallsKeepsItsPeopleAndIsInDoubt() {
    List<String> room = and(box(0, 0, 10, 8), EXIT);

    Egress open = traced("", and(room, "remove: wall, at: [10, 4]", "remove: wall, at: [5, 0]"));

    assertThat(open.occupants()).isEqualTo(6);
    assertThat(doubts(open)).containsExactly("ROOM_NOT_CLOSED");
  }

  @Test
  void aRoomThatLacksOnlyItsOuterWallIsInDoubtUnlessAnExitOpensOntoIt() {
    List<String> notched = and(walls(0, 0, 4, 0, 4, 5, 8, 5, 8, 0, 12, 0, 12, 8, 0, 8, 0, 0), EXIT);

    assertThat(doubts(notched)).containsExactly("ROOM_NOT_CLOSED");
    assertThat(doubts(and(notched, "add: exit, at: [6, 5]"))).isEmpty();
  }

  @Test
  void anOutlineJustInsideAWalledRoomStillReachesItsDoor() {
    Egress egress = traced("", and(box(0, 0, 10, 8), EXIT, outline(0.4, 0.4, 9.6, 7.6)));

    assertThat(egress.floor().rooms())
        .singleElement()
        .satisfies(
            room -> assertThat(room.space().outline().getArea()).isCloseTo(78.2, within(1.0)));
    assertThat(doubts(egress)).isEmpty();
  }

  @Test
  void aStairJoinsTracedStoreysAndSkipsNoneThatIsBlank() {
    List<String> mends = new ArrayList<>();
    and(box(0, 0, 10, 8), EXIT).forEach(mend -> mends.add(mend + ", storey: A"));
    box(0, 0, 10, 8).forEach(mend -> mends.add(mend + ", storey: C"));
    mends.add("add: stair, from: [2, 2], to: [7, 2], storey: A");

    Egress egress = traced("{name: A}, {name: C}", mends);

    assertThat(egress.occupants()).isEqualTo(12);
    assertThat(doubts(egress)).isEmpty();
    assertThat(
            doubts(traced("{name: A}, {name: C}", and(mends, "add: door, at: [0, 4], storey: C"))))
        .containsExactly("DOOR_LEADS_NOWHERE");
    assertThatThrownBy(() -> traced("{name: A}, {name: B}, {name: C}", mends))
        .hasMessageContainingAll("no floor at the stair's head", "\"B\"");
  }

  @Test
  void theStairIsTheExitOfAFloorThatIsSaidToBeAnUpperOne() {
    List<String> mends = and(box(0, 0, 10, 8), "add: stair, from: [2, 2], to: [7, 2]");

    assertThat(doubts(mends)).containsExactly("UPPER_FLOOR_GUESSED");
    assertThat(doubts(and(mends, "add: exit, at: [5, 2]"))).isEmpty();
    assertThat(doubts(traced("{elevation: 6}", mends))).isEmpty();
  }

  @Test
  void mistakenMendsAreRefusedWithTheirLine() {
    assertThatThrownBy(() -> doubts(walls(200, 300, 400, 300)))
        .hasMessageContainingAll("line 4", "nothing to trace", "(0.00, 0.00) and (30.00, 20.00)");
    assertThatThrownBy(() -> doubts(List.of("room: \"\", at: [1, 1]")))
        .hasMessageContainingAll("line 4", "`use:` or `people:`");
  }

  @Test
  void goingOnFromAnEarlierResultGivesTheSameAndRedoesNoSharedMend() {
    ScenarioFile file = scenario("", trace(Manner.GAPS_FOR_DOORS));
    Building blank = blank(file);
    List<Mend> all = file.mends();
    List<Mend> other = new ArrayList<>(all);
    Collections.swap(other, 6, 7);
    Mended afresh = Mended.of(blank, all);
    Mended early = Mended.of(blank, all.subList(0, 6));

    for (Mended earlier :
        List.of(early, Mended.of(blank, other), Mended.of(blank(file), all.subList(0, 2)))) {
      Mended resumed = Mended.of(blank, all, earlier);
      assertThat(resumed.accounts()).isEqualTo(afresh.accounts());
      assertThat(resumed.building()).isEqualTo(afresh.building());
    }
    assertThat(Mended.of(blank, all.subList(0, 6), Mended.of(blank, all, early)).building())
        .isSameAs(early.building());
  }
}
