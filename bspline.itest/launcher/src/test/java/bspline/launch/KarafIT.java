package bspline.launch;

import static bspline.oracle.Expect.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KarafIT {
    @TempDir
    Path folder;

    @Test
    void theFeatureFitsAndSwapsInARealKarafWithNoOpenPort() throws Exception {
        // Karaf 4.4 uses the Security Manager, which Java 24 removed.
        List<Path> javas = Program.javas(23);
        Program.need(!javas.isEmpty(), "a Java 17 to 23 for Karaf, installed beside this one");
        Program.run(
                        folder,
                        "tar",
                        "xzf",
                        Path.of("target/karaf.tar.gz").toAbsolutePath().toString(),
                        "--strip-components=1")
                .quietly();
        edit(
                "etc/org.apache.karaf.features.cfg",
                text -> text.replaceAll("(?m)^\\s*(ssh|management|instance)/.*\\R", ""));
        edit("etc/custom.properties", text -> text + "\nkaraf.shutdown.port=-1\n");
        edit(
                "etc/org.ops4j.pax.url.mvn.cfg",
                text -> text + "\norg.ops4j.pax.url.mvn.offline=true\norg.ops4j.pax.url.mvn.localRepository="
                        + folder.resolve("empty") + "\n");
        String feature = provide();
        Map<String, String> environment =
                Map.of("JAVA_HOME", javas.get(0).toString(), "KARAF_EXEC", "exec", "TERM", "xterm", "SHELL", "/bin/sh");
        // Only a terminal completes.
        try (Conversation karaf = new Conversation(
                folder,
                environment,
                Program.needProgram("script").toString(),
                "-qec",
                "stty cols 400 rows 40; exec bin/karaf",
                "/dev/null")) {
            karaf.await("karaf.*@root");
            karaf.askUntil("feature:list", "framework", true);
            karaf.ask("feature:repo-add " + feature);
            karaf.ask("feature:install bspline");
            karaf.askUntil("bspline:solvers", "dense-lu,", true);
            String fit = "bspline:fit " + Program.SPIRAL + " --controls 30 --json";
            assertMentions(karaf.ask(fit), "\"solver\":\"banded-cholesky\"", "\"rmsError\":0.00279");
            karaf.ask("bspline:use banded-qr");
            assertMentions(karaf.ask(fit), "\"solver\":\"banded-qr\"");
            karaf.ask("bundle:stop bspline.solvers.banded");
            assertMentions(karaf.ask(fit), "\"solver\":\"dense-lu\"", "\"rmsError\":0.00279");
            karaf.ask("c = (bspline:interpolate [0 1] [2 4])");
            assertEquals(
                    1,
                    Pattern.compile("2\\.5")
                            .matcher(karaf.ask("bspline:evaluate $c --at 0.25"))
                            .results()
                            .count());
            ShellTour.take(karaf, folder, "bundle:install --start");
            assertMentions(karaf.ask("bspline:view"), "this container lacks one");
            assertMentions(
                    karaf.ask("bspline:interp\t" + Program.SPIRAL + " --sol\tdense-l\t--js\t"),
                    "\"solver\":\"dense-lu\"");
            assertEquals(
                    List.of(),
                    Sockets.listening(ProcessHandle.of(karaf.pid())
                            .orElseThrow()
                            .children()
                            .findFirst()
                            .orElseThrow()
                            .pid()));
        }
    }

    private void edit(String file, UnaryOperator<String> change) throws IOException {
        Files.writeString(folder.resolve(file), change.apply(Files.readString(folder.resolve(file))));
    }

    /** Lays the feature's bundles out in Karaf's own repository, and returns the feature file's address. */
    private String provide() throws IOException {
        Path features = Program.ROOT.resolve("cnf/karaf/target/features.xml");
        for (var bundle : Pattern.compile(">mvn:([^/]+)/([^/]+)/([^<]+)<")
                .matcher(Files.readString(features))
                .results()
                .toList()) {
            Path place = Files.createDirectories(folder.resolve(
                    Path.of("system", bundle.group(1).replace('.', '/'), bundle.group(2), bundle.group(3))));
            Files.copy(
                    Program.HOME.resolve("bundles/core/" + bundle.group(2) + ".jar"),
                    place.resolve(bundle.group(2) + "-" + bundle.group(3) + ".jar"),
                    StandardCopyOption.REPLACE_EXISTING);
        }
        return "file:" + features;
    }
}
