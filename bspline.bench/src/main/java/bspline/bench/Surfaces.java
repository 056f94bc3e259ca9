package bspline.bench;

import bspline.api.Outside;
import bspline.api.surface.Surface;
import bspline.api.surface.SurfaceOptions;
import bspline.api.surface.SurfaceSamples;
import bspline.embed.Splines;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.BicubicInterpolatingFunction;
import org.hipparchus.analysis.interpolation.BicubicInterpolator;

/** Times surfaces beside SciPy's and Hipparchus's, warm and on one thread. Our times include copying and checking the samples. */
final class Surfaces {
    private static final int SIDE = 1000;
    private static final int POINTS = 1_000_000;
    private static final int SAMPLES = 100_000;

    /** The point at which the contenders must agree. The two before it are the corners. */
    private static final int PROBE = 2;

    private Surfaces() {}

    static void print(Path folder) throws IOException, InterruptedException {
        SplittableRandom random = new SplittableRandom(1);
        double[] axis =
                IntStream.range(0, SIDE).mapToDouble(i -> i / (SIDE - 1.0)).toArray();
        double[] table = IntStream.range(0, SIDE * SIDE)
                .mapToDouble(i -> signal(axis[i / SIDE], axis[i % SIDE]))
                .toArray();
        double[] x = DoubleStream.concat(DoubleStream.of(0, 1), random.doubles(POINTS - 2))
                .toArray();
        double[] y = DoubleStream.concat(DoubleStream.of(0, 1), random.doubles(POINTS - 2))
                .toArray();
        double[] z = IntStream.range(0, SAMPLES)
                .mapToDouble(i -> signal(x[i], y[i]) + 0.1 * random.nextGaussian())
                .toArray();
        List<double[]> peer = scipy(folder, List.of(axis, table, x, y, z));
        Splines splines = Splines.createWithThreads(1);
        System.out.println("\n| Work | Ours, ms | Peers, ms (their time over ours) |\n|---|---|---|");

        Run<Surface> grid = Run.of(() -> splines.surfaceInterpolator()
                .interpolate(SurfaceSamples.grid(new double[][] {axis, axis}, table), SurfaceOptions.defaults())
                .surface());
        row(
                "interpolate a 1,000 x 1,000 grid",
                grid.seconds(),
                grid.result().valueAt(x[PROBE], y[PROBE])[0],
                peer.get(0),
                "");

        Run<double[][]> values =
                Run.of(() -> splines.surfaceEvaluator().evaluate(grid.result(), new double[][] {x, y}, Outside.ERROR));
        row(
                "evaluate it at 1,000,000 scattered points",
                values.seconds(),
                values.result()[0][PROBE],
                peer.get(1),
                ", "
                        + beside(
                                "Hipparchus",
                                hipparchus(axis, table, x, y),
                                values.seconds(),
                                values.result()[0][PROBE]));

        double[][] scattered = {Arrays.copyOf(x, SAMPLES), Arrays.copyOf(y, SAMPLES)};
        for (int controls : new int[] {30, 60}) {
            Run<Surface> fit = Run.of(() -> splines.surfaceFitter()
                    .fit(
                            SurfaceSamples.of(scattered, z),
                            SurfaceOptions.defaults().controls(controls))
                    .surface());
            row(
                    "least squares, 100,000 points, " + controls + " x " + controls,
                    fit.seconds(),
                    fit.result().valueAt(x[PROBE], y[PROBE])[0],
                    peer.get(1 + controls / 30),
                    "");
        }

        double[] noisy = IntStream.range(0, POINTS)
                .mapToDouble(i -> signal(x[i], y[i]) + 0.1 * random.nextGaussian())
                .toArray();
        long start = System.nanoTime();
        splines.surfaceFitter().fit(SurfaceSamples.of(new double[][] {x, y}, noisy), SurfaceOptions.defaults());
        System.out.println("| automatic fit, 1,000,000 points, one call | "
                + Main.figure((System.nanoTime() - start) / 1e6) + " | |");
    }

    private static double signal(double x, double y) {
        return Math.sin(7 * x) * Math.cos(5 * y) + x * y;
    }

    /** Returns the seconds and the value of each work, which are NaN if SciPy is absent. */
    private static List<double[]> scipy(Path folder, List<double[]> arrays) throws IOException, InterruptedException {
        if (!Programs.hasScipy()) {
            return Collections.nCopies(4, new double[] {Double.NaN, Double.NaN});
        }
        for (int k = 0; k < arrays.size(); k++) {
            ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * arrays.get(k).length);
            bytes.asDoubleBuffer().put(arrays.get(k));
            Files.write(folder.resolve("surface-" + k + ".bin"), bytes.array());
        }
        return Programs.runKeepingMemory("python3", "bspline.bench/peers/surfaces_with_scipy.py", folder.toString())
                .output()
                .lines()
                .map(line -> Arrays.stream(line.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private static double[] hipparchus(double[] axis, double[] table, double[] x, double[] y) {
        BicubicInterpolatingFunction function = new BicubicInterpolator()
                .interpolate(
                        axis,
                        axis,
                        IntStream.range(0, SIDE)
                                .mapToObj(i -> Arrays.copyOfRange(table, i * SIDE, (i + 1) * SIDE))
                                .toArray(double[][]::new));
        Run<double[]> timed = Run.of(() -> {
            double[] values = new double[POINTS];
            Arrays.setAll(values, i -> function.value(x[i], y[i]));
            return values;
        });
        return new double[] {timed.seconds(), timed.result()[PROBE]};
    }

    private static void row(String title, double seconds, double value, double[] scipy, String more) {
        System.out.println("| " + title + " | " + Main.figure(seconds * 1e3) + " | "
                + beside("SciPy", scipy, seconds, value) + more + " |");
    }

    private static String beside(String name, double[] peer, double seconds, double value) {
        if (Double.isNaN(peer[0])) {
            return name + " absent";
        }
        // Hipparchus takes its slopes from differences.
        if (!(Math.abs(peer[1] - value) < (name.equals("SciPy") ? 1e-9 : 1e-6))) {
            throw new IllegalStateException(name + " gives " + peer[1] + " against our " + value);
        }
        return name + " " + Main.figure(peer[0] * 1e3) + " (" + Main.figure(peer[0] / seconds) + "x)";
    }
}
