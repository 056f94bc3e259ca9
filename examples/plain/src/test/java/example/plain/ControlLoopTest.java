package example.plain;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import bspline.api.Curve;
import bspline.api.EulerOrder;
import bspline.api.Outside;
import bspline.api.Rotation;
import bspline.api.Samples;
import bspline.api.basis.PreparedCurve;
import bspline.api.calculus.PreparedPath;
import bspline.api.interpolation.EndCondition;
import bspline.api.interpolation.InterpolationOptions;
import bspline.api.timing.RateLimits;
import bspline.embed.Splines;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** The manual's waypoints, control loop and Euler angles. */
class ControlLoopTest {
    private static final Splines splines = Splines.create();

    @AfterAll
    static void close() {
        splines.close();
    }

    @Test
    void theMinimumJerkCurveOfTwoPointsHasItsClosedForm() {
        Samples waypoints = Samples.of(new double[] {0, 1}, new double[] {0, 1}, new double[] {0, 2});

        double[] zero = new double[waypoints.dimension()];
        EndCondition atRest = EndCondition.clamped(zero).andDerivative(2, zero);
        InterpolationOptions options = InterpolationOptions.ofDegree(5).ends(atRest);
        Curve curve = splines.interpolator().interpolate(waypoints, options).curve();

        double share = 10 * 0.027 - 15 * 0.0081 + 6 * 0.00243;
        assertArrayEquals(new double[] {share, 2 * share}, curve.valueAt(0.3), 1e-14);
    }

    @Test
    void aFollowerReachesTheEndOfAPathThatCrossesItself() {
        Samples loop =
                Samples.of(new double[] {0, 1, 2, 3, 4}, new double[] {-2, 1, 0, -1, 2}, new double[] {0, 2, 3, 2, 0});
        Curve curve = splines.interpolator()
                .interpolate(loop, InterpolationOptions.cubic())
                .curve();
        double[] position = curve.valueAt(0);

        PreparedCurve points = splines.evaluator().prepare(curve, 0, Outside.CLAMP);
        PreparedPath path = splines.geometry().prepare(curve);
        double[] target = new double[curve.dimension()];
        double t = splines.geometry().closestTime(curve, position);
        for (int tick = 0; tick < 1000; tick++) {
            t = path.nearestTime(t, position);
            double ahead = Math.min(path.lengthAt(t) + 0.1, path.length());
            points.evaluate(path.timeAt(ahead), target);
            steer(position, target);
        }

        assertEquals(4, t, 1e-9);
    }

    private static void steer(double[] position, double[] target) {
        for (int c = 0; c < position.length; c++) {
            position[c] += 0.2 * (target[c] - position[c]);
        }
    }

    @Test
    void eulerAnglesGoOnFromTheLastFrame() {
        double yaw = 3.2;
        double pitch = 0.2;
        double roll = -0.1;
        double[] lastFrame = {3.1, 0.2, -0.1};

        EulerOrder order = EulerOrder.of("ZYX");
        Rotation rotation = Rotation.ofEuler(order, yaw, pitch, roll);
        double[] principal = rotation.toEuler(order);
        double[] continued = rotation.toEulerNear(order, lastFrame);

        assertArrayEquals(new double[] {yaw - 2 * Math.PI, pitch, roll}, principal, 1e-14);
        assertArrayEquals(new double[] {yaw, pitch, roll}, continued, 1e-14);
    }

    @Test
    void limitsAreValuesThatCanKeyACache() {
        RateLimits limits = RateLimits.none().maxVelocity(1, 2).maxSpeed(3);
        Map<RateLimits, String> cache = new HashMap<>(Map.of(limits, "timed"));

        assertEquals("timed", cache.get(RateLimits.none().maxSpeed(3).maxVelocity(1, 2)));
        assertNotEquals(limits, limits.maxVelocity(2, 1));
        assertNotEquals(limits, limits.endSpeeds(0, 1));
    }
}
