package bspline.launch;

import static bspline.oracle.Expect.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput;

/** Each job, as a user does it on the page. */
class ViewerJobsIT extends OpenViewer {
    @BeforeEach
    void openTab() {
        page.newTab(address, false);
    }

    @Test
    void thePapersKeysAndTrackballWork() throws IOException {
        page.press("llllmmmmmmmMsSsD");
        assertEquals(List.of("39", "4"), List.of(page.text("#shown-controls"), page.text("#shown-degree")));
        page.press("dmS");
        assertEquals(List.of("30", "0.0028"), List.of(page.text("#shown-controls"), page.text("#shown-rmsError")));
        page.photograph("spiral");
        page.click("[data-key=l]");
        assertEquals("4", page.text("#shown-controls"));
        page.press("D");
        assertMentions(page.text(MESSAGE), "degree 4 needs at least 5 control points");
        page.press("S");
        assertEquals(List.of("5", "3"), List.of(page.text("#shown-controls"), page.text("#shown-degree")));

        Object before = page.picture();
        new Actions(page.driver).dragAndDropBy(page.find("#scene"), 120, 40).perform();
        Object turned = page.picture();
        assertNotEquals(before, turned);
        new Actions(page.driver)
                .scrollFromOrigin(WheelInput.ScrollOrigin.fromElement(page.find("#scene")), 0, -200)
                .perform();
        page.await(() -> !page.picture().equals(turned));
    }

    @Test
    void everyControlHasAPlainLabel() {
        for (String name : List.of("fit", "smooth", "interpolate", "baseline", "trace", "surface", "retime")) {
            page.click(job(name));
            Object flags = page.script(
                    "return [...document.querySelectorAll('#inputs label')].map(label => label.textContent).filter(text => text.includes('--'))");
            assertEquals(List.of(), flags, name);
        }
    }

    @Test
    void aStrokeIsTracedAndClosed() throws Exception {
        page.click("#draw");
        Actions pen =
                new Actions(page.driver, Duration.ZERO).moveToLocation(500, 300).clickAndHold();
        for (int[] side : new int[][] {{25, 0}, {0, 25}, {-25, 0}, {0, -25}}) {
            for (int k = 0; k < 8; k++) {
                pen.moveByOffset(side[0], side[1]);
            }
        }
        pen.release().perform();
        page.awaitText(COMMAND, "trace stroke.csv --tolerance 3 --close");

        assertEquals(List.of("4", "4"), List.of(page.text("#shown-segments"), page.text("#shown-corners")));
        Files.copy(page.download("#save-data", "stroke.csv"), folder.resolve("stroke.csv"));
        assertTheCommandsGiveTheDownload("stroke-curve");
        page.click("#formats");
        assertMentions(Files.readString(page.download("[data-format=svg]", "stroke-curve.svg")), "<path", "Z");

        page.click(job("interpolate"));
        assertMentions(page.text(COMMAND), "interpolate stroke.csv --close --time chord");
        page.click(job("surface"));
        page.click(job("retime"));
        assertMentions(page.text(COMMAND), "interpolate stroke.csv", "retime");
    }

    @Test
    void anOutlineIsOfferedForTracingAndItsPathIsTimed() throws Exception {
        openCopy("outline.csv");
        page.click("#trace-it");
        assertMentions(page.text(COMMAND), "trace outline.csv --tolerance 0.005");

        page.open(Files.writeString(folder.resolve("line.csv"), "x,y\n0,0\n15,20\n30,40\n"));
        page.click(inView("polygon"));
        int[] end = page.handle(3);
        int[] start = page.handle(0);
        new Actions(page.driver)
                .moveToLocation(end[0], end[1])
                .clickAndHold()
                .moveToLocation(start[0], start[1])
                .release()
                .perform();
        page.settle();
        // The cubic with the control points 0, 1/3, 2/3 and 0 is t - t³, which turns back at 2 / √27 of the length, 50.
        assertEquals(50 * (1 - 2 / Math.sqrt(27)), Double.parseDouble(page.text("#shown-maxError")), 0.2);
        page.click("#moved button");
        page.click(job("retime"));
        page.enter(setting("--max-velocity"), "2");

        // 40 at a velocity of 2, and 2 more to reach that and to stop.
        assertEquals("22", page.text("#shown-duration"));
        assertTrue(page.labelTexts().containsAll(List.of("velocity", "acceleration", "limit")));
        page.photograph("timed");
        assertTheCommandsGiveTheDownload("line-curve");
    }

    @Test
    void aDraggedControlPointOfADrawingMovesAlone() throws Exception {
        page.open(Files.writeString(folder.resolve("two.svg"), """
                <svg xmlns="http://www.w3.org/2000/svg"><path d="M0 0 L100 0"/><path d="M0 -50 Q50 -80 100 -50"/></svg>"""));
        page.click(inView("polygon"));
        int[] from = page.handle(3);
        int[] to = page.handle(1);

        new Actions(page.driver)
                .moveToLocation(from[0], from[1])
                .clickAndHold()
                .moveByOffset(5, 5)
                .moveToLocation(to[0], to[1])
                .release()
                .perform();
        page.settle();

        String[] point = page.text(COMMAND)
                .replaceFirst("(?s).*--only item=2 --control 1 --to (\\S+).*", "$1")
                .split(",", -1);
        // A pixel is a sixth of the drawing's unit.
        assertEquals(100, Double.parseDouble(point[0]), 0.4);
        assertEquals(0, Double.parseDouble(point[1]), 0.4);
        assertEquals("2", page.text("#shown-series"));
        assertTheCommandsGiveTheDownload("two-curve");
        page.click("#undo");
        assertFalse(page.text(COMMAND).contains("transform"));

        page.open(folder.resolve("two-curve.json"));
        assertEquals(
                List.of("Saved result", "2"), List.of(page.text("[aria-pressed=true]"), page.text("#shown-series")));
    }

    @Test
    void theErrorsFollowADraggedControlPointOfAFit() throws IOException {
        page.open(table("level.csv", "dose,y", 21, i -> i + "," + i));
        page.enter(setting("--degree"), "1");
        page.choose(setting("size"), "controls");
        page.enter(setting("--controls"), "3");
        page.click(inView("polygon"));
        int[] middle = page.handle(1);

        new Actions(page.driver)
                .moveToLocation(middle[0], middle[1])
                .clickAndHold()
                .moveToLocation(middle[0], page.handle(2)[1])
                .release()
                .perform();
        page.settle();

        assertEquals(10, Double.parseDouble(page.text("#shown-maxError")), 0.15);
        assertTrue(page.labelTexts().contains("dose"));
        page.press("S");
        assertMentions(page.text("#moved"), "other settings");
        page.press("sDd");
        assertMentions(page.text(COMMAND), "--control 1 --to ");
    }

    @Test
    void aBaselineComesWithItsCorrectedSamples() throws Exception {
        page.click(job("baseline"));
        openCopy("spectrum.csv");
        assertFalse(page.has("#shown-maxError"));
        page.photograph("baseline");

        page.click("#formats");
        String saved = Files.readString(page.download("[data-format=corrected]", "spectrum-curve-corrected.csv"));

        Program.run(folder, Program.LAUNCHER, "baseline", "spectrum.csv", "--corrected", "own.csv")
                .quietly();
        // The viewer has the vector kernels, which round otherwise.
        assertEquals(
                Files.readString(folder.resolve("own.csv")).replaceAll("(\\.[0-9]{2})[0-9]+", "$1"),
                saved.replaceAll("(\\.[0-9]{2})[0-9]+", "$1"));
    }

    @Test
    void onlyATableThatLooksLikeASurfaceOrAMotionIsOfferedAsOne() throws IOException {
        Random noise = new Random(2);
        page.open(table("noise.csv", "t,a,b", 400, i -> i + "," + noise.nextInt(99) + "," + noise.nextInt(99)));
        assertFalse(page.has("#offer"));
        page.open(table("ring.csv", "x,y,z", 400, i -> Math.cos(i / 64.0) + "," + Math.sin(i / 64.0) + "," + i));
        assertFalse(page.has("#offer"));

        page.open(table(
                "turn.csv", "t,qx,qy,qz,qw", 20, i -> i + ",0,0," + Math.sin(i / 40.0) + "," + Math.cos(i / 40.0)));
        page.click("#offer");
        assertMentions(page.text(COMMAND), "fit turn.csv --kind rotation");

        page.openExample("torque.csv");
        page.click("#offer");
        assertMentions(page.text(COMMAND), "surface torque.csv --matrix");
        page.click(job("fit"));
        page.openExample("hills.csv");
        page.click("#offer");
        assertMentions(page.text(COMMAND), "surface hills.csv --out");
        assertEquals("axis", page.value("[name='role 2']"));
        page.photograph("surface");
        page.click("#formats");
        assertEquals(
                1 + 101 * 101,
                Files.readAllLines(page.download("[data-format=grid]", "hills-surface.csv"))
                        .size());
    }

    @Test
    void aColumnsRoleCanBeChangedAndASetsFiguresCoverEverySeries() throws IOException {
        // Only the last series is off its line, by 1, 2 and 1.
        page.open(table(
                "set.csv", "id,t,y", 3 * 2100, i -> "s" + i / 3 + "," + i % 3 + "," + (i == 3 * 2100 - 2 ? 3 : 0)));
        page.enter(setting("--degree"), "1");
        page.choose(setting("size"), "controls");
        page.enter(setting("--controls"), "2");
        page.choose("[name='role 1']", "key");

        assertEquals(List.of("6,300", "2"), List.of(page.text("#shown-samples"), page.text("#shown-maxError")));
        assertMentions(page.text("#report"), "set of 2100 series by id", "the first 500");

        page.openExample("wells.csv");
        page.click("#message summary");
        page.choose(inMessage("role 1"), "key");
        assertEquals("3", page.text("#shown-series"));

        page.open(table("swapped.csv", "signal,depth,trust", 9, i -> i * i + "," + i + "," + (1 + i % 2)));
        page.choose("[name='role 2']", "time");
        page.choose("[name='role 3']", "weight");
        assertMentions(page.text(COMMAND), "fit swapped.csv --time depth --weights trust --out");
        assertEquals("value", page.value("[name='role 1']"));
    }

    @Test
    void theSolversPanelAndTheResultFollowASwap() throws Exception {
        page.awaitText("[data-solver=banded-cholesky].used", "call");
        page.click("#time-all");
        page.awaitText("[data-solver=tridiagonal]", "cannot take this job");
        page.awaitText("[data-solver=dense-lu]", "this job in");
        page.awaitText("#time-all", "Time each");
        page.click("input[value=banded-qr]");
        assertMentions(page.text(COMMAND), "--solver banded-qr");

        shell.ask("stop bspline.solvers.banded");
        try {
            page.awaitText("[data-solver=dense-lu]", "solved this");
            page.awaitText("[data-solver=banded-qr]", "stopped");
            assertMentions(page.text("#swaps"), "banded-qr", "left");
            assertMentions(page.text("#report"), "dense-lu");
            assertFalse(page.text(COMMAND).contains("--solver"));
            page.photograph("swap");
        } finally {
            shell.ask("start bspline.solvers.banded");
        }
        page.awaitText("[data-solver=banded-qr]", "solved this");
    }

    @Test
    void oneSpikeAmongAMillionSamplesShowsAndAZoomStaysOnIt() throws Exception {
        page.open(table(
                "many.csv",
                "t,y",
                1_000_000,
                i -> Instant.ofEpochSecond(1_700_000_000L + i) + ","
                        + (i == 712_345 ? 5 : Math.rint(1e3 * Math.sin(i / 1e5) + i * 7919L % 101) / 1e3)));
        page.choose(setting("size"), "controls");
        page.enter(setting("--controls"), "20");
        double spike = highestSample();
        int width = page.find("#scene").getSize().getWidth();
        // The axes start 6 pixels after the labels on their left, and end 16 before the edge.
        double left = page.labels().stream()
                .filter(label -> label.align().equals("right"))
                .mapToDouble(label -> label.left() + label.width() + 6)
                .findFirst()
                .orElseThrow();
        assertEquals(left + 0.712345 * (width - 16 - left), spike, 3);

        new Actions(page.driver)
                .scrollFromOrigin(
                        WheelInput.ScrollOrigin.fromElement(page.find("#scene"), (int) spike - width / 2, -100),
                        0,
                        -900)
                .perform();
        page.awaitText(COMMAND, "--from 2023-11-2");

        // A pixel's doubt has grown tenfold.
        assertEquals(spike, highestSample(), 25);
        page.photograph("zoomed");
    }

    /** Returns how far across lies the first pixel from the top that has the samples' colour. */
    private double highestSample() {
        return ((Number) page.script("""
                const canvas = document.getElementById('scene');
                const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
                return data.findIndex((red, k) => k % 4 === 0 && red > 250 && data[k + 2] < 180 && data[k + 3] > 100) / 4 % canvas.width;""")).doubleValue();
    }
}
