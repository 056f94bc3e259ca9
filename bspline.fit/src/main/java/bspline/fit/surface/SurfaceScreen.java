package bspline.fit.surface;

import bspline.api.Diagnostic;
import bspline.api.Outside;
import bspline.api.Remedy;
import bspline.api.surface.Surface;
import bspline.api.surface.SurfaceEvaluator;
import bspline.api.surface.SurfaceSamples;
import bspline.fit.linear.FitSession;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds a surface's outliers by reweighting: a sample that stands out loses its weight, the smoothness is chosen again, and
 * every sample is judged anew. Then the neighbours that resemble an outlier are tried aside with it, since a short run of wild
 * samples shows only its ends. Without that, it warns of those that are plainly wild.
 */
final class SurfaceScreen {
    private static final int MOST_ROUNDS = 10;

    /** With so many samples for each degree of freedom, none that is plainly wild can hide by drawing the surface to itself. */
    private static final int MANY = 50;

    /** A surface, and if it was smoothed, the points and the choice that gave it. */
    record Fitted(Surface surface, ScaledPoints cloud, Optional<SmoothnessSearch.Choice> choice) {}

    private final FitSession session;
    private final SurfaceEvaluator evaluator;
    private final SurfaceSamples samples;
    private final WildPoints judge;

    SurfaceScreen(FitSession session, SurfaceEvaluator evaluator, SurfaceSamples samples) {
        this.session = session;
        this.evaluator = evaluator;
        this.samples = samples;
        judge = new WildPoints(samples);
    }

    /** Returns the samples to set aside. A row goes if any column says so. The fit is called last without just those. */
    BitSet outliers(Function<SurfaceSamples, Fitted> fit) {
        BitSet aside = settled(fit, new BitSet());
        BitSet seeds = judge.offThePlane();
        seeds.or(aside);
        if (seeds.isEmpty() || 2 * seeds.cardinality() > samples.size()) {
            return aside;
        }
        BitSet suspects = (BitSet) seeds.clone();
        for (int c = 0; c < samples.names().size(); c++) {
            suspects.or(judge.companions(c, seeds));
        }
        return suspects.equals(aside) || 2 * suspects.cardinality() > samples.size() ? aside : settled(fit, suspects);
    }

    /** Fits without some samples and judges all anew, until the same ones stand out. */
    private BitSet settled(Function<SurfaceSamples, Fitted> fit, BitSet first) {
        List<BitSet> tried = new ArrayList<>();
        BitSet aside = first;
        while (true) {
            tried.add(aside);
            BitSet next = wild(fit.apply(without(aside)), aside);
            if (tried.contains(next) || tried.size() == MOST_ROUNDS || 2 * next.cardinality() > samples.size()) {
                return aside;
            }
            aside = next;
        }
    }

    SurfaceSamples without(BitSet aside) {
        return aside.isEmpty()
                ? samples
                : samples.withWeights(IntStream.range(0, samples.size())
                        .mapToDouble(i -> aside.get(i) ? 0 : samples.weight(i))
                        .toArray());
    }

    /** Returns a warning that names the wildest sample, if a fit of them all shows any. */
    List<Diagnostic> warnings(Fitted fitted) {
        double[][] values = evaluator.evaluate(fitted.surface, judge.points(), Outside.CLAMP);
        List<Diagnostic> warnings = new ArrayList<>();
        for (int c = 0; c < values.length && warnings.isEmpty(); c++) {
            int column = c;
            BitSet wild = wild(fitted, c, values[c], new BitSet(), WildPoints.Rule.PLAINLY_WILD);
            wild.stream()
                    .boxed()
                    .max(Comparator.comparingDouble(i -> Math.abs(samples.value(column, i) - values[column][i])))
                    .ifPresent(worst -> warnings.add(Diagnostic.of(
                            "wild-point",
                            "{column} is {value} at {place}, far from its neighbours{}, which spoils the whole surface; correct"
                                    + " it, or add {}",
                            samples.names().get(column),
                            samples.value(column, worst),
                            samples.locate(worst),
                            wild.cardinality() > 1 ? ", as it is at " + (wild.cardinality() - 1) + " more" : "",
                            Remedy.of("robust"))));
        }
        return warnings;
    }

    private BitSet wild(Fitted fitted, BitSet aside) {
        double[][] values = evaluator.evaluate(fitted.surface, judge.points(), Outside.CLAMP);
        BitSet all = new BitSet();
        for (int c = 0; c < values.length; c++) {
            all.or(wild(fitted, c, values[c], aside, WildPoints.Rule.OUTLIER));
        }
        return all;
    }

    private BitSet wild(Fitted fitted, int column, double[] values, BitSet aside, WildPoints.Rule rule) {
        session.progress("finding outliers", 0);
        IntToDoubleFunction variances = fitted.choice
                .filter(choice -> rule.equals(WildPoints.Rule.OUTLIER)
                        || MANY * choice.columns().get(column).degreesOfFreedom() > samples.size())
                .map(choice -> SurfaceVariance.at(
                        session.services().basis(), choice, column, judge.points(), fitted.cloud.meanWeight()))
                .orElse(i -> 0);
        return judge.in(column, values, variances, aside, rule);
    }
}
