package example.plain;

import static bspline.oracle.Expect.assertMentions;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Runs each example in a JVM whose class path holds nothing of OSGi, Sisu or Guice. */
class ExamplesTest {
    private static String run(Class<?> main, String... arguments) throws Exception {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !Path.of(entry)
                        .getFileName()
                        .toString()
                        .matches("(?i).*(osgi|felix|sisu|guice|inject|jspecify|junit).*"))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(
                List.of(System.getProperty("java.home") + "/bin/java", "-cp", classPath, main.getName()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), output);
        return output;
    }

    @Test
    void keyframesAreCompressed() throws Exception {
        assertMentions(run(CompressKeyframes.class), "2-D curve of degree 3", "within 0.002: true; x moves at -1.0");
    }

    /** The file turns about z at 1 rad/s while it wobbles, so at t = 0 its body rates are about 0.4, 0.05 and 1.05. */
    @Test
    void aTrajectoryGivesItsAngularVelocity() throws Exception {
        String[] first = run(AngularVelocity.class, "../data/flight.txt")
                .lines()
                .findFirst()
                .orElseThrow()
                .split(" ", -1);
        assertEquals("1700000000", first[0]);
        assertArrayEquals(
                new double[] {0.40, 0, 1.04},
                Arrays.stream(first).skip(1).mapToDouble(Double::parseDouble).toArray(),
                0.03);
    }

    @Test
    void aClosedCurveWraps() throws Exception {
        assertMentions(run(ClosedCurve.class), "x is 0.6875 and, a period later, 0.6875; length 6.2");
    }
}
