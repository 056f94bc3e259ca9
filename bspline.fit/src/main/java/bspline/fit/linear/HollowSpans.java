package bspline.fit.linear;

import bspline.api.KnotVector;
import bspline.api.fit.SampleSums;
import java.util.Arrays;

/** Finds, from sums alone, the spans that hold no sample or only some at their very ends. */
final class HollowSpans {
    /** The value of 4u(1 − u) at a twentieth of a span from either end. */
    private static final double AT_THE_ENDS = 0.2;

    private HollowSpans() {}

    // The first and last functions of a span meet nowhere else. With u from 0 to 1 across it, their entry of AᵀWA is
    //   Σ w (4u(1 − u))ᵈ × their product at u = ½
    // so it tells how much weight lies in the middle.
    // A span is hollow if that is less than one sample near an end gives.
    /** Returns the start and end of the widest run of such spans, or two zeros. */
    static double[] widest(SampleSums sums) {
        KnotVector knots = sums.knots();
        int d = knots.degree();
        double[] band = sums.band();
        double[] support = sums.support();
        double meanWeight = Arrays.stream(band).sum() / Math.max(1, sums.count());
        double[] widest = {0, 0};
        double from = knots.start();
        for (int span = d; span < knots.controlCount(); span++) {
            double right = knots.knot(span + 1);
            // Samples may be much lighter here than on average.
            double weight = Math.min(meanWeight, Math.min(support[span - d], support[span % support.length]));
            double least = d == 0 || right == knots.knot(span)
                    ? 0
                    : weight * Math.pow(AT_THE_ENDS, d) * productAtMiddle(knots, span);
            from = band[(span - d) * (2 * d + 1) + 2 * d] <= least ? from : right;
            widest = right - from > widest[1] - widest[0] ? new double[] {from, right} : widest;
        }
        return widest;
    }

    private static double productAtMiddle(KnotVector knots, int span) {
        double left = knots.knot(span);
        double right = knots.knot(span + 1);
        double half = (right - left) / 2;
        double product = 1;
        for (int k = 0; k < knots.degree(); k++) {
            product *= half / (right - knots.knot(span - k)) * (half / (knots.knot(span + 1 + k) - left));
        }
        return product;
    }
}
