package bspline.launch;

import static bspline.oracle.Expect.assertMentions;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import aQute.bnd.build.Container;
import aQute.bnd.header.Attrs;
import aQute.bnd.header.Parameters;
import aQute.bnd.osgi.Domain;
import aQute.bnd.osgi.repository.SimpleIndexer;
import biz.aQute.resolve.Bndrun;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The manual's recipes for a framework of one's own: by hand, and with the bnd resolver. */
class FrameworksIT {
    private static final Path BUNDLES = Program.HOME.resolve("bundles");
    private static final Path GOGO_RUNTIME = BUNDLES.resolve("core/org.apache.felix.gogo.runtime.jar");
    private static final Path GOGO_SHELL = BUNDLES.resolve("shell/org.apache.felix.gogo.shell.jar");

    enum Host {
        FELIX("cnf/distribution/target/bspline/lib/org.apache.felix.framework.jar"),
        EQUINOX("cnf/eclipse/target/p2/plugins/org.eclipse.osgi.jar");

        private final String jar;

        Host(String jar) {
            this.jar = jar;
        }

        Path jar() {
            return Program.ROOT.resolve(jar);
        }
    }

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void theCoreAndConfigJarsStartedByHandGiveTheCommands(Host host) throws Exception {
        List<Path> jars = new ArrayList<>();
        for (String group : List.of("core", "config")) {
            try (Stream<Path> files = Files.list(BUNDLES.resolve(group))) {
                files.filter(jar -> !jar.endsWith("bspline.shell.launcher.jar"))
                        .sorted()
                        .forEach(jars::add);
            }
        }
        try (Conversation shell = start(host, jars)) {
            shell.askUntil("bspline:solvers", "dense-lu,", true);
            shell.ask("bspline:use banded-qr");
            assertMentions(
                    shell.ask("bspline:fit '" + Program.SPIRAL + "' --controls 30 --json"),
                    "\"solver\":\"banded-qr\"",
                    "\"rmsError\":0.00279");
        }
    }

    @ParameterizedTest
    @EnumSource
    void whatTheResolverPicksForTheFitBundleServesAComponent(Host host) throws Exception {
        String run = Recipe.with("-runrequires");
        if (host == Host.EQUINOX) {
            Path index = folder.resolve("equinox.xml");
            new SimpleIndexer().files(List.of(host.jar().toFile())).index(index.toFile());
            run = run.replace("org.apache.felix.framework", "org.eclipse.osgi")
                    .replace("index.xml", "index.xml, " + index);
        }
        List<Path> jars = resolve(run);
        assertEquals(
                Set.of(
                        "api",
                        "api.internal",
                        "basis",
                        "fit",
                        "natural",
                        "solvers.selector",
                        "solvers.banded",
                        "solvers.periodic"),
                ours(jars));
        jars.add(GOGO_RUNTIME);
        jars.add(Program.ROOT.resolve("examples/component/target/examples.component-" + Program.VERSION + ".jar"));
        try (Conversation shell = start(host, jars)) {
            shell.type("example:trend 1 4 7\n");
            // Anything else that the shell prints has no decimal point.
            String slope = shell.await("[0-9]\\.[0-9]+\\R").replaceFirst("(?s).*(?=[0-9]\\.)", "");
            assertEquals(3, Double.parseDouble(slope), 1e-14);
        }
    }

    @Test
    void whatTheResolverPicksForTheViewerServesItsPageAndFits() throws Exception {
        List<Path> jars = resolve(Recipe.with("-runrequires").replace("id=bspline.fit", "id=bspline.shell.viewer"));
        assertFalse(ours(jars).contains("shell.launcher"), "the launcher would take over the container");
        try (Conversation shell = start(Host.FELIX, jars)) {
            shell.type("bspline:view\n");
            String page = shell.await("http://127.0.0.1:[0-9]+/bspline/").replaceFirst("(?s).*http:", "http:");
            assertMentions(get(page + "preact.module.js"), "export{");
            assertMentions(post(page + "status"), "banded-cholesky");
            String file = post(page + "start").replaceFirst("(?s).*\"id\":\"([^\"]+)\".*", "$1");
            assertMentions(
                    post(page + "show?word=fit&word=--controls=30&file=" + file),
                    "banded-cholesky",
                    "bspline fit spiral.csv");
        }
    }

    @Test
    void theManualsRequirementBringsInTheSolverThatMeetsIt() throws Exception {
        String requirement = Recipe.with("Require-Capability:").replace("Require-Capability:", "");
        assertEquals(
                Set.of("api", "solvers.periodic"),
                ours(resolve(Recipe.with("-runrequires").replace("bnd.identity;id=bspline.fit", requirement))));
    }

    @Test
    void eachCapabilityNamesTheSystemsThatItsBundlesSolversTake() throws Exception {
        Path example = Program.ROOT.resolve("examples/solver/target/examples.solver-" + Program.VERSION + ".jar");
        Files.copy(example, folder.resolve("examples.solver.jar"));
        assertMentions(
                Files.readString(Program.ROOT.resolve("examples/solver/bnd.bnd")), Recipe.with("Provide-Capability:"));
        Map<String, Set<String>> taken = new HashMap<>();
        Program.run(folder, Map.of("BSPLINE_DEPLOY", folder.toString()), "", Program.LAUNCHER, "solvers")
                .quietly()
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .forEach(row ->
                        taken.computeIfAbsent(row[1], bundle -> new HashSet<>()).addAll(List.of(row[2].split(" "))));
        assertEquals(4, taken.size(), taken::toString);
        for (String bundle : taken.keySet()) {
            Path jar = bundle.startsWith("bspline") ? BUNDLES.resolve("core/" + bundle + ".jar") : example;
            Parameters capabilities = Domain.domain(jar.toFile()).getProvideCapability();
            List<String> declared = capabilities.get("bspline.solver").getTyped(Attrs.LIST_STRING, "systems");
            assertEquals(taken.get(bundle), Set.copyOf(declared), bundle);
        }
    }

    private List<Path> resolve(String instructions) throws Exception {
        // bnd's cache in the home folder knows a jar by its version, size and date, which builds can share.
        String uncached = instructions.replace(".xml", ".xml;cache=${.}/cache");
        Path file = Files.writeString(folder.resolve("recipe.bndrun"), uncached);
        try (Bndrun run = Bndrun.createBndrun(null, file.toFile())) {
            run.setProperty("-runbundles", run.resolve(false, false));
            List<Path> jars = new ArrayList<>();
            for (Container bundle : run.getRunbundles()) {
                assertNull(bundle.getError());
                assertTrue(bundle.getFile().toPath().startsWith(folder), bundle.getFile()::toString);
                jars.add(bundle.getFile().toPath());
            }
            return jars;
        }
    }

    private static Set<String> ours(List<Path> jars) {
        return jars.stream()
                .map(jar -> jar.getFileName().toString())
                .filter(name -> name.startsWith("bspline."))
                .map(name -> name.replaceAll("^bspline\\.|-.*", ""))
                .collect(toSet());
    }

    /** Starts the jars and then a Gogo shell, whose prompt therefore says that all have started. */
    private Conversation start(Host host, List<Path> jars) throws IOException {
        String classPath =
                host.jar() + File.pathSeparator + Path.of("target/test-classes").toAbsolutePath();
        List<String> arguments = new ArrayList<>(List.of("-cp", classPath, BareFramework.class.getName()));
        jars.stream()
                .filter(jar -> !jar.getFileName().toString().contains("gogo.shell"))
                .forEach(jar -> arguments.add(jar.toString()));
        arguments.add(GOGO_SHELL.toString());
        return new Conversation(folder, Map.of(), Program.java(arguments));
    }

    private static String post(String address) throws Exception {
        return send(HttpRequest.newBuilder(URI.create(address))
                .header("X-Viewer", "1")
                .POST(HttpRequest.BodyPublishers.noBody()));
    }

    private static String get(String address) throws Exception {
        return send(HttpRequest.newBuilder(URI.create(address)));
    }

    private static String send(HttpRequest.Builder request) throws Exception {
        HttpResponse<String> response = HttpClient.newHttpClient()
                .send(request.timeout(Duration.ofSeconds(60)).build(), HttpResponse.BodyHandlers.ofString());
        assertEquals(200, response.statusCode(), response::body);
        return response.body();
    }
}
