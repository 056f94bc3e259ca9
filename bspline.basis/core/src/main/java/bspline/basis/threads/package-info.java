/** The pool behind the Workers service. */
@NullMarked
package bspline.basis.threads;

import org.jspecify.annotations.NullMarked;
