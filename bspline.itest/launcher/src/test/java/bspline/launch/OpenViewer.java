package bspline.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** One viewer that was started at the prompt, and one browser, for all tests of a class. Each test has tabs of its own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class OpenViewer {
    static final String COMMAND = "#command";
    static final String MESSAGE = "#message";

    Path folder;
    Conversation shell;
    Browser page;
    String address;

    @BeforeAll
    void start(@TempDir Path own) throws Exception {
        folder = own;
        page = new Browser(folder);
        shell = new Conversation(folder, Map.of(), Program.LAUNCHER);
        shell.type("view &\n");
        address = shell.await(Browser.ADDRESS).strip();
    }

    @AfterEach
    void closeTabs() {
        page.closeTabs();
    }

    @AfterAll
    void stop() {
        if (page != null) {
            page.close();
        }
        if (shell != null) {
            shell.close();
        }
    }

    /** Returns the selector of an option's control among the settings. */
    static String setting(String name) {
        return "#inputs [name='" + name + "']";
    }

    static String inMessage(String name) {
        return "#message [name='" + name + "']";
    }

    static String inView(String name) {
        return "#view [name='" + name + "']";
    }

    static String job(String name) {
        return "[data-job=" + name + "]";
    }

    Path table(String name, String header, int rows, IntFunction<String> row) throws IOException {
        return Files.write(
                folder.resolve(name),
                Stream.concat(Stream.of(header), IntStream.range(0, rows).mapToObj(row))
                        .toList());
    }

    /** Copies an example to where the page's commands will look for it, and opens it. */
    void openCopy(String name) throws IOException {
        page.open(Files.write(folder.resolve(name), Files.readAllBytes(Program.ROOT.resolve("examples/data/" + name))));
    }

    /** Runs the page's commands in a shell, and requires that they save a picture and the very file that Download does. */
    void assertTheCommandsGiveTheDownload(String result) throws Exception {
        Program.Result run = Program.run(folder, "sh", "-ec", page.text(COMMAND));
        assertEquals(0, run.status(), run::err);
        assertEquals(
                Files.readString(folder.resolve(result + ".json")),
                Files.readString(page.download("#download", result + ".json")));
        File picture = folder.resolve(result + ".png").toFile();
        assertEquals(1920, ImageIO.read(picture).getWidth());
    }
}
