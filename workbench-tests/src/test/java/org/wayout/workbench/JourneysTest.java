package org.wayout.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.wayout.plugin.EvacuationPlan;
import org.wayout.plugin.InspectedDoor;
import org.wayout.plugin.InspectedRoom;
import org.wayout.plugin.Inspection;
import org.wayout.plugin.Wayout;
import org.wayout.samples.Heading;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

/** The page in a real browser, used as people use it. */
class JourneysTest {
  private static Browser page;

  @TempDir Path folder;
  private Served served;
  private Path model;

  @BeforeEach
  void startBrowser() {
    page = page == null ? new Browser() : page;
  }

  /** A script's error and a breach of the content security policy would both be logged. */
  @AfterEach
  void nothingWasLogged() {
    if (served != null) {
      var logged = page.leave();
      served.close();
      assertThat(logged).allMatch(line -> line.matches("(?s).*status of (409|422).*"));
    }
  }

  @AfterAll
  static void stopBrowser() {
    if (page != null) {
      page.close();
    }
  }

  private void open(Path file) throws IOException {
    model = file;
    served = new Served(folder, file);
    page.visit(served);
  }

  private Path scenario() {
    return Path.of(model + ".yaml");
  }

  /** What the commands make of the saved scenario. */
  private Wayout saved() {
    page.isNotComplaining();
    return Wayout.of(model).scenario(scenario());
  }

  @Test
  void aDrawingInDoubtIsMendedUntilItHasNone() throws IOException {
    open(Models.drawingInDoubt(folder));
    assertThat(page.text(".headline")).startsWith("In doubt");
    assertThat(page.text("#tab-doubts")).isEqualTo("Doubts (2)");
    assertThat(page.script("return document.querySelectorAll('#backdrop path').length"))
        .isEqualTo(2L);

    page.click("#drawing [data-id^=ENCLOSURE_NOT_ENTERED] text")
        .press("It is a shaft or a light well");
    page.click("[data-code=ROOMS_CUT_OFF] > .item").press("Draw its door…").at(8, 3);

    assertThat(page.text("#doubts")).startsWith("No doubt is open");
    assertThat(page.text(".headline"))
        .matches("All 6 people are out in \\d+ s by the signed plan.");
    Inspection mended = saved().inspect();
    assertThat(mended.doubts()).isEmpty();
    assertThat(mended.occupants()).isEqualTo(6);
    assertThat(mended.trapped()).isZero();
    assertThat(Files.readAllLines(scenario())).hasSize(3);
  }

  @Test
  void aLeakIsShownUntilItIsClosed() throws IOException {
    open(Models.drawingWithAGap(folder));
    assertThat(page.find("#overlay .leak").getDomAttribute("d")).isNotEmpty();

    page.click("[data-code=LEAK] > .item").press("It is wall or window");

    assertThat(page.script("return document.querySelector('#overlay .leak')")).isNull();
    assertThat(saved().inspect().doubts()).isEmpty();
  }

  @Test
  void peopleRerouteWhenAnExitIsClosed() throws IOException {
    open(Models.offices(folder));
    assertThat(page.text("h1")).isEqualTo("Two offices");
    assertThat(page.text("#people")).isEqualTo("50 people");
    assertThat(page.drawn()).contains("East exit 30 people", "West exit 20 people");
    page.click("#tab-results").choose("#review", "ibc-2024");

    page.at(22, 3).press("Close it");

    assertThat(page.drawn()).contains("West exit 50 people").doesNotContain("East exit 30");
    assertThat(page.text("#outcome table")).contains("East exit 0−30", "West exit 50+30");
    assertThat(page.text("#time .change.worse")).startsWith("+0:");
    assertThat(page.text("#review .fail")).startsWith("Failsnew");
    page.choose("#review form", "true").click("#review form button");
    assertThat(scenario()).content().contains("sprinklered: true");
    page.press("Undo").at(18, 5);
    assertThat(page.text("#ways")).startsWith("30 people to West exit");

    page.keys(Keys.CONTROL, "z");
    assertThat(page.drawn()).contains("East exit 30 people");
    page.press("Redo");
    assertThat(saved().plan().signedRoutes()).extracting(route -> route.people()).contains(30);
    assertThat(scenario()).hasContent("closed:\n  - East exit\n");
  }

  @Test
  void suggestedChangesAreTakenOneByOne() throws IOException {
    String name = "<img src=x onerror=alert(1)>";
    open(Models.vaults(folder, name));
    page.click("#tab-suggest").type("[name=time]", "2 min", Keys.ENTER);
    page.await("document.querySelector('.proposed')");
    assertThat(page.text("#proposal"))
        .contains("make 2 changes", name, "Without it, 5 people would be trapped.");
    assertThat(page.script("return document.querySelectorAll('#overlay .suggested').length"))
        .isEqualTo(2L);
    page.press("Take");
    assertThat(page.text("#banners")).startsWith("Not built yet").contains("1 change,");
    assertThat(page.text("#trapped")).matches("[35]−[35] .*");
    page.press("Undo");
    assertThat(page.text("#trapped")).startsWith("8");
    page.press("Take all");
    assertThat(saved().inspect().trapped()).isZero();

    InspectedDoor added =
        saved().inspect().doors().stream()
            .filter(door -> door.name().startsWith("New"))
            .findFirst()
            .orElseThrow();
    page.at(added.position().x(), added.position().y()).press("Close it");
    assertThat(page.text("#message")).contains("is not built yet", "remove that change");
    page.type("[name=width]", "1.1", Keys.ENTER);
    assertThat(scenario()).content().contains("width: 1.1, ").doesNotContain("widths");
    assertThat(page.text("#proposal")).startsWith("Out of date");
    page.click("#inspector form + .row > :nth-child(2)");
    assertThat(scenario()).content().hasLineCount(2).doesNotContain("mends");
    page.click("#tab-edits").press("Remove");
    assertThat(page.text("#banners")).isEmpty();
    assertThat(saved().inspect().trapped()).isEqualTo(8);
  }

  @Test
  void aScanIsTracedToAPlan() throws IOException {
    open(Models.scan(folder));
    page.press("Trace it");
    assertThat(page.find("#backdrop image").isDisplayed()).isTrue();
    double unit = 1 / served.get("building").json().at("/storeys/0/toSource/0").asDouble();

    // Each click is a few pixels off, and the picture's lines pull it in.
    page.at(103 * unit, 97 * unit, 896 * unit, 104 * unit).keys("16", Keys.ENTER);
    page.press("Wall").at(2.06, 1.95, 17.93, 2.07, 18.05, 11.94, 1.95, 12.06, 2.03, 2.02);
    page.at(10.06, 2.05, 9.95, 11.95).keys(Keys.ESCAPE);
    page.press("Door").at(10, 7).press("Exit").at(2, 7);

    assertThat(page.text(".headline")).startsWith("All 12 people are out in");
    EvacuationPlan plan = saved().plan();
    assertThat(plan.doubts()).isEmpty();
    assertThat(plan.rooms())
        .extracting(InspectedRoom::areaSquareMetres)
        .hasSize(2)
        .allSatisfy(area -> assertThat(area).isCloseTo(7.9 * 9.9, within(0.8)));
  }

  @Test
  void theEditsAreThereAgainAfterARestart() throws IOException {
    open(Models.offices(folder));
    page.shiftDrag(1, 1, 13, 5).choose("#inspector", "classroom");
    page.type("[name=people]", "11", Keys.ENTER);
    page.at(18, 5).type("[name=name]", "Studio", Keys.ENTER);
    page.at(0, 3).type("[name=width]", "1.5", Keys.ENTER);
    page.at(11, 5).press("A way in may collapse");
    page.press("Place").at(9, 1).choose("#options", "posting-place").at(11, 5.5);
    assertThat(page.text("#people")).startsWith("52");
    nothingWasLogged();

    open(model);

    assertThat(page.text("#people")).isEqualTo("52 people");
    assertThat(page.drawn()).contains("Studio");
    assertThat(page.find("#overlay .posting-place").isDisplayed()).isTrue();
    assertThat(page.click("#tab-rooms").text("#rooms"))
        .contains("West office Classroom 11", "Hall Classroom 11", "West exit Exit 1.50");
    assertThat(page.click("#tab-edits").text("#edits"))
        .contains("collapse: {junction: Hall, budget: 1}", "equipment: {add: extinguisher");
    assertThat(saved().inspect().occupants()).isEqualTo(52);
  }

  @Test
  void wallsDoorsAndVoidsAreDrawnAndDeleted() throws IOException {
    open(Models.drawingInDoubt(folder));

    page.press("Delete").at(8, 3).press("Wall").at(4.05, 0.1, 4.1, 5.9).keys(Keys.ESCAPE);
    page.press("Door").at(4.05, 3).press("Void").at(5, 4, 7, 5.5).keys(Keys.ENTER);
    page.press("Exit").at(13, 3).press("Delete").at(13, 3);
    assertThat(saved().inspect().rooms())
        .filteredOn(room -> room.name().startsWith("New void"))
        .singleElement()
        .satisfies(hole -> assertThat(hole.areaSquareMetres()).isCloseTo(3, within(0.1)))
        .matches(hole -> hole.use().equals("void"));
    page.at(6, 4.7);

    assertThat(saved().inspect().rooms())
        .noneMatch(room -> room.name().startsWith("New void") && room.use().equals("void"));
    assertThat(saved().inspect().trapped()).isZero();
    // It snapped to the source's walls, and to the upright.
    assertThat(scenario()).content().containsPattern("from: \\[(4\\.\\d+), 0], to: \\[\\1, 6]");
    page.at(2.5, 3);
    assertThat(page.text("#message")).startsWith("There is no wall");
  }

  @Test
  void aLayerIsGivenARoleAndTheStoreysAreBoxed() throws IOException {
    open(Models.sheetOfTwo(folder));

    page.click("#tab-source").choose("[aria-label='Role of X20']", "walls");
    assertThat(scenario()).content().contains("walls: [A-WALL, X20]");
    page.press("Storeys").at(-1, -0.7, 13, 6.7, 19, -0.7, 33, 6.7).press("Use these storeys");
    page.press("Stair").at(2, 4, 6.5, 4);

    assertThat(page.text("#storeys")).isEqualTo("Ground floor Floor 1 All storeys");
    assertThat(saved().inspect().rooms())
        .filteredOn(room -> room.storey().equals("storey-2"))
        .singleElement()
        .matches(room -> room.travelDistanceMetres().isPresent());
  }

  @Test
  void theStackTurnsAndAStairIsLostByKeyboardAlone() throws IOException {
    Sketch sketch = new Sketch("House");
    Level ground = sketch.storey("Ground", 0);
    ground.room("Hall", 0, 0, 12, 8).occupants(2);
    ground.door("Front", 0, 4);
    ground.stair("Main stair", 3, 6, Heading.EAST);
    sketch.storey("First", 3).room("Loft", 0, 0, 12, 8).occupants(9);
    open(sketch.write(folder.resolve("house.ifc")));

    page.find("#storeys [aria-selected=true]").sendKeys(Keys.END);
    String upright = page.settle().find("#stack .storey").getDomAttribute("transform");
    page.find("#turn").sendKeys(Keys.ARROW_RIGHT);
    assertThat(page.find("#stack .storey").getDomAttribute("transform")).isNotEqualTo(upright);
    page.find("#storeys [aria-selected=true]").sendKeys(Keys.HOME);

    // The cross lies in the middle of the hall, and the stair a few steps up from there.
    page.settle().keys("v").keys(Keys.ENTER);
    assertThat(page.text("#inspector h3")).startsWith("Hall");
    page.keys(Keys.ARROW_UP, Keys.SHIFT, Keys.ARROW_UP, Keys.ARROW_UP, Keys.ARROW_UP)
        .keys(Keys.ENTER);
    assertThat(page.text("#inspector h3")).startsWith("Main stair");
    for (int i = 0; i < 20 && !page.text(":focus").equals("Lose it"); i++) {
      page.keys(Keys.TAB);
    }
    page.keys(Keys.ENTER);

    assertThat(page.text("#trapped")).startsWith("9+9");
    assertThat(page.text(":focus")).isEqualTo("Restore it");
    assertThat(page.script("return document.body.scrollHeight <= innerHeight")).isEqualTo(true);
  }

  @Test
  void namesStayTextAndWhatChangesOnDiskIsShown() throws IOException {
    String name = "<img src=x onerror=alert(1)>&\"</svg>";
    open(Models.offices(name, "East exit").write(folder.resolve("offices.ifc")));
    page.at(11, 5);
    assertThat(page.text("#inspector h3")).startsWith(name);
    page.press("A way in may collapse").click("#tab-results");
    assertThat(page.text("#outcome")).contains(name);
    page.at(22, 3).press("Close it");
    assertThat(page.text(".headline")).endsWith("it guarantees 20, and the robust plan 20.");
    page.press("Undo");
    assertThat(page.script("return document.querySelectorAll('img').length")).isEqualTo(0L);

    Models.offices(folder);
    page.await("document.querySelector('.banner')").settle();
    assertThat(page.text(".banner")).contains("leave out 1 edit", "line 2", "<img src=x");
    page.press("Remove");
    assertThat(page.text("#banners")).isEmpty();

    Files.writeString(model, "");
    page.await("document.querySelector('.banner')");
    assertThat(page.text(".banner")).contains("offices.ifc: the file is empty", "edits are kept");
  }

  @Test
  void aNameThatARevisedDrawingGivesToAnotherDoorIsNoticed() throws IOException {
    open(Models.hallWithExits(folder, 6, 12));
    page.at(12.45, 0).press("Close it");

    Models.hallWithExits(folder, 2, 6, 12);
    page.await("document.querySelector('.banner')").settle();
    assertThat(page.text(".banner")).contains("new numbers", "Line 2");
    page.press("Follow the places");

    assertThat(page.text("#banners")).isEmpty();
    assertThat(saved().inspect().doors())
        .filteredOn(InspectedDoor::closed)
        .singleElement()
        .satisfies(door -> assertThat(door.position().x()).isCloseTo(12.45, within(0.1)));
  }

  @Test
  void withNoModelItOffersTheSamplesAndTakesFiles() throws IOException {
    served = new Served(folder);
    page.visit(served);
    assertThat(page.text("#start")).contains("Linden School", "Shopping centre", "Up to 500 MB");

    page.press("Office");
    assertThat(page.text("h1")).isEqualTo("office");
    assertThat(folder.resolve("shelf/office/office.dxf.yaml"))
        .hasSameBinaryContentAs(Path.of("../samples/office.yaml"));
    page.press("Open another").find("#files").sendKeys(Models.offices(folder).toString());
    page.await("document.title.startsWith('Two offices')").settle();

    page.downloadTo(Files.createDirectory(folder.resolve("downloads")));
    page.click("#tab-downloads").press("Report");
    Path report = folder.resolve("downloads/report.html");
    for (int frame = 0; frame < 2000 && Files.notExists(report); frame++) {
      page.settle();
    }
    assertThat(report).content().contains("Two offices");
  }
}
