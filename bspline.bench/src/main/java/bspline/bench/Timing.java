package bspline.bench;

import bspline.api.Curve;
import bspline.api.timing.RateLimits;
import bspline.embed.Splines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times the timing of a six-joint path beside the same two passes in NumPy, warm and on one thread. */
final class Timing {
    private static final double[] VELOCITY = {1, 1.5, 2, 2, 2.5, 3};
    private static final double[] ACCELERATION = {3, 4, 5, 6, 7, 8};
    private static final RateLimits LIMITS =
            RateLimits.none().maxVelocity(VELOCITY).maxAcceleration(ACCELERATION);

    private final Splines splines = Splines.createWithThreads(1);

    private Timing() {}

    static void print(Path folder) throws IOException, InterruptedException {
        Timing timing = new Timing();
        Curve path = timing.path(10);
        Run<Double> ours = timing.run(500, path, LIMITS);
        String peer = "NumPy absent";
        if (Programs.hasScipy()) {
            Path file = Files.writeString(folder.resolve("path.json"), Arrays.deepToString(new Object[] {
                path.knots().toArray(), path.controls(), VELOCITY, ACCELERATION
            }));
            double[] numpy = Arrays.stream(
                            Programs.run("python3", "bspline.bench/peers/timing_with_numpy.py", file.toString())
                                    .output()
                                    .split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (!(Math.abs(ours.result() / numpy[1] - 1) < 0.01)) {
                throw new IllegalStateException("NumPy takes " + numpy[1] + " s against our " + ours.result());
            }
            peer = "NumPy " + Main.figure(numpy[0] * 1e3) + " (" + Main.figure(numpy[0] / ours.seconds()) + "x)";
        }
        System.out.println(
                "\n| Waypoints of six joints | Ours, ms | Peer, ms (its time over ours) | With a limit on the jerk, ms |");
        System.out.println("|---|---|---|---|");
        for (int waypoints : new int[] {10, 100, 1000}) {
            Curve each = timing.path(waypoints);
            int runs = Math.max(2, 500 / waypoints);
            System.out.println("| " + waypoints + " | "
                    + Main.figure(1e3 * (waypoints == 10 ? ours : timing.run(runs, each, LIMITS)).seconds()) + " | "
                    + (waypoints == 10 ? peer : "") + " | "
                    + Main.figure(
                            1e3 * timing.run(runs, each, LIMITS.maxJerk(50)).seconds()) + " |");
        }
    }

    private Curve path(int waypoints) {
        SplittableRandom random = new SplittableRandom(1);
        return splines.interpolate(
                IntStream.range(0, waypoints).asDoubleStream().toArray(),
                Stream.generate(() -> random.doubles(waypoints, -2, 2).toArray())
                        .limit(VELOCITY.length)
                        .toArray(double[][]::new));
    }

    private Run<Double> run(int runs, Curve path, RateLimits limits) {
        return Run.of(runs, () -> splines.timer().retime(path, limits).duration());
    }
}
