package bspline.launch;

import static bspline.oracle.Expect.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistributionIT {
    @TempDir
    Path folder;

    @Test
    void theArchiveRunsReadOnlyUnderAPathWithBlanksOnEveryJavaFound() throws Exception {
        Path place = Files.createDirectory(folder.resolve("my tools (100%)"));
        Program.run(
                        place,
                        "tar",
                        "xzf",
                        Program.HOME
                                .resolveSibling("bspline-" + Program.VERSION + ".tar.gz")
                                .toString())
                .quietly();
        Path home = place.resolve("bspline-" + Program.VERSION);
        String index = Files.readString(home.resolve("bundles/index.xml"));
        assertMentions(index, "\"core/bspline.fit.jar\"", "bspline.api.fit.CurveFitter");
        assertFalse(index.contains(" increment="), "the time of the build makes every archive different");
        assertTrue(Files.isRegularFile(home.resolve("bspline.bat")));
        assertEquals(
                "", Program.run(home, "find", ".", "!", "-perm", "-o=r").quietly(), "files that others cannot read");
        // A file in its place keeps even root from making the cache.
        Files.createFile(home.resolve("cache"));
        Program.run(folder, "chmod", "-R", "a-w", home.toString()).quietly();
        try {
            for (Path java : Program.javas(Integer.MAX_VALUE)) {
                String report = Program.run(
                                folder,
                                Map.of("JAVA_HOME", java.toString()),
                                "",
                                home + "/bspline",
                                "fit",
                                home + "/examples/data/spiral.csv",
                                "--controls",
                                "30")
                        .quietly();
                assertMentions(report, "RMS error  0.0028");
                Map<String, String> vectors = Map.of("JAVA_HOME", java.toString(), "BSPLINE_VECTOR", "on");
                String script = "lb -s\nfit '" + home + "/examples/data/spiral.csv' --controls 30\n";
                String listing = Program.run(folder, vectors, script, home + "/bspline", "--script", "-")
                        .quietly();
                assertTrue(listing.matches("(?s).*Active[ |0-9]*bspline.basis.vector.*RMS error  0.0028.*"), listing);
            }
        } finally {
            Program.run(folder, "chmod", "-R", "u+w", home.toString());
        }
    }

    @Test
    void aFreshCloneBuildsItselfOnceForTwoCallers() throws Exception {
        Program.needProgram("git");
        Program.need(Files.exists(Program.ROOT.resolve(".git")), "a git checkout");
        Program.run(
                        folder,
                        "git",
                        "-c",
                        "advice.detachedHead=false",
                        "clone",
                        "--quiet",
                        Program.ROOT.toUri().toString(),
                        "a clone")
                .quietly();
        String fit = "'a clone/bspline' fit 'a clone/examples/data/spiral.csv' --controls 30 --json";
        Program.Result result = Program.run(folder, "sh", "-c", fit + " & " + fit + "; wait");
        assertEquals(
                2,
                result.out()
                        .lines()
                        .filter(line -> line.contains("\"controls\":30"))
                        .count(),
                result::toString);
        assertEquals(1, result.err().lines().count(), result::toString);
        try (Stream<Path> files = Files.walk(folder.resolve("a clone"))) {
            assertEquals(
                    List.of(),
                    files.filter(file -> file.toString().matches(".*/target/.*(-sources.jar|tar.gz|/index.xml)"))
                            .toList(),
                    "the first use waits for nothing that it does not run");
        }
    }

    @Test
    void theVectorKernelsWereReallyCompared() throws IOException {
        String report = Files.readString(Program.ROOT.resolve(
                "bspline.basis/vector/target/surefire-reports/bspline.basis.vector.VectorKernelsTest.txt"));
        assertTrue(report.matches("(?s).*Tests run: [0-9]{3,}, Failures: 0, Errors: 0, Skipped: 0.*"), report);
    }

    @ParameterizedTest
    @CsvSource({"felix, 16", "equinox, 16", "fit-alone, 2"})
    void theTestsInsideTheFrameworksReallyRan(String run, int least) throws IOException {
        try (Stream<Path> reports =
                Files.list(Program.ROOT.resolve("bspline.itest/framework/target/test-reports/" + run))) {
            String report =
                    Files.readString(reports.filter(file -> file.toString().endsWith(".xml"))
                            .findAny()
                            .orElseThrow());
            assertTrue(Pattern.compile("<testcase ").matcher(report).results().count() >= least, report);
        }
    }
}
