package bspline.api.solver;

import java.util.Locale;

/** What the maker of a system promises about its matrix. Later releases may add constants. */
public enum Structure {
    /** Square, centred, of width 3 and diagonally dominant by rows, so that it needs no pivoting. */
    TRIDIAGONAL,
    /** Square, centred, symmetric and positive definite. */
    POSITIVE_DEFINITE,
    /** Square, with first columns that never decrease. */
    BANDED,
    /** As {@link #TRIDIAGONAL}, with an entry in each corner. */
    CYCLIC_TRIDIAGONAL,
    /** Square and cyclic, with first columns that never decrease. */
    CYCLIC_BANDED,
    /** At least as many rows as columns, with first columns that never decrease. The solution minimises ‖Ax - b‖. */
    LEAST_SQUARES,
    /** As {@link #POSITIVE_DEFINITE}, but cyclic. */
    CYCLIC_POSITIVE_DEFINITE,
    /** As {@link #LEAST_SQUARES}, but cyclic. */
    CYCLIC_LEAST_SQUARES;

    /** Tells whether the matrix may have more rows than columns. */
    public boolean isLeastSquares() {
        return this == LEAST_SQUARES || this == CYCLIC_LEAST_SQUARES;
    }

    /** Tells whether the matrix wraps around. */
    public boolean isCyclic() {
        return this == CYCLIC_TRIDIAGONAL
                || this == CYCLIC_BANDED
                || this == CYCLIC_POSITIVE_DEFINITE
                || this == CYCLIC_LEAST_SQUARES;
    }

    /** Returns the name used in messages, such as "cyclic-banded". */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
