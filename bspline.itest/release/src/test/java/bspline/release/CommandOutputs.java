package bspline.release;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;

/** Runs command lines through the launcher, and keeps the shape of what they print. cases.txt explains their form. */
final class CommandOutputs {
    private static final Path LAUNCHER = Path.of("../../cnf/distribution/target/bspline/bspline");
    private static final String STATUS = "status ";
    private static final String END = "end-of-case";

    private record Result(int status, String out, String err) {}

    private CommandOutputs() {}

    /** Runs the cases in an empty folder, where the files that they save remain. */
    static Outline of(Collection<String> cases, Path folder) throws IOException, InterruptedException {
        for (Path file : Release.list(Path.of("data"))) {
            Files.copy(file, folder.resolve(file.getFileName()));
        }
        // One script for all, since a start takes a second. It stops at a failure, so statuses need a start each.
        List<String> scripted =
                cases.stream().filter(each -> !each.startsWith(STATUS)).toList();
        Files.writeString(
                folder.resolve("cases.gosh"),
                scripted.stream()
                        .map(each -> line(each) + "\necho " + END + "\n")
                        .collect(joining()));
        Result script = launch(folder, "--script cases.gosh");
        String[] outputs = script.out().split(END + "\\R", -1);
        assertEquals(
                0,
                script.status(),
                () -> "\"" + line(scripted.get(Math.min(outputs.length, scripted.size()) - 1)) + "\" must run, but "
                        + script.err().substring(Math.max(0, script.err().lastIndexOf("error: "))));
        Outline outline = new Outline();
        for (String each : cases) {
            outline.add(
                    each,
                    each.startsWith(STATUS)
                            ? List.of("exits with " + launch(folder, line(each)).status())
                            : shape(each, outputs[scripted.indexOf(each)]));
        }
        return outline;
    }

    private static String line(String aCase) {
        return aCase.substring(aCase.indexOf(' ') + 1);
    }

    static List<String> shape(String aCase, String output) throws IOException {
        return switch (aCase.substring(0, aCase.indexOf(' '))) {
            case "keys" -> keys(output);
            case "header" -> output.lines().limit(1).toList();
            case "runs" -> List.of();
            default ->
                throw new IllegalArgumentException(
                        "a case starts with keys, header, runs or status, got \"" + aCase + "\"");
        };
    }

    /** Returns each path, such as {@code .knots[]}, with all the JSON types found there. */
    private static List<String> keys(String json) throws IOException {
        Map<String, Set<String>> types = new TreeMap<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                JsonStreamContext context = parser.getParsingContext();
                if (token.isStructStart() || token.isScalarValue()) {
                    String path = path(token.isStructStart() ? context.getParent() : context);
                    types.computeIfAbsent(path.isEmpty() ? "." : path, absent -> new TreeSet<>())
                            .add(type(token));
                }
            }
        }
        return types.entrySet().stream()
                .map(entry -> entry.getKey() + " " + String.join(" or ", entry.getValue()))
                .toList();
    }

    private static String path(JsonStreamContext context) {
        return context.inRoot()
                ? ""
                : path(context.getParent()) + (context.inArray() ? "[]" : "." + context.getCurrentName());
    }

    private static String type(JsonToken token) {
        return token.isNumeric()
                ? "number"
                : token.isBoolean()
                        ? "boolean"
                        : token.name().replaceFirst("START_|VALUE_", "").toLowerCase(Locale.ROOT);
    }

    private static Result launch(Path folder, String arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(arguments.split(" ", -1)));
        command.add(0, LAUNCHER.toAbsolutePath().toString());
        Path out = folder.resolve("out.log");
        Path err = folder.resolve("err.log");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            process.getOutputStream().close();
            assertTrue(process.waitFor(5, TimeUnit.MINUTES), () -> arguments + " did not end");
        } finally {
            process.destroyForcibly();
        }
        return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
