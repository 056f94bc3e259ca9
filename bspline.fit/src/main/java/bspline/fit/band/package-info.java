/** The QR factor of a band, its determinant and its inverse, for the searches that solve their own trial systems. */
@NullMarked
package bspline.fit.band;

import org.jspecify.annotations.NullMarked;
