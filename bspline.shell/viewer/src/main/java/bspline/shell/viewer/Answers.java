package bspline.shell.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;

import bspline.api.Curve;
import bspline.api.KnotVector;
import bspline.api.Outside;
import bspline.api.Samples;
import bspline.api.SplineException;
import bspline.api.basis.CurveEvaluator;
import bspline.api.basis.PreparedCurve;
import bspline.api.fit.CurveFitter;
import bspline.api.fit.Fit;
import bspline.api.fit.FitOptions;
import bspline.api.io.CurveFiles;
import bspline.api.solver.SolverSelector;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fits a dataset, and writes it and its fits as the page's JSON. */
final class Answers {
    private static final int CURVE_POINTS = 4000;
    private static final int MAX_CONTROLS = 100_000;

    private final CurveFitter fitter;
    private final CurveEvaluator evaluator;
    private final CurveFiles files;

    Answers(CurveFitter fitter, CurveEvaluator evaluator, CurveFiles files) {
        this.fitter = fitter;
        this.evaluator = evaluator;
        this.files = files;
    }

    /** Reads degree, solver, and controls or tolerance; with neither of those two the fit is automatic. */
    static FitOptions options(Function<String, @Nullable String> settings) {
        try {
            FitOptions options = FitOptions.ofDegree(Integer.parseInt(settings.apply("degree")))
                    .solver(Objects.requireNonNullElse(settings.apply("solver"), SolverSelector.AUTO));
            String controls = settings.apply("controls");
            String tolerance = settings.apply("tolerance");
            return controls != null
                    ? options.controls(Integer.parseInt(controls))
                    : tolerance != null ? options.tolerance(Double.parseDouble(tolerance)) : options;
        } catch (NumberFormatException e) {
            throw new SplineException(
                    "the degree and the count must be whole numbers, and a tolerance a number such as 0.01", e);
        }
    }

    /** Writes the samples together with their first fit, so that the page never shows one without the other. */
    void writeData(JsonGenerator json, Dataset data) throws IOException {
        Samples samples = data.samples();
        int[] drawn = data.drawn();
        int columns = Math.min(samples.dimension(), Dataset.MAX_COLUMNS);
        json.writeStartObject();
        json.writeStringField("name", data.name());
        json.writeNumberField("count", samples.size());
        json.writeStringField("timeLabel", data.timeLabel());
        json.writeBooleanField("againstTime", samples.dimension() == 1 || samples.dimension() > 3);
        writeTexts(json, "names", samples.names().subList(0, columns));
        writeTexts(json, "notes", data.notes());
        writePoints(
                json,
                data,
                Arrays.stream(drawn).mapToDouble(samples::time).toArray(),
                IntStream.range(0, columns)
                        .mapToObj(c -> Arrays.stream(drawn)
                                .mapToDouble(i -> samples.value(c, i))
                                .toArray())
                        .toArray(double[][]::new));
        json.writeObjectFieldStart("settings");
        json.writeNumberField("degree", 3);
        json.writeStringField("solver", SolverSelector.AUTO);
        if (data.controls() > 0) {
            json.writeNumberField("controls", data.controls());
        }
        json.writeEndObject();
        json.writeFieldName("fit");
        writeFit(json, data, data.controls() > 0 ? FitOptions.cubic().controls(data.controls()) : FitOptions.cubic());
        json.writeEndObject();
    }

    void writeFit(JsonGenerator json, Dataset data, FitOptions options) throws IOException {
        long start = System.nanoTime();
        Fit<Curve> fit = fitter.fit(data.samples(), options);
        double milliseconds = (System.nanoTime() - start) / 1e6;
        Curve curve = fit.curve();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        files.write(curve, file);
        json.writeStartObject();
        json.writeStringField("solver", fit.report().solver());
        json.writeNumberField("milliseconds", milliseconds);
        json.writeNumberField("degree", curve.degree());
        json.writeNumberField("controls", curve.knots().controlCount());
        json.writeNumberField("mean", fit.report().meanError());
        json.writeNumberField("rms", fit.report().rmsError());
        json.writeNumberField("max", fit.report().maxError());
        writeTexts(
                json,
                "warnings",
                fit.report().warnings().stream().map(Answers::forPage).toList());
        json.writeStringField("file", file.toString(UTF_8));
        writeShape(json, data, curve);
        json.writeEndObject();
    }

    /** Words a remedy for the page, which has buttons where the shell has options. */
    static String forPage(String message) {
        return message.replace(", --placement quantile", ", a tolerance").replace("--smooth auto", "Automatic");
    }

    private void writeShape(JsonGenerator json, Dataset data, Curve curve) throws IOException {
        KnotVector knots = curve.knots();
        PreparedCurve prepared = evaluator.prepare(curve, 0, Outside.CLAMP);
        double[] times = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(k -> knots.start() + (knots.end() - knots.start()) * k / CURVE_POINTS)
                .toArray();
        json.writeObjectFieldStart("curve");
        writePoints(json, data, times, prepared.evaluate(times));
        json.writeEndObject();
        int count = Math.min(knots.controlCount(), MAX_CONTROLS);
        json.writeObjectFieldStart("polygon");
        writePoints(
                json,
                data,
                IntStream.range(0, count).mapToDouble(knots::greville).toArray(),
                Arrays.stream(curve.controls())
                        .map(column -> Arrays.copyOf(column, count))
                        .toArray(double[][]::new));
        json.writeEndObject();
        Samples samples = data.samples();
        double[] residuals = Arrays.stream(data.drawn())
                .mapToDouble(i -> IntStream.range(0, samples.dimension())
                        .mapToDouble(c -> prepared.evaluate(samples.time(i), c) - samples.value(c, i))
                        .reduce(0, Math::hypot))
                .toArray();
        json.writeFieldName("residuals");
        json.writeArray(residuals, 0, residuals.length);
    }

    private static void writePoints(JsonGenerator json, Dataset data, double[] times, double[][] columns)
            throws IOException {
        double shift = data.shift();
        json.writeFieldName("times");
        json.writeArray(Arrays.stream(times).map(t -> t + shift).toArray(), 0, times.length);
        json.writeArrayFieldStart("values");
        for (int c = 0; c < Math.min(columns.length, Dataset.MAX_COLUMNS); c++) {
            json.writeArray(columns[c], 0, times.length);
        }
        json.writeEndArray();
    }

    private static void writeTexts(JsonGenerator json, String key, List<String> texts) throws IOException {
        json.writeFieldName(key);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }
}
