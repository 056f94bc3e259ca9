package bspline.launch;

import static bspline.oracle.Expect.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bspline.oracle.Workbooks;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds copies of the examples away from the checkout, from the installed jars alone, and runs them. */
class InstalledIT {
    private static final String FIT_FILE = "example.modular.FitFile";

    @TempDir
    static Path folder;

    private static LocalRepository repository;

    @BeforeAll
    static void buildTheCopies() throws Exception {
        repository = new LocalRepository(folder.resolve("repository"));
        for (String example : List.of("solver", "sisu", "modular")) {
            copy("examples/" + example, folder.resolve(example));
        }
        // This only saves starting Maven three times: it is the parent of none of them.
        Files.writeString(folder.resolve("pom.xml"), """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>user</groupId>
                  <artifactId>copies</artifactId>
                  <version>1</version>
                  <packaging>pom</packaging>
                  <modules><module>solver</module><module>sisu</module><module>modular</module></modules>
                </project>
                """);
        repository.maven(
                folder,
                "package",
                "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath",
                "-DincludeScope=runtime",
                "-Dmdep.outputFile=target/path.txt");
    }

    @AfterAll
    static void unlink() throws IOException {
        repository.close();
    }

    @Test
    void theManualsPomFragmentsAreThoseThatWereBuilt() throws IOException {
        String pom = Files.readString(folder.resolve("sisu/pom.xml")).replaceAll("\\s", "");
        assertMentions(
                pom,
                Recipe.with("bspline.bom").replaceAll("\\s", ""),
                Recipe.with("sisu-maven-plugin").replaceAll("\\s", ""));
    }

    @Test
    void theCopiedSolverPassesTheContractAndTakesOverWhenDeployed() throws Exception {
        String report =
                Files.readString(folder.resolve("solver/target/surefire-reports/example.solver.GaussSeidelTest.txt"));
        assertTrue(report.matches("(?s).*Tests run: [1-9][0-9]*, Failures: 0, Errors: 0.*"), report);
        Path deploy = Files.createDirectory(folder.resolve("deploy"));
        Files.copy(jar("solver"), deploy.resolve("mine.jar"));
        Map<String, String> environment = Map.of("BSPLINE_DEPLOY", deploy.toString());
        assertMentions(
                Program.run(folder, environment, "", Program.LAUNCHER, "interpolate", Program.SPIRAL, "--json")
                        .quietly(),
                "\"solver\":\"gauss-seidel\"");
    }

    @Test
    void sisuInjectsTheFitterAndTheRankedSolvers() throws Exception {
        assertMentions(
                // From Java 24 on, the JVM would warn of Guice's own use of Unsafe.
                java("-Dsun.misc.unsafe.memory.access=allow", "-cp", path("sisu"), "example.sisu.User")
                        .quietly(),
                "[tridiagonal, cyclic, banded-cholesky,",
                "dense-lu]",
                "slope 2.000000");
    }

    @Test
    void theSisuModuleResolvesOnAModulePath() throws Exception {
        // With no descriptor, the example is an automatic module.
        assertMentions(
                java("-p", path("sisu"), "--add-modules", "bspline.embed.sisu", "-m", "examples.sisu/example.sisu.User")
                        .quietly(),
                "dense-lu]",
                "slope 2.000000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--module-path", "--class-path"})
    void aProgramReadsACsvAndAWorkbookFitsAndSaves(String option) throws Exception {
        String path = path("modular");
        assertFalse(path.contains("/org/osgi/"), "no OSGi jar is needed");
        String main = option.equals("--module-path") ? "--module=example.modular/" + FIT_FILE : FIT_FILE;

        // A cubic spline holds t³ exactly, so only rounding separates the saved curve from it.
        List<String> rows = new ArrayList<>(List.of("t,y"));
        IntStream.range(0, 12).forEach(t -> rows.add(t + "," + t * t * t));
        Files.write(
                folder.resolve("cube.xlsx"),
                new Workbooks().sheet("cube", rows.toArray(String[]::new)).toBytes());
        rows.set(0, "\"t\",\"y, cubed\"");
        Files.write(folder.resolve("cube.csv"), rows);

        StringBuilder evaluations = new StringBuilder();
        for (Map.Entry<String, String> run :
                Map.of("cube.csv", "dense-lu", "cube.xlsx", "banded-qr").entrySet()) {
            String saved = run.getKey() + option + ".json";
            assertEquals(
                    run.getValue() + " fitted 12 samples",
                    java(option, path, main, run.getKey(), "6", run.getValue(), saved)
                            .quietly()
                            .strip());
            evaluations.append("evaluate ").append(saved).append(" --at 2.5\n");
        }
        List<String> values = Program.run(folder, Map.of(), evaluations.toString(), Program.LAUNCHER, "--script", "-")
                .quietly()
                .lines()
                .filter(line -> line.startsWith("2.5,"))
                .toList();
        assertEquals(2, values.size());
        values.forEach(line -> assertEquals(15.625, Double.parseDouble(line.substring(4)), 1e-9));
    }

    @Test
    void aClassPathOfTheLastReleaseNeedsOnlyTheJarsThatTheChangelogNames() throws Exception {
        String released =
                "bspline\\.(api|basis|basis\\.vector|solvers\\.\\w+|fit|natural|io|embed)|jackson-core|ejml-\\w+"
                        + "|commons-(compress|io|lang3|codec)|jspecify|jsr305|examples\\.modular";
        String changelog = Files.readString(Program.ROOT.resolve("CHANGELOG.md"));
        assertEquals(
                List.of(),
                Stream.of(path("modular").split(File.pathSeparator))
                        .map(jar -> Path.of(jar).getFileName().toString().replaceFirst("-[0-9].*", ""))
                        .filter(name -> !name.matches(released) && !changelog.contains("`" + name + "`"))
                        .toList());
    }

    @Test
    void theBomNamesEveryLibraryAndEachHasSourcesAndJavadoc() throws IOException {
        List<String> libraries = new ArrayList<>(
                LocalRepository.all("(?m)^ {8}<artifactId>(.*)</artifactId>", repository.file("bspline.bom", ".pom")));
        // That one is built only in its profile, and then in no fixed order with this test, so FleetIT checks it.
        assertTrue(libraries.remove("bspline.embed.spark"));
        List<String> built;
        try (Stream<Path> artifacts = Files.list(folder.resolve("repository/bspline"))) {
            built = artifacts
                    .map(artifact -> artifact.getFileName().toString())
                    .filter(name -> Files.exists(repository.file(name, ".jar")))
                    // The launcher is a program, and the elimination is copied into the bundles that use it.
                    .filter(name -> !name.matches("examples.*|.*\\.(itest.*|bench|launcher|elimination|spark)"))
                    .sorted()
                    .toList();
        }
        assertEquals(built, libraries.stream().sorted().toList());
        for (String library : libraries) {
            assertHolds(repository.file(library, "-sources.jar"), "bspline/.*/[A-Z]\\w+\\.java");
            assertHolds(repository.file(library, "-javadoc.jar"), "bspline/.*/[A-Z]\\w+\\.html");
        }
    }

    @Test
    void aQuickInstallMakesTheArchivesAndTheIndex() throws Exception {
        // The other modules are installed already, and would take half a minute.
        Path checkout = folder.resolve("checkout");
        for (String part : List.of("cnf", "docs", "examples", "README.md")) {
            copy(part, checkout.resolve(part));
        }
        repository.maven(checkout.resolve("cnf/distribution"), "install", "-Dquick");
        assertTrue(Files.exists(checkout.resolve("cnf/distribution/target/bspline-" + Program.VERSION + ".tar.gz")));
        assertHolds(repository.file("bspline.distribution", ".zip"), ".*/bundles/index\\.xml");
    }

    private static void assertHolds(Path archive, String entry) throws IOException {
        try (JarFile jar = new JarFile(archive.toFile())) {
            assertTrue(jar.stream().anyMatch(each -> each.getName().matches(entry)), archive + " has " + entry);
        }
    }

    private static Path jar(String example) {
        return folder.resolve(example + "/target/examples." + example + "-" + Program.VERSION + ".jar");
    }

    /** Returns an example's jar, and those that Maven resolved for it. */
    private static String path(String example) throws IOException {
        return jar(example) + File.pathSeparator + Files.readString(folder.resolve(example + "/target/path.txt"));
    }

    private static Program.Result java(String... arguments) throws Exception {
        return Program.run(folder, Program.java(List.of(arguments)));
    }

    /** Copies a part of the checkout, without what was built in it. */
    private static void copy(String part, Path destination) throws IOException {
        Path source = Program.ROOT.resolve(part);
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!Program.ROOT.relativize(file).toString().contains("/target/")) {
                    Path copy = destination.resolve(source.relativize(file));
                    Files.createDirectories(copy.getParent());
                    Files.copy(file, copy);
                }
            }
        }
    }
}
