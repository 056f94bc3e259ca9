package bspline.release;

import static bspline.oracle.Expect.assertClose;
import static bspline.oracle.Expect.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bspline.api.Curve;
import bspline.api.KnotVector;
import bspline.api.Nurbs;
import bspline.api.Outside;
import bspline.api.Samples;
import bspline.api.SplineException;
import bspline.api.fit.Constraint;
import bspline.api.fit.Fit;
import bspline.api.fit.FitOptions;
import bspline.api.fit.SampleSums;
import bspline.api.interpolation.InterpolationOptions;
import bspline.api.io.FileException;
import bspline.api.io.ReadOptions;
import bspline.embed.Splines;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Follows the changelog's upgrade steps from 1.1, as a program of that release would: each test meets the change, takes the step, and
 * has the old result again. The steps for the launcher, Spark, live fits, solvers and the automatic fit are followed in the tests of
 * those.
 */
class UpgradeStepsIT {
    private static final ReadOptions PLAIN = ReadOptions.defaults().notes(note -> {});
    private static final Path SAVED = Release.ALL.resolve("1.1/saved");

    private final Splines splines = Splines.createWithThreads(1);

    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.replace('~', '\n').getBytes(UTF_8));
    }

    private Samples read(String text, ReadOptions options) {
        return splines.reader().read(stream(text), "a.csv", options);
    }

    private static String table(String header, int rows, IntFunction<String> row) {
        return IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("~", header + "~", "~"));
    }

    @Test
    void exactTimesAndReadExactCountFromTheEarliestTime() {
        assertEquals(100, read("t,y~100,1~101,2", PLAIN).time(0));
        assertEquals(0, read("t,y~100,1~101,2", PLAIN.exactTimes()).time(0));

        Path curve = SAVED.resolve("curve.json");
        assertEquals(100, splines.curveFiles().read(curve).knots().start());
        assertEquals(
                0, splines.curveFiles().readExact(curve).get().curve().knots().start());
    }

    @Test
    void samplesReadOnTheAxisOfStoredSumsAddToThem() throws IOException {
        SampleSums stored =
                SampleSums.fromBytes(Base64.getMimeDecoder().decode(Files.readString(SAVED.resolve("open.sums"))));
        Samples more = read("t,east,north~1403715525907143168,1,2~1403715526907143168,1,2", PLAIN.axis(stored.axis()))
                .withNames(stored.sides().names());

        assertEquals(1, more.time(0));
        assertEquals(
                stored.count() + 2,
                stored.plus(splines.fitter().sum(stored.knots(), more)).count());
    }

    @Test
    void linearGivesTheEndsSlopeThatClampGave() {
        Curve line = splines.interpolate(new double[] {0, 1}, new double[] {0, 3});
        double[] slope = new double[1];

        splines.evaluator().prepare(line, 1, Outside.CLAMP).evaluate(2, slope);
        assertEquals(0, slope[0]);
        splines.evaluator().prepare(line, 1, Outside.LINEAR).evaluate(2, slope);
        assertEquals(3, slope[0], 1e-14);
    }

    @Test
    void aConstraintPinsASampleOfWeightZero() {
        Samples samples =
                Samples.of(new double[] {0, 1, 2, 3}, new double[] {9, 1, 2, 3}).withWeights(0, 1, 1, 1);
        FitOptions line = FitOptions.ofDegree(1).controls(2);

        Fit<Curve> pinned = splines.fitter().fit(samples, line.pinEnds());
        assertEquals(0, pinned.report().maxError(), 1e-12);
        assertEquals(0, pinned.curve().valueAt(0)[0], 1e-12);
        Fit<Curve> constrained = splines.fitter().fit(samples, line.constrain(Constraint.value(0, 9)));
        assertEquals(9, constrained.curve().valueAt(0)[0], 1e-12);
    }

    @Test
    void aSampleInAGapSendsASpinTheShortWay() {
        // 30° a step, and 11 steps are missing: the spin goes on by 360°, and the short way is to stand still.
        double[] times = IntStream.range(0, 52)
                .filter(t -> t <= 20 || t >= 32)
                .asDoubleStream()
                .toArray();
        assertEquals(
                360,
                turnFrom20To32(
                        times, Arrays.stream(times).map(t -> 30 * t % 360).toArray()),
                1e-9);

        double[] filled = IntStream.range(0, 52)
                .filter(t -> t <= 20 || t >= 32 || t == 26)
                .asDoubleStream()
                .toArray();
        double[] held =
                Arrays.stream(filled).map(t -> t == 26 ? 240 : 30 * t % 360).toArray();
        assertEquals(0, turnFrom20To32(filled, held), 1e-9);
    }

    private double turnFrom20To32(double[] times, double[] degrees) {
        Curve curve = splines.interpolator()
                .interpolate(Samples.of(times, degrees).withAngle(0, 360), InterpolationOptions.ofDegree(1))
                .curve();
        return curve.valueAt(32)[0] - curve.valueAt(20)[0];
    }

    @Test
    void periodicEndsAtLargeValuesAreTakenOnceTheyAgree() {
        double level = 1.7e12;
        double[] times = {0, 1, 2, 3};
        Samples apart = Samples.of(times, new double[] {level, level + 1, level + 2, level + 0.1});
        Samples agreeing = Samples.of(times, new double[] {level, level + 1, level + 2, level});
        InterpolationOptions periodic = InterpolationOptions.cubic().periodic();

        assertRefused(
                SplineException.class, () -> splines.interpolator().interpolate(apart, periodic), "end as it starts");
        // Doubles are 2.4e-4 apart there.
        assertEquals(
                level + 2,
                splines.interpolator().interpolate(agreeing, periodic).curve().valueAt(5)[0],
                1e-3);
    }

    @Test
    void exactTimesHoldAShortPeriodOnLargeTimes() {
        String text = table("t,y", 1000, i -> (1700000000 + i / 10) + "." + i % 10 + "," + i % 3);
        FitOptions options = FitOptions.ofDegree(1).controls(3).period(0.003);

        assertRefused(SplineException.class, () -> splines.fitter().fit(read(text, PLAIN), options), "would slip");
        // The times fall on the three knots of the cycle in turn, each to within their rounding over 33,000 cycles.
        assertEquals(
                0,
                splines.fitter()
                        .fit(read(text, PLAIN.exactTimes()), options)
                        .report()
                        .maxError(),
                1e-8);
    }

    @Test
    void namingTheTimeTakesAFirstColumnThatGoesBackAndForth() {
        String text = table("ch1,ch2", 50, i -> Math.sin(i) + "," + Math.cos(i));

        assertRefused(FileException.class, () -> read(text, PLAIN), "ch1");
        assertEquals(List.of("ch2"), read(text, PLAIN.time("ch1")).names());
    }

    @Test
    void allLinesMergeBlocksThatCoverTheSameTimes() {
        String text = "0 0~1 1~2 2~3 3~~~0 10~1 9~2 8~3 7";

        assertRefused(FileException.class, () -> read(text, PLAIN), "blocks");
        assertEquals(8, read(text, PLAIN.lines(1, Integer.MAX_VALUE)).size());
    }

    @Test
    void theZoneUtcOverridesOneInTheHeader() {
        String rows = ",y~1970-01-01 05:00,1~1970-01-01 06:00,2";

        assertEquals(3 * 3600, read("Time (UTC+02:00)" + rows, PLAIN).time(0));
        assertRefused(FileException.class, () -> read("Time (CET)" + rows, PLAIN), "CET");
        for (String name : List.of("Time (UTC+02:00)", "Time (CET)")) {
            assertEquals(
                    5 * 3600, read(name + rows, PLAIN.timeZone(ZoneOffset.UTC)).time(0));
        }
    }

    @Test
    void namingTheYearLeavesTheQuarterAValue() {
        String text = table("year,quarter,y", 8, i -> (2000 + i / 4) + "," + (1 + i % 4) + "," + i * 0.5);

        assertEquals(List.of("y"), read(text, PLAIN).names());
        assertEquals(List.of("quarter", "y"), read(text, PLAIN.time("year")).names());
    }

    @Test
    void namingTheColumnsPassesOverOneThatTurnsToText() {
        String text = table("t,y,remark", 5000, i -> i + "," + i * 0.5 + "," + (i < 1000 ? i % 7 + ".5" : "off"));

        assertRefused(FileException.class, () -> read(text, PLAIN), "remark");
        assertEquals(5000, read(text, PLAIN.columns("y")).size());
    }

    @Test
    void theNamedOptionsTakeAMarkerAndSeasonsAsTheyAre() {
        String marked = table("t,y", 30, i -> i + "," + (i == 9 ? "-9.99" : "0." + (i % 7 + 1)));
        assertRefused(FileException.class, () -> read(marked, PLAIN), "-9.99");
        assertEquals(-9.99, read(marked, PLAIN.missing("none")).value(0, 9));

        String seasons = "season,y~2000-01,1.5~2001-02,2.5~2002-03,4.5~2003-04,3.5";
        assertRefused(FileException.class, () -> read(seasons, PLAIN), "timeStep");
        assertEquals(3, read(seasons, PLAIN.timeStep(1)).time(3));
    }

    @Test
    void aSmallerToleranceBringsADxfOfHighDegreeAsNearAsWanted() {
        double[] x = IntStream.range(0, 14).asDoubleStream().toArray();
        Curve curve = Curve.of(
                KnotVector.open(13, 0, 1), x, Arrays.stream(x).map(Math::sin).toArray());
        ByteArrayOutputStream dxf = new ByteArrayOutputStream();

        splines.exporter().writeDxf(List.of(curve), 1e-9, dxf);

        Nurbs cubic = splines.importer()
                .read(stream(dxf.toString(UTF_8)), "a.dxf")
                .curves()
                .get(0);
        assertEquals(3, cubic.degree());
        assertClose(curve.valueAt(0.3), cubic.valueAt(0.3), 1e-9);
    }

    @Test
    void aCurveFileOpensOnceItsOwnKeyWeightsIsRenamed() throws IOException {
        String saved = Files.readString(SAVED.resolve("curve.json"));
        assertTrue(saved.startsWith("{"));
        String rest = "[1, 1, 1, 1, 1, 1]," + saved.substring(1);

        assertRefused(
                FileException.class, () -> splines.curveFiles().read(stream("{\"weights\":" + rest), "a"), "rational");
        assertEquals(
                splines.curveFiles().read(stream(saved), "a"),
                splines.curveFiles().read(stream("{\"myWeights\":" + rest), "a"));
    }
}
