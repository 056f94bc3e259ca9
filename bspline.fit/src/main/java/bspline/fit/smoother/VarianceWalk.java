package bspline.fit.smoother;

import bspline.fit.smoother.WalkNewton.Move;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Lets the logarithm z of some rows' weights vary as a random walk: those of the penalty for a signal that is rough in
 * places, or those of the cells for noise that grows and fades.
 */
enum VarianceWalk {
    STIFFNESS(0.6, 0.25, 4, 8),
    /** A wider walk would explain peaks away as noise. */
    PRECISION(1, 1, 0.25, 20);

    /** The gain that the first round must promise. At three times as much a walk gets its full weight. */
    private static final double WORTH_TRYING = 0.5;

    /** A round that gains less than this for each row is idle. */
    private static final double SETTLED = 0.001;

    /** A short series takes just so many rounds, since where it stopped would show in the curve. */
    private static final int SHORT_ROUNDS = 8;

    /** With more rows the first variance is chosen among few. */
    private static final int MANY_ROWS = 16_384;

    /** How fast a row's weighted square grows with z once the fit has answered: ω. */
    private final double response;

    /** The share of a row's freedom that informs on z: κ. */
    private final double information;

    private final double leastVariance;
    private final int fewestCells;

    VarianceWalk(double response, double information, double leastVariance, int fewestCells) {
        this.response = response;
        this.information = information;
        this.leastVariance = leastVariance;
        this.fewestCells = fewestCells;
    }

    /** Each row's weighted square over s², the freedom that it has to be large, and its z. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Evidence(double[] u, double[] e, double[] old) {
        Move move(WalkNewton newton, double variance) {
            return newton.move(u, e, old, variance);
        }
    }

    /** Returns the best candidate with this walk that some rounds of solving find, unless the first promises too little. */
    Optional<ScoredCandidate> from(ScoredCandidate parent, int rounds) {
        if (parent.data.size() < fewestCells) {
            return Optional.empty();
        }
        Evidence first = evidence(parent);
        int rows = first.u.length;
        boolean many = rows > MANY_ROWS;
        WalkNewton newton = new WalkNewton(rows, response, information);
        List<Move> trials = new ArrayList<>();
        double promise = Double.NEGATIVE_INFINITY;
        for (double q = many ? mostVariance(rows) / 256 : leastVariance; q <= mostVariance(rows); q *= many ? 16 : 4) {
            Move trial = first.move(newton, q);
            trials.add(trial);
            promise = Math.max(promise, trial.gain());
        }
        double worth = many ? SETTLED * rows : WORTH_TRYING;
        double prior = profile(parent).varies() ? 1 : ResidualCheck.ramp(promise, worth, 3 * worth);
        if (prior == 0) {
            return Optional.empty();
        }
        double price = SeriesHypothesis.PRICE - 2 * Math.log(prior);
        Move move = first.move(
                newton, Math.exp(ModelWeights.mean(trials, each -> -each.gain(), each -> Math.log(each.variance()))));
        ScoredCandidate best = parent.data.solve(moved(parent.hypothesis, newton.z, move.price() + price));
        ScoredCandidate latest = best;
        boolean fixed = parent.data.isShort();
        for (int round = 1, idle = 0; fixed ? round < SHORT_ROUNDS : round < rounds && idle < 2; round++) {
            move = evidence(latest).move(newton, nextVariance(move, rows));
            latest = parent.data.solve(moved(latest.hypothesis, newton.z, move.price() + price));
            idle = latest.score() < best.score() - SETTLED * rows ? 0 : idle + 1;
            best = fixed || latest.score() < best.score() ? latest : best;
        }
        return Optional.of(best);
    }

    /** Returns the widest walk's variance over all rows. A long series may change as fast as one of 1,000 rows. */
    private double mostVariance(int rows) {
        return this == STIFFNESS ? 16.0 * rows : 4 * Math.max(1, rows / 1000.0);
    }

    private WeightProfile profile(ScoredCandidate candidate) {
        return this == STIFFNESS ? candidate.hypothesis.stiffness() : candidate.hypothesis.precision();
    }

    private Evidence evidence(ScoredCandidate candidate) {
        boolean stiffness = this == STIFFNESS;
        double[] u = stiffness ? candidate.penaltySquares() : candidate.cellSquares();
        ScoredCandidate.Leverages leverages = candidate.leveragesWithPenalty();
        double[] h = stiffness ? leverages.penalty() : leverages.cells();
        double[] e = new double[u.length];
        int dimension = candidate.data.series.group.dimension();
        double perVariance = 1 / candidate.variance;
        for (int i = 0; i < u.length; i++) {
            u[i] *= perVariance;
            e[i] = dimension * (1 - h[i] > 1e-9 ? 1 - h[i] : 1e-9);
        }
        return new Evidence(u, e, profile(candidate).logs(u.length));
    }

    /** The price is least where the walk's variance is its roughness over its degrees of freedom. */
    private double nextVariance(Move move, int rows) {
        double next = move.variance() * Math.max(0.5, Math.min(move.energy() / Math.max(move.freedom(), 1e-9), 2));
        return Math.max(leastVariance, Math.min(next, mostVariance(rows)));
    }

    private SeriesHypothesis moved(SeriesHypothesis hypothesis, double[] z, double price) {
        double[] logs = z.clone();
        if (this == STIFFNESS) {
            return hypothesis.withStiffness(new WeightProfile(logs, price));
        }
        // The mean of η belongs to s², and θ is relative to that.
        double mean = Sums.of(logs) / logs.length;
        for (int i = 0; i < logs.length; i++) {
            logs[i] -= mean;
        }
        return hypothesis.stiffer(-mean).withPrecision(new WeightProfile(logs, price));
    }
}
