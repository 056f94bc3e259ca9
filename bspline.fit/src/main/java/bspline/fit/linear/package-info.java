/** Least squares on fixed knots: assembly, the penalty, constraints, and the choice between normal equations and QR. */
@NullMarked
package bspline.fit.linear;

import org.jspecify.annotations.NullMarked;
