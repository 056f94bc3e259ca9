package bspline.launch;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the README and the manual to the product. A "console" block's commands and a "gosh" block's session are run, and
 * must print what is shown, where "..." stands for anything. A "java" block must stand in the source of an example or a test.
 */
class ManualIT {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(console|gosh|java)\\n(.*?)^```$");
    private static final Pattern LINK = Pattern.compile("(?m)](?:\\(|: )([^\\s)#:]*)(?:#([^)]*))?(?:\\)|$)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

    @TempDir
    Path scratch;

    @TestFactory
    Stream<DynamicTest> everyPageHolds() throws IOException {
        String sources = squeezed(sources());
        return Stream.concat(
                        Stream.of(Program.ROOT.resolve("README.md"), Program.ROOT.resolve("CHANGELOG.md")),
                        Arrays.stream(Program.ROOT.resolve("docs").toFile().listFiles())
                                .map(File::toPath))
                .filter(page -> page.toString().endsWith(".md"))
                .sorted()
                .map(page -> DynamicTest.dynamicTest(page.getFileName().toString(), () -> check(page, sources)));
    }

    private void check(Path page, String sources) throws Exception {
        Path folder = Files.createDirectory(scratch.resolve(page.getFileName()));
        Files.createSymbolicLink(folder.resolve("bspline"), Program.ROOT.resolve("bspline"));
        Files.createSymbolicLink(folder.resolve("examples"), Program.ROOT.resolve("examples"));
        String text = Files.readString(page);
        checkLinks(page, text);
        for (var block : BLOCK.matcher(text).results().toList()) {
            String body = block.group(2);
            if (block.group(1).equals("java")) {
                assertTrue(sources.contains(squeezed(body)), () -> "no example or test has:\n" + body);
                continue;
            }
            String prompt = block.group(1).equals("gosh") ? "bspline> " : "$ ";
            String typed = body.lines()
                    .filter(line -> line.startsWith(prompt))
                    .map(line -> line.substring(prompt.length()) + "\n")
                    .collect(Collectors.joining());
            String shown = body.lines()
                    .filter(line -> !line.startsWith(prompt))
                    .map(line -> line + "\n")
                    .collect(Collectors.joining());
            Program.Result result = Program.run(
                    folder,
                    Map.of(),
                    typed,
                    "sh",
                    "-c",
                    block.group(1).equals("gosh") ? "./bspline --script - 2>&1" : "sh -e 2>&1");
            String pattern = Arrays.stream(shown.split("\\.\\.\\.", -1))
                    .map(Pattern::quote)
                    .collect(Collectors.joining(".*", "(?s)", ""));
            assertTrue(
                    result.status() == 0 && result.out().matches(pattern), () -> body + "\nprinted:\n" + result.out());
        }
        // JUnit warns of each link that it has to delete itself.
        Files.delete(folder.resolve("bspline"));
        Files.delete(folder.resolve("examples"));
    }

    /** Each link leads to a file, and after a # to one of its headings. */
    private static void checkLinks(Path page, String text) throws IOException {
        for (var link : LINK.matcher(text).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertTrue(Files.exists(target), link.group());
            assertTrue(link.group(2) == null || anchors(target).contains(link.group(2)), link.group());
        }
    }

    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(Files.readString(page))
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}0-9 -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String sources() throws IOException {
        StringBuilder all = new StringBuilder();
        for (String folder : List.of("examples", "bspline.embed")) {
            try (Stream<Path> files = Files.walk(Program.ROOT.resolve(folder))) {
                for (Path file :
                        files.filter(each -> each.toString().endsWith(".java")).toList()) {
                    all.append(Files.readString(file));
                }
            }
        }
        return all.toString();
    }

    private static String squeezed(String code) {
        return code.replaceAll("\\s+", "");
    }
}
