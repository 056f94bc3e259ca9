package bspline.api.basis;

import bspline.api.BandMatrix;
import java.util.Arrays;
import java.util.Objects;

/** The values of a motion at some times, and their Jacobians. Like a {@link BandMatrix}, it shares its arrays. */
public final class Linearisation {
    private final double[][] values;
    private final BandMatrix jacobian;
    private final int blockSize;

    private Linearisation(double[][] values, BandMatrix jacobian, int blockSize) {
        this.values = values;
        this.jacobian = jacobian;
        this.blockSize = blockSize;
    }

    /** Wraps these parts; for providers. */
    public static Linearisation of(double[][] values, BandMatrix jacobian, int blockSize) {
        return new Linearisation(values, jacobian, blockSize);
    }

    /** Returns {@code [column][index]}: for order 0 the quaternion, after the position for se3; else the body rates. */
    public double[][] values() {
        return values;
    }

    /** Returns the number of rows for each time, and of columns for each control point: 3, or 6 for se3. */
    public int blockSize() {
        return blockSize;
    }

    /** Returns all blocks as one matrix, which is cyclic for a periodic motion. */
    public BandMatrix jacobian() {
        return jacobian;
    }

    /** Returns the first of the degree + 1 control points that matter at a time. */
    public int firstControl(int index) {
        return jacobian.firstColumn(index * blockSize) / blockSize;
    }

    /** Returns the block of control point {@code firstControl(index) + k}, as {@code [row][column]}. */
    public double[][] block(int index, int k) {
        int at = index * blockSize * jacobian.width() + Objects.checkIndex(k, jacobian.width() / blockSize) * blockSize;
        double[][] block = new double[blockSize][];
        Arrays.setAll(
                block,
                r -> Arrays.copyOfRange(
                        jacobian.entries(), at + r * jacobian.width(), at + r * jacobian.width() + blockSize));
        return block;
    }
}
