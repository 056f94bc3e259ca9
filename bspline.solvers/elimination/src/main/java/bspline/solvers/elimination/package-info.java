/** Kernels that more than one solver bundle needs. Each bundle holds a private copy, so that none imports from another. */
@NullMarked
package bspline.solvers.elimination;

import org.jspecify.annotations.NullMarked;
