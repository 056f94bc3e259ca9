package bspline.fit.pipeline;

import bspline.api.Diagnostic;
import bspline.api.Remedy;
import bspline.api.fit.Constraint;
import bspline.api.fit.FitOptions;
import bspline.fit.automatic.ColumnSmoothing;
import bspline.fit.automatic.SmoothedPart;
import bspline.fit.linear.FitSession;
import bspline.fit.loss.Baseline;
import bspline.fit.loss.LossColumn;
import bspline.fit.smoother.SmoothedSignal;
import bspline.fit.source.HeldSamples;
import bspline.fit.source.SampleSource;
import java.util.List;
import java.util.Set;

/** The automatic fit with a one-sided loss. */
final class BaselineStrategy extends AutomaticStrategy {
    private final int sign;

    BaselineStrategy(FitSession session) {
        super(session);
        sign = session.options().loss() == FitOptions.Loss.DIPS ? -1 : 1;
    }

    private record Column(SmoothedSignal signal, boolean opposed) {}

    @Override
    SolvedPart solve(SampleSource source, SampleSource measured, Set<Integer> angles) {
        HeldSamples held = source.held().orElseThrow();
        List<Constraint> constraints = held.constraintsInDomain();
        ColumnSmoothing.requireTwoTimes(held.samples());
        List<Column> columns = new ColumnSmoothing(session).each(held.samples().dimension(), (c, checkpoint) -> {
            LossColumn column = LossColumn.of(session, held, c, constraints, checkpoint);
            return new Column(Baseline.of(column, sign), Baseline.opposes(column, sign));
        });
        SmoothedPart part =
                new SmoothedPart(held, columns.stream().map(Column::signal).toList());
        SolvedPart solved = project(List.of(part), KeptSigns.shapes(session.options(), measured, angles)::get)
                .get(0);
        int opposed = columns.stream().map(Column::opposed).toList().indexOf(true);
        return opposed < 0
                ? solved
                : solved.and(Diagnostic.of(
                        "peaks-point-away",
                        "the peaks of {column} seem to point {direction}, and draw its baseline after them; {} {}",
                        held.samples().names().get(opposed),
                        sign > 0 ? "down" : "up",
                        sign > 0 ? "add" : "leave out",
                        Remedy.of("dips")));
    }
}
