/** The first stage of a fit, which sets outliers aside. */
@NullMarked
package bspline.fit.screen;

import org.jspecify.annotations.NullMarked;
