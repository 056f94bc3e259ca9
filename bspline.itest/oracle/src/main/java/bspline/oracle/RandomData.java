package bspline.oracle;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Seeded inputs for tests. */
public final class RandomData {
    private final Random random;

    public RandomData(long seed) {
        random = new Random(seed);
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    public double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    public double[] between(double low, double high, int count) {
        return DoubleStream.generate(() -> between(low, high)).limit(count).toArray();
    }

    public double[] gaussians(int count) {
        return DoubleStream.generate(random::nextGaussian).limit(count).toArray();
    }

    public double[][] columns(int dimension, int count) {
        return Stream.generate(() -> gaussians(count)).limit(dimension).toArray(double[][]::new);
    }

    /** Returns increasing times whose steps lie between 1 / spread and 1, evenly on a logarithmic scale. */
    public double[] times(int count, double spread) {
        double[] times = new double[count];
        times[0] = between(-2, 2);
        for (int i = 1; i < count; i++) {
            times[i] = times[i - 1] + Math.pow(spread, -random.nextDouble());
        }
        return times;
    }

    /** Returns a valid full knot vector, clamped or not, in which some knots repeat up to degree + 1 times. */
    public double[] knots(int degree, int controls, double spread) {
        while (true) {
            double[] distinct = times(controls + degree + 1, spread);
            double[] knots = new double[distinct.length];
            boolean clamped = random.nextBoolean();
            for (int i = 0, next = 0; i < knots.length; next++) {
                int copies = random.nextInt(5) == 0 ? 1 + random.nextInt(degree + 1) : 1;
                if (clamped) {
                    copies = i == 0 || i == controls ? degree + 1 : Math.min(copies, controls - i);
                }
                int to = Math.min(i + copies, knots.length);
                Arrays.fill(knots, i, to, distinct[next]);
                i = to;
            }
            if (knots[degree] < knots[controls]) {
                return knots;
            }
        }
    }

    /** Returns times in the domain: each of its knots, and a random time after each but the last. */
    public double[] probes(int degree, double[] knots) {
        int controls = knots.length - degree - 1;
        DoubleStream.Builder probes = DoubleStream.builder();
        for (int i = degree; i < controls; i++) {
            if (knots[i] < knots[i + 1]) {
                probes.add(knots[i]).add(between(knots[i], knots[i + 1]));
            }
        }
        return probes.add(knots[controls]).build().toArray();
    }
}
