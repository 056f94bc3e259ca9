/** The benchmark: the same work on the same data for this library and its peers, checked to agree. */
@NullMarked
package bspline.bench;

import org.jspecify.annotations.NullMarked;
