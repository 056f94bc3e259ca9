package bspline.fit.shape;

import bspline.fit.band.GivensBand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Minimises |R x|² / 2 subject to G x ≥ h, for banded R and G, by Mehrotra's predictor and corrector. A step costs O(n),
 * and their number hardly grows with n. Not thread-safe.
 *
 * <p>Near the optimum the weights of the rows differ by twenty orders of magnitude, so each step rotates the rows
 * themselves. The largest h should be about 1.
 */
// With slacks s, multipliers z, the residual r = G x − h − s, and q the wanted change of each product s z:
//   (RᵀR + Gᵀ (z / s) G) Δx = Gᵀ (z + (q − z r) / s) − RᵀR x,   Δs = G Δx + r,   Δz = (q − z Δs) / s.
// The predictor has q = −s z, and the corrector q = σ μ − s z − Δs Δz, where μ is the mean of s z.
final class InteriorPoint {
    private static final int MAX_STEPS = 150;

    /** A residual that has shrunk by this factor is rounding. */
    private static final double VANISHED = 1e-15;

    private final int n;
    private final int m;
    private final int squares;

    /** The inequalities, the squares and the held rows. */
    private final BandRows rows;

    private final double[] x;
    private final double[] s;
    private final double[] z;
    private final double[] r;
    private final double[] q;
    private final double[] dx;
    private final double[] ds;
    private final double[] dz;
    private final double[] gradient;
    private double objective;
    private double gap;
    private double shrunk = 1;
    private int steps;

    /** The guess is a point that is about feasible, and only tells how large the objective can be. */
    InteriorPoint(FitMetric metric, List<BandRow> inequalities, double[] guess) {
        List<BandRow> all = new ArrayList<>(inequalities);
        all.addAll(metric.squares());
        squares = all.size();
        all.addAll(metric.held());
        n = metric.unknowns();
        m = inequalities.size();
        rows = new BandRows(all, n);
        x = new double[n];
        dx = new double[n];
        gradient = new double[n];
        s = new double[m];
        z = new double[m];
        r = new double[m];
        q = new double[m];
        ds = new double[m];
        dz = new double[m];
        // From products that are too small the steps stay short; too large ones soon shrink.
        double product = 1;
        for (int i = m; i < squares; i++) {
            product += Math.pow(rows.times(i, guess), 2) / Math.sqrt(m);
        }
        for (int i = 0; i < m; i++) {
            double slack = -inequalities.get(i).offset();
            s[i] = Math.max(slack, 1);
            z[i] = product / s[i];
            r[i] = slack - s[i];
        }
        measure();
    }

    /**
     * Goes on until the objective is within a share of its least, and the first residuals have shrunk as much or, if
     * asked, vanished. Returns false if the objective passes a limit first, or the steps run out.
     */
    boolean solve(double share, boolean feasible, double limit, Runnable checkpoint) {
        while (!(gap <= share * objective + VANISHED * share && shrunk <= (feasible ? VANISHED : share))) {
            if (steps++ == MAX_STEPS || !(objective <= limit && gap < Double.MAX_VALUE)) {
                return false;
            }
            checkpoint.run();
            step();
        }
        return true;
    }

    private void step() {
        GivensBand factor = factor();
        for (int i = 0; i < m; i++) {
            q[i] = -s[i] * z[i];
        }
        double predicted = Math.min(1, direction(factor));
        double left = 0;
        for (int i = 0; i < m; i++) {
            left += (s[i] + predicted * ds[i]) * (z[i] + predicted * dz[i]);
        }
        double target = Math.pow(Math.min(1, left / gap), 3) * gap / m;
        for (int i = 0; i < m; i++) {
            q[i] += target - predicted * ds[i] * dz[i];
        }
        double length = Math.min(1, 0.995 * direction(factor));
        for (int j = 0; j < n; j++) {
            x[j] += length * dx[j];
        }
        for (int i = 0; i < m; i++) {
            s[i] += length * ds[i];
            z[i] += length * dz[i];
            // Computed afresh, it would be rounding that z / s then magnifies.
            r[i] *= 1 - length;
        }
        shrunk *= 1 - length;
        measure();
    }

    private void measure() {
        Arrays.fill(gradient, 0);
        objective = 0;
        for (int i = m; i < rows.count(); i++) {
            double value = rows.times(i, x);
            rows.addTo(gradient, i, value);
            objective += i < squares ? value * value / 2 : 0;
        }
        gap = 0;
        for (int i = 0; i < m; i++) {
            gap += s[i] * z[i];
        }
    }

    private GivensBand factor() {
        GivensBand factor = new GivensBand(n, rows.width, 1);
        double[] zero = {0};
        for (int i : rows.byFirst) {
            factor.add(rows.firsts[i], rows.entries, i * rows.width, rows.lengths[i], i < m ? weight(i) : 1, zero);
        }
        return factor;
    }

    /** Finds the changes for q, and returns the longest step that keeps s and z positive. */
    private double direction(GivensBand factor) {
        for (int j = 0; j < n; j++) {
            dx[j] = -gradient[j];
        }
        for (int i = 0; i < m; i++) {
            rows.addTo(dx, i, z[i] + (q[i] - z[i] * r[i]) / s[i]);
        }
        factor.solveTransposed(dx);
        for (int j = 0; j < n; j++) {
            dx[j] = factor.pivot(j) > 0 ? dx[j] / factor.pivot(j) : 0;
        }
        factor.solve(dx);
        double fastest = 0;
        for (int i = 0; i < m; i++) {
            ds[i] = rows.times(i, dx) + r[i];
            dz[i] = (q[i] - z[i] * ds[i]) / s[i];
            fastest = -ds[i] > fastest * s[i] ? -ds[i] / s[i] : fastest;
            fastest = -dz[i] > fastest * z[i] ? -dz[i] / z[i] : fastest;
        }
        return 1 / fastest;
    }

    BandRows rows() {
        return rows;
    }

    double[] unknowns() {
        return x;
    }

    double weight(int inequality) {
        return z[inequality] / s[inequality];
    }

    double multiplier(int inequality) {
        return z[inequality];
    }

    double objective() {
        return objective;
    }
}
