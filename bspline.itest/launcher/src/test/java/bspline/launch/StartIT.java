package bspline.launch;

import static java.nio.file.StandardOpenOption.WRITE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What shortens the start: a single command's class path, and the saved classes. */
class StartIT {
    private static final String FIT = " fit " + Program.SPIRAL + " --controls 20 --json";

    @TempDir
    Path folder;

    private Program.Result sh(Map<String, String> environment, String script) throws Exception {
        return Program.run(folder, environment, "", "sh", "-c", script);
    }

    @Test
    void theClassPathNamesEveryJarOfTheSuiteAndNoneThatIsMissing() throws IOException {
        Path lib = Program.HOME.resolve("lib");
        try (JarFile launcher =
                        new JarFile(lib.resolve("bspline.shell.launcher.jar").toFile());
                Stream<Path> core = Files.list(Program.HOME.resolve("bundles/core"));
                Stream<Path> libraries = Files.list(lib)) {
            List<Path> named = Stream.of(launcher.getManifest()
                            .getMainAttributes()
                            .getValue("Class-Path")
                            .split(" +", -1))
                    .map(name -> lib.resolve(name).normalize())
                    .toList();
            assertEquals(List.of(), named.stream().filter(Files::notExists).toList());
            assertEquals(
                    List.of(),
                    Stream.concat(
                                    core.filter(
                                            jar -> !jar.getFileName().toString().matches("org\\..*")),
                                    libraries)
                            .filter(jar -> jar.toString().matches(".*(?<!launcher)\\.jar") && !named.contains(jar))
                            .toList());
        }
    }

    /** Each line uses a library that its bundle holds inside. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "interpolate DATA/torque.csv --solver dense-lu --out -",
                "import DATA/bracket.svg --out -",
                "interpolate DATA/torque.csv --plot a.svg && cksum a.svg",
                "fit DATA/noisy.csv --controls 4000"
            })
    void aCommandDoesTheSameAloneAndInAFramework(String line) throws Exception {
        Path etc = Files.createDirectory(folder.resolve("etc"));
        Files.writeString(etc.resolve("bspline.workers.cfg"), "threads=1\n");
        String command = Program.LAUNCHER + " " + line.replace("DATA", Program.HOME + "/examples/data");
        Program.Result alone = sh(Map.of("BSPLINE_JAVA_OPTS", "-Xlog:class+load:file=alone.log"), command);
        assertEquals(line.contains("4000") ? 1 : 0, alone.status(), alone::toString);
        assertEquals(alone, sh(Map.of("BSPLINE_ETC", etc.toString()), command));
        assertFalse(Files.readString(folder.resolve("alone.log")).contains("org.apache.felix.framework.Felix "));
    }

    @Test
    void vectorKernelsServeASingleCommandWithNoWarning() throws Exception {
        sh(
                        Map.of("BSPLINE_VECTOR", "on", "BSPLINE_JAVA_OPTS", "-Xlog:class+load:file=loaded.log"),
                        Program.LAUNCHER + FIT)
                .quietly();
        assertTrue(Files.readString(folder.resolve("loaded.log")).contains("jdk.incubator.vector.DoubleVector "));
    }

    @Test
    void savedClassesAreUsedAndNoStateOfThemChangesACommandOnAnyJavaFound() throws Exception {
        String expected = sh(Map.of(), Program.LAUNCHER + FIT).quietly();
        sh(Map.of(), "mkdir copy && cd '" + Program.HOME + "' && cp -pR bspline lib bundles examples \"$OLDPWD/copy\"")
                .quietly();
        String fit = "copy/bspline" + FIT;
        for (Path java : Program.javas(Integer.MAX_VALUE)) {
            Map<String, String> environment = new HashMap<>(Map.of("JAVA_HOME", java.toString()));
            assertEquals(
                    expected.repeat(3),
                    sh(environment, "rm -rf copy/cache; " + (fit + " & ").repeat(3) + "wait")
                            .quietly());
            Path saved = savedClasses();

            environment.put("BSPLINE_JAVA_OPTS", "-Xlog:class+load:file=loaded.log");
            assertEquals(expected, sh(environment, fit).quietly());
            assertTrue(Files.readString(folder.resolve("loaded.log")).contains("FitCommand source: shared objects"));
            for (String options : List.of("-Xshare:off", "-XX:+UseG1GC", "-XX:-UseCompressedOops", "")) {
                environment.put("BSPLINE_JAVA_OPTS", options);
                assertEquals(expected, sh(environment, fit).quietly(), options);
            }

            assertTrue(saved.toFile().setWritable(true));
            try (FileChannel file = FileChannel.open(saved, WRITE)) {
                byte[] rubbish = new byte[1 << 20];
                Arrays.fill(rubbish, (byte) 0x55);
                file.write(ByteBuffer.wrap(rubbish), file.size() / 4);
                assertEquals(expected, sh(environment, fit).quietly(), "overwritten");
                file.truncate(file.size() / 2);
                assertEquals(expected, sh(environment, fit).quietly(), "cut short");
                file.write(ByteBuffer.wrap(rubbish), 0);
                assertEquals(expected, sh(environment, fit).quietly(), "with no header");
            }
        }
    }

    @Test
    void aChangedJarGetsClassesOfItsOwn() throws Exception {
        sh(Map.of(), "cd '" + Program.HOME + "' && cp -pR bspline lib bundles examples \"$OLDPWD\"")
                .quietly();
        String saved = "./bspline" + FIT + " >/dev/null; ls cache | grep -c '[.]'; ";
        assertEquals(
                "1\n2\n",
                sh(Map.of(), saved + "touch bundles/core/bspline.fit.jar; " + saved)
                        .quietly());
    }

    /** Beside them lies only the empty mark, and no draft. */
    private Path savedClasses() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("copy/cache"))) {
            List<Path> found = files.sorted().toList();
            assertEquals(2, found.size(), found::toString);
            return found.get(1);
        }
    }
}
