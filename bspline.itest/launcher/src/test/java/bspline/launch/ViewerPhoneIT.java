package bspline.launch;

import static bspline.oracle.Expect.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The page on a screen of 375 pixels, worked with a finger. */
class ViewerPhoneIT extends OpenViewer {
    @BeforeEach
    void openTab() {
        page.newTab(address, true);
    }

    private void swipe(int x, int y, int byY) {
        for (int k = 0; k <= 10; k++) {
            touch(k == 0 ? "touchStart" : "touchMove", List.of(Map.of("x", x, "y", y + byY * k / 10)));
        }
        touch("touchEnd", List.of());
    }

    private void touch(String type, List<Map<String, Integer>> points) {
        page.driver.executeCdpCommand("Input.dispatchTouchEvent", Map.of("type", type, "touchPoints", points));
    }

    private double scrolled() {
        return ((Number) page.script("return scrollY")).doubleValue();
    }

    @Test
    void aFingerScrollsOverThePictureToItsLastPanel() throws IOException {
        page.open(table(
                "four.csv",
                "t,a,b,c,d",
                50,
                i -> i + "," + i % 7 + "," + (100 + i % 5) + "," + 1e4 * (i % 3 + 9) + "," + (-50 - i % 4)));
        double foot = page.find("#scene").getRect().getY()
                + page.find("#scene").getRect().getHeight();
        assertTrue(foot > 1100, "the picture ends at " + foot);

        while (scrolled() + 740 < foot) {
            double before = scrolled();
            assertEquals("scene", page.script("return document.elementFromPoint(200, 600).id"));
            swipe(200, 600, -300);
            page.await(() -> scrolled() > before);
        }

        assertEquals(375L, page.script("return document.documentElement.scrollWidth"));
        for (String control : List.of("#open", "nav select", "#download")) {
            assertTrue(page.sees(control), control);
        }
        page.photograph("phone");
    }

    @Test
    void theMessageOfAnAmbiguousFileIsSeenWhereverThePageIs() throws IOException {
        page.open(table("days.csv", "day,y", 4, i -> "0" + (i + 1) + "/0" + (i + 2) + "/2024," + i * i));
        assertMentions(page.text(MESSAGE), "day or the month first");
        for (int y : new int[] {0, 900, 9000}) {
            page.script("scrollTo(0, arguments[0])", y);
            assertTrue(page.sees(MESSAGE + " p") && page.sees("[data-remedy='--date-order dmy']"));
        }
        page.photograph("phone-message");

        page.click("[data-remedy='--date-order dmy']");

        assertMentions(page.text(COMMAND), "days.csv --date-order dmy");
    }

    @Test
    void aFingerOnAControlPointMovesThatAndNotThePage() throws IOException {
        page.open(table("line.csv", "t,y", 5, i -> i + "," + i % 2));
        page.choose("nav select", "interpolate");
        page.click(inView("polygon"));
        page.script("scrollTo(0, 0)");
        int[] handle = page.handle(3);

        swipe(handle[0], handle[1], -80);

        page.awaitText(COMMAND, "--control 3 --to");
        assertEquals(0, scrolled());
    }

    @Test
    void eachAxisHasTwoLabelsThatAreWholeAndApart() throws IOException {
        int files = 0;
        for (long step : new long[] {1, 410, 3_000, 50_000, 1_300_000}) {
            double height = Math.pow(10, files - 3);
            page.open(table(
                    "dates" + files++ + ".csv",
                    "when,y",
                    30,
                    i -> Instant.ofEpochSecond(1_710_020_000L + i * step) + "," + (1e7 + height * Math.sin(i / 5.0))));
            assertLabelsCanBeRead();
            assertTrue(page.labelTexts().contains("when (UTC)"));
        }
        page.photograph("phone-dates");
        page.open(table(
                "far.csv", "northing,y", 30, i -> (9_999_999.9 + i / 100.0) + "," + 1e-9 * (5 + Math.sin(i / 5.0))));
        assertLabelsCanBeRead();
    }

    /** Looks at the first panel, whose labels come before the title of the second. */
    private void assertLabelsCanBeRead() {
        List<Browser.Label> all = page.labels().stream()
                .takeWhile(label -> !label.text().equals("residual"))
                .toList();
        List<Browser.Label> up =
                all.stream().filter(label -> label.align().equals("right")).toList();
        double row = all.stream()
                .filter(label -> label.align().equals("center"))
                .findFirst()
                .orElseThrow()
                .y();
        List<Browser.Label> across =
                all.stream().filter(label -> label.y() == row).toList();
        assertTrue(up.size() >= 2 && across.size() >= 2, all::toString);
        assertEquals(up.size(), up.stream().map(Browser.Label::text).distinct().count(), all::toString);
        assertTrue(
                all.stream().allMatch(label -> label.left() >= 0 && label.left() + label.width() <= 375),
                all::toString);
        for (int k = 1; k < across.size(); k++) {
            assertTrue(
                    across.get(k - 1).left() + across.get(k - 1).width()
                            < across.get(k).left(),
                    all::toString);
        }
    }
}
