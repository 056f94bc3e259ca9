package bspline.embed.spark;

import static bspline.oracle.Expect.assertClose;
import static bspline.oracle.Expect.assertMentions;
import static bspline.oracle.Expect.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bspline.api.Curve;
import bspline.api.Diagnostic;
import bspline.api.Outside;
import bspline.api.Samples;
import bspline.api.Spline;
import bspline.api.SplineException;
import bspline.api.TimeAxis;
import bspline.api.fit.CurveFitter;
import bspline.api.fit.Fit;
import bspline.api.fit.FitOptions;
import bspline.api.io.SavedCurve;
import bspline.embed.Splines;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** On a real local Spark with several partitions, against the same fits on one machine. */
class SparkSplinesIT {
    private static final CurveFitter FITTER = Splines.create().fitter();
    private static final SampleColumns COLUMNS = SampleColumns.of("t", "v.x");
    private static final StructType SCHEMA =
            StructType.fromDDL("site string, id int, t double, `v.x` double, w double");
    private static SparkSession spark;

    @BeforeAll
    static void start() {
        spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.ui.enabled", false)
                .config("spark.log.level", "OFF")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.sql.session.timeZone", "UTC")
                .config("spark.sql.shuffle.partitions", 3)
                .config("spark.sql.warehouse.dir", "target/warehouse")
                .getOrCreate();
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    private static Samples series(int seed, int size) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] times = random.doubles(size, 0, 6).sorted().toArray();
        return Samples.of(
                        times,
                        Arrays.stream(times)
                                .map(t -> Math.sin(t + seed) + random.nextGaussian() / 20)
                                .toArray())
                .withNames(List.of("v.x"))
                .withWeights(random.doubles(size, 0.5, 2).toArray());
    }

    private static List<Row> rows(String site, int id, Samples samples) {
        return IntStream.range(0, samples.size())
                .mapToObj(i -> RowFactory.create(site, id, samples.time(i), samples.value(0, i), samples.weight(i)))
                .toList();
    }

    private static Dataset<Row> frame(List<Row> rows) {
        List<Row> mixed = new ArrayList<>(rows);
        Collections.shuffle(mixed, new Random(1));
        return spark.createDataFrame(
                JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelize(mixed, 5), SCHEMA);
    }

    @Test
    void eachKeyGetsTheSingleMachinesCurveAndABadSeriesItsError() {
        List<Row> rows = new ArrayList<>(
                List.of(RowFactory.create("lonely", 7, 1.0, 1.0, 1.0), RowFactory.create(null, 8, 1.0, null, 1.0)));
        IntStream.range(0, 6).forEach(id -> rows.addAll(rows(id % 2 == 0 ? "007" : "7", id, series(id, 80))));
        FitOptions options = FitOptions.cubic().robust().uncertainty();
        Dataset<Row> fits = SparkSplines.fitEach(frame(rows), COLUMNS.weights("w"), options, "site", "id")
                .cache();
        List<Row> found = fits.orderBy("id").collectAsList();
        assertEquals(8, found.size());
        for (int id = 0; id < 6; id++) {
            Fit<Curve> expected = FITTER.fit(series(id, 80), options);
            assertEquals(
                    SparkSplines.toJson(SavedCurve.of(expected)), found.get(id).getAs("curve"));
            assertEquals(expected.report().rmsError(), found.get(id).<Double>getAs("rmsError"));
            assertNull(found.get(id).getAs("error"));
            assertEquals(
                    expected.report().diagnostics().stream()
                            .map(Diagnostic::code)
                            .toList(),
                    codes(found.get(id)));
        }
        assertNull(found.get(6).getAs("curve"));
        assertMentions(found.get(6).getAs("error"), "two different times");
        assertMentions(found.get(7).getAs("error"), "\"v.x\" is null", "skipMissing");
        assertEquals(List.of("missing-value"), codes(found.get(7)));

        List<Row> slopes = fits.orderBy("id")
                .select(SparkSplines.evaluate(fits.col("curve"), functions.lit(3), 1, Outside.ERROR))
                .collectAsList();
        assertEquals(
                FITTER.fit(series(2, 80), options).curve().derivativeAt(3, 1)[0],
                slopes.get(2).<Double>getList(0).get(0),
                1e-12);
        assertTrue(slopes.get(6).isNullAt(0));
        Throwable failure = assertThrows(
                SparkException.class,
                () -> fits.select(SparkSplines.evaluate(fits.col("curve"), functions.lit(9)))
                        .collectAsList());
        while (failure instanceof SparkException) {
            failure = failure.getCause();
        }
        assertMentions(assertInstanceOf(SplineException.class, failure).getMessage(), "time 9 is outside the domain");
    }

    private static List<String> codes(Row fit) {
        return fit.getList(fit.fieldIndex("diagnosticCodes"));
    }

    @Test
    void aWarningComesWithItsCode() {
        // Five control points interpolate five samples, and the step between two close ones makes the curve swing.
        Dataset<Row> data = spark.sql(
                "select 'a' as k, * from values (0d, 0), (1d, 0), (1.01d, 1), (2d, 1), (3d, 1) as step(t, v)");
        Row fit = SparkSplines.fitEach(
                        data, SampleColumns.of("t", "v"), FitOptions.cubic().controls(5), "k")
                .head();
        List<String> warnings = fit.getList(fit.fieldIndex("warnings"));
        assertEquals(Set.of("many-controls", "curve-swings"), Set.copyOf(codes(fit)));
        assertMentions(warnings.get(codes(fit).indexOf("curve-swings")), "swings");
    }

    @Test
    void withoutItsCodesAResultHasTheColumnsOfTheLastRelease() {
        Dataset<Row> data = spark.sql("select 'a' as diagnosticCodes, * from values (0d, 0), (1d, 1) as line(t, v)");
        SampleColumns columns = SampleColumns.of("t", "v");
        assertThrows(
                SplineException.class,
                () -> SparkSplines.fitEach(data, columns, FitOptions.cubic(), "diagnosticCodes"));

        Dataset<Row> fits =
                SparkSplines.fitEach(data.withColumnRenamed("diagnosticCodes", "k"), columns, FitOptions.cubic(), "k");

        assertEquals(
                List.of("k", "curve", "samples", "rmsError", "maxError", "warnings", "error"),
                List.of(fits.drop("diagnosticCodes").columns()));
    }

    @Test
    void oneCurveOfAllRowsShufflesOnlySums() throws Exception {
        Samples samples = series(1, 60_000);
        List<Row> rows = new ArrayList<>(rows("a", 0, samples));
        rows.add(RowFactory.create("a", 0, Double.NaN, 1.0, 1.0));
        rows.add(RowFactory.create("a", 0, 99.0, null, 1.0));
        AtomicLong records = new AtomicLong();
        AtomicLong bytes = new AtomicLong();
        spark.sparkContext().listenerBus().waitUntilEmpty();
        spark.sparkContext().addSparkListener(new SparkListener() {
            @Override
            public void onTaskEnd(SparkListenerTaskEnd end) {
                if (end.taskMetrics() != null) {
                    records.addAndGet(end.taskMetrics().shuffleWriteMetrics().recordsWritten());
                    bytes.addAndGet(end.taskMetrics().shuffleWriteMetrics().bytesWritten());
                }
            }
        });
        FitOptions options = FitOptions.cubic().smoothing(0.1).max(0.9);
        Curve curve = SparkSplines.fit(frame(rows), COLUMNS.weights("w").skipMissing(), 20, options)
                .curve();
        spark.sparkContext().listenerBus().waitUntilEmpty();
        // Five partitions send a range and then their sums, of 20 · 9 numbers.
        assertEquals(10, records.get());
        assertTrue(bytes.get() < 20_000, bytes::toString);
        Curve expected = FITTER.fit(samples, options.controls(20)).curve();
        assertEquals(expected.knots(), curve.knots());
        // The sums differ by rounding, and the shape's iteration stops near its optimum.
        assertClose(expected.controls()[0], curve.controls()[0], 1e-7);
        assertRefused(
                SplineException.class,
                () -> SparkSplines.fit(frame(rows), COLUMNS, 20, options),
                "holds NaN",
                "skipMissing");
    }

    @Test
    void exactTimesKeepEveryDigitAndOthersAreRefusedWhereTheyWouldMerge() {
        Dataset<Row> data = spark.range(0, 50, 1, 4)
                .selectExpr(
                        "'a' as k",
                        "timestamp_micros(1700000000000001 + id * 3) as stamp",
                        "1700000000000000001 + id * 3 as nanos",
                        "date_add(date'2024-03-30', int(id)) as day",
                        "2 * id as v");
        Map<String, Double> slopes = Map.of("stamp", 2 / 3e-6, "nanos", 2 / 3e-9, "day", 2 / 86_400.0);
        slopes.forEach((time, slope) -> {
            SampleColumns columns = SampleColumns.of(time, "v").exactTimes();
            Curve whole = SparkSplines.fit(data, columns, 5, FitOptions.cubic()).curve();
            Dataset<Row> each =
                    SparkSplines.fitEach(data, columns, FitOptions.cubic().controls(5), "k");
            assertEquals(1, whole.derivativeAt(0, 1)[0] / slope, 1e-10);
            assertEquals(0, largestMiss(data, SparkSplines.evaluate(whole, data.col(time), 0, Outside.ERROR)), 1e-10);
            assertEquals(
                    0,
                    largestMiss(
                            data.join(each, "k"), SparkSplines.evaluate(functions.col("curve"), functions.col(time))),
                    1e-10);
        });
        SampleColumns rounded = SampleColumns.of("nanos", "v");
        assertRefused(
                SplineException.class, () -> SparkSplines.fit(data, rounded, 5, FitOptions.cubic()), "exactTimes()");
        assertMentions(
                SparkSplines.fitEach(data, rounded, FitOptions.cubic(), "k")
                        .head()
                        .getAs("error"),
                "1700000000000000001 and 1700000000000000004",
                "exactTimes()");
    }

    private static double largestMiss(Dataset<Row> data, Column point) {
        return data.agg(functions.max(functions.abs(point.getItem(0).minus(functions.col("v")))))
                .head()
                .getDouble(0);
    }

    private static Spline firstCurve(Dataset<Row> data, SampleColumns columns) {
        return SparkSplines.fromJson(
                        SparkSplines.fitEach(data, columns, FitOptions.cubic().controls(4), "k")
                                .orderBy("k")
                                .head()
                                .getAs("curve"))
                .curve();
    }

    @Test
    void stampsOfThirteenDigitsAreMillisecondsAsInAFile() {
        Dataset<Row> data = spark.range(0, 20, 1, 2)
                .selectExpr("id div 10 as k", "1700000000000 + id * 500 as t", "id as v")
                .selectExpr("*", "double(t) as created", "t + k * 1000000000000 as hertz");
        for (String time : List.of("t", "created")) {
            SampleColumns columns = SampleColumns.of(time, "v");
            Curve whole = SparkSplines.fit(data, columns, 4, FitOptions.cubic()).curve();
            for (Spline curve : List.of(whole, firstCurve(data, columns))) {
                assertEquals(3, curve.valueAt(1_700_000_001.5)[0], 1e-9);
                assertEquals(2, curve.derivativeAt(1_700_000_001.5, 1)[0], 1e-9);
            }
            for (Column cell : List.of(data.col(time), functions.timestamp_millis(data.col("t")))) {
                assertEquals(0, largestMiss(data, SparkSplines.evaluate(whole, cell, 0, Outside.ERROR)), 1e-9);
            }
        }
        // The first key alone would pass for stamps, but not the whole column.
        for (SampleColumns plain : List.of(
                SampleColumns.of("hertz", "v"), SampleColumns.of("t", "v").timeUnit(TimeAxis.Unit.SECONDS))) {
            assertEquals(3, firstCurve(data, plain).valueAt(1_700_000_001_500.0)[0], 1e-9);
        }
    }

    @Test
    void timesWithNoZoneAreInTheSessionsOrTheCurves() {
        SparkSession berlin = spark.newSession();
        berlin.conf().set("spark.sql.session.timeZone", "Europe/Berlin");
        // The value is the hours since 1970 by Spark's own cast, across a change of the clocks.
        Dataset<Row> data = berlin.range(0, 9, 1, 2)
                .selectExpr("'a' as k", "date_add(date'2024-03-27', int(id)) as day")
                .selectExpr("*", "cast(day as timestamp_ntz) as local", "cast(day as timestamp) as stamp")
                .selectExpr("*", "unix_millis(stamp) as millis", "unix_seconds(stamp) / 3600 - 475000 as v");
        double noon = Instant.parse("2024-04-01T12:00:00Z").getEpochSecond();
        for (String time : List.of("day", "local")) {
            SampleColumns columns = SampleColumns.of(time, "v");
            for (Spline curve : List.of(
                    SparkSplines.fit(data, columns, 4, FitOptions.cubic()).curve(), firstCurve(data, columns))) {
                assertEquals(noon / 3600 - 475_000, curve.valueAt(noon)[0], 1e-9);
                assertEquals("2024-04-01T14:00:00+02:00", curve.axis().format(noon));
            }
        }
        Curve dated = SparkSplines.fit(data, SampleColumns.of("stamp", "v"), 4, FitOptions.cubic())
                .curve();
        Dataset<Row> elsewhere = spark.createDataFrame(data.collectAsList(), data.schema());
        for (String time : List.of("day", "local", "millis")) {
            Column cell = functions.col(time);
            assertEquals(0, largestMiss(elsewhere, SparkSplines.evaluate(dated, cell, 0, Outside.ERROR)), 1e-9);
        }
        Curve numbered = dated.withAxis(TimeAxis.PLAIN);
        assertEquals(0, largestMiss(data, SparkSplines.evaluate(numbered, data.col("local"), 0, Outside.ERROR)), 1e-9);
        SumsAggregator sums = new SumsAggregator(SampleColumns.of("local", "v"), dated.knots(), dated.axis());
        assertClose(
                dated.controls()[0],
                FITTER.solve(elsewhere.select(sums.toColumn()).head(), FitOptions.cubic())
                        .curve()
                        .controls()[0],
                1e-9);

        Dataset<Row> twice = berlin.sql("select 'a' as k, timestamp_ntz'2024-10-27 02:30:00' as local, 1 as v");
        assertMentions(
                SparkSplines.fitEach(twice, SampleColumns.of("local", "v"), FitOptions.cubic(), "k")
                        .head()
                        .getAs("error"),
                "Europe/Berlin twice show 2024-10-27T02:30");
    }

    @Test
    void wrongColumnsAreRefusedBeforeAnyJob() {
        Dataset<Row> data = frame(List.of());
        FitOptions options = FitOptions.cubic();
        assertRefused(
                SplineException.class,
                () -> SparkSplines.fitEach(data, COLUMNS, options, "sight"),
                "no column \"sight\"",
                "site");
        assertRefused(
                SplineException.class,
                () -> SparkSplines.fitEach(data, SampleColumns.of("site", "w"), options, "id"),
                "holds string",
                "timestamp");
        assertRefused(
                SplineException.class,
                () -> SparkSplines.fitEach(data.withColumnRenamed("id", "curve"), COLUMNS, options, "curve"),
                "named unlike");
        assertRefused(SplineException.class, () -> SparkSplines.fit(data, COLUMNS, 5, options), "has no time");
    }

    @Test
    void aStampBeforeTheGregorianCalendarKeepsItsDate() {
        Dataset<Row> data =
                spark.range(0, 9).selectExpr("timestamp_seconds(-14831769600 + id * 86400) as stamp", "id as v");
        Curve curve = SparkSplines.fit(data, SampleColumns.of("stamp", "v"), 4, FitOptions.cubic())
                .curve();
        assertEquals("1500-01-01T00:00:00Z", curve.axis().format(curve.knots().start()));
    }

    @Test
    void aKeyMayNotHaveAResultsNameInAnyCase() {
        Dataset<Row> data = spark.range(0, 9).selectExpr("'a' as Curve", "id as t", "id as v");
        assertRefused(
                SplineException.class,
                () -> SparkSplines.fitEach(data, SampleColumns.of("t", "v"), FitOptions.cubic(), "Curve"),
                "named unlike");
    }
}
