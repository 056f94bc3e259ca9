package bspline.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Prints the benchmark's tables. Its arguments are --quick (one JVM or process for each figure) and the tables or works to run. */
public final class Main {
    /** The tables of the page on performance, in its order. */
    private static final List<String> PAGE = List.of("calls", "commands", "surfaces", "outlines", "timing", "baseline");

    private Main() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(arguments));
        boolean quick = words.remove("--quick");
        List<String> known = Stream.of(
                        PAGE.stream(),
                        Stream.of("targets", "accuracy"),
                        Arrays.stream(Work.values()).map(Work::word))
                .flatMap(some -> some)
                .toList();
        if (!known.containsAll(words)) {
            System.err.println("choose among " + String.join(" ", known));
            System.exit(2);
        }
        System.out.println(
                "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " cores"
                        + (quick ? "; a quick run, whose figures are rough" : ""));
        Path folder = Files.createDirectories(Path.of("bspline.bench/target/data"));
        Calls calls = new Calls(folder, quick);
        Commands commands = new Commands(folder, quick);
        List<Work> named = Arrays.stream(Work.values())
                .filter(work -> words.contains(work.word()))
                .toList();
        if (!named.isEmpty()) {
            calls.print(named);
        }
        for (String table : words.isEmpty() ? PAGE : words) {
            switch (table) {
                case "calls" -> calls.print(List.of(Work.values()));
                case "commands" -> commands.print();
                case "surfaces" -> Surfaces.print(folder);
                case "outlines" -> Outlines.print(folder);
                case "timing" -> Timing.print(folder);
                case "baseline" -> Baseline.print(folder);
                case "targets" -> Targets.print(calls, commands);
                case "accuracy" -> Accuracy.print();
                default -> {} // A work, which has been printed.
            }
        }
    }

    static String figure(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(value < 1 ? 2 : 3));
        return value < 1000 ? rounded.toPlainString() : String.format(Locale.ROOT, "%,d", rounded.longValue());
    }
}
