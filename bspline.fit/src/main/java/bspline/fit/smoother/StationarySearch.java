package bspline.fit.smoother;

import bspline.api.fit.FitOptions.Noise;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/** Finds the models whose roughness and noise are the same everywhere. */
final class StationarySearch {
    private static final int HIGHEST_ORDER = 4;

    /** A model this far behind the best of its kind cannot catch up by polishing. */
    private static final double HOPELESS = 40;

    /** The models to average. */
    final List<ScoredCandidate> models = new ArrayList<>();

    /** The models from which walks start. */
    final List<ScoredCandidate> starts = new ArrayList<>();

    private final Observations data;

    /** Each kind is searched to its end, however far behind, as a {@link ResidualCheck} may pass the weight to it. */
    StationarySearch(Observations data) {
        this.data = data;
        List<Roughness> plain = new ArrayList<>();
        boolean warped = data.series.warp.isPresent();
        for (int order = 1; order <= HIGHEST_ORDER; order++) {
            if (order == 2 || data.size() + data.slopes.size() > Math.max(order, 2)) {
                // A polynomial through a few times that spread by decades swings wildly between them.
                if (order == 2 || !warped || data.allowsRichNoise()) {
                    plain.add(Roughness.of(order));
                }
                if (warped) {
                    plain.add(new Roughness(order, true, 0));
                }
            }
        }
        // Correlated noise on a walk of order 1 would be a second such walk.
        List<Roughness> smooth = plain.stream().filter(each -> each.order() > 1).toList();
        boolean told = data.noise == Noise.CORRELATED;
        search(told ? smooth : plain, told);
        if (data.allowsRichNoise() && !data.series.periodic) {
            Periodogram.peak(data).ifPresent(frequency -> search(Roughness.ofCycle(frequency), told));
        }
        if (data.allowsRichNoise() && data.noise == Noise.AUTOMATIC) {
            search(smooth, true);
        }
    }

    /** Searches these kinds alone, with independent noise. */
    StationarySearch(Observations data, List<Roughness> kinds) {
        this.data = data;
        search(kinds, false);
    }

    private void search(List<Roughness> kinds, boolean correlated) {
        List<ScoredCandidate> found = new ArrayList<>();
        if (data.isShort() && !correlated) {
            // Every bandwidth is a model, which integrates over it.
            for (Roughness kind : kinds) {
                List<ScoredCandidate> scan = scan(kind, Math.sqrt(2), false);
                models.addAll(scan);
                double level = ModelWeights.mean(scan, ScoredCandidate::score, each -> each.hypothesis.level());
                starts.add(data.solve(SeriesHypothesis.stationary(kind, level, Autoregression.WHITE)));
            }
            return;
        }
        kinds.forEach(kind -> found.add(Collections.min(scan(kind, 2, correlated), ScoredCandidate.BEST_FIRST)));
        double worst = Collections.min(found, ScoredCandidate.BEST_FIRST).score() + HOPELESS + data.size() / 20.0;
        found.replaceAll(each -> each.score() <= worst ? ParameterPolish.of(each) : each);
        found.sort(ScoredCandidate.BEST_FIRST);
        // A model whose correlation has vanished is a white one, and those have had a search of their own.
        Predicate<ScoredCandidate> isNew = each ->
                !correlated || each.hypothesis.isCorrelated() || data.noise == Noise.CORRELATED || data.isShort();
        found.stream().filter(isNew).forEach(models::add);
        // Order 1 stands in for any varying roughness, and must not keep a higher one from its walk.
        found.stream()
                .filter(each -> each.hypothesis.order() > 1)
                .limit(correlated ? 1 : 2)
                .filter(isNew)
                .forEach(starts::add);
        found.stream().limit(2).filter(each -> each.hypothesis.order() == 1).forEach(starts::add);
    }

    /**
     * Narrows the bandwidth by a factor, from a quarter of what is observed to below a short span. A season beside a trend gives
     * two minima, so it ends sooner only once the residuals are uncorrelated. Each fit's noise is that of the one before.
     */
    private List<ScoredCandidate> scan(Roughness roughness, double factor, boolean correlated) {
        List<ScoredCandidate> tried = new ArrayList<>();
        double finest = data.basis.penalty(roughness).shortSpan() / 5;
        Autoregression noise = correlated ? Autoregression.of(data.targets) : Autoregression.WHITE;
        double least = Double.POSITIVE_INFINITY;
        for (double b = data.coverage() / 4; factor * b > finest || tried.isEmpty(); b /= factor) {
            SeriesHypothesis hypothesis = SeriesHypothesis.stationary(roughness, data.level(roughness, b), noise);
            ScoredCandidate candidate = data.solve(hypothesis.withNoise(new Autoregression(noise.first(), 0)));
            tried.add(candidate);
            if (noise.first() > 0.3 && noise.second() < 0) {
                tried.add(data.solve(hypothesis));
            }
            Autoregression left = Autoregression.of(candidate.residuals());
            least = Math.min(least, candidate.score());
            if (left.lags() == 0 && (correlated || candidate.score() > least + HOPELESS)) {
                break;
            }
            noise = correlated ? left : noise;
        }
        return tried;
    }
}
