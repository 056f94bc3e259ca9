/** What a fit decides for itself: where the knots go, how much to smooth, and which samples are outliers. */
@NullMarked
package bspline.fit.choice;

import org.jspecify.annotations.NullMarked;
