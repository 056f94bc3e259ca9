package bspline.fit.pipeline;

import bspline.api.Curve;
import bspline.api.Diagnostic;
import bspline.api.OutsideDomainException;
import bspline.api.Samples;
import bspline.api.SolvedCurve;
import bspline.api.Uncertainty;
import bspline.api.fit.Fit;
import bspline.api.fit.FitOptions;
import bspline.api.fit.Intervals;
import bspline.api.fit.SampleSums;
import bspline.api.internal.Unwrapper;
import bspline.fit.linear.FitSession;
import bspline.fit.screen.OutlierScreen;
import bspline.fit.source.CycleDrift;
import bspline.fit.source.HeldSamples;
import bspline.fit.source.PeriodFolding;
import bspline.fit.source.SampleSource;
import bspline.fit.source.StreamedSamples;
import bspline.fit.source.SummedSamples;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Takes a curve of independent columns through the stages, whatever its source. */
public record CurveFitting(FitSession session) {
    private static final int MAX_REFITS = 3;

    /** Sums cannot be screened or checked, and leave no errors of single samples to report. */
    public SolvedCurve solve(SampleSums sums) {
        FitOptions options = session.options();
        SummedSamples source = new SummedSamples(sums, options.constraints());
        SolvedPart part = FitPlan.forSums(session, sums).solve(List.of(source)).get(0);
        List<Diagnostic> warnings = Stream.concat(part.warnings().stream(), session.diagnostics().stream())
                .toList();
        SolvedCurve solved =
                SolvedCurve.ofDiagnosed(part.curve(), part.estimate().solver(), warnings);
        if (part.choice().lambda().isPresent()) {
            solved = solved.withLambda(part.choice().penalty());
        }
        if (!options.wantsUncertainty()) {
            return solved;
        }
        Uncertainty uncertainty = part.noise()
                .uncertainty(
                        source.norms(part.curve()), sums.squares().orElseThrow().counted());
        return solved.withUncertainty(uncertainty, standardErrors(part.curve(), uncertainty));
    }

    /** Folds the samples onto any stated period and unwraps their angles, and tells of the result in the given terms. */
    public Fit<Curve> fit(Samples given) {
        return fit(given, FitPlan.forSamples(session, given), session.options().loss() == FitOptions.Loss.SQUARES);
    }

    public Fit<Curve> fit(Samples values, Samples slopes) {
        return fit(values, FitPlan.forSlopes(session, values, slopes), false);
    }

    /** Only where the curve follows the values' mean, and nothing else, may cycles be brought to one level and size. */
    private Fit<Curve> fit(Samples given, FitStrategy planned, boolean levelsCycles) {
        FitOptions options = session.options();
        CycleDrift.Removed drift = CycleDrift.from(given, options);
        boolean detrends = levelsCycles && options.choosesSmoothing() && drift.drifts();
        PeriodFolding folding = PeriodFolding.of(detrends ? drift.samples() : given, options);
        Unwrapper.Unwrapped angles = session.services()
                .unwrapper()
                .unwrap(
                        folding.cycle(),
                        options.degree(),
                        options.isPeriodic(),
                        planned.allowsForNoise() || options.isRobust());
        FitStrategy strategy = planned.after(angles);
        HeldSamples all = HeldSamples.of(session, angles);
        int[] outliers = options.isRobust() ? OutlierScreen.outliers(session, List.of(all)) : new int[0];
        Function<HeldSamples, FitStrategy.Draft<Curve>> fit = source -> strategy.curve(
                source,
                detrends ? source.with(asGiven(source.samples(), given)).without(outliers) : source,
                given.angles().keySet());
        HeldSamples kept = all.without(outliers);
        FitStrategy.Draft<Curve> draft = fit.apply(kept);
        NearestTurns turns = NearestTurns.of(session, draft.curve(), kept.samples(), given.angles());
        List<Diagnostic> lostTurns = turns.warnings();
        for (int round = 0; round < MAX_REFITS && turns.moved() && strategy.allowsForNoise(); round++) {
            kept = all.with(turns.samples()).without(outliers);
            draft = fit.apply(kept);
            turns = NearestTurns.of(session, draft.curve(), turns.samples(), given.angles());
        }
        FitChecks checks = checked(strategy, draft, kept, outliers);
        draft.report()
                .outliers(folding.givenIndices(outliers))
                .diagnostics(angles.warnings())
                .diagnostics(lostTurns)
                .diagnostics(drift.warnings());
        return withErrors(checks.finish(angles.restore(draft.curve()), draft.report()), draft);
    }

    /** A curve must leave the range of its means, so it is not checked against that. */
    public Fit<Curve> fit(Intervals intervals) {
        FitStrategy.Draft<Curve> draft =
                FitPlan.forIntervals(session, intervals).curve();
        return new FitChecks(session, "").finish(draft.curve(), draft.report());
    }

    public Fit<Curve> fit(Iterable<Samples> batches) {
        FitStrategy strategy = FitPlan.forStream(session);
        StreamedSamples stream = new StreamedSamples(session, batches);
        FitStrategy.Draft<Curve> draft = strategy.curve(stream, stream, Set.of());
        return withErrors(checked(strategy, draft, stream, new int[0]).finish(draft.curve(), draft.report()), draft);
    }

    /** Returns folded samples with the values that they had before their drift was taken out. Angles have none. */
    private static Samples asGiven(Samples cycle, Samples given) {
        double[][] columns = new double[cycle.dimension()][cycle.size()];
        for (int c = 0; c < columns.length; c++) {
            boolean angle = given.angles().containsKey(c);
            Samples from = angle ? cycle : given;
            for (int i = 0; i < from.size(); i++) {
                columns[c][from.inputIndex(i)] = from.value(c, i);
            }
            columns[c][given.size()] = angle ? columns[c][given.size()] : given.value(c, 0);
        }
        return cycle.withValues(columns).withNames(cycle.names());
    }

    private FitChecks checked(
            FitStrategy strategy, FitStrategy.Draft<Curve> draft, SampleSource source, int[] outliers) {
        FitChecks checks = new FitChecks(session, strategy.remedyForSwings());
        if (draft.followsTheData()) {
            draft.report().diagnostics(checks.ofRange(draft.curve(), source, outliers));
        }
        return checks;
    }

    private Fit<Curve> withErrors(Fit<Curve> fit, FitStrategy.Draft<Curve> draft) {
        return draft.uncertainty()
                .map(known -> fit.withUncertainty(known).withStandardErrors(standardErrors(fit.curve(), known)))
                .orElse(fit);
    }

    private double[][] standardErrors(Curve curve, Uncertainty uncertainty) {
        double[] times = session.options().standardErrorTimes();
        double[][] errors = new double[times.length == 0 ? 0 : curve.dimension()][times.length];
        for (int i = 0; i < times.length; i++) {
            try {
                double[] found = uncertainty.standardErrorsAt(times[i]);
                for (int c = 0; c < errors.length; c++) {
                    errors[c][i] = found[c];
                }
            } catch (OutsideDomainException e) {
                throw new OutsideDomainException(i, times[i], curve.knots(), curve.axis());
            }
        }
        return errors;
    }
}
