/** Where a fit's sums come from: samples in memory, a stream of them, or sums alone. And what is derived from them. */
@NullMarked
package bspline.fit.source;

import org.jspecify.annotations.NullMarked;
