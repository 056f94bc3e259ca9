package bspline.launch;

import static bspline.oracle.Expect.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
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
        assertMentions(
                Files.readString(home.resolve("bundles/index.xml")),
                "\"core/bspline.fit.jar\"",
                "bspline.api.fit.CurveFitter");
        assertTrue(Files.isRegularFile(home.resolve("bspline.bat")));
        // A file in its place keeps even root from making the cache.
        Files.createFile(home.resolve("cache"));
        Program.run(folder, "chmod", "-R", "a-w", home.toString()).quietly();
        try {
            for (Path java : javas()) {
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
                assertMentions(report, "RMS error   0.0028");
            }
        } finally {
            Program.run(folder, "chmod", "-R", "u+w", home.toString());
        }
    }

    /** Returns this Java, and those installed beside it that are 17 or newer. */
    private static Set<Path> javas() throws IOException {
        Set<Path> javas = new TreeSet<>();
        for (File home :
                Path.of(System.getProperty("java.home")).getParent().toFile().listFiles()) {
            Path release = home.toPath().resolve("release");
            if (Files.exists(release)
                    && Pattern.compile("JAVA_VERSION=\"(1[7-9]|[2-9][0-9])")
                            .matcher(Files.readString(release))
                            .find()) {
                javas.add(home.toPath().toRealPath());
            }
        }
        javas.add(Path.of(System.getProperty("java.home")).toRealPath());
        return javas;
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
    }

    @ParameterizedTest
    @CsvSource({"felix, 15", "equinox, 15", "fit-alone, 2"})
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
