/** The selector: which solver takes a system, and how a solver leaves without failing a call. */
@NullMarked
package bspline.solvers.selector;

import org.jspecify.annotations.NullMarked;
