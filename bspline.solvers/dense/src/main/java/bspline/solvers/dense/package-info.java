/** The solver of last resort, which ignores structure. */
@NullMarked
package bspline.solvers.dense;

import org.jspecify.annotations.NullMarked;
