/** The search for few knots that keep every sample within a tolerance, for any kind of curve and measure of error. */
@NullMarked
package bspline.fit.tolerance;

import org.jspecify.annotations.NullMarked;
