package bspline.fit.trace;

import bspline.api.internal.piece.Points;
import java.util.Arrays;
import java.util.List;

/**
 * Tries to bring one cubic, or two that join smoothly, within the tolerance of a stretch. Gauss–Newton steps lower the weighted
 * squares of the distances of a few points, and Lawson's weights turn that into lowering the largest. When those points are near
 * enough, the whole stretch is put to the proof, and the places that fail it join them. Not thread-safe.
 */
final class MinimaxFit {
    private static final int MAX_STEPS = 24;
    private static final int MAX_PROOFS = 5;

    /** The share of the tolerance that the points must keep to, which leaves some for the places between them. */
    private static final double MARGIN = 0.97;

    private static final double FIRST_DAMPING = 1e-3;
    private static final double LEAST_DAMPING = 1e-7;

    /**
     * The outcome of one fit.
     *
     * @param segments none if the fit failed
     * @param error about the least that these cubics could reach, in tolerances
     */
    record Attempt(List<Segment> segments, double error) {
        boolean holds() {
            return !segments.isEmpty();
        }
    }

    private final Polyline line;
    private final FitPoints points;
    private final DistanceProof proof;
    private final GaussNewtonStep step;
    private double[] errors;
    private double[] spareErrors;
    private double[] spareFeet;
    private Cubic[] chain = {};

    MinimaxFit(Polyline line) {
        this.line = line;
        points = new FitPoints(line);
        proof = new DistanceProof(line, points);
        step = new GaussNewtonStep(line.dimension);
        errors = new double[points.feet.length];
        spareErrors = new double[errors.length];
        spareFeet = new double[errors.length];
    }

    /** Fits one cubic. */
    Attempt single(Joint start, Joint end) {
        double[] from = start.pointOn(line);
        double[] to = end.pointOn(line);
        double handle = line.length(start.position(), end.position()) / 3;
        points.reset(start.position());
        points.spread(start.position(), end.position(), 0);
        points.feet[points.size - 1] = 1;
        double[] leaving = start.tangent();
        double[] arriving = end.tangent();
        double[] chord = Points.unit(Points.minus(to, from));
        chain = new Cubic[] {
            new Cubic(
                    from,
                    Points.plus(from, handle, leaving == null ? chord : leaving),
                    Points.plus(to, -handle, arriving == null ? chord : arriving),
                    to)
        };
        // The first step is plain least squares, at parameters in step with the progress.
        Cubic[] plain = step.from(chain, start, end, points, 1);
        chain = isFair(plain, start, end) ? plain : chain;
        return improve(start, end);
    }

    /** Goes on from the last {@link #single} fit, and lets the segment before it and their joint move too. */
    Attempt withFreeJoint(Joint start, Cubic before, Joint end) {
        double joint = points.positions[0];
        for (int i = 0; i < points.size; i++) {
            points.feet[i] += 1;
            points.weights[i] = 1;
        }
        points.add(start.position(), 0, 1);
        points.spread(start.position(), joint, 0);
        chain = new Cubic[] {before, chain[0]};
        return improve(start, end);
    }

    private Attempt improve(Joint start, Joint end) {
        double damping = FIRST_DAMPING;
        int proofs = 0;
        measure(chain, points.feet, errors);
        boolean fair = isFair(chain, start, end);
        for (int round = 0; round < MAX_STEPS && damping < 10; round++) {
            double largest = largest(errors);
            // A first step or two cost little, and make a fit that holds with ease a close one.
            if (largest <= MARGIN * line.tolerance && fair && round > 0) {
                List<Segment> segments = proved(start, end);
                boolean added = proof.addWorst();
                if (!segments.isEmpty() || !added || ++proofs == MAX_PROOFS) {
                    return new Attempt(segments, segments.isEmpty() ? 1 : largest / line.tolerance);
                }
                measure(chain, points.feet, errors);
            }
            double before = meanSquare(errors);
            Cubic[] next = step.from(chain, start, end, points, Math.min(1, damping));
            measure(next, spareFeet, spareErrors);
            double after = meanSquare(spareErrors);
            boolean stillFair = isFair(next, start, end);
            if (!(after <= before * 1.001) || (fair && !stillFair)) {
                damping *= 20;
                continue;
            }
            accept(next);
            fair = stillFair;
            damping = Math.max(LEAST_DAMPING, damping / 8);
            if (after > 0.6 * before) {
                // At its minimum the weighted mean square is a lower bound of the least largest distance.
                if (after > 0.85 * before && Math.sqrt(after) > (round < 4 ? 1.5 : 1) * line.tolerance) {
                    break;
                }
                reweigh();
            }
        }
        return new Attempt(
                List.of(), Math.max(1, Math.sqrt(largest(errors) * Math.sqrt(meanSquare(errors))) / line.tolerance));
    }

    private void accept(Cubic[] next) {
        chain = next;
        double[] feet = points.feet;
        points.feet = spareFeet;
        spareFeet = feet;
        double[] old = errors;
        errors = spareErrors;
        spareErrors = old;
    }

    /** Moves each point's foot to these cubics, and measures its distance. */
    private void measure(Cubic[] cubics, double[] feet, double[] distances) {
        int last = points.size - 1;
        for (int i = 0; i <= last; i++) {
            double u = i == 0 ? 0 : i == last ? cubics.length : points.feet[i];
            for (int k = 0; k < 3 && i > 0 && i < last; k++) {
                int piece = u > 1 ? 1 : 0;
                double change = cubics[piece].footStep(points.points[i], u - piece);
                u = Math.max(0, Math.min(cubics.length, u + change));
                if (Math.abs(change) < 1e-4) {
                    break;
                }
            }
            feet[i] = u;
            distances[i] =
                    u > 1 ? cubics[1].distance(points.points[i], u - 1) : cubics[0].distance(points.points[i], u);
        }
        // The start was settled before, and cannot be mended here.
        distances[0] = 0;
    }

    private double largest(double[] distances) {
        double largest = 0;
        for (int i = 0; i < points.size; i++) {
            largest = Math.max(largest, distances[i]);
        }
        return largest;
    }

    private double meanSquare(double[] distances) {
        double sum = 0;
        double weight = 0;
        for (int i = 1; i < points.size; i++) {
            sum += points.weights[i] * distances[i] * distances[i];
            weight += points.weights[i];
        }
        return sum / weight;
    }

    private void reweigh() {
        double largest = largest(errors);
        double heaviest = 0;
        for (int i = 1; i < points.size && largest > 0; i++) {
            points.weights[i] *= errors[i] / largest;
            heaviest = Math.max(heaviest, points.weights[i]);
        }
        // No weight falls so far that its point could not come back.
        for (int i = 0; i < points.size && heaviest > 0; i++) {
            points.weights[i] = Math.max(0.003, Math.min(1, points.weights[i] / heaviest));
        }
    }

    private static boolean isFair(Cubic[] cubics, Joint start, Joint end) {
        Cubic last = cubics[cubics.length - 1];
        return cubics[0].isFair()
                && (cubics.length == 1 || last.isFair())
                && follows(start, cubics[0].control(0), cubics[0].control(1))
                && follows(end, last.control(2), last.control(3));
    }

    private static boolean follows(Joint joint, double[] from, double[] to) {
        double[] tangent = joint.tangent();
        return tangent == null || Points.dot(Points.minus(to, from), tangent) > 0;
    }

    private List<Segment> proved(Joint start, Joint end) {
        double joint = end.position();
        if (chain.length == 2) {
            int after = 1;
            while (points.feet[after] <= 1) {
                after++;
            }
            joint = line.nearest(chain[0].control(3), points.positions[after - 1], points.positions[after]);
            if (!(joint > start.position() && joint < end.position())) {
                return List.of();
            }
        }
        Segment[] segments = new Segment[chain.length];
        segments[0] = new Segment(chain[0], start, joint, proof.bound(chain[0], start.position(), joint, 0));
        if (chain.length == 2) {
            segments[1] = new Segment(
                    chain[1], segments[0].end(), end.position(), proof.bound(chain[1], joint, end.position(), 1));
        }
        return Arrays.stream(segments).allMatch(segment -> segment.holds(line)) ? List.of(segments) : List.of();
    }

    /** Returns the segment up to about a position, with its proof; its distance is beyond the tolerance if that fails. */
    Segment cut(Segment whole, double position) {
        Joint start = whole.start();
        points.reset(start.position());
        points.spread(start.position(), whole.to(), 0);
        points.feet[points.size - 1] = 1;
        points.add(position, line.length(start.position(), position) / line.length(start.position(), whole.to()), 1);
        chain = new Cubic[] {whole.cubic()};
        measure(chain, points.feet, errors);
        measure(chain, points.feet, errors);
        double u = points.feet[Arrays.binarySearch(points.positions, 0, points.size, position)];
        Cubic cubic = whole.cubic().until(u);
        for (int i = 0; i < points.size; i++) {
            points.feet[i] /= u;
        }
        double distance = u > 0 ? proof.bound(cubic, start.position(), position, 0) : Double.POSITIVE_INFINITY;
        proof.addWorst();
        return new Segment(cubic, start, position, distance);
    }
}
