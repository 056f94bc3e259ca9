package bspline.launch;

import static bspline.oracle.Expect.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The page has one state, which the controls, the picture, the figures, the commands and the download all follow. */
class ViewerStateIT extends OpenViewer {
    private String tab;

    @BeforeEach
    void openTab() {
        tab = page.newTab(address, false);
    }

    @Test
    void aReloadKeepsTheFileTheSettingsAndTheViewOfItsOwnTab() throws Exception {
        page.openExample("noisy.csv");
        page.click(setting("--robust"));
        page.choose(inView("derivative"), "1");
        String command = page.text(COMMAND);
        assertMentions(command, "fit noisy.csv --robust", "--derivative 1");

        page.newTab(address, false);
        assertEquals("spiral.csv", page.text("#file-name"));
        page.press("d");
        page.driver.navigate().refresh();
        page.awaitText(COMMAND, "--degree 2");
        assertMentions(Files.readString(page.download("#download", "spiral-curve.json")), "\"degree\": 2");

        page.driver.switchTo().window(tab).navigate().refresh();
        page.settle();
        assertEquals(List.of(command, "4"), List.of(page.text(COMMAND), page.text("#shown-outliers")));
        assertTrue(page.find(setting("--robust")).isSelected());
        assertMentions(
                Files.readString(page.download("#download", "noisy-curve.json")), "[\"height\"]", "\"degree\": 3");
    }

    @Test
    void aSlowFitCanBeCancelledAndLeavesWhatWasShown() throws Exception {
        Random noise = new Random(1);
        page.open(table("rough.csv", "t,y", 400_000, i -> i + "," + noise.nextInt(1000)));
        page.choose(setting("size"), "controls");
        page.enter(setting("--controls"), "40");
        page.enter(setting("--degree"), "25");
        String before = page.text(COMMAND) + page.text("#figures");

        // Removing knots of this degree from so many samples takes minutes.
        page.find(setting("size") + " option[value=tolerance]").click();
        page.fill(setting("--tolerance"), "300" + Keys.ENTER);
        page.awaitText("#working", "Working: ");
        page.await(() -> page.sees("#cancel"));
        page.click("#cancel");

        assertEquals(before, page.text(COMMAND) + page.text("#figures"));
        assertEquals("controls", page.value(setting("size")));
        assertFalse(page.has(MESSAGE + ".error"));

        page.find(setting("size") + " option[value=tolerance]").click();
        page.fill(setting("--tolerance"), "300" + Keys.ENTER);
        page.driver.navigate().refresh();
        assertEquals("300", page.value(setting("--tolerance")));
        page.await(() -> page.sees("#cancel"));
        page.click("#cancel");
        assertEquals(before, page.text(COMMAND) + page.text("#figures"));
    }

    @Test
    void downloadWaitsForWhatWasTypedAndEscDropsThat() throws IOException {
        page.fill(setting("--degree"), "5");
        assertMentions(Files.readString(page.download("#download", "spiral-curve.json")), "\"degree\": 5");

        page.fill(setting("--degree"), "2");
        page.press(Keys.ESCAPE + "M");
        assertEquals(List.of("5", "510"), List.of(page.value(setting("--degree")), page.text("#shown-controls")));
    }

    @Test
    void escClosesAnErrorAndTakesItsChangeBack() {
        page.enter(setting("--controls"), "many");
        assertMentions(page.text(MESSAGE), "“Control points” needs a whole number");

        page.press(Keys.ESCAPE);

        assertFalse(page.has(MESSAGE));
        assertEquals("500", page.value(setting("--controls")));
        page.press("S");
        assertEquals("501", page.text("#shown-controls"));
    }

    @Test
    void settingsOutlastAChangeOfJob() {
        page.openExample("flight.txt");
        page.click(setting("--robust"));
        page.choose(setting("--kind"), "pose");
        page.choose(setting("size"), "controls");
        page.enter(setting("--controls"), "40");
        String fit = page.text(COMMAND);

        page.click(job("smooth"));
        assertMentions(page.text(COMMAND), "smooth flight.txt --robust --kind pose --out");
        assertFalse(page.has(setting("--controls")));
        page.click(job("fit"));

        assertEquals(fit, page.text(COMMAND));
        assertMentions(fit, "--controls 40 --robust --kind pose");
    }

    @Test
    void oneColumnIsNeverDrawnAgainstOthers() {
        assertEquals("path", page.value(inView("layout")));
        page.choose("[name='role 3']", "unused");
        page.choose("[name='role 4']", "unused");
        assertFalse(page.has(inView("layout") + " option[value=path]"));
        Object before = page.picture();

        page.enter(setting("--controls"), "6");

        assertEquals("6", page.text("#shown-controls"));
        assertNotEquals(before, page.picture());
        assertMentions(page.text(COMMAND), "--controls 6 --columns x");
        assertFalse(page.text(COMMAND).contains("--path") || page.has(MESSAGE));
    }

    @Test
    void theOldFileStillWorksAfterANewOneIsRefused() throws IOException {
        page.open(Files.writeString(folder.resolve("bad.csv"), "t,y\n0,1\n1,\n2,3\n3,4\n"));
        assertMentions(page.text(MESSAGE), "bad.csv line 3", "Keep spiral.csv");
        assertEquals("spiral.csv", page.text("#file-name"));
        assertMentions(Files.readString(page.download("#download", "spiral-curve.json")), "[\"x\", \"y\", \"z\"]");
        page.photograph("refusal");

        page.click(setting("--robust"));

        assertMentions(page.text(COMMAND), "spiral.csv --controls 500 --robust");
        page.click(inMessage("--skip-missing"));
        assertMentions(page.text(COMMAND), "fit bad.csv --skip-missing");
    }

    @Test
    void aMenuWithTheFocusShowsWhatHoldsForADroppedFile() {
        page.openExample("flight.txt");
        page.choose(setting("--kind"), "pose");
        page.script("""
                arguments[0].focus();
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File(['t,y\\n0,0\\n1,1\\n2,4\\n3,9\\n'], 'dropped.csv'));
                document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));""", page.find(setting("--kind")));
        page.awaitText(COMMAND, "fit dropped.csv --out");

        assertEquals("--kind", page.script("return document.activeElement.name"));
        assertEquals("", page.value(setting("--kind")));
    }

    @Test
    void aTextInAMessageAndTheBoxBesideItBothApply() throws IOException {
        page.open(Files.writeString(folder.resolve("gaps.csv"), "t,y,z\n0,1,5\n1,,6\n2,3,7\n3,4,9\n4,4,8\n"));
        page.fill(inMessage("--columns"), "z");

        // A slow click, during which an answer to the text alone would have come.
        new Actions(page.driver)
                .clickAndHold(page.find(inMessage("--skip-missing")))
                .pause(Duration.ofMillis(500))
                .release()
                .perform();

        page.awaitText(COMMAND, "gaps.csv");
        assertMentions(page.text(COMMAND), "fit gaps.csv --columns z --skip-missing");
    }

    @Test
    void thePlaneOfAThirdAxisGoesWithThatAxis() throws IOException {
        page.click(job("surface"));
        page.open(table("cube.csv", "x,y,z,v", 125, i -> i / 25 + "," + i / 5 % 5 + "," + i % 5 + "," + i));
        page.choose("[name='role 3']", "axis");
        page.enter(inView("exactly"), "3");
        assertMentions(page.text(COMMAND), "--axes x,y,z --at 3");

        page.choose("[name='role 3']", "unused");

        assertFalse(page.has(MESSAGE + ".error")
                || page.has(inView("at"))
                || page.text(COMMAND).contains("--at"));
        assertMentions(page.text(COMMAND), "surface cube.csv --columns v --axes x,y --out");
        assertEquals("3 × 3", page.text("#shown-degrees"));
    }

    @Test
    void posesFittedToAnAngleShowTheLargestAngle() throws IOException {
        page.openExample("flight.txt");
        page.click("[data-remedy='--kind pose']");
        page.choose(setting("size"), "tolerance");
        page.enter(setting("--tolerance"), "0.5");
        page.enter(setting("--angle-tolerance"), "0.02");

        double angle = Double.parseDouble(page.text("#shown-maxAngle"));
        assertTrue(angle > 0.01 && angle <= 0.02, page.text("#figures"));
        assertMentions(page.text("#figures"), "largest angle", "largest distance");
        page.photograph("pose");
    }

    @Test
    void openTheJobAndDownloadAreInSightHoweverFarTheSettingsScroll() {
        page.script("for (const each of document.querySelectorAll('details')) each.open = true");
        page.script("arguments[0].scrollIntoView()", page.find(setting("--encoding")));
        for (String control : List.of("#open", job("fit"), job("retime"), "#download")) {
            assertTrue(page.sees(control), control);
        }
    }

    @Test
    void theCommandsOfTheStartPageRun() throws Exception {
        assertTheCommandsGiveTheDownload("spiral-curve");
    }

    @Test
    void undoGoesBackThroughResultsAndFiles() {
        page.press("l");
        page.openExample("noisy.csv");
        page.click("#undo");
        assertEquals(List.of("spiral.csv", "400"), List.of(page.text("#file-name"), page.text("#shown-controls")));
        page.click("#undo");
        assertEquals("500", page.value(setting("--controls")));
        assertFalse(page.find("#undo").isEnabled());
    }

    @Test
    void aUsersTextStaysText() throws IOException {
        String name = "<img src=x onerror=spied.errors.push('ran')>";
        page.open(Files.writeString(folder.resolve("mine.csv"), "t," + name + "\n0,0\n1,\n2,4\n3,9\n"));
        assertMentions(page.text(MESSAGE), "<img src=x");
        page.click(inMessage("--skip-missing"));
        assertMentions(page.text("#report"), name);
        assertFalse(page.has("img"));
    }
}
