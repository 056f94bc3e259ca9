package bspline.shell.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bspline.api.Curve;
import bspline.api.KnotVector;
import bspline.api.Samples;
import bspline.api.TimeAxis;
import bspline.api.fit.FitOptions;
import bspline.api.internal.View;
import bspline.api.io.ReadOptions;
import bspline.api.io.SavedCurve;
import bspline.api.set.SeriesKey;
import bspline.api.set.SeriesSet;
import bspline.api.surface.Surface;
import bspline.api.surface.SurfaceOptions;
import bspline.api.surface.SurfaceSamples;
import bspline.api.timing.RateLimits;
import bspline.embed.Splines;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SceneTest {
    private static final Splines SPLINES = Splines.createWithThreads(1);
    private static final View.Window ALL = View.Window.ALL;

    private static List<Panel> panels(SavedCurve saved, Samples samples, int derivative, View.Window time) {
        return new CurveScene(
                        SPLINES.evaluator(),
                        SeriesSet.of(Map.of(SeriesKey.NONE, saved)),
                        key -> Optional.of(samples),
                        true,
                        ZoneOffset.UTC,
                        Optional.empty())
                .figure(new View(View.Layout.AUTO, false, false, derivative, time, ALL, ALL, 960, List.of()))
                .panels();
    }

    private static double[][] points(Panel panel, Panel.Style style) {
        return panel.series().stream()
                .filter(series -> series.style() == style)
                .findFirst()
                .orElseThrow()
                .points();
    }

    private static SavedCurve line(Samples samples) {
        return SavedCurve.of(
                SPLINES.fitter().fit(samples, FitOptions.ofDegree(1).controls(2).uncertainty()));
    }

    @Test
    void aMapShowsAnyCycleOfAPeriodicAxisOnAPlaneThatHoldsSamples() {
        SurfaceSamples samples = SurfaceSamples.grid(
                        new double[][] {{0, 120, 240}, {0, 1}, {0, 4, 10}},
                        IntStream.range(0, 18).asDoubleStream().toArray())
                .withNames(List.of("lon", "lat", "depth"), List.of("v"));
        Surface surface = SPLINES.surfaceInterpolator()
                .interpolate(samples, SurfaceOptions.defaults().period(0, 360))
                .surface();

        Panel map = new SurfaceScene(SPLINES.surfaceEvaluator(), surface, samples)
                .figure(new View(
                        View.Layout.AUTO, false, false, 0, ALL, new View.Window(-180, 180), ALL, 960, List.of()))
                .panels()
                .get(0);

        assertEquals("depth = 4", map.title());
        assertEquals(-180, map.axes().get(0).low());
        assertArrayEquals(
                new double[] {-120, -120, 0, 0, 120, 120},
                Arrays.stream(points(map, Panel.Style.SAMPLES)[0]).sorted().toArray());
    }

    private static String ticks(String from, String to, String zone, int count) {
        TimeAxis dates = TimeAxis.of(BigDecimal.ZERO, TimeAxis.Unit.DATE).withZone(ZoneId.of(zone));
        return CalendarTicks.of(dates.parse(from), dates.parse(to), dates, count).stream()
                .map(tick -> tick.label().replace('\n', '/'))
                .collect(Collectors.joining(" "));
    }

    @Test
    void aSpikeAmongAMillionStaysAndAZoomBringsEverySample() {
        double[] times = IntStream.range(0, 1_000_000).asDoubleStream().toArray();
        double[] values = new Random(1).doubles(times.length).toArray();
        // Within the range of the rest, but not of its neighbours.
        Arrays.setAll(values, i -> i / 1e4 + values[i] + (i == 712_345 ? 3 : 0));
        Samples samples = Samples.of(times, values);

        for (Panel panel : panels(line(samples), samples, 0, ALL)) {
            double[] shown = points(panel, Panel.Style.SAMPLES)[0];
            assertTrue(shown.length < 4000 && Arrays.binarySearch(shown, 712_345) >= 0);
        }
        assertArrayEquals(
                Arrays.copyOfRange(values, 712_000, 713_001),
                points(
                        panels(line(samples), samples, 0, new View.Window(712_000, 713_000))
                                .get(0),
                        Panel.Style.SAMPLES)[1]);
    }

    @Test
    void columnsShareAPanelOnlyIfEachThenShows() {
        Samples samples = Samples.of(
                new double[] {0, 1, 2},
                new double[] {0, 1, 2},
                new double[] {1000, 1001, 1002},
                new double[] {3, 2, 1},
                new double[] {0, 1e-3, 2e-3});

        assertEquals(
                List.of("v1, v3", "residual", "v2", "residual", "v4", "residual"),
                panels(line(samples), samples, 0, ALL).stream()
                        .map(panel -> panel.axes().get(1).label())
                        .toList());
    }

    @Test
    void theBandTheOutlierAndTheDerivativeAreWhereTheFitHasThem() {
        Samples samples = Samples.of(new double[] {0, 1, 1, 2, 3}, new double[] {0, 2, 9, 1, 3});
        SavedCurve saved = line(samples).withOutlierTimes(1);

        List<Panel> panels = panels(saved, samples, 1, ALL);

        assertArrayEquals(new double[][] {{1}, {9}}, points(panels.get(0), Panel.Style.OUTLIERS));
        assertEquals(
                saved.curve().valueAt(0)[0]
                        + 1.96 * saved.uncertainty().orElseThrow().standardErrorsAt(0, 0)[0],
                points(panels.get(0), Panel.Style.BAND)[1][0],
                1e-12);
        assertEquals(saved.curve().derivativeAt(1, 1)[0], points(panels.get(2), Panel.Style.CURVE)[1][0], 1e-12);
    }

    @Test
    void anOutlineIsAShapeAndAPathIsSeenInSpace() {
        double[] steps = {0, 1, 3};
        Samples flat = Samples.of(steps, steps, steps);
        Samples solid = Samples.of(steps, steps, steps, steps).withNames(List.of("x", "y", "z"));

        assertEquals(Panel.Shape.TIME, panels(line(flat), flat, 0, ALL).get(0).shape());
        assertEquals(
                Panel.Shape.PLANE,
                panels(line(flat).withTiming(ReadOptions.Timing.CHORD), flat, 0, ALL)
                        .get(0)
                        .shape());
        assertEquals(
                Panel.Shape.SPACE, panels(line(solid), solid, 0, ALL).get(0).shape());
    }

    @ParameterizedTest
    @EnumSource(names = {"DATE", "CLOCK"})
    void aRangeOfAnyLengthHasAFewTicksOrPlainSeconds(TimeAxis.Unit unit) {
        for (double end : new double[] {1e11, 1e13, 1e15, 1e17, 1e300}) {
            Curve curve = Curve.of(KnotVector.open(1, -end, end), new double[] {0, 1})
                    .withAxis(TimeAxis.of(BigDecimal.ZERO, unit));
            Axis time = new TimeScale(List.of(curve), ReadOptions.Timing.COLUMN, ZoneOffset.UTC).over(ALL);
            assertEquals(end <= 1e15, time.calendar().isPresent());
            int count = time.calendarTicks(8).size();
            assertTrue(end > 1e15 || (count >= 3 && count <= 9), count + " ticks up to " + end);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"DATE", "CLOCK"})
    void theNarrowestAxisStillHasTwoTicks(TimeAxis.Unit unit) {
        Random random = new Random(3);
        for (int trial = 0; trial < 2000; trial++) {
            double low = random.nextDouble(2e9);
            double high = low + Math.pow(10, random.nextDouble(-2.3, 11));
            int count = CalendarTicks.of(low, high, TimeAxis.of(BigDecimal.ZERO, unit), 2)
                    .size();
            assertTrue(count == 2 || count == 3, count + " ticks from " + low + " to " + high);
        }
    }

    @Test
    void aTimedLineIsDrawnBetweenItsLimits() {
        RateLimits limits = RateLimits.none()
                .maxVelocity(9, 2)
                .maxAcceleration(1)
                .maxSpeed(5)
                .maxLateral(1);
        Curve line = Curve.of(KnotVector.open(1, 0, 1), new double[] {0, 30}, new double[] {0, 40});
        SavedCurve timed = SavedCurve.of(SPLINES.timer().retime(line, limits).curve());

        List<Panel> panels = new CurveScene(
                        SPLINES.evaluator(),
                        SeriesSet.of(Map.of(SeriesKey.NONE, timed)),
                        key -> Optional.empty(),
                        false,
                        ZoneOffset.UTC,
                        Optional.of(limits))
                .figure(new View(View.Layout.AUTO, false, false, 0, ALL, ALL, ALL, 960, List.of()))
                .panels();

        assertEquals(
                List.of("velocity", "acceleration", "speed", "lateral acceleration"),
                panels.stream()
                        .skip(1)
                        .map(panel -> panel.axes().get(1).label())
                        .toList());
        assertEquals(List.of(9.0, -9.0, 2.0, -2.0), levels(panels.get(1)));
        assertEquals(List.of(1.0, -1.0), levels(panels.get(2)));
        assertEquals(List.of(5.0), levels(panels.get(3)));
        // The second column is at its limit of 2, and is four fifths of the speed. The timer keeps within 1% of the
        // limits.
        assertEquals(
                2.5,
                Arrays.stream(points(panels.get(3), Panel.Style.CURVE)[1]).max().orElseThrow(),
                0.025);
        assertEquals(
                0,
                Arrays.stream(points(panels.get(4), Panel.Style.CURVE)[1]).max().orElseThrow(),
                1e-4);
    }

    @Test
    void theTimeAxisIsNamedByItsColumnAndAShapeHasNoResiduals() {
        Samples samples = Samples.of(new double[] {0, 1, 2}, new double[] {0, 1, 3}, new double[] {5, 1, 0})
                .withAxis(TimeAxis.PLAIN.withName("concentration"));
        assertEquals(
                "concentration",
                panels(line(samples), samples, 0, ALL).get(0).axes().get(0).label());
        assertEquals(
                1,
                panels(line(samples).withTiming(ReadOptions.Timing.SHAPE), samples, 0, ALL)
                        .size());
    }

    @Test
    void theLabelsOfANarrowAxisAllHavePlainDigits() {
        Axis axis = new Axis("", 9_999_999.7, 10_000_000.3, Optional.empty());
        assertEquals(List.of("9999999.9", "10000000"), List.of(axis.text(9_999_999.9), axis.text(1e7)));
        assertEquals("2e7", new Axis("", 0, 5e7, Optional.empty()).text(2e7));
    }

    @Test
    void aCurveThatWouldBeASliverOnItsSetsAxisHasItsOwn() {
        SeriesSet<SavedCurve> set = SeriesSet.of(Stream.of(-50.0, 60.0, 100.0)
                .collect(Collectors.toMap(
                        end -> SeriesKey.of("end", end.toString()),
                        end -> SavedCurve.of(
                                Curve.of(KnotVector.open(1, Math.min(0, end - 1), end), new double[] {0, 1})))));
        Figure figure = new CurveScene(
                        SPLINES.evaluator(), set, key -> Optional.empty(), false, ZoneOffset.UTC, Optional.empty())
                .figure(new View(View.Layout.AUTO, false, false, 0, ALL, ALL, ALL, 960, List.of()));
        assertEquals(
                Map.of("-50.0", List.of(-51.0, -50.0), "60.0", List.of(0.0, 100.0), "100.0", List.of(0.0, 100.0)),
                figure.panels().stream()
                        .collect(Collectors.toMap(
                                Panel::title,
                                panel -> List.of(
                                        panel.axes().get(0).low(),
                                        panel.axes().get(0).high()))));
    }

    private static List<Double> levels(Panel panel) {
        return panel.series().stream()
                .filter(series -> series.style() == Panel.Style.LIMIT)
                .map(series -> series.points()[1][0])
                .toList();
    }

    @Test
    void ticksFallOnTheCalendarOfTheZone() {
        assertEquals(
                "-10000000 0000 +10000000", ticks("-12000000-03-01T00:00:00Z", "+19000000-01-01T00:00:00Z", "UTC", 4));
        assertEquals("1960 1980 2000 2020", ticks("1958-03-01", "2026-01-01", "UTC", 6));
        assertEquals("2024-01 2024-04 2024-07", ticks("2023-11-15", "2024-09-01", "UTC", 4));
        assertEquals("2024-02-15 2024-02-22 2024-03-01 2024-03-08", ticks("2024-02-10", "2024-03-09", "UTC", 5));
        assertEquals(
                "18:00/2024-03-30 00:00/2024-03-31 06:00 12:00",
                ticks("2024-03-30T13:07:00", "2024-03-31T13:00:00", "Europe/Berlin", 5));
        assertEquals(
                List.of("23:30", "24:00"),
                CalendarTicks.of(84_000, 87_000, TimeAxis.of(BigDecimal.ZERO, TimeAxis.Unit.CLOCK), 2).stream()
                        .map(Axis.Tick::label)
                        .toList());
    }
}
