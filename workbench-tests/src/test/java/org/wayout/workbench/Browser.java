package org.wayout.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.wayout.samples.Chromium;

/** Chromium on a laptop's screen, used with the mouse and the keyboard. Each step waits. */
final class Browser implements AutoCloseable {
  private final ChromeDriver driver;
  private Served served;

  Browser() {
    driver = Chromium.start(1366, 768, "--force-prefers-reduced-motion", "--disable-gpu");
    driver.manage().timeouts().scriptTimeout(Served.PATIENCE);
  }

  Browser visit(Served workbench) {
    served = workbench;
    driver.get(workbench.workbench.address().toString());
    return settle();
  }

  /** Leaves the page, and returns what it logged. */
  List<String> leave() {
    List<LogEntry> logged = driver.manage().logs().get("browser").getAll();
    driver.get("about:blank");
    driver.manage().logs().get("browser");
    return logged.stream().map(LogEntry::getMessage).toList();
  }

  Browser settle() {
    return await("!document.body.classList.contains('busy')");
  }

  /** Until an expression has been true in two frames running. */
  Browser await(String expression) {
    driver.executeAsyncScript(
        """
        const look = (held) => requestAnimationFrame(() =>
          (%s) ? (held ? arguments[0]() : look(true)) : look(false));
        look(false);
        """
            .formatted(expression));
    return this;
  }

  Object script(String source, Object... arguments) {
    return driver.executeScript(source, arguments);
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** What is seen there, on one line. */
  String text(String selector) {
    return find(selector).getText().replaceAll("\\s+", " ");
  }

  /** The words on the drawing of the storey. */
  String drawn() {
    return (String)
        script(
            "return [...document.querySelectorAll('#drawing text')]"
                + ".map((text) => text.textContent).join(' ')");
  }

  Browser click(String selector) {
    find(selector).click();
    return settle();
  }

  /** Presses the button that reads so, or that holds a part that does. */
  Browser press(String words) {
    driver.findElements(By.xpath("//button[.=\"%1$s\" or *=\"%1$s\"]".formatted(words))).stream()
        .filter(WebElement::isDisplayed)
        .findFirst()
        .orElseThrow(() -> new AssertionError("No \"" + words + "\" in: " + text("body")))
        .click();
    return settle();
  }

  Browser choose(String list, String value) {
    return click(list + " option[value='" + value + "']");
  }

  Browser type(String selector, CharSequence... keys) {
    find(selector).clear();
    find(selector).sendKeys(keys);
    return settle();
  }

  /** Sends keys to whatever has the focus. */
  Browser keys(CharSequence... keys) {
    driver.switchTo().activeElement().sendKeys(keys);
    return settle();
  }

  /** Clicks points of the model's world, one after another. */
  Browser at(double... xy) {
    for (int i = 0; i < xy.length; i += 2) {
      move(new Actions(driver, Duration.ZERO), xy[i], xy[i + 1]).click().perform();
      settle();
    }
    return this;
  }

  Browser shiftDrag(double x0, double y0, double x1, double y1) {
    Actions press =
        move(new Actions(driver, Duration.ZERO), x0, y0).keyDown(Keys.SHIFT).clickAndHold();
    move(press, x1, y1).release().keyUp(Keys.SHIFT).perform();
    return settle();
  }

  private Actions move(Actions actions, double x, double y) {
    JsonNode toWorld = served.get("building").json().at("/page/toWorld");
    List<?> screen =
        (List<?>)
            script(
                """
                const onPage = new DOMMatrix(arguments[0]).inverse().transformPoint(arguments[1]);
                const { a, d, e, f } = document.querySelector("#plan").getScreenCTM();
                return [Math.round(a * onPage.x + e), Math.round(d * onPage.y + f)];
                """,
                toWorld.valueStream().map(JsonNode::asDouble).toList(),
                Map.of("x", x, "y", y));
    return actions.moveToLocation(
        ((Number) screen.get(0)).intValue(), ((Number) screen.get(1)).intValue());
  }

  void downloadTo(Path folder) {
    driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
  }

  void isNotComplaining() {
    assertThat(text("#message")).isEmpty();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
