package bspline.fit.smoother;

import static bspline.fit.smoother.WorkingBasis.DEGREE;
import static bspline.fit.smoother.WorkingBasis.WIDTH;

import bspline.api.Covariance;
import bspline.api.KnotVector;
import bspline.fit.linear.FitServices;
import bspline.fit.source.ColumnGroup;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What the smoother made of one column group: a function of time, how sure it is, and where it needs knots.
 *
 * @param detail the degrees of freedom that a spline with no model of a cycle would need: four more for each turn
 * @param usesUpItsSamples whether the samples are so few that none is left to show the noise
 * @param covariance if it was asked for
 */
public record SmoothedSignal(
        ColumnGroup group,
        SignalCurve curve,
        KnotMesh mesh,
        double degreesOfFreedom,
        double detail,
        double noise,
        double correlation,
        boolean usesUpItsSamples,
        Optional<Covariance> covariance) {
    /** Up to so many working spans are all kept, since the curve would jump visibly when one of few knots moved. */
    private static final double FEW_SPANS = 20;

    /** The least autocorrelation of residuals that is reported, where the cells were too large to model it. */
    private static final double NOTICEABLE = 0.1;

    /** Keeps only what the result needs, and so lets the candidates go. */
    static SmoothedSignal of(FitServices services, SeriesFit fit, boolean withCovariance) {
        return of(services, fit, fit.models.data.series.measured.times(), withCovariance);
    }

    /** No gap is bridged across the further times. */
    static SmoothedSignal of(FitServices services, SeriesFit fit, double[] further, boolean withCovariance) {
        ModelAverage average = fit.stiffened;
        ScaledSeries series = average.data.series;
        BridgedCurve curve = new BridgedCurve(services, average, further);
        double freedom = average.mean(ScoredCandidate::degreesOfFreedom);
        // For each degree of freedom a cubic needs three spans to follow a smoothed curve closely, and a quintic two.
        return new SmoothedSignal(
                series.group,
                curve,
                mesh(average, 3).gradedInGaps(),
                freedom,
                freedom + 2 * average.mean(each -> each.hypothesis.roughness().detail(1)),
                series.isLine ? 0 : series.unit * Math.sqrt(series.medianWeight * noiseVariance(fit, curve)),
                series.isLine ? 0 : correlation(fit),
                series.samples <= (series.periodic ? 1 : 2),
                withCovariance
                        ? Optional.of(covariance(fit.models, mesh(average, 2), curve.range()))
                        : Optional.empty());
    }

    /** Returns the signal of a product, whose other factors were smoothed first. Its freedom is that of the freest. */
    public SmoothedSignal asLastFactorOf(SignalCurve product, List<SmoothedSignal> others, KnotMesh productMesh) {
        double freest =
                others.stream().mapToDouble(SmoothedSignal::degreesOfFreedom).reduce(degreesOfFreedom, Math::max);
        double finest = others.stream().mapToDouble(SmoothedSignal::detail).reduce(detail, Math::max);
        return new SmoothedSignal(
                group, product, productMesh, freest, finest, noise, correlation, usesUpItsSamples, Optional.empty());
    }

    /** Returns this signal with other figures, as that of a column. */
    public SmoothedSignal asColumn(int column, SignalCurve other, KnotMesh otherMesh, double otherNoise) {
        return new SmoothedSignal(
                ColumnGroup.single(column),
                other,
                otherMesh,
                degreesOfFreedom,
                detail,
                otherNoise,
                correlation,
                usesUpItsSamples,
                covariance);
    }

    /** Gives each working span the share of a final span that it deserves: at most one. */
    private static KnotMesh mesh(ModelAverage fit, int spansForAFreedom) {
        Observations data = fit.data;
        double[] leverages = fit.leverages();
        double[] breakpoints = new double[data.basis.spans() + 1];
        for (int j = 0; j < breakpoints.length; j++) {
            breakpoints[j] = data.basis.breakpoint(j);
        }
        double[] masses = new double[data.basis.spans()];
        double cycles = fit.mean(each -> each.hypothesis.roughness().detail(1)) / (data.series.end - data.series.start);
        for (int k = 0; k < leverages.length; k++) {
            masses[data.first[k]] += leverages[k];
        }
        double[] ofSlopes = fit.slopeLeverages();
        for (int k = 0; k < ofSlopes.length; k++) {
            masses[data.slopes.first[k]] += ofSlopes[k];
        }
        double least = Math.pow(FEW_SPANS / masses.length, 2);
        for (int j = 0; j < masses.length; j++) {
            double mass = spansForAFreedom * (masses[j] + cycles * (breakpoints[j + 1] - breakpoints[j]));
            masses[j] = data.series.isLine ? 0 : Math.min(Math.max(mass, least), 1);
        }
        return new KnotMesh(breakpoints, masses);
    }

    /** Residuals lack the share of the noise that the curve took up, which is the curve's own variance. */
    private static double noiseVariance(SeriesFit fit, BridgedCurve bridged) {
        Observations data = fit.models.data;
        double squares = data.replicates.squares() / data.series.group.dimension();
        if (data.size() == data.series.size()) {
            // Each cell is one sample, whose row is at hand.
            for (int k = 0; k < data.size(); k++) {
                squares += bridged.variance(data.entries, k * WIDTH, data.first[k]);
            }
        } else {
            double[] times = new double[data.size()];
            Arrays.setAll(times, data::time);
            double[] errors = bridged.smoothed(times).errors();
            for (int k = 0; k < times.length; k++) {
                squares += Math.pow(data.rootWeights[k] * errors[k], 2);
            }
        }
        return fit.meanSquare + squares / data.series.samples;
    }

    private static double correlation(SeriesFit fit) {
        ModelAverage models = fit.models;
        int n = models.data.series.size();
        if (models.data.size() < n) {
            return Math.abs(fit.correlation) > Math.max(NOTICEABLE, 4 / Math.sqrt(n)) ? fit.correlation : 0;
        }
        double share = models.mean(each -> each.hypothesis.isCorrelated() ? 1 : 0);
        return share > 0.5 ? models.mean(each -> each.hypothesis.noise().first()) / share : 0;
    }

    /**
     * Solves the models again, unstiffened, on about as many knots as the final curve has. That is small to save, and its derivatives
     * do not see the prior's roughness at scales that the curve does not have. In a gap the curve keeps to the data's range, and a ridge
     * keeps its errors to about that size, where the models alone would let them grow without bound.
     */
    private static Covariance covariance(ModelAverage fit, KnotMesh mesh, double range) {
        ScaledSeries series = fit.data.series;
        ModelAverage coarse = fit.in(new WorkingBasis(series, mesh.breakpoints()), 2 * range / series.unit);
        KnotVector knots = coarse.data.basis.knots();
        double scale = series.isLine ? 0 : series.unit;
        return series.periodic
                ? closed(knots, scale, coarse.covariance())
                : Covariance.of(knots, scale, coarse.covariance());
    }

    /** Open knots are periodic ones whose seam is a knot of full multiplicity. */
    private static Covariance closed(KnotVector open, double scale, double[] band) {
        double[] all = open.toArray();
        KnotVector knots = KnotVector.periodic(DEGREE, Arrays.copyOfRange(all, DEGREE, all.length));
        return Covariance.of(knots, scale, Arrays.copyOf(band, knots.distinctControlCount() * WIDTH));
    }
}
