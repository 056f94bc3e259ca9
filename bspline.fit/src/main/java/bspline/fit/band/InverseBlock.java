package bspline.fit.band;

import static bspline.fit.band.GivensBand.UNROLLED;

/**
 * A diagonal block of the inverse of a {@link GivensBand}, which slides from the last unknown to the first. It is held as
 * L V Lᵀ with L unit lower triangular, since Takahashi's recurrence on the block itself loses twice the digits. Not
 * thread-safe, and valid while the band does not change.
 */
// The inverse is the covariance of cᵢ = eᵢ - Σ U(i, i + k) cᵢ₊ₖ, where eᵢ has the variance 1 / Dᵢ. Let the block before
// make cᵢ₊ᵣ = Σ Lᵣₖ zₖ of independent zₖ with variances Vₖ, for r and k from 1. Then cᵢ = eᵢ + Σ tₖ zₖ with
// tₖ = -Σ U(i, i + r) Lᵣₖ. Bierman's update conditions the others on it. From the last k to 1, with a = 1 / Dᵢ at
// first:
//   bₖ = Vₖ tₖ,   a′ = a + bₖ tₖ,   Vₖ ← Vₖ a / a′,   and for r > k:   Lᵣₖ ← Lᵣₖ - bᵣ tₖ / a,   bᵣ ← bᵣ + bₖ Lᵣₖ (the
// old).
// That leaves V₀ = a and Lᵣ₀ = bᵣ / a.
public final class InverseBlock {
    private final GivensBand band;

    /** Row r holds Lᵣ₀ to Lᵣ,ᵣ₋₁ and then Vᵣ, from r (r + 1) / 2. */
    private final double[] l;

    private final double[] b;
    private int first;

    /** Starts beyond the last unknown. */
    public InverseBlock(GivensBand band) {
        this.band = band;
        l = new double[band.width * (band.width + 1) / 2];
        b = new double[band.width];
        first = band.unknowns;
        for (int i = 1; i < first && band.width > UNROLLED; i++) {
            band.ends[i] = Math.max(band.ends[i], band.ends[i - 1]);
        }
    }

    /** Makes the unknown before this block's first one the first. The block then holds each row that starts there. */
    public void slide() {
        first--;
        int size = band.width > UNROLLED ? band.ends[first] - first : UNROLLED;
        if (size > UNROLLED) {
            slide(band.rows, first * band.stride, size);
        } else {
            slideSix(band.rows, first * band.stride);
        }
    }

    private void slide(double[] u, int at, int size) {
        double[] l = this.l;
        double[] b = this.b;
        double a = u[at];
        double perA = 1 / a;
        for (int k = size - 1; k > 0; k--) {
            // Entry (r, k) is still at (r - 1, k - 1), which is r + 1 places earlier.
            int diagonal = k * (k + 3) / 2;
            double t = -u[at + k];
            for (int r = k + 1, old = diagonal - 1; r < size; old += r++) {
                t -= u[at + r] * l[old];
            }
            double variance = l[diagonal - k - 1];
            double gain = variance * t;
            double share = t * perA;
            for (int r = k + 1, old = diagonal - 1; r < size; old += r++) {
                double entry = l[old];
                l[old + r + 1] = entry - share * b[r];
                b[r] += gain * entry;
            }
            b[k] = gain;
            variance *= a;
            a += gain * t;
            perA = 1 / a;
            l[diagonal] = variance * perA;
        }
        l[0] = a;
        for (int r = 1, start = 1; r < size; start += ++r) {
            l[start] = b[r] * perA;
        }
    }

    /** The same, written out for the usual size. */
    private void slideSix(double[] u, int at) {
        double[] l = this.l;
        double t5 = -u[at + 5];
        double t4 = t5 * l[13] - u[at + 4];
        double t3 = t5 * l[12] - u[at + 4] * l[8] - u[at + 3];
        double t2 = t5 * l[11] - u[at + 4] * l[7] - u[at + 3] * l[4] - u[at + 2];
        double t1 = t5 * l[10] - u[at + 4] * l[6] - u[at + 3] * l[3] - u[at + 2] * l[1] - u[at + 1];
        double b5 = l[14] * t5;
        double b4 = l[9] * t4;
        double b3 = l[5] * t3;
        double b2 = l[2] * t2;
        double b1 = l[0] * t1;
        double a5 = u[at] + b5 * t5;
        double a4 = a5 + b4 * t4;
        double a3 = a4 + b3 * t3;
        double a2 = a3 + b2 * t2;
        double a1 = a2 + b1 * t1;

        double perA = 1 / a5;
        l[20] = l[14] * (u[at] * perA);

        double share = t4 * perA;
        l[19] = l[13] - share * b5;
        b5 += b4 * l[13];
        perA = 1 / a4;
        l[14] = l[9] * (a5 * perA);

        share = t3 * perA;
        l[18] = l[12] - share * b5;
        l[13] = l[8] - share * b4;
        b5 += b3 * l[12];
        b4 += b3 * l[8];
        perA = 1 / a3;
        l[9] = l[5] * (a4 * perA);

        share = t2 * perA;
        l[17] = l[11] - share * b5;
        l[12] = l[7] - share * b4;
        l[8] = l[4] - share * b3;
        b5 += b2 * l[11];
        b4 += b2 * l[7];
        b3 += b2 * l[4];
        perA = 1 / a2;
        l[5] = l[2] * (a3 * perA);

        share = t1 * perA;
        l[16] = l[10] - share * b5;
        l[11] = l[6] - share * b4;
        l[7] = l[3] - share * b3;
        l[4] = l[1] - share * b2;
        perA = 1 / a1;
        l[2] = l[0] * (a2 * perA);

        l[15] = (b5 + b1 * l[10]) * perA;
        l[10] = (b4 + b1 * l[6]) * perA;
        l[6] = (b3 + b1 * l[3]) * perA;
        l[3] = (b2 + b1 * l[1]) * perA;
        l[1] = b1 * perA;
        l[0] = a1;
    }

    /** Returns xᵀ L V Lᵀ x, for a row that starts at the first unknown and has its entries from {@code from} on. */
    public double variance(double[] x, int from, int length) {
        double[] l = this.l;
        double x1 = length > 1 ? x[from + 1] : 0;
        double x2 = length > 2 ? x[from + 2] : 0;
        double x3 = length > 3 ? x[from + 3] : 0;
        double x4 = length > 4 ? x[from + 4] : 0;
        double z5 = length > 5 ? x[from + 5] : 0;
        double z4 = x4 + z5 * l[19];
        double z3 = x3 + x4 * l[13] + z5 * l[18];
        double z2 = x2 + x3 * l[8] + x4 * l[12] + z5 * l[17];
        double z1 = x1 + x2 * l[4] + x3 * l[7] + x4 * l[11] + z5 * l[16];
        double z0 = x[from] + x1 * l[1] + x2 * l[3] + x3 * l[6] + x4 * l[10] + z5 * l[15];
        double beyond = 0;
        for (int k = UNROLLED; k < length; k++) {
            int at = k * (k + 1) / 2;
            double z = x[from + k];
            z0 += z * l[at];
            z1 += z * l[at + 1];
            z2 += z * l[at + 2];
            z3 += z * l[at + 3];
            z4 += z * l[at + 4];
            z5 += z * l[at + 5];
            for (int r = k + 1; r < length; r++) {
                z += x[from + r] * l[r * (r + 1) / 2 + k];
            }
            beyond += z * z * l[at + k];
        }
        return z0 * z0 * l[0]
                + z1 * z1 * l[2]
                + z2 * z2 * l[5]
                + z3 * z3 * l[9]
                + z4 * z4 * l[14]
                + z5 * z5 * l[20]
                + beyond;
    }

    /** Adds a multiple of the covariances of the first unknown, with itself and the next five, from {@code at} on. */
    public void addFirstRow(double multiple, double[] sums, int at) {
        double variance = multiple * l[0];
        sums[at] += variance;
        sums[at + 1] += variance * l[1];
        sums[at + 2] += variance * l[3];
        sums[at + 3] += variance * l[6];
        sums[at + 4] += variance * l[10];
        sums[at + 5] += variance * l[15];
    }
}
