/** References for tests: written from the definitions, with no regard for speed and no use of the product. */
@NullMarked
package bspline.oracle;

import org.jspecify.annotations.NullMarked;
