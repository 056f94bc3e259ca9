/** From rows of cells to samples: the header, the columns, numbers, dates and exact times. */
@NullMarked
package bspline.io.table;

import org.jspecify.annotations.NullMarked;
