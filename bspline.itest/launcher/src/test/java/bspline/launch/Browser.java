package bspline.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** A headless Chromium on the viewer's page. Elements are named by CSS selectors. */
final class Browser implements AutoCloseable {
    static final String ADDRESS = "http://127\\.0\\.0\\.1:[0-9]+/bspline/";

    /** Notes the page's errors, and the texts and rings of the picture since it was last cleared. */
    private static final String SPY = """
            window.spied = { errors: [], texts: [], rings: [] };
            addEventListener('error', event => spied.errors.push(event.message));
            addEventListener('unhandledrejection', event => spied.errors.push(String(event.reason)));
            addEventListener('securitypolicyviolation', event => spied.errors.push(event.blockedURI));
            const pen = CanvasRenderingContext2D.prototype, { scale, fillText, arc } = pen;
            pen.scale = function (...all) { spied.texts = []; spied.rings = []; scale.apply(this, all); };
            pen.arc = function (...all) { if (all[2] === 4) spied.rings.push(all.slice(0, 2)); arc.apply(this, all); };
            pen.fillText = function (text, x, y, ...rest) {
              const width = this.measureText(text).width;
              spied.texts.push({ text, align: this.textAlign, left: x - width * { left: 0, center: 0.5, right: 1 }[this.textAlign], y, width });
              fillText.call(this, text, x, y, ...rest);
            };""";

    /** A text of the picture, in its pixels. */
    record Label(String text, String align, double left, double y, double width) {}

    final ChromeDriver driver;
    private final Path downloads;

    Browser(Path folder) throws IOException {
        downloads = Files.createDirectories(folder.resolve("downloads"));
        ChromeOptions options = new ChromeOptions()
                .setBinary(Program.needProgram("chromium").toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                        "--window-size=1400,1000",
                        "--user-data-dir=" + folder.resolve("profile"));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(
                                Program.needProgram("chromedriver").toFile())
                        .build(),
                options);
    }

    /** Opens the page in a tab of 1280 × 800 pixels, or on a phone, and returns the tab. */
    String newTab(String address, boolean phone) {
        driver.switchTo().newWindow(WindowType.TAB);
        driver.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", SPY));
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of(
                        "width",
                        phone ? 375 : 1280,
                        "height",
                        phone ? 740 : 800,
                        "deviceScaleFactor",
                        1,
                        "mobile",
                        phone));
        driver.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", phone));
        driver.get(address);
        settle();
        return driver.getWindowHandle();
    }

    /** Closes all tabs but the blank first, and fails if a script of any has. */
    void closeTabs() {
        List<String> tabs = List.copyOf(driver.getWindowHandles());
        StringBuilder errors = new StringBuilder();
        for (String tab : tabs) {
            if (Objects.requireNonNull(driver.switchTo().window(tab).getCurrentUrl())
                    .matches(ADDRESS)) {
                errors.append(script("return spied.errors.join()"));
                driver.close();
            }
        }
        driver.switchTo().window(driver.getWindowHandles().iterator().next());
        assertEquals("", errors.toString());
    }

    Object script(String body, Object... arguments) {
        return driver.executeScript(body, arguments);
    }

    WebElement find(String selector) {
        await(() -> has(selector));
        return driver.findElement(By.cssSelector(selector));
    }

    boolean has(String selector) {
        return (Boolean) script("return document.querySelector(arguments[0]) !== null", selector);
    }

    /** Returns the empty text for an element that is absent. */
    String text(String selector) {
        return (String) script("return document.querySelector(arguments[0])?.innerText ?? ''", selector);
    }

    String value(String selector) {
        return find(selector).getDomProperty("value");
    }

    /** Tells whether an element lies within the window, with nothing over its middle. */
    boolean sees(String selector) {
        return (Boolean) script("""
                const { left, right, top, bottom } = arguments[0].getBoundingClientRect();
                return left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight
                    && arguments[0].contains(document.elementFromPoint((left + right) / 2, (top + bottom) / 2));""", find(selector));
    }

    void click(String selector) {
        find(selector).click();
        settle();
    }

    void choose(String menu, String word) {
        click(menu + " option[value='" + word + "']");
    }

    /** Replaces a field's text, and leaves the focus in it. */
    void fill(String selector, String text) {
        find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    void enter(String selector, String text) {
        fill(selector, text + Keys.ENTER);
        settle();
    }

    void press(CharSequence keys) {
        new Actions(driver).sendKeys(keys).perform();
        settle();
    }

    /** Opens a file, and waits for its result or its refusal. */
    void open(Path file) {
        String name = file.getFileName().toString();
        find("#file").sendKeys(file.toString());
        await(() -> text("#file-name").equals(name) || text("#message").contains(name));
        settle();
    }

    void openExample(String name) {
        open(Program.ROOT.resolve("examples/data/" + name));
    }

    /** Clicks, and returns the file that the page then saves. */
    Path download(String selector, String name) throws IOException {
        Path file = downloads.resolve(name);
        Files.deleteIfExists(file);
        click(selector);
        await(() -> file.toFile().length() > 0);
        return file;
    }

    @SuppressWarnings("unchecked")
    List<Label> labels() {
        return ((List<Map<String, Object>>) script("return spied.texts"))
                .stream()
                        .map(each -> new Label(
                                (String) each.get("text"),
                                (String) each.get("align"),
                                ((Number) each.get("left")).doubleValue(),
                                ((Number) each.get("y")).doubleValue(),
                                ((Number) each.get("width")).doubleValue()))
                        .toList();
    }

    List<String> labelTexts() {
        return labels().stream().map(Label::text).toList();
    }

    /** Returns where the handle of a control point is in the window, by its place among all that are drawn. */
    int[] handle(int place) {
        List<?> at = (List<?>) script("""
                const { left, top } = document.getElementById('scene').getBoundingClientRect(), [x, y] = spied.rings[arguments[0]];
                return [Math.round(left + x), Math.round(top + y)];""", place);
        return at.stream().mapToInt(each -> ((Number) each).intValue()).toArray();
    }

    Object picture() {
        return script("return document.getElementById('scene').toDataURL()");
    }

    /** Waits until the page has an answer for what it was last asked. */
    void settle() {
        await(() -> has("#page:not(.busy)"));
    }

    void awaitText(String selector, String part) {
        await(() -> text(selector).contains(part));
    }

    void await(BooleanSupplier condition) {
        for (long start = System.nanoTime(); !condition.getAsBoolean(); LockSupport.parkNanos(20_000_000)) {
            assertTrue(
                    System.nanoTime() - start < TimeUnit.MINUTES.toNanos(2),
                    () -> "the page stayed at: " + text("body") + script("return spied.errors.join()"));
        }
    }

    void photograph(String name) throws IOException {
        Files.write(Path.of("target", "viewer-" + name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
    }

    @Override
    public void close() {
        driver.quit();
    }
}
