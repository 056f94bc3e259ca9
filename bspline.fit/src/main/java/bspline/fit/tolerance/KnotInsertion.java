package bspline.fit.tolerance;

import bspline.api.InvalidValueException;
import bspline.api.KnotVector;
import bspline.api.Samples;
import bspline.fit.linear.Job;
import bspline.fit.source.DistinctTimes;
import bspline.fit.source.Placement;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Halves every span that holds a miss, round after round, so that the rounds number about log n. */
final class KnotInsertion {
    private static final int MAX_STUCK_ROUNDS = 30;

    private final Job job;
    private final Samples samples;
    private final List<Model> models;
    private final int degree;

    /** The times that may become knots, and which of them are. */
    private final double[] sites;

    private final BitSet chosen = new BitSet();
    private final double[] weights;

    KnotInsertion(Job job, Samples samples, List<Model> models) {
        this.job = job;
        this.samples = samples;
        this.models = models;
        this.degree = job.options().degree();
        DistinctTimes times = new DistinctTimes(samples);
        // Steps must fall between the samples, or the last two could never differ.
        this.sites = degree > 0
                ? times.toArray()
                : IntStream.rangeClosed(0, times.size())
                        .mapToDouble(k -> times.at(Math.max(0, k - 0.5)))
                        .toArray();
        this.weights = Tolerances.evenWeights(samples, 0, samples.size());
        chosen.set(0);
        chosen.set(sites.length - 1);
    }

    KnotSearch.Found run() {
        int stuck = 0;
        for (int round = 0; ; round++) {
            job.progress("inserting knots", round / (round + 8.0));
            KnotVector knots = Placement.on(
                    degree,
                    job.options().isPeriodic(),
                    chosen.stream().mapToDouble(k -> sites[k]).toArray());
            List<Model.Trial> fits = fit(knots);
            if (fits.isEmpty()) {
                continue;
            }
            double[] excess = new double[samples.size()];
            fits.forEach(fit -> Arrays.setAll(excess, i -> Math.max(excess[i], fit.excess()[i])));
            if (Tolerances.worst(excess) <= 1) {
                // Where a swing has no free time near it, it is that of the smoothest curve through the samples.
                KnotSearch.swings(models, knots, fits, false).forEach(i -> excess[i] = 2);
                if (!split(excess)) {
                    return new KnotSearch.Found(knots, fits);
                }
            } else if (!split(excess) && ++stuck > MAX_STUCK_ROUNDS) {
                throw unmet(excess);
            }
        }
    }

    /** Returns no fits, after halving every span, if constraints need more freedom than these knots give. */
    private List<Model.Trial> fit(KnotVector knots) {
        try {
            return models.stream()
                    .map(model -> model.whole(knots).with(weights))
                    .toList();
        } catch (InvalidValueException e) {
            if (job.options().constraints().isEmpty() || chosen.cardinality() == sites.length) {
                throw e;
            }
            BitSet before = (BitSet) chosen.clone();
            before.stream().skip(1).forEach(k -> chosen.set((before.previousSetBit(k - 1) + k) / 2));
            return List.of();
        }
    }

    /** Adds a knot near each miss, or else gives the sample more weight. Returns whether any knot was added. */
    private boolean split(double[] excess) {
        BitSet added = new BitSet();
        int site = 0;
        int left = 0;
        int right = chosen.nextSetBit(1);
        for (int i = 0; i < excess.length; i++) {
            while (site < sites.length - 2 && sites[site + 1] <= samples.time(i)) {
                site++;
            }
            while (right <= site) {
                left = right;
                right = chosen.nextSetBit(left + 1);
            }
            if (excess[i] > 1) {
                int free = right - left > 1 ? (left + right) / 2 : freeSiteNear(site);
                if (free >= 0) {
                    added.set(free);
                } else {
                    weights[i] *= 1.1 * Math.min(excess[i], 2);
                }
            }
        }
        chosen.or(added);
        return !added.isEmpty();
    }

    private int freeSiteNear(int site) {
        for (int distance = 0; distance <= 4 * degree + 8; distance++) {
            for (int k : new int[] {site - distance, site + 1 + distance}) {
                int wrapped = job.options().isPeriodic() ? Math.floorMod(k, sites.length - 1) : k;
                if (wrapped > 0 && wrapped < sites.length && !chosen.get(wrapped)) {
                    return wrapped;
                }
            }
        }
        return -1;
    }

    private InvalidValueException unmet(double[] excess) {
        int worst = IntStream.range(0, excess.length)
                .reduce((a, b) -> excess[b] > excess[a] ? b : a)
                .orElseThrow();
        double t = samples.time(worst);
        boolean seam = job.options().isPeriodic() && (t == sites[0] || t == sites[sites.length - 1]);
        List<String> rivals = IntStream.range(0, excess.length)
                .filter(i -> samples.weight(i) > 0
                        && (samples.time(i) == t
                                || (seam
                                        && (samples.time(i) == sites[0]
                                                || samples.time(i) == sites[sites.length - 1]))))
                .limit(6)
                .mapToObj(samples::locate)
                .toList();
        String cause = rivals.size() > 1
                ? String.join(" and ", rivals) + " differ too much for the one time "
                        + samples.axis().format(t)
                : "no curve of this kind found reaches " + samples.locate(worst) + ", at time "
                        + samples.axis().format(t);
        return new InvalidValueException(
                String.format(
                        Locale.ROOT,
                        "the tolerance cannot be met: %s; raise it about %.3g times, drop a sample, or use --robust",
                        cause,
                        excess[worst]),
                samples.inputIndex(worst),
                t);
    }
}
