/** The commands about the basis, the solvers and the commands themselves. */
@NullMarked
package bspline.shell.inspect;

import org.jspecify.annotations.NullMarked;
