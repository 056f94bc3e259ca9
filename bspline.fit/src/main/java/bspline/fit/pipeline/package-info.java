/** The plan that options lead to, and the stages that every fit passes: screen, choose, solve, check and report. */
@NullMarked
package bspline.fit.pipeline;

import org.jspecify.annotations.NullMarked;
