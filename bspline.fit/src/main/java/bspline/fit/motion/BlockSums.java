package bspline.fit.motion;

import bspline.api.basis.Linearisation;

/** The share of some times in {@link BlockEquations}, laid out like those, for only the unknowns that they touch. */
final class BlockSums {
    private final int width;

    /** The index of its first unknown. */
    final int offset;

    final double[] upper;
    final double[] gradient;
    double cost;

    BlockSums(LinearisedPart part, ObjectiveTerm term) {
        Linearisation linear = part.linear();
        int size = linear.blockSize();
        int count = part.misses().length / size;
        int low = Integer.MAX_VALUE;
        int high = 0;
        for (int i = 0; i < count; i++) {
            low = Math.min(low, linear.firstControl(i));
            high = Math.max(high, linear.firstControl(i));
        }
        width = linear.jacobian().width();
        offset = size * low;
        gradient = new double[size * (high - low) + width];
        upper = new double[Math.multiplyExact(gradient.length, width)];
        double[] rows = linear.jacobian().entries();
        for (int i = 0; i < count; i++) {
            for (int r = 0; r < size; r += 3) {
                double weight = term.weights()[part.from() + i] * (r < size - 3 ? term.linear() : term.angular());
                addThreeRows(
                        rows,
                        (i * size + r) * width,
                        size * linear.firstControl(i) - offset,
                        weight,
                        part.misses(),
                        i * size + r);
            }
        }
    }

    private void addThreeRows(double[] rows, int at, int first, double weight, double[] miss, int r) {
        // With the three rows J and their misses m: cost += w mᵀm, gradient += w Jᵀm and upper += w JᵀJ.
        cost += weight * (miss[r] * miss[r] + miss[r + 1] * miss[r + 1] + miss[r + 2] * miss[r + 2]);
        for (int j = 0; j < width; j++) {
            double x = weight * rows[at + j];
            double y = weight * rows[at + width + j];
            double z = weight * rows[at + 2 * width + j];
            gradient[first + j] += x * miss[r] + y * miss[r + 1] + z * miss[r + 2];
            int row = (first + j) * width - j;
            for (int k = j; k < width; k++) {
                upper[row + k] += x * rows[at + k] + y * rows[at + width + k] + z * rows[at + 2 * width + k];
            }
        }
    }
}
