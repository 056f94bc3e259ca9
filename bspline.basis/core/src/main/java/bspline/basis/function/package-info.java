/** The basis functions of a knot vector: their values, integrals and polynomial forms. */
@NullMarked
package bspline.basis.function;

import org.jspecify.annotations.NullMarked;
