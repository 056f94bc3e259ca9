package bspline.fit.pipeline;

import bspline.api.Curve;
import bspline.api.Diagnostic;
import bspline.api.InvalidValueException;
import bspline.api.KnotVector;
import bspline.api.Samples;
import bspline.api.fit.ColumnReport;
import bspline.api.fit.Constraint;
import bspline.api.internal.Unwrapper;
import bspline.fit.automatic.ColumnSmoothing;
import bspline.fit.automatic.SmoothedPart;
import bspline.fit.linear.FitSession;
import bspline.fit.screen.OutlierScreen;
import bspline.fit.smoother.SeriesSmoother;
import bspline.fit.smoother.SlopeBalance;
import bspline.fit.smoother.SmoothedSignal;
import bspline.fit.source.ColumnGroup;
import bspline.fit.source.HeldSamples;
import bspline.fit.source.KnotPlacement;
import bspline.fit.source.Outliers;
import bspline.fit.source.PinnedEnds;
import bspline.fit.source.SampleColumns;
import bspline.fit.source.SampleSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The automatic fit of columns whose first derivatives were measured too. It serves one fit. */
final class SlopeStrategy extends AutomaticStrategy {
    private final Samples given;
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final List<ColumnReport> reports = new ArrayList<>();

    SlopeStrategy(FitSession session, Samples slopes) {
        super(session);
        given = slopes;
    }

    private record Column(SlopeBalance.Result joint, List<Diagnostic> warnings) {}

    /** A periodic angle that goes right round is fitted without that steady turn, so its slopes lose it too. */
    @Override
    public FitStrategy after(Unwrapper.Unwrapped angles) {
        double[][] slopes = SampleColumns.values(given);
        for (int c = 0; c < slopes.length; c++) {
            for (int i = 0; i < given.size(); i++) {
                slopes[c][i] = angles.convert(c, given.time(i), 1, slopes[c][i]);
            }
        }
        return new SlopeStrategy(
                session, SampleColumns.withValues(given, slopes).withNames(given.names()));
    }

    @Override
    SolvedPart solve(SampleSource source, SampleSource measured, Set<Integer> angles) {
        HeldSamples values = source.held().orElseThrow();
        ColumnSmoothing.requireTwoTimes(values.samples());
        List<Constraint> constraints = values.constraintsInDomain();
        warnings.clear();
        reports.clear();
        Samples slopes = screened(values, inDomainOf(values));
        List<Column> columns = new ColumnSmoothing(session)
                .each(slopes.dimension(), (c, checkpoint) -> smooth(values, slopes, c, constraints, checkpoint));
        for (int c = 0; c < columns.size(); c++) {
            SlopeBalance.Result joint = columns.get(c).joint;
            warnings.addAll(columns.get(c).warnings);
            reports.add(ColumnReport.of(
                    nameOf(values.samples(), c), joint.noise(), joint.signal().degreesOfFreedom(), 0));
        }
        // Slopes may lead the curve past zero between values of one sign.
        SmoothedPart part = new SmoothedPart(
                values, columns.stream().map(column -> column.joint.signal()).toList());
        return project(List.of(part), c -> session.options().shape()).get(0);
    }

    private String nameOf(Samples values, int column) {
        String name = given.names().get(column);
        return values.names().contains(name) ? "slope of " + values.names().get(column) : name;
    }

    private Column smooth(
            HeldSamples values, Samples slopes, int column, List<Constraint> constraints, Runnable checkpoint) {
        ColumnGroup group = ColumnGroup.single(column);
        SmoothedSignal own = new SeriesSmoother(session, values, group, constraints, checkpoint).smooth();
        SlopeBalance balance = new SlopeBalance(session, values, slopes, column, constraints, checkpoint);
        if (slopes.time(PinnedEnds.first(slopes)) == slopes.time(PinnedEnds.last(slopes))) {
            // At one time they show no noise of their own.
            return new Column(balance.fit(0, 0, 0), List.of());
        }
        SmoothedSignal rates =
                new SeriesSmoother(session, values.unconstrained(slopes), group, List.of(), checkpoint).smooth();
        SlopeCheck check = new SlopeCheck(values.samples(), slopes, column, nameOf(values.samples(), column));
        check.requireOneUnit(own, rates);
        SlopeBalance.Result joint = balance.fit(own.noise(), rates.noise(), rates.detail());
        return new Column(joint, check.warnings(own, rates, joint));
    }

    /** Moves the slopes onto the values' axis, and with a period onto their cycle. */
    private Samples inDomainOf(HeldSamples source) {
        Samples values = source.samples();
        KnotVector domain = KnotPlacement.on(1, source.isPeriodic(), values.time(0), values.time(values.size() - 1));
        double shift = given.axis().origin().subtract(values.axis().origin()).doubleValue();
        double[] times = Arrays.stream(SampleColumns.times(given))
                .map(t -> domain.wrap(t + shift))
                .toArray();
        for (int i = 0; i < times.length; i++) {
            if (times[i] < domain.start() || times[i] > domain.end()) {
                throw new InvalidValueException(
                        Diagnostic.of(
                                "slope-outside",
                                "{sample}: a slope at time {time} lies outside the values' times, {start} to {end}; drop it, or"
                                        + " add a value of weight 0 there",
                                given.locate(i),
                                given.axis().format(given.time(i)),
                                values.axis().format(domain.start()),
                                values.axis().format(domain.end())),
                        given.inputIndex(i),
                        given.time(i));
            }
        }
        return Samples.wrap(times, SampleColumns.values(given)).withWeights(SampleColumns.weights(given));
    }

    private Samples screened(HeldSamples values, Samples slopes) {
        int[] outliers = session.options().isRobust()
                ? OutlierScreen.outliers(session, List.of(values.unconstrained(slopes)))
                : new int[0];
        if (outliers.length > 0) {
            warnings.add(Diagnostic.of(
                    "slopes-set-aside",
                    "the slopes at {count} of {times} times were set aside as outliers, the first at {time}",
                    outliers.length,
                    slopes.size(),
                    values.samples().axis().format(slopes.time(outliers[0]))));
        }
        return Outliers.without(slopes, outliers);
    }

    /** Between the values the slopes may take the curve anywhere, so it is not checked against their range. */
    @Override
    public Draft<Curve> curve(SampleSource source, SampleSource measured, Set<Integer> angles) {
        Draft<Curve> draft = super.curve(source, measured, angles);
        List<ColumnReport> all = new ArrayList<>(draft.report().build().columns());
        all.addAll(reports);
        return new Draft<>(
                draft.curve(), draft.report().columns(all).diagnostics(warnings), draft.uncertainty(), false);
    }
}
