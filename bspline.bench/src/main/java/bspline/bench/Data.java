package bspline.bench;

import bspline.api.Rotation;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The seeded input of one work: times on [0, 1] with values, or with the nodes of a curve to evaluate. */
final class Data {
    static final int CONTROLS = 1000;
    static final int PROBES = 100;
    static final double CHIRP_TOLERANCE = 1e-4;
    private static final int TRACK = 100;
    private static final int KEYS = 20;

    final double[] times;
    final double[][] values;
    final double[] nodes;
    final double[][] heights;
    final double[] probes;

    Data(Work work) {
        this(work, work.size);
    }

    private Data(Work work, int size) {
        Random random = new Random(1);
        int length = switch (work) {
            case SMALL, AUTOMATIC_SMALL -> TRACK;
            case TINY -> KEYS;
            default -> size;
        };
        times = uneven(random, length, 0.5);
        values = new double[work == Work.FIT || work == Work.SUMS ? 3 : size / length][];
        double waves = work == Work.TINY || work == Work.AUTOMATIC_SMALL ? 1 : 3;
        double noise = work == Work.GCV || work == Work.AUTOMATIC || work == Work.AUTOMATIC_SMALL ? 0.1 : 1e-3;
        Arrays.setAll(
                values,
                c -> Arrays.stream(times)
                        .map(t -> Math.sin(2 * Math.PI * waves * t * (1 + c % 3)) + noise * random.nextGaussian())
                        .toArray());
        values[0][times.length - 1] = values[0][0];
        if (work == Work.CHIRP) {
            Arrays.setAll(values[0], i -> Math.sin(2 * Math.PI * size / 1000 * times[i] * times[i]));
        }
        nodes = uneven(random, CONTROLS - 2, work == Work.RANDOM_UNEVEN ? 0.99 : 0);
        heights = work.isRotation()
                ? quaternions(nodes)
                : new double[][] {random.doubles(nodes.length).toArray()};
        probes = random.doubles(PROBES).toArray();
        // Starting inside keeps the probes away from where two rotation splines' end conditions differ.
        if (work.isRotation()) {
            Arrays.setAll(times, i -> 0.02 + 0.96 * times[i]);
        }
        for (int i = times.length - 1; i > 0 && (work == Work.RANDOM || work == Work.RANDOM_UNEVEN); i--) {
            int other = random.nextInt(i + 1);
            double kept = times[i];
            times[i] = times[other];
            times[other] = kept;
        }
    }

    private static double[] uneven(Random random, int count, double jitter) {
        return IntStream.range(0, count)
                .mapToDouble(
                        i -> (i + (i == 0 || i == count - 1 ? 0 : jitter * (random.nextDouble() - 0.5))) / (count - 1))
                .toArray();
    }

    private static double[][] quaternions(double[] times) {
        double[][] columns = new double[4][times.length];
        for (int i = 0; i < times.length; i++) {
            double t = times[i];
            double[] q = Rotation.exp(0, 0, 20 * t)
                    .times(Rotation.exp(Math.sin(9 * t), Math.cos(7 * t), 0))
                    .toQuaternion();
            for (int c = 0; c < 4; c++) {
                columns[c][i] = q[c];
            }
        }
        return columns;
    }

    /** Returns the times and three columns of a least-squares fit as CSV, with six decimals. */
    static byte[] table(int rows) {
        return new Data(Work.FIT, rows).table();
    }

    private byte[] table() {
        StringBuilder text = new StringBuilder("t,x,y,z");
        for (int i = 0; i < times.length; i++) {
            text.append('\n').append(decimal(1000 * times[i]));
            for (double[] column : values) {
                text.append(',').append(decimal(column[i]));
            }
        }
        return text.append('\n').toString().getBytes(StandardCharsets.US_ASCII);
    }

    /** Returns a tracker's column as CSV: a path that turns every few hundred rows, with correlated noise. */
    static byte[] wandering(int rows) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("t,x");
        double[] stages = new double[3];
        double noise = 0;
        for (int i = 0; i < rows; i++) {
            double input = 30 * random.nextGaussian();
            for (int k = 0; k < stages.length; k++) {
                stages[k] += 0.005 * (input - stages[k]);
                input = stages[k];
            }
            noise = 0.7 * noise + 1e-3 * random.nextGaussian();
            text.append('\n').append(decimal(i / 200.0)).append(',').append(decimal(input + noise));
        }
        return text.append('\n').toString().getBytes(StandardCharsets.US_ASCII);
    }

    private static String decimal(double value) {
        return BigDecimal.valueOf(Math.round(value * 1e6), 6).toPlainString();
    }

    /** Writes each array for the peers in other languages, as little-endian doubles. */
    void write(Path folder) throws IOException {
        Map<String, double[][]> arrays = Map.of(
                "times",
                new double[][] {times},
                "values",
                values,
                "nodes",
                new double[][] {nodes},
                "heights",
                heights,
                "probes",
                new double[][] {probes});
        for (Map.Entry<String, double[][]> array : arrays.entrySet()) {
            double[] flat = Arrays.stream(array.getValue())
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * flat.length).order(ByteOrder.LITTLE_ENDIAN);
            bytes.asDoubleBuffer().put(flat);
            Files.write(folder.resolve(array.getKey()), bytes.array());
        }
    }

    /** Returns a table of noisy sines, series after series. */
    static byte[] series(int count, int length) {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder text = new StringBuilder("id,t,y\n");
        for (int row = 0; row < count * length; row++) {
            int id = row / length;
            int step = row % length;
            double value = Math.sin(id + step / 15.0) + 0.05 * random.nextGaussian();
            text.append(id)
                    .append(',')
                    .append(step / 10.0)
                    .append(',')
                    .append(BigDecimal.valueOf(Math.round(1e6 * value), 6).toPlainString())
                    .append('\n');
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
