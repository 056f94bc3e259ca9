package bspline.solvers.elimination;

import bspline.api.solver.SingularSystemException;

/** The one test for a usable pivot. */
public final class Pivots {
    private Pivots() {}

    /** Returns the pivot if it is finite and has a finite reciprocal. */
    public static double require(double pivot, int unknown) {
        double size = Math.abs(pivot);
        // Negated so that a NaN pivot is rejected too.
        if (!(size >= Double.MIN_NORMAL && size <= Double.MAX_VALUE)) {
            throw new SingularSystemException(unknown, pivot);
        }
        return pivot;
    }
}
