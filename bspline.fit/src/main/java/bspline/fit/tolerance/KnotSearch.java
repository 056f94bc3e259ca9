package bspline.fit.tolerance;

import bspline.api.KnotVector;
import bspline.api.Samples;
import bspline.fit.linear.Job;
import java.util.List;
import java.util.stream.IntStream;

/** Finds few knots on which every model meets its tolerance: inserts them where the error is, then removes and moves them. */
public final class KnotSearch {
    /** Knots, and each model's fit on them. */
    public record Found(KnotVector knots, List<Model.Trial> fits) {
        public double[][] controls(int model) {
            return fits.get(model).controls();
        }
    }

    private KnotSearch() {}

    /** The models share their samples' times; put the cheapest first. */
    public static Found run(Job job, Samples samples, List<Model> models) {
        return new KnotRemoval(job, samples, models, new KnotInsertion(job, samples, models).run()).run();
    }

    static IntStream swings(List<Model> models, KnotVector knots, List<Model.Trial> fits, boolean lenient) {
        return IntStream.range(0, models.size())
                .flatMap(m -> models.get(m).swings(knots, fits.get(m).controls(), lenient));
    }

    /** Returns the samples with weight 1 wherever they had any: under a tolerance, a sample either counts or does not. */
    public static Samples counted(Samples samples) {
        double[] weights = new double[samples.size()];
        for (int i = 0; i < weights.length; i++) {
            weights[samples.inputIndex(i)] = samples.weight(i) > 0 ? 1 : 0;
        }
        return samples.isWeighted() ? samples.withWeights(weights) : samples;
    }

    /** Fits a model that has no tolerance on the knots that the others chose. */
    public static double[][] plainFit(Model model, KnotVector knots, Samples samples) {
        return model.whole(knots)
                .with(Tolerances.evenWeights(samples, 0, samples.size()))
                .controls();
    }
}
