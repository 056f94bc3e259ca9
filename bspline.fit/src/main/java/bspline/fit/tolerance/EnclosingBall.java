package bspline.fit.tolerance;

import java.util.Arrays;
import java.util.List;

/**
 * The smallest ball around some points, in any dimension.
 *
 * <p>Its centre is the mean Σ wᵢ pᵢ whose weights maximise Σ wᵢ |pᵢ − centre|². Each step moves weight from the nearest
 * point that has any to the farthest, by the best amount (far² − near²) / (2 |p_far − p_near|²).
 */
final class EnclosingBall {
    private static final int MAX_STEPS = 10_000;
    private static final double SETTLED = 1e-14;

    private EnclosingBall() {}

    static double[] centre(List<double[]> points) {
        double[] origin = points.get(0);
        double unit = points.stream()
                .mapToDouble(point -> distance(point, origin))
                .max()
                .orElseThrow();
        if (unit == 0) {
            return origin.clone();
        }
        double[][] scaled = new double[points.size()][origin.length];
        for (int i = 0; i < scaled.length; i++) {
            double[] point = points.get(i);
            Arrays.setAll(scaled[i], c -> (point[c] - origin[c]) / unit);
        }
        double[] centre = centreFromOrigin(scaled);
        Arrays.setAll(centre, c -> origin[c] + unit * centre[c]);
        return centre;
    }

    private static double[] centreFromOrigin(double[][] points) {
        double[] centre = new double[points[0].length];
        double[] weights = new double[points.length];
        double[] squares = new double[points.length];
        weights[0] = 1;
        for (int step = 0; step < MAX_STEPS; step++) {
            int far = 0;
            int near = -1;
            for (int i = 0; i < points.length; i++) {
                squares[i] = squaredDistance(points[i], centre);
                far = squares[i] > squares[far] ? i : far;
                near = weights[i] > 0 && (near < 0 || squares[i] < squares[near]) ? i : near;
            }
            double gap = squares[far] - squares[near];
            if (!(gap > SETTLED)) {
                break;
            }
            double moved = Math.min(weights[near], gap / (2 * squaredDistance(points[far], points[near])));
            weights[near] -= moved;
            weights[far] += moved;
            for (int c = 0; c < centre.length; c++) {
                centre[c] += moved * (points[far][c] - points[near][c]);
            }
        }
        return centre;
    }

    private static double squaredDistance(double[] a, double[] b) {
        double sum = 0;
        for (int c = 0; c < a.length; c++) {
            sum += (a[c] - b[c]) * (a[c] - b[c]);
        }
        return sum;
    }

    /** Does not overflow where the squares would. */
    static double distance(double[] a, double[] b) {
        double distance = 0;
        for (int c = 0; c < a.length; c++) {
            distance = Math.hypot(distance, a[c] - b[c]);
        }
        return distance;
    }
}
