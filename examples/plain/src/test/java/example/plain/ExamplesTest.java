package example.plain;

import static bspline.oracle.Expect.assertMentions;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs each example in a JVM whose class path holds nothing of OSGi, Sisu or Guice. */
class ExamplesTest {
    private static Process start(Class<?> main, String... arguments) throws IOException {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !Path.of(entry)
                        .getFileName()
                        .toString()
                        .matches("(?i).*(osgi|felix|sisu|guice|inject|jspecify|junit).*"))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(
                List.of(System.getProperty("java.home") + "/bin/java", "-cp", classPath, main.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    private static String run(Class<?> main, String... arguments) throws Exception {
        Process process = start(main, arguments);
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), output);
        return output;
    }

    @Test
    void theFirstCurveFindsTheDampedWave(@TempDir Path folder) throws Exception {
        Path saved = folder.resolve("wave.json");
        // exp(-t/5) sin(2t) is -0.507 at 2, and has the slope -0.775.
        assertMentions(
                run(FirstCurve.class, "../data/noisy.csv", saved.toString()), "height is -0.5 and the slope -0.8");
        assertMentions(Files.readString(saved), "bspline-curve");
    }

    @Test
    void keyframesAreCompressed() throws Exception {
        assertMentions(run(CompressKeyframes.class), "2-D curve of degree 3", "within 0.002: true; x moves at -1.0");
    }

    @Test
    void aCutterGoesAroundThePart(@TempDir Path folder) throws Exception {
        Path dxf = folder.resolve("cutter.dxf");
        assertMentions(
                run(CutterPath.class, "../data/bracket.svg", dxf.toString()), "-3.000, 34.000", "-3.000, 26.000");
        assertMentions(Files.readString(dxf), "SPLINE");
    }

    @Test
    void waypointsAreTimedAndFollowed() throws Exception {
        assertMentions(run(TimedWaypoints.class), "at 2.000, 1.000 after 4.", "the shoulder reached 1.00");
    }

    @Test
    void aClosedCurveWraps() throws Exception {
        assertMentions(run(ClosedCurve.class), "x is 0.6875 and, a period later, 0.6875; length 6.2");
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aGrowingFileIsFollowedThroughHalfWrittenLines(@TempDir Path folder) throws Exception {
        String row = "2024-03-01T00:00:%02dZ,%d\n";
        String first =
                IntStream.range(0, 30).mapToObj(t -> row.formatted(t, t * t)).collect(Collectors.joining());
        Path log = Files.writeString(folder.resolve("log.csv"), "time,level\n" + first + "2024-03-01T00:00:30Z,9");
        Process process = start(FollowFile.class, log.toString(), "5", "20");
        try (BufferedReader out = process.inputReader(UTF_8)) {
            assertFollowsTheSquare(29, out.readLine());
            Files.writeString(log, "00\n", StandardOpenOption.APPEND);
            assertFollowsTheSquare(30, out.readLine());
            Files.writeString(log, "2024-03-01T00:00:31Z,ERR\n" + row.formatted(32, 1024), StandardOpenOption.APPEND);
            assertMentions(out.readLine(), "left out", "ERR");
            assertFollowsTheSquare(32, out.readLine());
            Files.writeString(log, row.formatted(33, 5000), StandardOpenOption.APPEND);
            assertMentions(out.readLine(), "no new fit", "5000");
            Files.writeString(log, row.formatted(34, 1156), StandardOpenOption.APPEND);
            assertEquals("glitches set aside so far: 1", out.readLine());
            assertFollowsTheSquare(34, out.readLine());
            Files.writeString(log, "2042-03-01T00:00:35Z,1225\n" + row.formatted(36, 1296), StandardOpenOption.APPEND);
            assertMentions(out.readLine(), "the new rows", "order");
            assertFollowsTheSquare(36, out.readLine());
            Files.delete(log);
            assertEquals(0, process.waitFor());
        } finally {
            process.destroy();
        }
    }

    /** The samples are exact, so the margins are those of rounding. */
    private static void assertFollowsTheSquare(int t, String line) {
        String[] parts = line.split(": | \\+/- |, changing by ", -1);
        assertEquals("2024-03-01T00:00:" + t + "Z", parts[0]);
        assertEquals(t * t, Double.parseDouble(parts[1]), Double.parseDouble(parts[2]), line);
        assertEquals(2 * t, Double.parseDouble(parts[3]), Double.parseDouble(parts[4]), line);
        assertEquals(0, Double.parseDouble(parts[2]) + Double.parseDouble(parts[4]), 1e-3, line);
    }
}
