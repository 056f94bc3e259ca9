package bspline.launch;

import static bspline.oracle.Expect.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bspline.oracle.Workbooks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Installs the features with the p2 director, into a product that has only what every Eclipse has. */
class EclipseIT {
    private static final Path BUILT = Program.ROOT.resolve("cnf/eclipse/target");
    private static final Path P2 = BUILT.resolve("p2");
    private static final String LAUNCHER =
            P2.resolve("plugins/org.eclipse.equinox.launcher.jar").toString();
    private static final String VERSION = Program.VERSION.replace('-', '.');

    /** As in Eclipse's own products, nothing else is marked to be started. */
    private static final String PRODUCT = """
            <product uid="plain" version="1.0.0" useFeatures="false" includeLaunchers="false">
              <plugins>
                <plugin id="org.eclipse.osgi"/>
                <plugin id="org.eclipse.equinox.simpleconfigurator"/>
                <plugin id="org.eclipse.equinox.console"/>
                <plugin id="org.apache.felix.scr"/>
                <plugin id="org.apache.felix.gogo.command"/>
              </plugins>
              <configurations>
                <plugin id="org.eclipse.equinox.simpleconfigurator" autoStart="true" startLevel="1"/>
                <plugin id="org.apache.felix.scr" autoStart="true" startLevel="2"/>
              </configurations>
            </product>
            """;

    @TempDir
    Path folder;

    @Test
    void theDirectorInstallsTheFeaturesAndTheConsoleFits() throws Exception {
        Path eclipse = folder.resolve("eclipse");
        installPlainProduct(eclipse);

        List<String> recipe = List.of(Recipe.with("p2.director").strip().split("[\\s\\\\]+"));
        direct(eclipse, recipe.subList(recipe.indexOf("-repository"), recipe.size()));
        assertTrue(Files.exists(plugin(eclipse, "bspline.fit")));
        assertFalse(Files.exists(plugin(eclipse, "bspline.shell.commands")));

        direct(eclipse, unitsOfTheTargetDefinition());
        assertEachBundleHasItsSources(eclipse);

        Files.write(folder.resolve("small.xlsx"), Workbooks.small());
        try (Conversation console = new Conversation(
                folder,
                Map.of(),
                Program.java(List.of(
                        "-Declipse.ignoreApp=true",
                        "-Dosgi.noShutdown=true",
                        "-jar",
                        LAUNCHER,
                        "-install",
                        eclipse.toString(),
                        "-configuration",
                        eclipse.resolve("configuration").toString(),
                        "-console")))) {
            console.askUntil("bspline:solvers", "dense-lu,", true);
            String fit = "bspline:fit '" + Program.SPIRAL + "' --controls 30 --json";
            assertMentions(console.ask(fit), "\"solver\":\"banded-cholesky\"", "\"rmsError\":0.00279");
            console.ask("bspline:use dense-lu");
            assertMentions(console.ask(fit), "\"solver\":\"dense-lu\"", "\"rmsError\":0.00279");
            assertMentions(console.ask("bspline:interpolate small.xlsx"), "2024-02-29T12:00:00Z");
            ShellTour.take(console, folder, "equinox:install -start");
        }
    }

    @Test
    void theArchiveHoldsTheRepositoryWithEachFeatureInACategory() throws Exception {
        try (JarFile archive = new JarFile(
                BUILT.resolve("bspline-p2-" + Program.VERSION + ".zip").toFile())) {
            assertNotNull(archive.getEntry("artifacts.xml"));
            assertNotNull(archive.getEntry("plugins/bspline.fit_" + VERSION + ".jar"));
            Document content = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(archive.getInputStream(archive.getEntry("content.xml")));
            String listed = "count(//unit[properties/property/@name='org.eclipse.equinox.p2.type.category']//required)";
            assertEquals("3", XPathFactory.newDefaultInstance().newXPath().evaluate(listed, content));
        }
    }

    private void installPlainProduct(Path eclipse) throws Exception {
        Path plugins = Files.createDirectories(folder.resolve("plain/plugins"));
        Path bundles = Program.HOME.resolve("bundles");
        for (Path jar : List.of(
                P2.resolve("plugins/org.eclipse.osgi.jar"),
                P2.resolve("plugins/org.eclipse.equinox.simpleconfigurator.jar"),
                Path.of("target/org.eclipse.equinox.console.jar"),
                bundles.resolve("core/org.apache.felix.scr.jar"),
                bundles.resolve("core/org.osgi.service.component.jar"),
                bundles.resolve("core/org.osgi.util.function.jar"),
                bundles.resolve("core/org.osgi.util.promise.jar"),
                bundles.resolve("core/org.apache.felix.gogo.runtime.jar"),
                bundles.resolve("shell/org.apache.felix.gogo.shell.jar"),
                bundles.resolve("shell/org.apache.felix.gogo.command.jar"))) {
            Files.copy(jar, plugins.resolve(jar.getFileName()));
        }
        Path product = Files.writeString(folder.resolve("plain.product"), PRODUCT);
        Path repository = folder.resolve("plain/repository");
        String address = repository.toUri().toString();
        List<String> into = List.of("-metadataRepository", address, "-artifactRepository", address, "-append");
        p2("publisher.FeaturesAndBundlesPublisher", into, "-source", folder + "/plain", "-publishArtifacts");
        p2("publisher.ProductPublisher", into, "-productFile", product + "", "-flavor", "tooling", "-configs", "ANY");
        String features = "org.eclipse.update.install.features=true";
        direct(eclipse, List.of("-repository", address, "-installIU", "plain", "-profileProperties", features));
        // So that whatever the features need must come from their own repository.
        Files.move(repository, folder.resolve("gone"));
    }

    private static List<String> unitsOfTheTargetDefinition() throws Exception {
        Document target = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(BUILT.resolve("bspline.target").toFile());
        String repository = ((Element) target.getElementsByTagName("repository").item(0)).getAttribute("location");
        NodeList units = target.getElementsByTagName("unit");
        List<String> names = new ArrayList<>();
        for (int i = 0; i < units.getLength(); i++) {
            Element unit = (Element) units.item(i);
            names.add(unit.getAttribute("id") + "/" + unit.getAttribute("version"));
        }
        return List.of("-repository", repository, "-installIU", String.join(",", names));
    }

    private static void assertEachBundleHasItsSources(Path eclipse) throws IOException {
        List<String> bundles;
        try (Stream<Path> jars = Files.list(eclipse.resolve("plugins"))) {
            bundles = jars.map(jar -> jar.getFileName().toString().replaceFirst("_.*", ""))
                    .filter(name -> name.startsWith("bspline.") && !name.endsWith(".source"))
                    .toList();
        }
        assertEquals(15, bundles.size(), bundles::toString);
        for (String bundle : bundles) {
            try (JarFile sources =
                    new JarFile(plugin(eclipse, bundle + ".source").toFile())) {
                assertMentions(
                        sources.getManifest().getMainAttributes().getValue("Eclipse-SourceBundle"),
                        bundle + ";version=\"" + VERSION + "\"");
                assertTrue(sources.stream().anyMatch(entry -> entry.getName().matches("bspline/.*\\.java")), bundle);
            }
        }
    }

    private static Path plugin(Path eclipse, String name) {
        return eclipse.resolve("plugins/" + name + "_" + VERSION + ".jar");
    }

    private void direct(Path eclipse, List<String> request) throws Exception {
        p2("director", request, "-destination", eclipse.toString(), "-profile", "plain");
    }

    /** Runs one of p2's applications, with its state in this test's folder. */
    private void p2(String application, List<String> arguments, String... more) throws Exception {
        Path configuration = folder.resolve("p2/configuration");
        if (!Files.exists(configuration)) {
            Files.copy(
                    P2.resolve("configuration/config.ini"),
                    Files.createDirectories(configuration).resolve("config.ini"));
        }
        List<String> command = new ArrayList<>(List.of("-jar", LAUNCHER, "-configuration", configuration.toString()));
        command.addAll(List.of("-application", "org.eclipse.equinox.p2." + application));
        command.addAll(arguments);
        command.addAll(List.of(more));
        Program.Result result = Program.run(folder, Program.java(command));
        assertEquals(0, result.status(), result::toString);
    }
}
