package bspline.fit.tolerance;

import java.util.Arrays;

/** What one least-squares fit aims at: a range of a route's waypoints, and after them the guides. */
final class Targets {
    private final double[] times;
    private final double[][] columns;
    private final double[] weights;

    Targets(Route route, int from, int to, Corridor.Guides guides) {
        int count = to - from;
        times = after(count, guides.times());
        weights = after(count, guides.weights());
        columns = Arrays.stream(guides.columns())
                .map(column -> after(count, column))
                .toArray(double[][]::new);
        route.points().times().get(from, times, 0, count);
        for (int c = 0; c < columns.length; c++) {
            route.points().values(c).get(from, columns[c], 0, count);
        }
        for (int i = 0; i < count; i++) {
            weights[i] = route.weight(from + i);
        }
    }

    private static double[] after(int count, double[] tail) {
        double[] all = new double[count + tail.length];
        System.arraycopy(tail, 0, all, count, tail.length);
        return all;
    }

    double[] times() {
        return times;
    }

    double[][] columns() {
        return columns;
    }

    /** Returns the weights, with a factor on each waypoint's. */
    double[] weights(double[] factors) {
        double[] scaled = weights.clone();
        for (int i = 0; i < factors.length; i++) {
            scaled[i] *= factors[i];
        }
        return scaled;
    }
}
