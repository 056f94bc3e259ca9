/** From bytes to rows of cells: compression, encodings, delimiters and workbooks. */
@NullMarked
package bspline.io.row;

import org.jspecify.annotations.NullMarked;
