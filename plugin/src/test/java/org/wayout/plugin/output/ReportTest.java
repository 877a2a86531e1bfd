package org.wayout.plugin.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput.ScrollOrigin;
import org.wayout.plugin.ScenarioText;
import org.wayout.plugin.Wayout;
import org.wayout.plugin.output.view.Scripts;
import org.wayout.samples.Chromium;
import org.wayout.samples.Sketch;

/** Drives the report in headless Chromium. */
class ReportTest {
  private static final Sketch ANNEXE = Fixtures.annexe();

  @TempDir static Path folder;
  private static ChromeDriver browser;

  @BeforeEach
  void open() throws IOException {
    if (browser == null) {
      browser = Chromium.start(1400, 1100);
      Fixtures.plan(ANNEXE, folder).export().to(folder);
    }
    browser.get(folder.resolve("report.html").toUri().toString());
  }

  @AfterEach
  void nothingWasLoggedOrFetched() {
    if (browser != null) {
      assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
      assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
          .isEqualTo(0L);
    }
  }

  @AfterAll
  static void close() {
    if (browser != null) {
      browser.quit();
    }
  }

  @Test
  void theVerdictAccountsForEveryone() {
    assertThat(find("#verdict").getText())
        .contains(
            "40 of 63 people are guaranteed to get out within 2 min",
            "3 people have no way out, in Vault.",
            "20 people could be stopped by a collapse at Lobby.");
  }

  @Test
  void aDoubtIsFoundOnItsStorey(@TempDir Path out) {
    new Doubted(out, 0).write(out, Format.HTML);
    browser.get(out.resolve("report.html").toUri().toString());
    assertThat(find("#verdict").getText()).startsWith("In doubt");

    find("#verdict .gravest button").click();

    assertThat(shows("#sheet-2 .signed .doubts .on")).isTrue();
    assertThat(find("#details").getText())
        .contains("It may concern 60 people", "Model its spaces.");
  }

  @Test
  void tabsWorkByMouseAndKeyboard() {
    find("#tab-1").click();
    assertThat(List.of(shows("#sheet-0"), shows("#sheet-1"))).containsExactly(false, true);

    find("#tab-1").sendKeys(Keys.ARROW_RIGHT);
    assertThat(browser.findElements(By.cssSelector("#stack .storey")))
        .hasSize(2)
        .allMatch(WebElement::isDisplayed);

    find("#tab-all").sendKeys(Keys.HOME);
    assertThat(shows("#sheet-0 .walls")).isTrue();
  }

  @Test
  void theSliderEmptiesTheBuilding() {
    assertThat(find("#clock").getText()).contains("0:00 · 0 out · 60 inside", "3 trapped");

    find("#slider").sendKeys(Keys.ARROW_RIGHT);
    assertThat(shows("#sheet-0 .crowds circle")).isTrue();

    find("#slider").sendKeys(Keys.END);
    assertThat(find("#clock").getText()).contains("60 out · 0 inside");
    assertThat(browser.findElements(By.cssSelector("#sheet-0 .crowds .present")))
        .as("the vault")
        .hasSize(1);
  }

  @Test
  void aDrillIsReplayedUntilThoseWithASecondWayAreOut(@TempDir Path out) {
    Wayout.of(ANNEXE.write(out.resolve("annexe.ifc")))
        .scenarioText(ScenarioText.of("preMovement: prompt"))
        .drill(20, 1, List.of("West exit"))
        .write(out);
    browser.get(out.resolve("drill.html").toUri().toString());
    assertThat(find("#verdict").getText()).contains("Blocked: West exit.", "3 of 63 people");
    assertThat(find("#clock").getText()).contains("0 out · 60 inside");

    find("#slider").sendKeys(Keys.END);

    assertThat(find("#clock").getText()).contains("60 out · 0 inside");
  }

  @Test
  void clickingARoomShowsItsRoutes() {
    new Actions(browser)
        .moveToElement(find(".rooms [data-id='" + ANNEXE.id("Hall") + "']"), 0, 60)
        .click()
        .perform();

    assertThat(find("#details").getText())
        .contains("Hall", "40 people to West exit", "Fallback", "To South exit");
    assertThat(shows("#sheet-0 .robust .routes .on")).isTrue();
    assertThat(shows("#sheet-0 .fallback_routes .on")).isTrue();

    find("#stage").sendKeys(Keys.ESCAPE);
    assertThat(shows("#stage .on")).isFalse();
  }

  @Test
  void aRowFindsItsElementAndNamesStayText() {
    find("#rooms details:last-child summary").click();
    find("tr[data-find='" + ANNEXE.id(Fixtures.HOSTILE) + "'] button").sendKeys(Keys.ENTER);

    assertThat(shows("#sheet-1 .rooms .on")).isTrue();
    assertThat(find("#details h3").getText()).startsWith(Fixtures.HOSTILE);
    assertThat(find("h1").getText()).isEqualTo("Annexe <b>&");
    assertThat(browser.findElements(By.tagName("img"))).isEmpty();
  }

  @Test
  void switchesChooseThePlanAndTheLayers() {
    find("[value=nominal] + span").click();
    assertThat(List.of(shows(".robust .routes"), shows(".nominal .routes")))
        .containsExactly(false, true);

    find("[data-layer=exits]").click();
    assertThat(shows(".exits")).isFalse();
  }

  @Test
  void thePlanZoomsAndPans() {
    String whole = view();
    find("#zoom-in").click();
    String zoomed = view();
    new Actions(browser).dragAndDropBy(find("#stage"), 80, 0).perform();

    assertThat(List.of(whole, zoomed, view())).doesNotHaveDuplicates();
    find("#stage").sendKeys("0");
    assertThat(view()).isEqualTo(whole);
  }

  @Test
  void aDragMovesThePictureAndDrawsItAtTheEndWithoutSelecting() {
    find("#zoom-in").click();
    WebElement hall = find(".rooms [data-id='" + ANNEXE.id("Hall") + "']");
    new Actions(browser).moveToElement(hall).clickAndHold().perform();
    String drawn = view();
    int left = hall.getRect().x;

    new Actions(browser).moveByOffset(40, 0).moveByOffset(40, 0).perform();
    assertThat(view()).isEqualTo(drawn);
    assertThat(hall.getRect().x).isCloseTo(left + 80, within(1));

    new Actions(browser).release().perform();
    assertThat(view()).isNotEqualTo(drawn);
    assertThat(hall.getRect().x).isCloseTo(left + 80, within(1));
    assertThat(shows("#stage .on")).isFalse();
  }

  @Test
  void aFreeStagePansBeyondTheWholeUnlessItsHostClaimsTheDrag() {
    browser.executeScript(Scripts.linked("org/wayout/plugin/output/free-stage.js"));
    WebElement stage = find("#free");

    new Actions(browser).dragAndDropBy(stage, 80, 0).perform();
    assertThat(number("viewport.view.x")).isEqualTo(-40);

    new Actions(browser)
        .keyDown(Keys.SHIFT)
        .dragAndDropBy(stage, 80, 0)
        .keyUp(Keys.SHIFT)
        .perform();
    assertThat(number("viewport.view.x")).isEqualTo(-40);

    stage.sendKeys(Keys.chord(Keys.SHIFT, Keys.ARROW_RIGHT));
    assertThat(number("viewport.view.x")).isEqualTo(-37);

    String underPointer = "viewport.toPlan(100, 100).x";
    double before = number(underPointer);
    new Actions(browser).scrollFromOrigin(ScrollOrigin.fromViewport(100, 100), 0, 50).perform();
    browser.executeAsyncScript(
        """
        const done = arguments[0];
        const poll = () => (viewport.pixels() < 2 && !document.querySelector(".moving") ? done() : setTimeout(poll));
        poll();
        """);
    assertThat(number("viewport.view.width")).isGreaterThan(200);
    assertThat(number(underPointer)).isCloseTo(before, within(0.01));
  }

  @Test
  void theStackTurnsByMouseAndKeyboardWithinItsFrame() {
    assertThat(shows("#turn")).isFalse();
    find("#tab-all").click();
    WebElement walls = find("#stack .walls");
    String frame = find("#stack svg").getDomAttribute("viewBox");
    Rectangle ahead = walls.getRect();

    new Actions(browser).dragAndDropBy(find("#turn"), 36, 0).perform();
    Rectangle dragged = walls.getRect();
    find("#turn").sendKeys(Keys.PAGE_UP);

    assertThat(List.of(ahead, dragged, walls.getRect())).doesNotHaveDuplicates();
    assertThat(find("#stack svg").getDomAttribute("viewBox")).isEqualTo(frame);

    find("#stack .name").click();
    assertThat(shows("#sheet-0 .walls")).isTrue();
    assertThat(find("#sheet-0 .storey").getDomAttribute("transform")).isNull();
  }

  @Test
  void printingPutsTheStackBackAndUnfoldsTheTables() {
    String whole = view();
    find("#zoom-in").click();
    find("#tab-all").click();

    browser.executeScript("dispatchEvent(new Event('beforeprint'))");
    assertThat(browser.findElements(By.cssSelector(".sheet .storey"))).hasSize(2);
    assertThat(view()).isEqualTo(whole);
    assertThat(shows("details:not([open])")).isFalse();

    browser.executeScript("dispatchEvent(new Event('afterprint'))");
    assertThat(shows("details:not([open])")).isTrue();
  }

  @Test
  void printShowsEveryStoreyAndAPhoneNeedsNoSidewaysScrolling() {
    browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
    List<Boolean> printed = List.of(shows("#sheet-0"), shows("#sheet-1"), shows("#slider"));
    browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 375, "height", 700, "deviceScaleFactor", 1, "mobile", true));
    Object width = browser.executeScript("return document.documentElement.scrollWidth");
    browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());

    assertThat(printed).containsExactly(true, true, false);
    assertThat(width).isEqualTo(375L);
  }

  private static String view() {
    return find("#sheet-0 svg").getDomAttribute("viewBox");
  }

  private static double number(String expression) {
    return ((Number) browser.executeScript("return " + expression)).doubleValue();
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static boolean shows(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .anyMatch(WebElement::isDisplayed);
  }
}
