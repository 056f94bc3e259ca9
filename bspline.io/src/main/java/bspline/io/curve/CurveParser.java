package bspline.io.curve;

import bspline.api.AngleRange;
import bspline.api.Covariance;
import bspline.api.Curve;
import bspline.api.KnotVector;
import bspline.api.Motion;
import bspline.api.RationalCurve;
import bspline.api.Spline;
import bspline.api.SplineException;
import bspline.api.TimeAxis;
import bspline.api.Uncertainty;
import bspline.api.io.ReadOptions;
import bspline.api.io.SavedCurve;
import bspline.io.cell.Cell;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reads one curve's keys, in any order, and builds the curve. */
final class CurveParser extends FieldParser {
    private static final String PLAIN = "curve";
    private static final String RATIONAL = "rational";
    private static final List<String> KINDS = Stream.concat(
                    Stream.of(PLAIN, RATIONAL),
                    Arrays.stream(Motion.Kind.values()).map(Motion.Kind::label))
            .toList();

    private final DoubleStream.Builder points = DoubleStream.builder();
    private final List<String> names = new ArrayList<>();
    private final List<Supplier<Covariance>> covariances = new ArrayList<>();
    private final Map<Integer, AngleRange> angles = new HashMap<>();
    private String kind = PLAIN;
    private double[] weights = {};
    private int degree;
    private boolean periodic;
    private String origin = "0";
    private TimeAxis.Unit unit = TimeAxis.Unit.SECONDS;
    private boolean clock;
    private String timeName = "";
    private ZoneId zone = ZoneOffset.UTC;
    private int dimension;
    private double[] knots = {};
    private double[] outliers = {};
    private ReadOptions.Timing timing = ReadOptions.Timing.COLUMN;

    CurveParser(JsonParser in, String name) {
        super(in, name, "format", "version", "kind", "degree", "knots", "controlPoints");
    }

    SavedCurve finish() {
        return finish(
                "curve",
                () -> withCovariances(SavedCurve.of(build()).withTiming(timing).withOutlierTimes(outliers)));
    }

    @Override
    void value() throws IOException {
        switch (key) {
            case "format" -> oneOf(List.of(JsonCurveFiles.FORMAT), format -> format);
            case "version" -> version();
            case "kind" -> kind = oneOf(KINDS, each -> each);
            case "weights" -> weights = numbers();
            case "degree" -> degree = whole();
            case "periodic" -> periodic = truth();
            case "origin" ->
                origin = expect(in.currentToken().isScalarValue(), "a decimal number in a string")
                        .getText();
            case "timeUnit" -> unit = oneOf(List.of(TimeAxis.Unit.values()), TimeAxis.Unit::symbol);
            case "timeName" ->
                timeName = expect(in.hasToken(JsonToken.VALUE_STRING), "a text").getText();
            case "clock" -> clock = truth();
            case "timeZone" -> zone = zone();
            case "columns" -> names.addAll(texts());
            case "timing" ->
                timing = oneOf(
                        List.of(ReadOptions.Timing.values()),
                        each -> each.name().toLowerCase(Locale.ROOT));
            case "outliers" -> outliers = numbers();
            case "knots" -> knots = numbers();
            case "controlPoints" -> controlPoints();
            case "wrap" -> {
                expect(in.isExpectedStartArrayToken(), "a list of objects");
                for (int column = 0; in.nextToken() != JsonToken.END_ARRAY; column++) {
                    if (!in.hasToken(JsonToken.VALUE_NULL)) {
                        angles.put(column, angle());
                    }
                }
            }
            case "covariances" -> covariances.addAll(list("a list of objects", this::covariance));
            default -> in.skipChildren();
        }
    }

    private void controlPoints() throws IOException {
        expect(in.isExpectedStartArrayToken(), "a list of points");
        for (int index = 0; in.nextToken() != JsonToken.END_ARRAY; index++) {
            double[] point = in.currentToken().isNumeric() ? new double[] {in.getDoubleValue()} : numbers();
            dimension = index == 0 ? point.length : dimension;
            if (point.length != dimension) {
                throw problem(
                        "control point " + index + " has " + point.length + " values, and the first has " + dimension);
            }
            for (double value : point) {
                points.add(value);
            }
        }
    }

    private ZoneId zone() throws IOException {
        try {
            return ZoneId.of(in.getText());
        } catch (DateTimeException e) {
            throw problem("has the time zone " + Cell.excerpt(in.getText())
                    + ", which this Java does not know; correct or remove \"timeZone\", which moves no instant");
        }
    }

    private AngleRange angle() throws IOException {
        Map<String, double[]> parts = parts();
        double start = required(parts, "start")[0];
        double period = required(parts, "period")[0];
        try {
            return AngleRange.of(start, period);
        } catch (SplineException e) {
            throw problem(String.valueOf(e.getMessage()));
        }
    }

    /** Reads an object of numbers and lists of them. */
    private Map<String, double[]> parts() throws IOException {
        expect(in.isExpectedStartObjectToken(), "a list of objects");
        Map<String, double[]> parts = new HashMap<>();
        while (nextValue()) {
            String part = in.currentName();
            switch (part) {
                case "degree" -> parts.put(part, new double[] {whole()});
                case "scale", "start", "period" ->
                    parts.put(part, new double[] {
                        expect(in.currentToken().isNumeric(), "numbers").getDoubleValue()
                    });
                case "knots", "band" -> parts.put(part, numbers());
                default -> in.skipChildren();
            }
        }
        return parts;
    }

    /** The result waits for the end of the file, which may still say that the curve is periodic. */
    private Supplier<Covariance> covariance() throws IOException {
        Map<String, double[]> parts = parts();
        double[] own = required(parts, "knots");
        double[] band = required(parts, "band");
        int ownDegree = (int) required(parts, "degree")[0];
        double scale = required(parts, "scale")[0];
        return () -> Covariance.of(knots(ownDegree, own, periodic), scale, band);
    }

    private double[] required(Map<String, double[]> parts, String part) {
        double[] found = parts.get(part);
        if (found == null) {
            throw problem("has an item of \"" + key + "\" that lacks " + part + "; fit the curve again");
        }
        return found;
    }

    private SavedCurve withCovariances(SavedCurve saved) {
        return covariances.isEmpty()
                ? saved
                : saved.withUncertainty(
                        Uncertainty.of(covariances.stream().map(Supplier::get).toList()));
    }

    private Spline build() {
        KnotVector vector = knots(degree, knots, periodic);
        double[] all = points.build().toArray();
        int count = dimension == 0 ? 0 : all.length / dimension;
        if (count != vector.controlCount()) {
            throw new SplineException(knots.length + " knots of degree " + degree + " need " + vector.controlCount()
                    + " control points, got " + count);
        }
        Curve curve = Curve.wrap(vector, columns(all, dimension))
                .withAxis(TimeAxis.of(TimeAxis.Unit.SECONDS.toSeconds(origin), clock ? TimeAxis.Unit.CLOCK : unit)
                        .withZone(zone)
                        .withName(timeName))
                .withAngles(angles);
        if (weights.length > 0 && !kind.equals(RATIONAL)) {
            throw new SplineException("kind " + kind + " has no weights; say \"kind\": \"rational\", or remove them");
        }
        if (!kind.equals(PLAIN) && !kind.equals(RATIONAL)) {
            return Motion.of(Motion.Kind.valueOf(kind.toUpperCase(Locale.ROOT)), curve);
        }
        Curve named = names.isEmpty() ? curve : curve.withNames(names);
        return kind.equals(RATIONAL) ? RationalCurve.of(named, weights) : named;
    }
}
