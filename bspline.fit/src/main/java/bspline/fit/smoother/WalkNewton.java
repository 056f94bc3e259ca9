package bspline.fit.smoother;

/**
 * Moves the log weights z of some rows towards their likeliest values, given that they are a random walk. The arrays serve
 * move after move. Not thread-safe.
 */
// Row i has the weighted square uᵢ, over s², at the weights `old`, and the freedom eᵢ to be large. With q the variance
// of
// one step and P the Laplacian of first differences, damped Newton steps on the score are
//   v = u exp(ω (z - old)),   W = ω (q / 2) max(v, (v + e) / 2),   (P + W) z′ = W z + (q / 2) (e - v).
// Laplace's approximation integrates the walk out, which gives
//   price = Σ (Δz)² / q + log |P + diag(κ q e / 2)| - log(κ q Σe / 2).
// Eliminating P + W leaves the pivots 1 + aᵢ, and aᵢ in the last row, with aᵢ = Wᵢ + aᵢ₋₁ / (1 + aᵢ₋₁). With M the
// product
// of the pivots so far and aᵢ = Nᵢ / Mᵢ₋₁, that is
//   Nᵢ = Wᵢ Mᵢ₋₁ + Nᵢ₋₁,   Mᵢ = Mᵢ₋₁ + Nᵢ.
// Nothing is subtracted, so a tiny W is not lost beside P, and no row waits for a division.
final class WalkNewton {
    private static final double LONGEST_MOVE = 4;
    private static final int STEPS = 3;

    /** Above this, M and N are divided by M. */
    private static final double LARGE = 1e100;

    /** The factor on q by which the slope of the determinant is taken. */
    private static final double NUDGE = 1.01;

    /**
     * A move's figures.
     *
     * @param variance of the walk over all rows
     * @param gain in the score, with the price paid
     * @param energy Σ (Δz)² / q
     * @param freedom the degrees of freedom that the walk spends
     */
    record Move(double variance, double price, double gain, double energy, double freedom) {}

    /** Where the last move ended. */
    final double[] z;

    private final double response;
    private final double information;
    private final double[] v;
    private final double[] reciprocals;

    /** Takes ω and κ. */
    WalkNewton(int rows, double response, double information) {
        this.response = response;
        this.information = information;
        z = new double[rows];
        v = new double[rows];
        reciprocals = new double[rows];
    }

    Move move(double[] u, double[] e, double[] old, double variance) {
        double half = variance / z.length / 2;
        for (int step = 0; step < STEPS; step++) {
            eliminate(step == 0 ? old : z, step == 0 ? u : v, e, half);
            substitute(u, old);
        }
        double roughness = 0;
        double gain = 0;
        double total = 0;
        double before = z[0];
        for (int i = 0; i < z.length; i++) {
            double here = z[i];
            roughness += (here - before) * (here - before);
            gain += (u[i] - v[i]) / response + e[i] * (here - old[i]);
            total += e[i];
            before = here;
        }
        double determinant = logDeterminant(e, information * half);
        double energy = roughness / (2 * half);
        double price = energy + determinant - Math.log(information * half * total);
        double freedom = (logDeterminant(e, NUDGE * information * half) - determinant) / Math.log(NUDGE) - 1;
        return new Move(variance, price, gain - price, energy, freedom);
    }

    /** Leaves the reciprocals of the pivots, and in z the right-hand side over them. */
    private void eliminate(double[] from, double[] squares, double[] e, double half) {
        double[] z = this.z;
        double[] reciprocals = this.reciprocals;
        double quarter = response * half / 4;
        double m = 1;
        double n = 0;
        double x = 0;
        for (int i = 0; i < z.length; i++) {
            double excess = squares[i] - e[i];
            // The maximum, without a branch that would be mispredicted.
            double w = quarter * (3 * squares[i] + e[i] + Math.abs(excess));
            n += w * m;
            double next = i + 1 < z.length ? m + n : n;
            double reciprocal = m / next;
            x = (w * from[i] - half * excess + x) * reciprocal;
            z[i] = x;
            reciprocals[i] = reciprocal;
            m = next;
            if (m > LARGE) {
                n /= m;
                m = 1;
            }
        }
    }

    /** Finishes the solve, limits the move, and finds v. */
    private void substitute(double[] u, double[] old) {
        double[] z = this.z;
        double[] v = this.v;
        double[] reciprocals = this.reciprocals;
        double rate = response / 16;
        double x = 0;
        for (int i = z.length - 1; i >= 0; i--) {
            x = z[i] + reciprocals[i] * x;
            double change = x - old[i];
            if (Math.abs(change) > LONGEST_MOVE) {
                change = change > 0 ? LONGEST_MOVE : -LONGEST_MOVE;
            }
            z[i] = old[i] + change;
            // exp(y)¹⁶, to five digits.
            double y = rate * change;
            double yy = y * y;
            double growth = 1 + y + yy * (1 / 2.0 + y * (1 / 6.0) + yy * (1 / 24.0 + y * (1 / 120.0)));
            growth *= growth;
            growth *= growth;
            growth *= growth;
            v[i] = u[i] * (growth * growth);
        }
    }

    /** Returns log |P + diag(factor × e)|. */
    private static double logDeterminant(double[] e, double factor) {
        double logs = 0;
        double m = 1;
        double n = 0;
        for (double each : e) {
            if (m > LARGE) {
                logs += Math.log(m);
                n /= m;
                m = 1;
            }
            n += factor * each * m;
            m += n;
        }
        return logs + Math.log(n);
    }
}
