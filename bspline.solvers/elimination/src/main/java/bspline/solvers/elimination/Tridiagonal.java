package bspline.solvers.elimination;

import bspline.api.BandMatrix;

/** Solves a tridiagonal system without pivoting. Each row waits for a division in the row before, so sweeps run side by side. */
public final class Tridiagonal {
    private Tridiagonal() {}

    /** Returns a new solution for each side. The shifts are added to the first and last diagonal entries; corners are ignored. */
    public static double[][] solve(BandMatrix matrix, double firstShift, double lastShift, double[]... sides) {
        double[][] solutions = new double[sides.length][];
        if (matrix.rows() >= FourWaySweep.BLOCK) {
            new FourWaySweep(matrix, firstShift, lastShift).solve(sides, solutions);
        } else if (sides.length > 0) {
            TwoWaySweep.solve(matrix.entries(), firstShift, lastShift, sides, solutions);
        }
        return solutions;
    }
}
