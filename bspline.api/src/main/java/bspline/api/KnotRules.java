package bspline.api;

/** The rules that every knot vector obeys. */
final class KnotRules {
    // Far below the length of the largest array, so that index arithmetic cannot overflow.
    private static final int MAX_CONTROLS = 1 << 30;

    private KnotRules() {}

    static void requireControls(int degree, int controls, int least) {
        if (controls < least || controls > MAX_CONTROLS) {
            throw new InvalidValueException(
                    "degree " + degree + " needs " + least + " to " + MAX_CONTROLS + " control points, got " + controls,
                    controls);
        }
    }

    /** Tells whether a step from one knot to the next is a span. A subnormal one has no finite reciprocal. */
    static boolean isSpan(double step) {
        return step >= Double.MIN_NORMAL;
    }

    static void requireValid(int degree, double[] knots) {
        if (knots.length < 2 * (degree + 1)) {
            throw new InvalidValueException(
                    "degree " + degree + " needs at least " + 2 * (degree + 1) + " knots, got " + knots.length,
                    knots.length);
        }
        requireSteps(degree, knots, 0, knots.length - 1);
        requireEnds(degree, knots);
    }

    /** Checks each step between these two knots. */
    static void requireSteps(int degree, double[] knots, int first, int last) {
        for (int i = first + 1; i <= last; i++) {
            if (!isSpan(knots[i] - knots[i - 1])) {
                requireRepeat(degree, knots, i);
            }
        }
    }

    static void requireEnds(int degree, double[] knots) {
        int last = knots.length - 1;
        requireFinite(knots, 0);
        requireFinite(knots, last);
        if (Double.isInfinite(knots[last] - knots[0])) {
            throw new InvalidValueException(
                    "knots " + knots[0] + " and " + knots[last] + " are too far apart; rescale the times",
                    last,
                    knots[last]);
        }
        if (knots[degree] == knots[last - degree]) {
            throw new InvalidValueException(
                    "the domain is empty: knots " + degree + " to " + (last - degree) + " are all " + knots[degree]
                            + "; at least one span between them must have a length",
                    degree,
                    knots[degree]);
        }
    }

    private static void requireRepeat(int degree, double[] knots, int i) {
        requireFinite(knots, i - 1);
        requireFinite(knots, i);
        if (knots[i] < knots[i - 1]) {
            throw new InvalidValueException(
                    "knots must not decrease, but knot " + i + " is " + knots[i] + " after " + knots[i - 1]
                            + "; sort them",
                    i,
                    knots[i]);
        }
        if (knots[i] > knots[i - 1]) {
            throw new InvalidValueException(
                    "knots " + knots[i - 1] + " and " + knots[i] + " are too close; rescale the times", i, knots[i]);
        }
        if (i > degree && knots[i] == knots[i - degree - 1]) {
            throw new InvalidValueException(
                    "knot " + knots[i] + " appears more than " + (degree + 1)
                            + " times (degree + 1); remove the extra copies",
                    i,
                    knots[i]);
        }
    }

    private static void requireFinite(double[] knots, int i) {
        if (!Double.isFinite(knots[i])) {
            throw new InvalidValueException("knots must be finite, but knot " + i + " is " + knots[i], i, knots[i]);
        }
    }

    static void requirePeriodic(int degree, double[] knots) {
        int spans = knots.length - 2 * degree - 1;
        double period = knots[degree + spans] - knots[degree];
        double rounding = 16 * Math.ulp(Math.max(Math.abs(knots[0]), Math.abs(knots[knots.length - 1])));
        for (int i = spans; i < knots.length; i++) {
            if (Math.abs(knots[i] - knots[i - spans] - period) > rounding) {
                throw new InvalidValueException(
                        "periodic knots must repeat after one period, " + period + ", but knot " + i + " is " + knots[i]
                                + " and knot " + (i - spans) + " is " + knots[i - spans],
                        i,
                        knots[i]);
            }
        }
    }
}
