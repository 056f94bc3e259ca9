package bspline.launch;

import static bspline.oracle.Expect.assertMentions;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bspline.oracle.Workbooks;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LauncherIT {
    @TempDir
    Path folder;

    private Program.Result bspline(String... arguments) throws Exception {
        return Program.run(
                folder,
                Stream.concat(Stream.of(Program.LAUNCHER), Stream.of(arguments)).toArray(String[]::new));
    }

    @Test
    void argumentsArriveAsTypedInAnyLocaleThroughALink() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Program.ROOT.resolve("bspline"));
        String script = "f='a (1) *$x\\\\'$(printf '\\303\\266').csv; printf 't,y\\n0,0.5\\n1,1.5\\n' >\"$f\"; " + link
                + " --out=- interpolate \"$f\" 2>/dev/null | " + link + " evaluate - --at 0.250";
        Map<String, String> german = Map.of("LC_ALL", "C", "BSPLINE_JAVA_OPTS", "-Duser.language=de");
        assertEquals(
                "time,y\n0.250,0.75\n",
                Program.run(folder, german, "", "sh", "-c", script).quietly());
    }

    @Test
    void severalRunAtOnceAndLeaveNothingBehind() throws Exception {
        Map<String, String> ownTemporary = Map.of("BSPLINE_JAVA_OPTS", "-Djava.io.tmpdir=" + folder);
        String fit = Program.LAUNCHER + " fit " + Program.SPIRAL + " --controls 20 --json";
        List<String> reports = Program.run(
                        folder, ownTemporary, "", "sh", "-c", fit + " & " + fit + " & " + fit + "; wait")
                .quietly()
                .lines()
                .toList();
        assertEquals(Collections.nCopies(3, reports.get(0)), reports);
        assertArrayEquals(new String[0], folder.toFile().list());
    }

    @Test
    void failuresHaveOneLineAndTheirStatus() throws Exception {
        assertEquals(
                new Program.Result(1, "", "error: none.csv: no such file; check the name and the folder\n"),
                bspline("fit", "none.csv"));
        assertEquals(
                new Program.Result(2, "", "error: unknown command evalute; did you mean evaluate?\n"),
                bspline("evalute"));
        assertMentions(bspline("fit", "none.csv", "--debug").err(), "\tat ");
        Program.Result stopped = Program.run(
                folder, Map.of(), "echo one\nfit --contols 5 a.csv\necho two\n", Program.LAUNCHER, "--script", "-");
        assertEquals(List.of(2, "one\n"), List.of(stopped.status(), stopped.out()));
        assertMentions(stopped.err(), "line 2", "did you mean --controls?");
    }

    @Test
    void aFileLargerThanTheHeapIsStreamedOrRefusedWithTheRemedy() throws Exception {
        Files.write(folder.resolve("big.csv"), (Iterable<String>) () -> IntStream.range(0, 2_000_000)
                .mapToObj(i -> (1_700_000_000L + i) + ".25," + (3L * i + i % 2) + ".000000")
                .iterator());
        Map<String, String> small = Map.of("BSPLINE_JAVA_OPTS", "-Xmx40m");
        assertTrue(Files.size(folder.resolve("big.csv")) > 40 << 20);
        assertMentions(
                Program.run(folder, small, "", Program.LAUNCHER, "fit", "big.csv", "--controls", "10")
                        .quietly(),
                "2000000",
                "RMS error  0.5\n");
        assertMentions(
                Program.run(folder, small, "", Program.LAUNCHER, "smooth", "big.csv")
                        .err(),
                "-Xmx");
        Files.writeString(folder.resolve("line.csv"), "1".repeat(50 << 20));
        assertMentions(
                Program.run(folder, small, "", Program.LAUNCHER, "fit", "line.csv")
                        .err(),
                "1 MB");
    }

    @Test
    void seriesThatFillTheHeapEndTheCommandWithTheRemedy() throws Exception {
        Files.write(folder.resolve("many.csv"), (Iterable<String>) () -> IntStream.range(0, 200_000)
                .mapToObj(i -> "s" + i / 4 + "," + i % 4 + "," + i % 7 + ".5")
                .iterator());
        Program.Result result = withOptions("BSPLINE_JAVA_OPTS", "-Xmx32m", "interpolate many.csv --by 1");
        assertEquals(1, result.status());
        assertMentions(result.err(), "-Xmx");
    }

    private Program.Result withOptions(String variable, String options, String line) throws Exception {
        return Program.run(folder, Map.of(variable, options), "", "sh", "-c", "exec " + Program.LAUNCHER + " " + line);
    }

    @ParameterizedTest
    @CsvSource({
        "BSPLINE_JAVA_OPTS, -Duser.language=fa -Duser.country=IR",
        "BSPLINE_JAVA_OPTS, -Duser.language.format=ar -Duser.country.format=EG",
        "BSPLINE_JAVA_OPTS, -Xmx24m",
        "BSPLINE_JAVA_OPTS, @options",
        "_JAVA_OPTIONS, -XX:+UseParallelGC -XX:MaxHeapSize=24m"
    })
    void itStartsWithTheUsersLocaleCollectorAndHeap(String variable, String options) throws Exception {
        Files.writeString(folder.resolve("options"), "-XX:+UseG1GC -Xmx24m");
        Files.writeString(folder.resolve("a.csv"), "0,0\n1,1\n2,4\n");
        Program.Result result = withOptions(variable, options, "interpolate a.csv");
        assertEquals(0, result.status(), result::toString);
        assertMentions(result.out(), "degree 3, 5 control points, time 0 to 2");
    }

    @Test
    void aClosedPipeIsToldFromAFullDiskInAnyLanguage() throws Exception {
        Files.writeString(folder.resolve("a.csv"), "0,0\n1,1\n");
        bspline("interpolate", "a.csv", "--out", "a.json").quietly();
        Map<String, String> german = Map.of("LC_ALL", "C.UTF-8", "LANGUAGE", "de");
        String evaluate = Program.LAUNCHER + " evaluate a.json --count 1000000";
        assertEquals(
                "141\n",
                Program.run(folder, german, "", "sh", "-c", "(" + evaluate + "; echo $? >&2) | head -n 1")
                        .err());
        Program.need(Files.exists(Path.of("/dev/full")), "/dev/full");
        for (Program.Result full : List.of(
                Program.run(folder, german, "", "sh", "-c", evaluate + " >/dev/full"),
                Program.run(folder, german, "evaluate a.json --count 3 > /dev/full\n", Program.LAUNCHER))) {
            assertEquals(1, full.status());
            assertMentions(full.err(), "the output cannot be written");
        }
    }

    @Test
    void theBatchFileGetsAPromptOnlyAtAConsole() throws Exception {
        Matcher option = Pattern.compile("-Dbspline.terminals=\\w+")
                .matcher(Files.readString(Program.HOME.resolve("bspline.bat")));
        assertTrue(option.find());
        // As on Windows, JLine has no means to set the terminal.
        Map<String, String> windows = Map.of(
                "BSPLINE_JAVA_OPTS",
                option.group() + " -Dorg.jline.terminal.exec=false",
                "BSPLINE_HISTORY",
                folder.resolve("history").toString());
        assertEquals(
                "one\n",
                Program.run(folder, windows, "echo one\n", Program.LAUNCHER).quietly());
        try (Conversation shell = new Conversation(
                folder, windows, Program.needProgram("script").toString(), "-qec", Program.LAUNCHER, "/dev/null")) {
            shell.await("(?s)Try:.*bspline>");
            shell.type("interpolate [0 1 2] [0 4 0]\r");
            shell.await("(?s)1-D curve of degree 3.*bspline>");
            shell.type("exit\r");
            assertEquals(0, shell.status());
        }
    }

    @Test
    void evaluateStreamsAndStopsQuietlyWithItsPipe() throws Exception {
        Files.writeString(folder.resolve("a.csv"), "0,0\n1,1\n");
        bspline("interpolate", "a.csv", "--out", "a.json").quietly();
        String evaluate = Program.LAUNCHER + " evaluate a.json --count 1000000001 | head -n 300002 | tail -n 1";
        assertEquals(
                "0.0003,3e-4\n",
                Program.run(folder, Map.of("BSPLINE_JAVA_OPTS", "-Xmx48m"), "", "sh", "-c", evaluate)
                        .quietly());
    }

    @Test
    void aSignalDuringASaveLeavesTheOldFileAndNoDraft() throws Exception {
        Files.write(folder.resolve("big.csv"), (Iterable<String>) () ->
                IntStream.range(0, 1_500_000).mapToObj(i -> i + "," + i % 7).iterator());
        Path saved =
                Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("c.json"), "old");
        Process process = new ProcessBuilder(Program.LAUNCHER, "interpolate", "big.csv", "--out", saved.toString())
                .directory(folder.toFile())
                .start();
        while (saved.getParent().toFile().list().length == 1) {
            assertTrue(process.isAlive(), "the draft never appeared");
            Thread.sleep(1);
        }
        // A test's children ignore Ctrl-C where the build runs in the background, and the JVM treats both alike.
        process.destroy();
        process.waitFor();
        assertEquals("old", Files.readString(saved));
        assertArrayEquals(new String[] {"c.json"}, saved.getParent().toFile().list());
    }

    @Test
    void jsonAndGpxAreReadInTheFramework() throws Exception {
        Files.writeString(folder.resolve("a"), "{\"t\": 0, \"v\": 1}\n{\"t\": 5, \"v\": 2}\n");
        assertMentions(bspline("interpolate", "a").quietly(), "time 0 to 5");
        Files.writeString(
                folder.resolve("a"), "<gpx><rte><rtept lat='0' lon='0'/><rtept lat='3' lon='4'/></rte></gpx>");
        assertMentions(bspline("interpolate", "a", "--time", "chord").quietly(), "lat, lon");
    }

    @Test
    void aWorkbookFindsItsEmbeddedLibraries() throws Exception {
        Files.write(folder.resolve("a.xlsx"), new byte[] {'P', 'K', 3, 4, 0, 0});
        assertMentions(bspline("fit", "a.xlsx").err(), "not a readable xlsx workbook");
        Files.write(folder.resolve("a.xlsx"), Workbooks.small());
        assertMentions(bspline("interpolate", "a.xlsx").quietly(), "2024-02-29T12:00:00Z");
    }

    @Test
    void aDroppedSolverTakesOverAndLeavesAgain() throws Exception {
        Files.writeString(folder.resolve("bspline.solvers.cfg"), "preferred=banded-qr\n");
        Map<String, String> watched = Map.of(
                "BSPLINE_DEPLOY",
                Files.createDirectory(folder.resolve("deploy")).toString(),
                "BSPLINE_ETC",
                folder.toString());
        assertMentions(
                Program.run(folder, watched, "", Program.LAUNCHER, "fit", Program.SPIRAL, "--controls", "9")
                        .quietly(),
                "banded-qr");
        try (Conversation shell = new Conversation(folder, watched, Program.LAUNCHER)) {
            shell.ask("use auto");
            Path jar = Files.copy(
                    Program.ROOT.resolve("examples/solver/target/examples.solver-" + Program.VERSION + ".jar"),
                    folder.resolve("deploy/mine.jar"));
            shell.askUntil("solvers", "gauss-seidel", true);
            assertMentions(shell.ask("interpolate [0 1 2] [0 1 0]"), "gauss-seidel");
            Files.delete(jar);
            shell.askUntil("solvers", "gauss-seidel", false);
            assertMentions(shell.ask("interpolate [0 1 2] [0 1 0]"), "tridiagonal");
        }
    }

    @Test
    void aFormatThatIsDroppedIntoDeployServesARunningShell() throws Exception {
        Files.writeString(
                folder.resolve("a.lvm"),
                "LabVIEW Measurement\nX_Columns\tNo\nX0\t5\nDelta_X\t0.5\nX_Value\tload\n\t1.5\n\t2.5\n\t0.5\n");
        Path deploy = Files.createDirectory(folder.resolve("deploy"));
        try (Conversation shell =
                new Conversation(folder, Map.of("BSPLINE_DEPLOY", deploy.toString()), Program.LAUNCHER)) {
            assertMentions(shell.ask("inspect a.lvm"), "separated by tabs", "--time-step");
            Path jar = Files.copy(
                    Program.ROOT.resolve("examples/format/target/examples.format-" + Program.VERSION + ".jar"),
                    deploy.resolve("mine.jar"));
            shell.askUntil("inspect a.lvm", "LabVIEW", true);
            assertMentions(shell.ask("interpolate a.lvm"), "time 5 to 6");
            Files.delete(jar);
            shell.askUntil("inspect a.lvm", "LabVIEW", false);
        }
    }

    @Test
    void aTerminalCompletesRemembersAndSurvivesCtrlC() throws Exception {
        Files.write(folder.resolve("slow.csv"), (Iterable<String>) () -> IntStream.range(0, 300_000)
                .mapToObj(i -> i + "," + Math.sin(i * (double) i))
                .iterator());
        Map<String, String> terminal = Map.of(
                "TERM",
                "xterm",
                "SHELL",
                "/bin/sh",
                "BSPLINE_HISTORY",
                folder.resolve("history").toString());
        try (Conversation shell = new Conversation(
                folder,
                terminal,
                Program.needProgram("script").toString(),
                "-qec",
                "stty cols 120 rows 40; exec " + Program.LAUNCHER,
                "/dev/null")) {
            shell.await("(?s)Try:.*bspline>");
            shell.type("wave = (interpolate [0 1 2] [0 4 0])\r");
            shell.await("(?s)1-D curve of degree 3.*bspline>");
            shell.type("eval\t$w\t--der\t1 --at\t0\r");
            shell.await("(?s)\n0,6\r.*bspline>");
            shell.type("fit sl\t--solver banded-q\t--tolerance 0.3\r");
            shell.await("#*-+] (inserting|removing) knots");
            shell.type("\003");
            shell.await("(?s)error: interrupted.*bspline>");
            // Nor does Ctrl-C close a stream that the command is writing or reading.
            shell.type("evaluate $wave --count 1000000001\r");
            shell.await("time,column 2");
            shell.type("\003");
            shell.await("(?s)error: interrupted.*bspline>");
            shell.type("fit - --degree (echo \"<\"reading\">\" >&2; 3)\r");
            shell.await("<reading>");
            shell.type("\003");
            shell.await("(?s)error: interrupted.*bspline>");
            shell.type("derive $wave --out none/c.json\r");
            shell.await("(?s)error: [^\n]*its folder does not exist.*bspline>");
            shell.type("evaluate $wave --at 1\r");
            shell.await("(?s)\n1,4\r.*bspline>");
            shell.type("\004");
            assertEquals(0, shell.status());
        }
        assertMentions(
                Files.readString(folder.resolve("history")),
                "evaluate $wave --derivative 1 --at 0",
                "fit slow.csv --solver banded-qr");
    }
}
