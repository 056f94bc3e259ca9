/**
 * The smoother behind the automatic fit. It fits several models of roughness and noise to a column, scores them by
 * marginal likelihood, and averages the best.
 */
@NullMarked
package bspline.fit.smoother;

import org.jspecify.annotations.NullMarked;
