package bspline.fit.screen;

import bspline.api.Samples;
import bspline.fit.linear.FitSession;
import bspline.fit.source.ColumnGroup;
import bspline.fit.source.HeldSamples;
import bspline.fit.source.RepeatedRows;
import bspline.fit.source.SampleColumns;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds outliers in O(n), whatever kind of fit follows. In each column the {@link CheapestPath} proposes them, and the
 * {@link Continuations} of the other samples decide. A row goes if any column says so.
 */
public final class OutlierScreen {
    private static final String STAGE = "finding outliers";

    /** Fewer samples cannot outvote one. */
    private static final int FEWEST = 6;

    /** Unit quaternions whose product is above this are within a quarter turn. */
    private static final double NEAR = 0.7;

    private OutlierScreen() {}

    /** Returns the indices of the outliers of all the parts, which have the same times. */
    public static int[] outliers(FitSession session, List<HeldSamples> parts) {
        BitSet all = new BitSet();
        for (HeldSamples part : parts) {
            List<ColumnGroup> groups = part.groups();
            BitSet[] found = new BitSet[groups.size()];
            session.progress(STAGE, 0);
            session.services().workers().run(found.length, g -> found[g] = of(session, part.samples(), groups.get(g)));
            Arrays.stream(found).forEach(all::or);
        }
        // Columns that disagree on every sample leave nothing to fit, and none of them can be believed.
        Samples samples = parts.get(0).samples();
        boolean enough = Arrays.stream(SampleColumns.counted(samples))
                        .filter(i -> !all.get(i) && samples.time(i) > samples.time(0))
                        .count()
                >= 2;
        return enough ? all.stream().toArray() : new int[0];
    }

    private static BitSet of(FitSession session, Samples samples, ColumnGroup group) {
        RepeatedRows repeats = new RepeatedRows(samples, group.from(), group.to());
        int[] rows = repeats.originals();
        double[] times = Arrays.stream(rows).mapToDouble(samples::time).toArray();
        double[] weights = Arrays.stream(rows).mapToDouble(samples::weight).toArray();
        double[][] columns = IntStream.range(group.from(), group.to())
                .mapToObj(c -> Arrays.stream(rows)
                        .mapToDouble(i -> samples.value(c, i))
                        .toArray())
                .toArray(double[][]::new);
        boolean quaternions = columns.length > 1;
        if (quaternions) {
            alignPastWildRotations(columns);
        }
        BitSet found = new BitSet();
        for (int c = 0; c < columns.length && rows.length >= FEWEST; c++) {
            session.requireRunning(STAGE);
            double[] column = columns[c];
            // A component near ±1 has the square of the noise, whose tails are long. The other three show any error.
            outliers(new ScreenedColumn(times, column, weights)).stream()
                    .filter(k -> !quaternions || Math.abs(column[k]) < NEAR)
                    .forEach(found::set);
        }
        return repeats.withTheirRepeats(found.stream().map(k -> rows[k]));
    }

    /** Returns none if they would be half of the samples, since then nothing says which half is wrong. */
    static BitSet outliers(ScreenedColumn series) {
        // A first round, with too little noise and no slopes, leaves good samples that give both to the second.
        BitSet skipped = CheapestPath.skipped(series, LocalNoise.lowerBound(series), new int[0]);
        int[] trusted = Continuations.readmit(series, LocalNoise.of(series, skipped), skipped).kept;
        double[] noise = LocalNoise.of(series, skipped);
        skipped = CheapestPath.skipped(series, noise, trusted);
        Continuations continuations = Continuations.readmit(series, noise, skipped);
        Arrays.stream(continuations.kept).filter(continuations::isOutlier).forEach(skipped::set);
        return 2 * skipped.cardinality() < series.size() ? skipped : new BitSet();
    }

    /** A wild rotation can flip the sign of all that follow it, so one far from the last takes its sign from the nearest. */
    private static void alignPastWildRotations(double[][] q) {
        for (int i = 1; i < q[0].length; i++) {
            double nearest = 0;
            for (int k = i - 1; k >= Math.max(0, i - 1 - CheapestPath.LONGEST_SKIP) && Math.abs(nearest) < NEAR; k--) {
                double product = q[0][i] * q[0][k] + q[1][i] * q[1][k] + q[2][i] * q[2][k] + q[3][i] * q[3][k];
                nearest = Math.abs(product) > Math.abs(nearest) ? product : nearest;
            }
            for (int c = 0; c < q.length && nearest < 0; c++) {
                q[c][i] = -q[c][i];
            }
        }
    }
}
