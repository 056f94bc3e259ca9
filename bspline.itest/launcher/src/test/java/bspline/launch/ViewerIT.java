package bspline.launch;

import static bspline.oracle.Expect.assertMentions;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput;

class ViewerIT {
    private static final String ADDRESS = "http://127\\.0\\.0\\.1:[0-9]+/bspline/";

    @TempDir
    Path folder;

    private ChromeDriver browser;

    private static URI address(Conversation shell) throws Exception {
        return URI.create(shell.await(ADDRESS).strip());
    }

    private static String request(URI address, String line, String headers, int length) throws IOException {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream()
                    .write((line + " HTTP/1.1\r\n" + headers + "Connection: close\r\nContent-Length: " + length
                                    + "\r\n\r\n")
                            .getBytes(UTF_8));
            socket.getOutputStream().write(new byte[length]);
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    @Test
    void theServerAnswersOnlyItsOwnPageOnLoopback() throws Exception {
        try (Conversation view = new Conversation(
                folder, Map.of(), Program.LAUNCHER, "view", Program.ROOT + "/examples/data/noisy.csv")) {
            URI address = address(view);
            String host = "Host: " + address.getAuthority() + "\r\n";
            String own = host + "X-Viewer: 1\r\n";
            assertMentions(
                    request(address, "GET /bspline/data", host, 0),
                    "200 OK",
                    "\"name\":\"noisy.csv\"",
                    "default-src 'self'");
            assertMentions(request(address, "GET /bspline/data", "Host: foreign.invalid\r\n", 0), " 403 ");
            assertMentions(
                    request(address, "POST /bspline/end", own + "Origin: http://foreign.invalid\r\n", 0), " 403 ");
            assertMentions(request(address, "POST /bspline/end", host, 0), " 403 ");
            assertMentions(request(address, "GET /bspline/Guard.class", host, 0), " 404 ");
            assertMentions(request(address, "POST /bspline/data?name=" + Program.SPIRAL, own, 0), " 400 ", "is empty");
            assertMentions(request(address, "POST /bspline/data", own, (32 << 20) + 1), " 413 ", "32 MB");
            assertEquals(
                    List.of(true),
                    Sockets.listening(view.pid()).stream()
                            .map(local -> local.endsWith("0100007F"))
                            .toList());
            request(address, "POST /bspline/end", own, 0);
            assertEquals(0, view.status());
        }
    }

    @Test
    void keysDragUploadAndASolverSwapWorkInABrowser() throws Exception {
        openBrowser();
        try (Conversation shell = new Conversation(folder, Map.of(), Program.LAUNCHER)) {
            String banded = shell.ask("lb -s bspline.solvers.banded").replaceFirst("(?s).*?([0-9]+)\\|Active.*", "$1");
            assertEquals(List.of(), Sockets.listening(shell.pid()));
            shell.type("view &\n");
            browser.get(address(shell).toString());
            awaitText("shown-controls", "500");
            pressKeys();
            dragAndZoom();
            browser.findElement(By.cssSelector("input[value=banded-qr]")).click();
            await(() -> text("solvers").matches("(?s).*banded-qr\\s+[0-9.]+ ms.*"));
            shell.ask("stop " + banded);
            await(() -> text("solvers").matches("auto\\s+dense-lu\\s+dense-lu.*(?s).*"));
            shell.ask("start " + banded);
            awaitText("solvers", "banded-cholesky");
            upload();
            new Actions(browser).sendKeys(Keys.ESCAPE).perform();
            awaitText("message", "has ended");
        }
    }

    private void pressKeys() throws IOException {
        new Actions(browser).sendKeys("llllmmmmmmmMsSsD").perform();
        await(() -> text("shown-controls").equals("39") && text("shown-degree").equals("4"));
        new Actions(browser).sendKeys("dmS").perform();
        await(() -> text("shown-controls").equals("30") && text("shown-rms").equals("0.0028"));
        browser.findElement(By.id("time-all")).click();
        await(() -> text("solvers").matches("(?s).*dense-lu\\s+[0-9.]+ ms.*"));
        photograph("spiral");
        browser.findElement(By.cssSelector("[data-key=l]")).click();
        awaitText("message", "must be positive, got -70");
        assertEquals("30", text("shown-controls"));
        photograph("impossible");
    }

    private void dragAndZoom() {
        Supplier<Object> picture = () -> browser.executeScript("return document.getElementById('scene').toDataURL()");
        var canvas = browser.findElement(By.id("scene"));
        Object before = picture.get();
        new Actions(browser).dragAndDropBy(canvas, 120, 40).perform();
        await(() -> !picture.get().equals(before));
        Object turned = picture.get();
        new Actions(browser)
                .scrollFromOrigin(WheelInput.ScrollOrigin.fromElement(canvas), 0, -200)
                .perform();
        await(() -> !picture.get().equals(turned));
    }

    private void upload() throws IOException {
        browser.findElement(By.id("file"))
                .sendKeys(Files.writeString(folder.resolve("bad.csv"), "t,y\n0,1\n1,x\n2,3\n")
                        .toString());
        awaitText("message", "bad.csv line 3");
        assertEquals("30", text("shown-controls"));
        String noisy = Files.readString(Program.ROOT.resolve("examples/data/noisy.csv"))
                .replace("height", "<script>document.title='ran'</script>");
        browser.findElement(By.id("file"))
                .sendKeys(Files.writeString(folder.resolve("mine.csv"), noisy).toString());
        awaitText("data-name", "401 samples of <script>");
        assertEquals("B-spline viewer", browser.getTitle());
        photograph("one-column");
        browser.findElement(By.id("file"))
                .sendKeys(Program.ROOT.resolve("examples/data/outline.csv").toString());
        awaitText("data-name", "outline.csv");
        browser.findElement(By.id("time")).sendKeys("chord", Keys.ENTER);
        awaitText("data-name", "of x, y");
        browser.findElement(By.id("polygon")).click();
        browser.findElement(By.id("tolerance")).sendKeys("0.001", Keys.ENTER);
        await(() -> Double.parseDouble(text("shown-max")) <= 0.001
                && text("shown-controls").matches("1[0-9]"));
        photograph("plane");
        browser.findElement(By.id("download")).click();
        await(() -> Files.exists(folder.resolve("curve.json")));
        assertMentions(Files.readString(folder.resolve("curve.json")), "\"columns\": [\"x\", \"y\"]");
    }

    private void openBrowser() {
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
                        "--window-size=1280,900",
                        "--user-data-dir=" + folder.resolve("profile"));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption("prefs", Map.of("download.default_directory", folder.toString()));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(
                                Program.needProgram("chromedriver").toFile())
                        .build(),
                options);
    }

    @AfterEach
    void closeBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    private String text(String id) {
        return browser.findElement(By.id(id)).getText();
    }

    private void awaitText(String id, String part) {
        await(() -> text(id).contains(part));
    }

    private void await(BooleanSupplier condition) {
        for (long start = System.nanoTime(); !condition.getAsBoolean(); LockSupport.parkNanos(20_000_000)) {
            assertTrue(
                    System.nanoTime() - start < TimeUnit.SECONDS.toNanos(30),
                    () -> "the page stayed at: "
                            + browser.findElement(By.tagName("body")).getText());
        }
    }

    private void photograph(String name) throws IOException {
        Files.write(Path.of("target", "viewer-" + name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
    }
}
