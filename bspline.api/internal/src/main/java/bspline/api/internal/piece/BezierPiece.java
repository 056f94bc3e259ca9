package bspline.api.internal.piece;

import bspline.api.InvalidValueException;
import bspline.api.KnotVector;
import bspline.api.Nurbs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A stretch of a curve as one Bézier segment A(u) / w(u), for u from 0 to 1. Geometry is written against this, and so serves
 * polynomial and rational curves alike: a polynomial piece has the constant w = 1. Immutable; its arrays are only to be read.
 */
public final class BezierPiece {
    /** Extrema nearer than this to each other or to an end are one place, as those of a cusp are. */
    private static final double SAME_PLACE = 1e-9;

    private final double start;
    private final double end;
    private final double[][] columns;
    private final double[] weights;
    private final double[][] heading;
    private final double noise;

    private BezierPiece(
            double start, double end, double[][] columns, double[] weights, double[][] heading, double noise) {
        this.start = start;
        this.end = end;
        this.columns = columns;
        this.weights = weights;
        this.heading = heading;
        this.noise = noise;
    }

    /** Returns a piece for each span that has a duration. */
    public static List<BezierPiece> of(Nurbs curve) {
        return of(curve, new double[curve.dimension()]);
    }

    /** As {@link #of(Nurbs)}, with the coordinates measured from a point. */
    public static List<BezierPiece> of(Nurbs curve, double[] origin) {
        KnotVector knots = curve.knots();
        List<BezierPiece> pieces = new ArrayList<>();
        for (int span = knots.degree(); span < knots.controlCount(); span++) {
            if (knots.knot(span) < knots.knot(span + 1)) {
                pieces.add(of(curve, span, origin));
            }
        }
        return pieces;
    }

    /** Returns the piece of one span that has a duration, with the coordinates measured from a point. */
    public static BezierPiece of(Nurbs curve, int span, double[] origin) {
        int d = curve.degree();
        int first = span - d;
        int dimension = curve.dimension();
        double[] local = new double[dimension];
        double heaviest = 0;
        double largest = 0;
        boolean rational = false;
        for (int i = first; i <= span; i++) {
            heaviest = Math.max(heaviest, curve.weight(i));
            rational |= curve.weight(i) != curve.weight(first);
            for (int c = 0; c < dimension; c++) {
                largest = Math.max(largest, Math.abs(curve.control(c, i)));
                local[c] = curve.control(c, i);
            }
        }
        double[][] lifted = lift(curve, span, origin, heaviest, 0);
        double[] weights = rational ? lifted[dimension] : new double[] {1};
        // From a point of the span itself, and from the derivative's own control points, so that a short span loses no
        // digits.
        double[][] rates = lift(curve, span, local, heaviest, 1);
        double[][] near = rational ? lift(curve, span, local, heaviest, 0) : lifted;
        double start = curve.knots().knot(span);
        double end = curve.knots().knot(span + 1);
        double[][] heading = new double[dimension][];
        for (int c = 0; c < dimension; c++) {
            heading[c] = Points.times(
                    end - start,
                    rational
                            ? Points.plus(
                                    Bernstein.product(rates[c], weights),
                                    -1,
                                    Bernstein.product(near[c], rates[dimension]))
                            : rates[c]);
        }
        return new BezierPiece(
                start, end, Arrays.copyOf(lifted, dimension), weights, heading, 4 * d * Math.ulp(largest));
    }

    private static double[][] lift(Nurbs curve, int span, double[] origin, double heaviest, int order) {
        int first = span - curve.degree();
        BezierExtractor extractor = new BezierExtractor(
                curve.knots(),
                (c, unused, k) -> curve.weight(first + k)
                        / heaviest
                        * (c < origin.length ? curve.control(c, first + k) - origin[c] : 1),
                order);
        double[][] lifted = new double[origin.length + 1][extractor.degree() + 1];
        for (int c = 0; c < lifted.length; c++) {
            extractor.extract(c, span, lifted[c]);
        }
        return lifted;
    }

    public double start() {
        return start;
    }

    public double end() {
        return end;
    }

    /** Returns the time at u, exactly at both ends. */
    public double time(double u) {
        return u >= 1 ? end : Math.min(end, start + u * (end - start));
    }

    /** Returns u at a time, or that of the nearer end. */
    public double parameter(double time) {
        return time >= end ? 1 : time <= start ? 0 : (time - start) / (end - start);
    }

    public int degree() {
        return columns[0].length - 1;
    }

    public int dimension() {
        return columns.length;
    }

    public boolean isRational() {
        return weights.length > 1;
    }

    /** Returns the Bernstein coefficients of A, as {@code [column][k]}. */
    public double[][] numerator() {
        return columns;
    }

    /** Returns the Bernstein coefficients of w; a polynomial piece has only the 1. */
    public double[] denominator() {
        return weights;
    }

    /** Returns the Bernstein coefficients of A′w − Aw′, which is the derivative by u times w². */
    public double[][] heading() {
        return heading;
    }

    /** Returns the size of a derivative by u that the rounding of the control points can explain. */
    public double noise() {
        return noise;
    }

    /** Returns a coordinate of Bézier control point k. The piece lies in the hull of those. */
    public double control(int column, int k) {
        return isRational() ? columns[column][k] / weights[k] : columns[column][k];
    }

    /** Returns Bézier control point k. */
    public double[] control(int k) {
        double[] point = new double[dimension()];
        for (int c = 0; c < point.length; c++) {
            point[c] = control(c, k);
        }
        return point;
    }

    public double value(int column, double u) {
        double value = Bernstein.value(columns[column], u);
        return isRational() ? value / Bernstein.value(weights, u) : value;
    }

    public double[] point(double u) {
        double[] point = new double[columns.length];
        for (int c = 0; c < point.length; c++) {
            point[c] = value(c, u);
        }
        return point;
    }

    /** Returns one column's derivative by u. */
    public double rate(int column, double u) {
        double weight = isRational() ? Bernstein.value(weights, u) : 1;
        return Bernstein.value(heading[column], u) / (weight * weight);
    }

    /** Returns the derivative by u. */
    public double[] velocity(double u) {
        double[] velocity = new double[columns.length];
        for (int c = 0; c < velocity.length; c++) {
            velocity[c] = rate(c, u);
        }
        return velocity;
    }

    /** Returns the stretch between two values of u, as a piece of its own. */
    public BezierPiece part(double from, double to) {
        double[][] points = new double[columns.length][];
        double[][] rates = new double[columns.length][];
        for (int c = 0; c < points.length; c++) {
            points[c] = Bernstein.part(columns[c], from, to);
            rates[c] = Points.times(to - from, Bernstein.part(heading[c], from, to));
        }
        return new BezierPiece(
                time(from),
                time(to),
                points,
                isRational() ? Bernstein.part(weights, from, to) : weights,
                rates,
                noise * (to - from));
    }

    /** Returns a piece of one column as its graph, with {@code shift + scale * time} as a first column. */
    public BezierPiece graph(double shift, double scale) {
        double[] times = Bernstein.product(new double[] {shift + scale * start, shift + scale * end}, weights);
        double[] pace = Points.times(scale * (end - start), Bernstein.product(weights, weights));
        int degree = Math.max(times.length - 1, degree());
        int rates = Math.max(pace.length, heading[0].length) - 1;
        return new BezierPiece(
                start,
                end,
                new double[][] {Bernstein.raised(times, degree), Bernstein.raised(columns[0], degree)},
                isRational() ? Bernstein.raised(weights, degree) : weights,
                new double[][] {Bernstein.raised(pace, rates), Bernstein.raised(heading[0], rates)},
                0);
    }

    /** Cuts the piece where any column turns. A part cannot meet itself, its ends span its box, and any cusp is at an end. */
    public List<BezierPiece> monotoneParts() {
        DoubleStream.Builder turns = DoubleStream.builder();
        for (double[] column : heading) {
            for (double u : SignChanges.of(column)) {
                turns.add(u);
            }
        }
        double[] cuts = turns.build().toArray();
        Arrays.sort(cuts);
        List<BezierPiece> parts = new ArrayList<>();
        double from = 0;
        for (double cut : cuts) {
            if (cut - from > SAME_PLACE && 1 - cut > SAME_PLACE) {
                parts.add(part(from, cut));
                from = cut;
            }
        }
        parts.add(from == 0 ? this : part(from, 1));
        return parts;
    }

    /** Returns a bound of the distance between the piece and its chord, both ways: that of the furthest control point. */
    public double flatness() {
        int d = degree();
        double chord = 0;
        for (int c = 0; c < columns.length; c++) {
            chord += square(control(c, d) - control(c, 0));
        }
        double furthest = 0;
        for (int k = 1; k < d; k++) {
            double along = 0;
            for (int c = 0; c < columns.length; c++) {
                along += (control(c, k) - control(c, 0)) * (control(c, d) - control(c, 0));
            }
            double share = chord > 0 ? Math.max(0, Math.min(1, along / chord)) : 0;
            double squares = 0;
            for (int c = 0; c < columns.length; c++) {
                squares += square(control(c, k) - control(c, 0) - share * (control(c, d) - control(c, 0)));
            }
            furthest = Math.max(furthest, squares);
        }
        return Math.sqrt(furthest);
    }

    /**
     * Returns the cosine of the widest angle between any tangent and their mean, or a lower bound of it. It is 1 for a piece
     * at rest.
     */
    public double alignment() {
        double[] sum = new double[heading.length];
        for (int c = 0; c < sum.length; c++) {
            for (double coefficient : heading[c]) {
                sum[c] += coefficient;
            }
        }
        return alignment(Points.unit(sum));
    }

    /** As {@link #alignment()}, about a unit vector. */
    public double alignment(double[] axis) {
        double still = square(noise * leastSquareWeight());
        double least = 1;
        for (int k = 0; k < heading[0].length; k++) {
            double along = 0;
            double squares = 0;
            for (int c = 0; c < axis.length; c++) {
                along += heading[c][k] * axis[c];
                squares += square(heading[c][k]);
            }
            least = squares > still ? Math.min(least, along / Math.sqrt(squares)) : least;
        }
        return least;
    }

    double leastSquareWeight() {
        double least = weights[0];
        for (double weight : weights) {
            least = Math.min(least, weight);
        }
        return least * least;
    }

    /**
     * Checks that squares of a curve's coordinates, and of their rounding, stay in range.
     *
     * @throws InvalidValueException if they do not
     */
    public static void requireModerate(Nurbs curve) {
        double resolution = curve.resolution();
        if (resolution > 1e60 || (resolution < 1e-80 && resolution > 2 * Double.MIN_NORMAL)) {
            throw new InvalidValueException(
                    "geometry needs coordinates of about 1e-65 to 1e70 in size, and this curve's are near "
                            + (float) Math.log10(1e12 * resolution) + " as a power of ten; rescale them",
                    resolution);
        }
    }

    private static double square(double x) {
        return x * x;
    }
}
