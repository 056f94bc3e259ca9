package bspline.fit.screen;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What the screen makes of many draws of a series with known outliers, as shares. Every other draw runs backwards. */
record Tally(double found, double lost, double lostAnEnd) {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Series(double[] times, double[] values, BitSet planted) {
        static Series at(double[] times, IntToDoubleFunction value) {
            return new Series(
                    times, IntStream.range(0, times.length).mapToDouble(value).toArray(), new BitSet());
        }

        /** Its times are 0, 1, 2 and so on. */
        static Series of(int count, IntToDoubleFunction value) {
            return at(IntStream.range(0, count).asDoubleStream().toArray(), value);
        }

        Series plus(IntToDoubleFunction noise) {
            return new Series(times, at(times, i -> values[i] + noise.applyAsDouble(i)).values, planted);
        }

        Series noisy(Random random, double deviation) {
            return plus(i -> planted.get(i) ? 0 : deviation * random.nextGaussian());
        }

        Series planting(IntPredicate where, IntToDoubleFunction size) {
            BitSet chosen = new BitSet();
            IntStream.range(0, times.length).filter(where).forEach(chosen::set);
            return new Series(times, plus(i -> chosen.get(i) ? size.applyAsDouble(i) : 0).values, chosen);
        }

        /** Adds outliers of 8 to 30 deviations, of either sign, and Gaussian noise to the other samples. */
        Series spoiled(Random random, double deviation, IntPredicate where) {
            return planting(where, i -> (random.nextBoolean() ? 1 : -1) * deviation * random.nextDouble(8, 30))
                    .noisy(random, deviation);
        }

        BitSet outliers() {
            double[] weights = new double[times.length];
            Arrays.fill(weights, 1);
            return OutlierScreen.outliers(new ScreenedColumn(times, values, weights));
        }

        private Series reversed() {
            int last = times.length - 1;
            double[] back = at(times, i -> -times[last - i]).values;
            return at(back, i -> values[last - i]).planting(i -> planted.get(last - i), i -> 0);
        }
    }

    static Tally of(int draws, Function<Random, Series> source) {
        Random random = new Random(1);
        double planted = 0;
        double good = 0;
        double found = 0;
        double lost = 0;
        double ends = 0;
        for (int draw = 0; draw < draws; draw++) {
            Series series =
                    draw % 2 == 0 ? source.apply(random) : source.apply(random).reversed();
            BitSet outliers = series.outliers();
            planted += series.planted.cardinality();
            good += series.times.length - series.planted.cardinality();
            found += outliers.stream().filter(series.planted::get).count();
            outliers.andNot(series.planted);
            lost += outliers.cardinality();
            ends += outliers.get(0) || outliers.get(series.times.length - 1) ? 1 : 0;
        }
        return new Tally(found / planted, lost / good, ends / draws);
    }

    Tally finds(double least) {
        assertTrue(found >= least, this::toString);
        return this;
    }

    Tally losesAtMost(double most) {
        assertTrue(lost <= most, this::toString);
        return this;
    }

    void losesAnEndAtMost(double most) {
        assertTrue(lostAnEnd <= most, this::toString);
    }

    /** The usual aim: nine outliers in ten go, and one good sample in 200 at most. */
    void separates() {
        finds(0.9).losesAtMost(0.005);
    }
}
