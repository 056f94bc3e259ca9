package bspline.fit.timing;

import bspline.api.internal.MotionParts;
import bspline.api.internal.piece.Bernstein;
import bspline.api.internal.piece.Points;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One quintic of the result, which has the path's point, velocity and acceleration at both ends. Immutable. */
final class Piece {
    /** The motion at one instant. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record State(double[] point, double[] velocity, double[] acceleration) {
        static State at(Node node, double x, double rate) {
            double pace = Math.sqrt(x);
            double[] velocity = new double[node.first.length];
            double[] acceleration = new double[velocity.length];
            for (int c = 0; c < velocity.length; c++) {
                velocity[c] = pace * node.first[c];
                acceleration[c] = rate * node.first[c] + x * node.second[c];
            }
            return new State(node.point, velocity, acceleration);
        }
    }

    final double start;
    final double end;
    private final double[][] positions;
    private final @Nullable Turn turn;

    Piece(Bounds bounds, double start, double end, State from, State to) {
        this.start = start;
        this.end = end;
        positions = new double[bounds.positions][];
        for (int c = 0; c < positions.length; c++) {
            positions[c] = Quintic.hermite(
                    end - start,
                    from.point[c],
                    from.velocity[c],
                    from.acceleration[c],
                    to.point[c],
                    to.velocity[c],
                    to.acceleration[c]);
        }
        turn = bounds.columns > bounds.positions ? new Turn(end - start, from, to) : null;
    }

    double[] control(int k) {
        double[] point = new double[positions.length + (turn == null ? 0 : 4)];
        for (int c = 0; c < positions.length; c++) {
            point[c] = positions[c][k];
        }
        if (turn != null) {
            System.arraycopy(turn.control(k).toQuaternion(), 0, point, positions.length, 4);
        }
        return point;
    }

    /** Returns the distance of its middle from a point. */
    double distance(double[] point) {
        double squares = 0;
        for (int c = 0; c < positions.length; c++) {
            double offset = Bernstein.value(positions[c], 0.5) - point[c];
            squares += offset * offset;
        }
        return Math.sqrt(squares);
    }

    double angle(double[] point) {
        return turn == null ? 0 : turn.middle().angleTo(MotionParts.rotation(point));
    }

    /**
     * Raises the factor for each kind of limit to one by which its time, if stretched, is certain to keep those. That allows for the
     * rounding of whoever evaluates it, and of the stretched knots.
     */
    void prove(Path path, double[] excess) {
        Bounds bounds = path.bounds;
        double duration = end - start;
        double[] most = new double[3];
        for (int c = 0; c < positions.length; c++) {
            Quintic.raiseToRates(positions[c], duration, path.rounding[c], bounds.perColumn, c, most);
        }
        double speeds = 0;
        double lateral = 0;
        if (turn != null) {
            speeds = proveTurn(path, turn, most);
        }
        if (bounds.speed > 0 || bounds.lateral > 0) {
            double slack = Points.norm(path.rounding) / duration;
            double[][] velocity = derivatives(positions);
            speeds = Math.max(speeds, (Quintic.longest(velocity) + Quintic.NOISE[1] * slack) * bounds.speed);
            lateral = bounds.lateral == 0
                    ? 0
                    : (Quintic.lateral(velocity, derivatives(velocity), 0.99 / bounds.lateral)
                                    + Quintic.NOISE[2] * slack / duration)
                            * bounds.lateral;
        }
        double knots = 1 + 8 * Math.ulp(end) / duration;
        excess[0] = Math.max(excess[0], knots * Math.max(Math.max(most[0], speeds), Math.sqrt(lateral)));
        excess[1] = Math.max(excess[1], knots * Math.sqrt(most[1]));
        excess[2] = Math.max(excess[2], most[2] > 0 ? knots * Math.cbrt(most[2]) : 0);
    }

    private double[][] derivatives(double[][] columns) {
        double[][] rates = new double[columns.length][];
        Arrays.setAll(rates, c -> Bernstein.derivative(columns[c], end - start));
        return rates;
    }

    /** Raises each order's share of its limits to those of the angular rates, and returns the angular speed's share. */
    private double proveTurn(Path path, Turn rotation, double[] most) {
        Bounds bounds = path.bounds;
        double[][] rates = rotation.velocity();
        double speed = 0;
        for (int order = 1; order <= (bounds.limitsJerk ? 3 : 2); order++) {
            rates = order == 1 ? rates : derivatives(rates);
            double slack = rotation.remainder(order)
                    + Quintic.NOISE[order] * path.rounding[positions.length] / Math.pow(end - start, order);
            speed = order == 1 ? (Quintic.longest(rates) + 2 * slack) * bounds.angularSpeed : speed;
            for (int axis = 0; axis < 3; axis++) {
                double limit = bounds.perColumn[order - 1][positions.length + axis];
                most[order - 1] = Math.max(most[order - 1], (Quintic.largest(rates[axis]) + slack) * limit);
            }
        }
        return speed;
    }
}
