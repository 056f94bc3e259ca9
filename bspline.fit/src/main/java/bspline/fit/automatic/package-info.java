/** The automatic fit's choice: it smooths each column alone, then finds knots on which one curve can follow them all. */
@NullMarked
package bspline.fit.automatic;

import org.jspecify.annotations.NullMarked;
