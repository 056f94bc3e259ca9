package bspline.fit.choice;

import bspline.api.KnotVector;
import bspline.fit.smoother.Signal;
import bspline.fit.source.Source;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A least-squares problem to solve, and how it was arrived at.
 *
 * @param target what the curve is fitted to: the samples, or points of the signals
 * @param penalty the λ to solve with
 * @param lambda the λ to report, if there is smoothing
 * @param signals one for each column group, if the smoothing is already done
 */
public record Choice(
        KnotVector knots,
        Source target,
        double penalty,
        OptionalDouble lambda,
        List<Signal> signals,
        List<String> warnings) {}
