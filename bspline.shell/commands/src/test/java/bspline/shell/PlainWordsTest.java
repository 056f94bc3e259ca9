package bspline.shell;

import static bspline.oracle.Expect.assertMentions;
import static bspline.oracle.Expect.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import bspline.shell.call.UsageException;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What people read: reports, the help, and what is said of a wrong command line or an empty answer. */
class PlainWordsTest extends CommandLines {
    @BeforeEach
    void writeData() throws IOException {
        Random random = new Random(1);
        write(
                "wave.csv",
                IntStream.range(0, 100)
                        .mapToObj(
                                i -> i + "," + (Math.sin(i / 10.0) + 0.01 * random.nextGaussian() + (i == 50 ? 3 : 0)))
                        .collect(Collectors.joining("|", "t,y|", "|")));
        write("line.csv", "t,y|0,1|1,2|2,3|");
    }

    private List<String> labels(String command) {
        return Stream.of(run(command).split("\\|"))
                .map(line -> line.substring(0, line.indexOf("  ")))
                .toList();
    }

    @Test
    void aPlainFitShowsTheCurveItsNoiseAndItsErrors() {
        assertEquals(
                List.of("curve", "columns", "samples", "noise in y", "RMS error", "max error", "solver"),
                labels("fit wave.csv"));
        assertMentions(
                run("fit wave.csv --json"), "\"meanError\":", "\"lambda\":", "\"degreesOfFreedom\":", "\"condition\":");
    }

    @Test
    void aReportLeadsWithWhatWasAskedFor() {
        assertEquals(
                List.of("max error", "curve", "columns", "samples", "RMS error", "solver"),
                labels("fit wave.csv --tolerance 0.1"));
        assertEquals("outliers", labels("fit wave.csv --robust").get(0));
        assertEquals("quantile", labels("fit wave.csv --quantile 0.5").get(0));
        assertEquals("baseline", labels("baseline wave.csv").get(0));
        assertEquals("shape", labels("fit wave.csv --min -2").get(0));
        assertEquals("segments", labels("trace wave.csv --tolerance 0.1").get(0));
        assertMentions(run("fit wave.csv --robust"), "1 set aside, at 50|");
        assertMentions(run("fit line.csv --controls 2 --degree 1 --robust"), "outliers   none|");
    }

    @Test
    void lambdaIsShownWhereItIsAnOption() {
        assertEquals(
                List.of("lambda", "degrees of freedom"),
                labels("smooth wave.csv").subList(0, 2));
        assertMentions(run("smooth wave.csv"), ", chosen by cross-validation|");
        assertMentions(run("fit wave.csv --smooth 2"), " 2, as given|");
    }

    @Test
    void theConditionIsShownOnlyIfItIsHigh() {
        assertFalse(labels("fit wave.csv --controls 20").contains("condition"));
        assertMentions(run("fit wave.csv --controls 99"), "barely determine some control points");
    }

    @Test
    void helpListsEachCommandOnceUnderItsJob() {
        String help = run("help");
        assertMentions(help, "from data:|  fit ", "Get numbers from it:|  evaluate ", "linear solver:|  solvers ");
        assertEquals(
                Catalogue.values().length,
                Stream.of(help.split("\\|"))
                        .filter(line -> line.startsWith("  "))
                        .count());
    }

    @Test
    void aWrongCommandLineIsExplainedWithoutTheWordsOfJava() {
        assertExplained("fit wave.csv --degree 2.5", "--degree needs a whole number, got \"2.5\"");
        assertExplained("fit wave.csv --controls 99999999999", "--controls needs a whole number with fewer digits");
        assertExplained("fit wave.csv --tolerance 0,5", "--tolerance needs a number, such as 0.5, got \"0,5\"");
        assertExplained("fit wave.csv --robust=3", "--robust takes no value");
        assertExplained("fit wave.csv --placement x", "--placement needs one of uniform, quantile, got \"x\"");
        assertExplained("fit wave.csv --degree", "give --degree with its value D");
        assertExplained("fit wave.csv --degree 1 --degree 2", "--degree is given twice");
        assertExplained("fit", "give FILE");
        assertExplained("length a b", "the argument \"b\" is one too many");
    }

    private void assertExplained(String line, String message) {
        assertRefused(UsageException.class, () -> run(line), message, " --help");
    }

    @Test
    void rootsSaysWhyThereAreNone() throws IOException {
        run("interpolate line.csv --out line.json");
        assertEquals("time|", run("roots line.json --level 5"));
        assertEquals("time|", run("roots line.json"));
        run("interpolate line.csv --method previous --out steps.json");
        assertEquals("time|", run("roots steps.json --level 1.5"));
        write("two.csv", "id,t,y|a,0,0|a,1,2|b,0,0|b,1,0.9999|");
        run("interpolate two.csv --by id --degree 1 --out two.json");
        assertEquals("id,time|a,0.5|", run("roots two.json --level 1"));
        assertMentions(
                err.toString(UTF_8),
                "note: the curve is never at 5; its greatest value is 3",
                "note: the curve is never at 0; its least value is 1",
                "note: the curve is never at 1.5; it jumps across that level",
                "note: the curve of id=b is never at 1; its greatest value is 0.9999");
    }
}
