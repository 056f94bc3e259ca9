/** The stage of a fit that settles its knots and its penalty. */
@NullMarked
package bspline.fit.choice;

import org.jspecify.annotations.NullMarked;
