package bspline.io.format;

import bspline.api.io.DataTable;
import java.util.List;

/** A table that holds many series, and knows which columns tell them apart. */
interface KeyedTable extends DataTable {
    List<String> keys();

    /** Says what in the file a column is made of, for messages: the file does not have the column's own name. */
    String origin(int column);
}
