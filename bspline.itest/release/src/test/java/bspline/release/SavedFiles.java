package bspline.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import bspline.api.Curve;
import bspline.api.KnotVector;
import bspline.api.RationalCurve;
import bspline.api.Samples;
import bspline.api.Spline;
import bspline.api.TimeAxis;
import bspline.api.fit.FitOptions;
import bspline.api.fit.SampleSums;
import bspline.api.io.CurveFiles;
import bspline.api.io.SavedCurve;
import bspline.api.surface.Surface;
import bspline.embed.Splines;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Lists all that the build reads from curve, set and surface files, and from {@link SampleSums} in Base64.
 *
 * <p>Stored numbers follow "=" and must keep every bit. Computed ones follow "~".
 */
final class SavedFiles {
    /** Values are below 100 and the sums well conditioned, so rounding stays under 1e-12 in any order of operations. */
    private static final double TOLERANCE = 1e-11;

    private SavedFiles() {}

    static void writeSums(Path folder) throws IOException {
        double[] times = IntStream.range(0, 40).mapToDouble(i -> i * 0.15).toArray();
        double[] x = Arrays.stream(times).map(Math::sin).toArray();
        double[] y = Arrays.stream(times).map(t -> t * (6 - t) / 3).toArray();
        Samples weighted = Samples.of(times, x, y)
                .withWeights(Arrays.stream(times).map(t -> 0.5 + t % 1).toArray())
                .withNames(List.of("east", "höhe, m"));
        Samples stamped =
                weighted.withAxis(TimeAxis.of(new BigDecimal("1403715524.907143168"), TimeAxis.Unit.NANOSECONDS));
        Samples dated = weighted.withAxis(TimeAxis.of(new BigDecimal("1708992000"), TimeAxis.Unit.DATE));
        write(folder.resolve("plain.sums"), KnotVector.openUniform(1, 4, 0, 6), Samples.of(times, x));
        write(folder.resolve("open.sums"), KnotVector.open(3, 0, 1, 3.5, 6), stamped);
        write(folder.resolve("periodic.sums"), KnotVector.periodicUniform(3, 8, 0, 6), dated);
        // Here the band is wider than the ring, and wraps onto itself.
        write(folder.resolve("short-periodic.sums"), KnotVector.periodicUniform(3, 4, 0, 6), stamped);
    }

    private static void write(Path file, KnotVector knots, Samples samples) throws IOException {
        try (Splines splines = Splines.createWithThreads(1)) {
            byte[] bytes = splines.fitter().sum(knots, samples).toBytes();
            Files.writeString(
                    file, Base64.getMimeEncoder(76, "\n".getBytes(UTF_8)).encodeToString(bytes) + "\n");
        }
    }

    static Outline contents(Path folder) throws IOException {
        Outline outline = new Outline();
        try (Splines splines = Splines.createWithThreads(1)) {
            for (Path file : Release.list(folder)) {
                String name = file.getFileName().toString();
                if (name.endsWith(".json")) {
                    addJson(splines.curveFiles(), file, name, outline);
                } else if (name.endsWith(".sums")) {
                    byte[] bytes = Base64.getMimeDecoder().decode(Files.readString(file));
                    outline.add(name, sums(SampleSums.fromBytes(bytes), splines));
                }
            }
        }
        return outline;
    }

    private static void addJson(CurveFiles files, Path file, String name, Outline outline) throws IOException {
        if (files.holdsSurface(new ByteArrayInputStream(Files.readAllBytes(file)), name)) {
            Surface surface = files.readSurface(file);
            List<String> facts = new ArrayList<>(List.of("names " + surface.axisNames() + surface.names()));
            surface.knots()
                    .forEach(knots -> facts.add("axis " + facts.size() + " degree " + knots.degree() + " periodic "
                            + knots.isPeriodic() + " = " + text(knots.toArray())));
            Arrays.stream(surface.controls())
                    .forEach(column -> facts.add("controls " + facts.size() + " = " + text(column)));
            outline.add(name, facts);
        } else {
            files.readExact(file)
                    .asMap()
                    .forEach((key, saved) ->
                            outline.add((name + " " + String.join(" ", key.texts())).strip(), saved(saved)));
        }
    }

    private static List<String> saved(SavedCurve saved) {
        List<String> facts = curve(saved.curve());
        facts.add("timing " + saved.timing().name());
        if (saved.outlierTimes().length > 0) {
            facts.add("outliers = " + text(saved.outlierTimes()));
        }
        KnotVector knots = saved.curve().knots();
        saved.uncertainty().ifPresent(errors -> {
            for (int i = 0; i < knots.controlCount(); i++) {
                facts.add("standard error " + i + " ~ " + text(errors.standardErrorsAt(probe(knots, i))));
            }
        });
        return facts;
    }

    private static double probe(KnotVector knots, int i) {
        return knots.start() + (knots.end() - knots.start()) * (i + 0.5) / knots.controlCount();
    }

    private static List<String> sums(SampleSums sums, Splines splines) {
        List<String> facts = new ArrayList<>();
        facts.add("samples " + sums.count());
        facts.add("band = " + text(sums.band()));
        facts.add("support = " + text(sums.support()));
        for (int c = 0; c < sums.sides().dimension(); c++) {
            facts.add("side " + c + " = " + text(sums.sides().controls()[c]));
        }
        Curve solved = splines.fitter()
                .solve(sums, FitOptions.ofDegree(sums.knots().degree()))
                .curve();
        facts.addAll(curve(solved));
        return facts;
    }

    private static List<String> curve(Spline curve) {
        KnotVector knots = curve.knots();
        List<String> facts = new ArrayList<>(List.of(
                "kind " + curve.kindName().toUpperCase(Locale.ROOT),
                "degree " + curve.degree(),
                "periodic " + knots.isPeriodic(),
                "origin " + curve.axis().origin().stripTrailingZeros().toPlainString(),
                "unit " + curve.axis().unit().name(),
                "names " + String.join(" | ", curve.names()),
                "knots = " + text(knots.toArray())));
        // As many values as control points, so that each of those shows.
        for (int i = 0; i < knots.controlCount(); i++) {
            facts.add("value " + i + " ~ " + text(curve.valueAt(probe(knots, i))));
        }
        facts.add("start printed as " + curve.axis().format(knots.start()));
        if (curve instanceof RationalCurve rational) {
            facts.add("weights = " + text(rational.weights()));
        }
        if (curve instanceof Curve plain) {
            new TreeMap<>(plain.angles())
                    .forEach((column, range) ->
                            facts.add("angle " + column + " = " + range.start() + " " + range.period()));
        }
        return facts;
    }

    private static String text(double[] numbers) {
        return Arrays.stream(numbers).mapToObj(Double::toString).collect(joining(" "));
    }

    /** Compares numbers by value, since Java versions print some of them differently. */
    static boolean agree(String recorded, String read) {
        String[] before = recorded.split("(?<= [=~]) ", 2);
        String[] now = read.split("(?<= [=~]) ", 2);
        if (before.length == 1 || !before[0].equals(now[0])) {
            return recorded.equals(read);
        }
        double[] expected = numbers(before[1]);
        double[] actual = numbers(now[1]);
        double tolerance = before[0].endsWith("~") ? TOLERANCE : 0;
        return expected.length == actual.length
                && IntStream.range(0, actual.length).allMatch(i -> Math.abs(expected[i] - actual[i]) <= tolerance);
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
