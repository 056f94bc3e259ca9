package bspline.fit.pipeline;

import bspline.api.Curve;
import bspline.api.Motion;
import bspline.api.Spline;
import bspline.api.Uncertainty;
import bspline.api.fit.FitReport;
import bspline.api.internal.Unwrapper;
import bspline.fit.source.SampleSource;
import java.util.Optional;
import java.util.Set;

/** How a fit gets from screened samples to a curve. The stages before and after are the same for every strategy. */
interface FitStrategy {
    /**
     * A result that is yet to be checked.
     *
     * @param followsTheData false if the report already says why it is far from them, which a check would take for a swing
     */
    record Draft<S extends Spline>(
            S curve, FitReport.Builder report, Optional<Uncertainty> uncertainty, boolean followsTheData) {
        Draft(S curve, FitReport.Builder report) {
            this(curve, report, Optional.empty(), true);
        }
    }

    /** Returns the strategy for samples that were unwrapped so. Only one that holds measurements of its own changes. */
    default FitStrategy after(Unwrapper.Unwrapped angles) {
        return this;
    }

    /** Fits one source, and reports the errors from another, which differs if a drift was taken out. */
    Draft<Curve> curve(SampleSource source, SampleSource measured, Set<Integer> angles);

    Draft<Motion> motion(ScreenedMotion motion);

    /** Tells whether the samples may be noisy. An angle's turn is then judged by its neighbours, and again by the curve. */
    boolean allowsForNoise();

    /** Returns what to do about a curve of this strategy that swings. */
    String remedyForSwings();
}
