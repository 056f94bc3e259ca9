package bspline.bench;

import bspline.api.Samples;
import bspline.api.fit.FitOptions;
import bspline.embed.Splines;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Times a baseline beside that of pybaselines, warm and on one thread. The variable PYTHON names the interpreter that has it. */
final class Baseline {
    private static final int SPECTRUM = 20_000;

    private Baseline() {}

    static void print(Path folder) throws IOException, InterruptedException {
        Splines splines = Splines.createWithThreads(1);
        Samples spectrum = spectrum(SPECTRUM);
        double[] x = IntStream.range(0, SPECTRUM).mapToDouble(spectrum::time).toArray();
        double[] y = IntStream.range(0, SPECTRUM)
                .mapToDouble(i -> spectrum.value(0, i))
                .toArray();
        // As the peer does, it takes arrays and gives the baseline at the samples.
        Supplier<double[]> ours = () -> splines.evaluator()
                .prepare(splines.fitter()
                        .fit(Samples.of(x, y), FitOptions.cubic().baseline())
                        .curve())
                .evaluate(x)[0];
        Run<double[]> run = Run.of(200, ours);
        double own = run.seconds();
        double[] found = run.result();
        double error = Math.sqrt(IntStream.range(0, SPECTRUM)
                .mapToDouble(i -> Math.pow(found[i] - floor(x[i]), 2) / SPECTRUM)
                .sum());
        System.out.println(
                "\n| Baseline of 20,000 points | Time, ms (its time over ours) | RMS error |\n|---|---|---|");
        System.out.println("| ours | " + Main.figure(own * 1e3) + " | " + Main.figure(error) + " |");
        String python = System.getenv().getOrDefault("PYTHON", "python3");
        if (!Programs.succeeds(python, "-c", "import pybaselines")) {
            System.out.println("| pybaselines' pspline_arpls | absent | |");
            return;
        }
        ByteBuffer bytes = ByteBuffer.allocate(3 * Double.BYTES * SPECTRUM);
        bytes.asDoubleBuffer()
                .put(x)
                .put(y)
                .put(Arrays.stream(x).map(Baseline::floor).toArray());
        Path file = Files.write(folder.resolve("spectrum.bin"), bytes.array());
        String[] peer = Programs.runKeepingMemory(
                        python, "bspline.bench/peers/baseline_with_pybaselines.py", file.toString())
                .output()
                .split(" ", -1);
        double theirs = Double.parseDouble(peer[0]);
        System.out.println("| pybaselines' pspline_arpls | " + Main.figure(theirs * 1e3) + " ("
                + Main.figure(theirs / own) + "x) | " + Main.figure(Double.parseDouble(peer[1])) + " |");
    }

    private static Samples sampled(int count, DoubleUnaryOperator value) {
        double[] times =
                IntStream.range(0, count).mapToDouble(i -> i / (count - 1.0)).toArray();
        return Samples.of(times, Arrays.stream(times).map(value).toArray());
    }

    private static double floor(double x) {
        return 2 + 6 * Math.exp(-3 * x) + Math.sin(7 * x);
    }

    private static Samples spectrum(int count) {
        SplittableRandom random = new SplittableRandom(1);
        double[] places = random.doubles(40, 0.03, 0.97).toArray();
        double[] heights = random.doubles(40, 1, 15).toArray();
        return sampled(
                count,
                x -> floor(x)
                        + IntStream.range(0, places.length)
                                .mapToDouble(k -> heights[k] * Math.exp(-Math.pow((x - places[k]) / 0.002, 2)))
                                .sum()
                        + 0.05 * random.nextGaussian());
    }
}
