package bspline.fit.smoother;

import static bspline.fit.smoother.WorkingBasis.WIDTH;

import bspline.api.BandMatrix;
import bspline.api.Curve;
import bspline.api.basis.BasisFunctions;
import bspline.api.fit.Constraint;
import bspline.api.internal.Workers;
import bspline.api.internal.piece.Points;
import bspline.fit.linear.FitServices;
import bspline.fit.source.SortedTimes;
import java.util.Arrays;
import java.util.List;

/**
 * The smoothed curve, drawn back towards a monotone path between two samples wherever it is only a guess: where its standard
 * error is far above that at the samples, or it leaves their range. That bridges a gap without a swing.
 */
final class BridgedCurve implements SignalCurve {
    /** The standard error, in the signal's deviations, and the overshoot, in its ranges, that halve the distance. */
    private static final double HALVING_ERROR = 0.25;

    private static final double HALVING_OVERSHOOT = 0.1;

    /** The share of a step, at each end, in which the curve goes on as it came. */
    private static final double END_OF_A_STEP = 0.08;

    private final BasisFunctions basis;
    private final Workers workers;
    private final ScaledSeries series;
    private final Curve curve;
    private final double[][] coefficients;
    private final double[] covariance;

    /** The times at which the curve is known: those of the samples, of the constraints on values and any further ones. */
    private final double[] anchors;

    /** A ball that holds the data: for one column its range, and for quaternions the unit ball. */
    private double centre;

    private double radius = 1;

    /** The curve is trusted at the further times as it is at the samples. */
    BridgedCurve(FitServices services, ModelAverage fit, double... further) {
        basis = services.basis();
        workers = services.workers();
        series = fit.data.series;
        curve = fit.curve();
        coefficients = fit.coefficients;
        covariance = fit.covariance();
        List<Constraint> held =
                series.constraints.stream().filter(each -> each.order() == 0).toList();

        boolean others = held.size() + further.length > 0;
        anchors = others ? Arrays.copyOf(series.times, series.size() + held.size() + further.length) : series.times;
        for (int k = 0; k < held.size(); k++) {
            anchors[series.size() + k] = held.get(k).time();
        }
        System.arraycopy(further, 0, anchors, series.size() + held.size(), further.length);
        if (series.values.length == 1) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < anchors.length; i++) {
                double value = i < series.size()
                        ? series.values[0][i]
                        : i < series.size() + held.size()
                                ? held.get(i - series.size()).values()[0]
                                : curve.valueAt(anchors[i])[0];
                value = series.restored(0, anchors[i], value);
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
            centre = low / 2 + high / 2;
            radius = Math.max(high / 2 - low / 2, series.unit * (series.isLine ? 1 : series.noiseFloor));
        }
        if (others) {
            Arrays.sort(anchors);
        }
    }

    @Override
    public double range() {
        return 2 * radius;
    }

    @Override
    public Points at(double[] times) {
        if (times.length <= Observations.BATCH) {
            return bridged(times);
        }
        Points all = new Points(new double[coefficients.length][times.length], new double[times.length]);
        workers.run((times.length - 1) / Observations.BATCH + 1, batch -> {
            int from = batch * Observations.BATCH;
            int count = Math.min(Observations.BATCH, times.length - from);
            Points some = bridged(Arrays.copyOfRange(times, from, from + count));
            System.arraycopy(some.errors(), 0, all.errors(), from, count);
            for (int c = 0; c < coefficients.length; c++) {
                System.arraycopy(some.values()[c], 0, all.values()[c], from, count);
            }
        });
        return all;
    }

    private Points bridged(double[] times) {
        Points points = smoothed(times);
        if (!series.isLine && times.length > 0) {
            bridge(points, times);
        }
        // No finer than rounding lets a curve be, and no coarser than a picture shows.
        double finest = 100 * Math.max(1e-9, series.noiseFloor);
        double[] errors = points.errors();
        for (int i = 0; i < errors.length; i++) {
            errors[i] = Math.min(series.unit * Math.max(errors[i], finest), radius / 10);
        }
        return points;
    }

    /** Draws the points towards their paths, as far as they are guesses. */
    private void bridge(Points points, double[] times) {
        int[] steps = new int[times.length];
        double[] middles = new double[steps.length];
        int step = SortedTimes.countBefore(anchors, times[0]) - 1;
        for (int k = 0; k < steps.length; k++) {
            while (step + 1 < anchors.length && anchors[step + 1] <= times[k]) {
                step++;
            }
            steps[k] = step;
            middles[k] = anchor(step) / 2 + anchor(step + 1) / 2;
        }
        Points middle = smoothed(middles);
        int[] guessed = new int[steps.length];
        double[] ends = new double[2 * steps.length];
        int count = 0;
        for (int k = 0; k < steps.length; k++) {
            if (trust(points, k, 0) * trust(middle, k, 0) < 1 - 1e-6) {
                ends[2 * count] = anchor(steps[k]);
                ends[2 * count + 1] = anchor(steps[k] + 1);
                guessed[count++] = k;
            }
        }
        Points atEnds = smoothed(Arrays.copyOf(ends, 2 * count));
        for (int g = 0; g < count; g++) {
            int i = guessed[g];
            // Before the first anchor and after the last, the step has no length and the path holds the value.
            double length = ends[2 * g + 1] - ends[2 * g];
            double share = length > 0 ? (times[i] - ends[2 * g]) / length : 0;
            double early = atEnds.errors()[2 * g];
            double late = atEnds.errors()[2 * g + 1];
            double whole = trust(middle, i, (early + late) / 2);
            double nearEnd = Math.exp(-Math.pow(Math.min(share, 1 - share) / END_OF_A_STEP, 2));
            // Trusted point by point alone, the curve would dive towards its swing and come back.
            double trust = trust(points, i, early + share * (late - early)) * (whole + (1 - whole) * nearEnd);
            if (trust < 1) {
                double rest = 1 - share;
                double slopes = slope(steps[i], 0, atEnds, 2 * g) * rest - slope(steps[i], 1, atEnds, 2 * g) * share;
                double progress = share * (share * (3 - 2 * share) + rest * slopes);
                for (int c = 0; c < points.values().length; c++) {
                    double start = inRange(atEnds.values()[c][2 * g]);
                    double path = start + progress * (inRange(atEnds.values()[c][2 * g + 1]) - start);
                    points.values()[c][i] = path + trust * (points.values()[c][i] - path);
                }
            }
        }
    }

    /** At a sample of little weight the curve may itself be far outside. */
    double inRange(double value) {
        return Math.max(centre - radius, Math.min(value, centre + radius));
    }

    private double anchor(int index) {
        return anchors[Math.max(0, Math.min(index, anchors.length - 1))];
    }

    /** Returns the curve's slope at one end of a step over the chord's. From 0 to 3 a cubic is monotone. */
    private double slope(int step, int side, Points ends, int k) {
        double[] rates = curve.derivativeAt(anchor(step + side), 1);
        double length = anchor(step + 1) - anchor(step);
        double along = 0;
        double squares = Double.MIN_NORMAL;
        for (int c = 0; c < rates.length; c++) {
            double chord = (ends.values()[c][k + 1] - ends.values()[c][k]) / series.unit;
            along += (rates[c] + series.rise(c) / (series.end - series.start)) * length * chord;
            squares += chord * chord;
        }
        return Math.max(0, Math.min(along / squares, 3));
    }

    /** Returns the share of its distance from the path that a point keeps. */
    private double trust(Points points, int i, double errorAtTheSamples) {
        double squares = 0;
        for (double[] component : points.values()) {
            double offset = (component[i] - centre) / radius;
            squares += offset * offset;
        }
        double excess = points.errors()[i] - 2 * errorAtTheSamples;
        double guess = (squares > 1 ? (Math.sqrt(squares) - 1) / (2 * HALVING_OVERSHOOT) : 0)
                + (excess > 0 ? excess / HALVING_ERROR : 0);
        return 1 / (1 + guess * guess * guess * guess);
    }

    /** Returns the curve as it was smoothed, with errors in the series' own unit. */
    Points smoothed(double[] times) {
        double[][] values = new double[coefficients.length][];
        for (int c = 0; c < values.length; c++) {
            values[c] = new double[times.length];
        }
        double[] errors = new double[times.length];
        for (int from = 0; from < times.length; from += Observations.BATCH) {
            double[] some = Arrays.copyOfRange(times, from, Math.min(from + Observations.BATCH, times.length));
            BandMatrix design = basis.design(curve.knots(), some, 0);
            double[] rows = design.entries();
            for (int i = 0; i < some.length; i++) {
                int first = design.firstColumn(i);
                for (int c = 0; c < values.length; c++) {
                    values[c][from + i] =
                            series.restored(c, some[i], WorkingBasis.dot(rows, i * WIDTH, coefficients[c], first));
                }
                errors[from + i] = Math.sqrt(variance(rows, i * WIDTH, first));
            }
        }
        return new Points(values, errors);
    }

    /** Returns the variance of a row times the coefficients from its first on. */
    double variance(double[] x, int at, int first) {
        double[] z = covariance;
        int j = first * WIDTH;
        double x1 = x[at + 1];
        double x2 = x[at + 2];
        double x3 = x[at + 3];
        double x4 = x[at + 4];
        double x5 = x[at + 5];
        double half = x[at]
                        * (x[at] * z[j] / 2
                                + x1 * z[j + 1]
                                + x2 * z[j + 2]
                                + x3 * z[j + 3]
                                + x4 * z[j + 4]
                                + x5 * z[j + 5])
                + x1 * (x1 * z[j + 6] / 2 + x2 * z[j + 7] + x3 * z[j + 8] + x4 * z[j + 9] + x5 * z[j + 10])
                + x2 * (x2 * z[j + 12] / 2 + x3 * z[j + 13] + x4 * z[j + 14] + x5 * z[j + 15])
                + x3 * (x3 * z[j + 18] / 2 + x4 * z[j + 19] + x5 * z[j + 20])
                + x4 * (x4 * z[j + 24] / 2 + x5 * z[j + 25])
                + x5 * (x5 * z[j + 30] / 2);
        return half > 0 ? 2 * half : 0;
    }
}
