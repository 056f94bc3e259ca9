package bspline.fit.timing;

import bspline.api.InvalidValueException;
import bspline.api.KnotVector;
import bspline.api.Motion;
import bspline.api.Nurbs;
import bspline.api.Rotation;
import bspline.api.internal.MotionParts;
import bspline.api.internal.piece.BezierPiece;
import bspline.api.internal.piece.Points;
import bspline.api.internal.piece.VectorPiece;
import bspline.fit.timing.Step.Link;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays a first grid on a path, and cuts it into runs wherever it cannot be passed without a stop. */
final class Runs {
    /** How much the derivative changes within a step, as a share of its size. */
    private static final double CHANGE = 0.12;

    private static final int PROBES = 4;
    private static final int MAX_STEPS_IN_A_SPAN = 64;

    /** Directions that differ by less are the same, and a derivative that is this small beside its span's is zero. */
    private static final double SAME = 1e-9;

    /** A span, by its nodes, and how far the rounding of the control points can move its first derivative. */
    private record Span(List<Node> nodes, double size, double noise) {
        Node last() {
            return nodes.get(nodes.size() - 1);
        }

        double length() {
            return last().s - nodes.get(0).s;
        }
    }

    private final Path path;
    private final @Nullable Nurbs position;
    private final double rounding;

    private Runs(Path path) {
        this.path = path;
        position = MotionParts.path(path.shape).orElse(null);
        rounding = 4 * Points.norm(path.rounding);
    }

    static List<List<Step>> of(Path path, StepCount budget) {
        Runs maker = new Runs(path);
        KnotVector knots = path.shape.knots();
        List<List<Step>> runs = new ArrayList<>();
        Span before = null;
        Node pen = path.node(0);
        for (int i = knots.degree(); i < knots.controlCount(); i++) {
            if (knots.knot(i) == knots.knot(i + 1)) {
                continue;
            }
            Span span = maker.span(i);
            maker.requireUnbroken(pen, span.nodes.get(0));
            budget.add(span.nodes.size() - 1);
            pen = span.last();
            if (span.size > span.noise) {
                Link link = before == null ? null : maker.link(before, span);
                if (before != null) {
                    // The pieces on both sides share a control point, and each is proved with it.
                    System.arraycopy(span.nodes.get(0).point, 0, before.last().point, 0, pen.point.length);
                }
                if (link == null) {
                    runs.add(new ArrayList<>());
                }
                for (int k = 1; k < span.nodes.size(); k++) {
                    runs.get(runs.size() - 1)
                            .add(new Step(
                                    span.nodes.get(k - 1),
                                    span.nodes.get(k),
                                    k > 1 || link == null ? Link.SAME : link));
                }
                before = span;
            }
        }
        if (runs.isEmpty()) {
            throw new InvalidValueException("the path never moves, so it has nothing to time; give one that does", 0);
        }
        return runs;
    }

    private void requireUnbroken(Node before, Node after) {
        int positions = path.bounds.positions;
        double slack = rounding + 4 * Math.ulp(after.s) * Points.norm(before.first);
        boolean moves = Points.distance(Arrays.copyOf(before.point, positions), Arrays.copyOf(after.point, positions))
                > SAME * path.extent + 8 * slack;
        if (moves || (path.shape instanceof Motion && rotation(before).angleTo(rotation(after)) > SAME + 8 * slack)) {
            throw new InvalidValueException(
                    "the path jumps at time " + path.format(after.s) + ", which no motion can follow; time its parts",
                    after.s);
        }
    }

    private static Rotation rotation(Node node) {
        return MotionParts.rotation(node.point);
    }

    private Span span(int index) {
        KnotVector knots = path.shape.knots();
        double start = knots.knot(index);
        double length = knots.knot(index + 1) - start;
        Node[] probes = new Node[PROBES + 1];
        Arrays.setAll(
                probes,
                k -> k < PROBES
                        ? path.node(Math.min(start + length * k / PROBES, Math.nextDown(knots.knot(index + 1))))
                        : path.nodeBefore(knots.knot(index + 1)));
        double size = 0;
        double change = 0;
        for (int k = 0; k <= PROBES; k++) {
            size = Math.max(size, Points.norm(probes[k].first));
            change += k == 0 ? 0 : Points.distance(probes[k].first, probes[k - 1].first);
        }
        int steps = (int) Math.min(MAX_STEPS_IN_A_SPAN, Math.ceil(change / (CHANGE * size)));
        double[] slowest = position == null
                ? new double[0]
                : new VectorPiece(BezierPiece.of(position, index, new double[position.dimension()])
                                .heading())
                        .extrema();
        List<Node> nodes = new ArrayList<>(List.of(probes[0]));
        // A cusp or a sharp bend lies where the speed is least, and could slip between even steps.
        for (int k = 0; k <= slowest.length; k++) {
            double from = (nodes.get(nodes.size() - 1).s - start) / length;
            double to = k < slowest.length ? slowest[k] : 1;
            if (k == slowest.length || (steps > 1 && to - from > 1e-4 && to < 1 - 1e-4)) {
                int count = Math.max(1, (int) Math.ceil((to - from) * steps));
                for (int j = 1; j < count || (j == count && k < slowest.length); j++) {
                    double s = start + length * (from + (to - from) * j / count);
                    if (s > nodes.get(nodes.size() - 1).s && s < probes[PROBES].s) {
                        nodes.add(path.node(s));
                    }
                }
            }
        }
        nodes.add(probes[PROBES]);
        Span span = new Span(nodes, size, rounding * knots.degree() / length);
        nodes.forEach(node -> settle(node, span));
        for (int k = 1; k < nodes.size() - 1; k++) {
            capAtRest(nodes.get(k), nodes.get(k - 1), nodes.get(k + 1));
        }
        return span;
    }

    /** Makes a derivative that is zero but for rounding exactly so, in the position and in the rotation each. */
    private void settle(Node node, Span span) {
        int[] parts = {0, path.bounds.positions, path.bounds.columns};
        for (int k = 0; k < 2; k++) {
            if (Math.sqrt(Bounds.dot(node.first, node.first, parts[k], parts[k + 1]))
                    <= SAME * span.size + span.noise) {
                Arrays.fill(node.first, parts[k], parts[k + 1], 0);
                node.cap = path.bounds.cap(node);
            }
        }
    }

    /** No limit on a velocity bounds the pace where the path is at rest. */
    private static void capAtRest(Node node, Node before, Node after) {
        node.cap = Points.norm(node.first) == 0 ? Math.min(node.cap, Math.max(before.cap, after.cap)) : node.cap;
    }

    /** Returns how the parameter goes on from one span into the next, or nothing if the path must stop between them. */
    private @Nullable Link link(Span before, Span after) {
        Node left = before.last();
        Node right = after.nodes.get(0);
        double squares = Points.dot(right.first, right.first);
        if (squares == 0 || Points.norm(left.first) == 0) {
            // A cusp of one smooth parametrisation is passed with a velocity of zero, and any acceleration.
            boolean smooth = squares == 0
                    && Points.norm(left.first) == 0
                    && Points.norm(left.second) > 1e-3 * before.size / before.length()
                    && Points.distance(left.second, right.second) <= bendNoise(before, after, 1);
            capAtRest(left, before.nodes.get(before.nodes.size() - 2), after.nodes.get(1));
            capAtRest(right, before.nodes.get(before.nodes.size() - 2), after.nodes.get(1));
            return smooth ? Link.SAME : null;
        }
        double ratio = Points.dot(left.first, right.first) / squares;
        double kink = Points.norm(Points.plus(left.first, -ratio, right.first));
        double shift = 4 * Math.ulp(left.s) * Points.norm(left.second);
        if (!(ratio > 0) || kink > SAME * before.size + before.noise + ratio * after.noise + shift) {
            return null;
        }
        double[] bend = Points.plus(left.second, -ratio * ratio, right.second);
        double drift = Points.dot(bend, right.first) / squares;
        boolean curvatureJumps = Points.norm(Points.plus(bend, -drift, right.first)) > bendNoise(before, after, ratio);
        return path.bounds.limitsJerk && curvatureJumps ? null : new Link(ratio, drift);
    }

    private double bendNoise(Span before, Span after, double ratio) {
        double share = 100 * SAME + 64 * Math.ulp(after.last().s) / before.length();
        int degree = path.shape.degree();
        return (share * before.size + 4 * degree * before.noise) / before.length()
                + ratio * ratio * 4 * degree * after.noise / after.length();
    }
}
