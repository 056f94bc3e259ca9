package bspline.launch;

import static bspline.oracle.Expect.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** How the viewer starts on a file, and how it ends. */
class ViewerEndingIT {
    @TempDir
    Path folder;

    @Test
    void escEndsTheViewerOnlyWhenNothingIsOpenAndAsksAboutAnUnsavedResult() throws Exception {
        Files.writeString(folder.resolve("gap.csv"), "t,y\n0,0\n1,\n2,4\n3,9\n4,16\n");
        try (Browser page = new Browser(folder);
                Conversation view =
                        new Conversation(folder, Map.of(), Program.LAUNCHER, "view", "gap.csv", "--time", "t")) {
            page.newTab(view.await(Browser.ADDRESS).strip(), false);
            assertMentions(page.text("#message.error"), "gap.csv line 3");
            page.click("#message [name='--skip-missing']");
            assertMentions(page.text("#command"), "fit gap.csv --time t --skip-missing");
            assertTrue(page.has("#message.note"));

            page.press(Keys.ESCAPE);
            assertFalse(page.has("#message") || page.has("#ending"));
            page.press(Keys.ESCAPE);
            page.awaitText("#ending[open]", "has not been downloaded");
            page.press(Keys.ESCAPE);
            assertFalse(page.has("#ending"));
            page.press("d");
            assertEquals("2", page.text("#shown-degree"));

            page.download("#download", "gap-curve.json");
            page.press(Keys.ESCAPE);
            page.awaitText("#message", "has ended");
            assertEquals(0, view.status());
        }
    }

    @Test
    void anotherTabIsNotEndedUnasked() throws Exception {
        try (Browser page = new Browser(folder);
                Conversation view = new Conversation(folder, Map.of(), Program.LAUNCHER, "view")) {
            String address = view.await(Browser.ADDRESS).strip();
            String first = page.newTab(address, false);
            page.newTab(address, false);

            page.press(Keys.ESCAPE);
            page.awaitText("#ending[open]", "another tab");
            page.click("#end-now");

            assertEquals(0, view.status());
            page.driver.switchTo().window(first);
            page.awaitText("#message", "has ended");
        }
    }
}
