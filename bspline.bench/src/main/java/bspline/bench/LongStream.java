package bspline.bench;

import bspline.api.Curve;
import bspline.api.KnotVector;
import bspline.api.Samples;
import bspline.api.fit.CurveFitter;
import bspline.api.fit.FitOptions;
import bspline.api.fit.SampleSums;
import bspline.embed.Splines;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Fits 10⁸ samples from their sums; the benchmark runs it in a small heap. Prints the largest miss of the signal. */
public final class LongStream {
    private static final int BATCH = 100_000;
    private static final int BATCHES = 1000;

    private LongStream() {}

    public static void main(String[] arguments) {
        CurveFitter fitter = Splines.createWithThreads(1).fitter();
        KnotVector knots = KnotVector.openUniform(3, Data.CONTROLS, 0, 1);
        SplittableRandom random = new SplittableRandom(1);
        SampleSums sums = IntStream.range(0, BATCHES)
                .mapToObj(batch -> {
                    double[] times = IntStream.range(0, BATCH)
                            .mapToDouble(i -> (i + random.nextDouble()) / BATCH)
                            .toArray();
                    return fitter.sum(
                            knots,
                            Samples.of(
                                    times,
                                    Arrays.stream(times)
                                            .map(t -> t * t + random.nextDouble() - 0.5)
                                            .toArray()));
                })
                .reduce(SampleSums::plus)
                .orElseThrow();
        Curve curve = fitter.solve(sums, FitOptions.cubic()).curve();
        System.out.println(IntStream.range(1, 100)
                .mapToDouble(i -> Math.abs(curve.valueAt(i / 100.0)[0] - i * i / 1e4))
                .max()
                .orElseThrow());
    }
}
