package bspline.fit.tolerance;

import bspline.api.KnotVector;
import bspline.fit.linear.Job;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds few knots on which every model meets its tolerance and stays in its corridor: inserts them until that is so, then
 * removes and moves them while it remains so.
 */
final class KnotSearch {
    /** Knots, and each model's fit on them. */
    record Found(KnotVector knots, List<Model.Trial> fits) {
        double[][] controls(int model) {
            return fits.get(model).controls();
        }
    }

    private KnotSearch() {}

    /** Returns nothing if rounding defeats the search. The models share their times; put the cheapest first. */
    static Optional<Found> run(Job job, List<Model> models) {
        return new KnotInsertion(job, models).run().map(dense -> new KnotRemoval(job, models, dense).run());
    }

    /** Returns times at which a fit is outside its corridor. */
    static double[] strays(List<Model> models, KnotVector knots, List<Model.Trial> fits) {
        return IntStream.range(0, models.size())
                .mapToObj(m -> models.get(m).strays(knots, fits.get(m).controls()))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
