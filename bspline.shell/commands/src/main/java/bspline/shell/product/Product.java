package bspline.shell.product;

import bspline.api.set.SeriesSet;
import bspline.shell.call.CommandCall;
import bspline.shell.call.Report;
import bspline.shell.scene.Scene;
import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Curves or a surface, with what there is to say and to show of them. Immutable. */
public sealed interface Product permits CurveProduct, SurfaceProduct {
    /** Saves it if a file is named, offers it to a pipe, and returns the writer for the report. */
    PrintWriter deliver(CommandCall call, @Nullable String file);

    /** Returns one report for each series. */
    SeriesSet<Report> reports();

    /** Returns the keys of the figures that people see of each series of a set. */
    List<String> table();

    /** Returns what a variable holds of it. */
    Object value();

    Scene scene(CommandCall call);

    default void report(PrintWriter out, boolean json) {
        Report.print(reports(), table(), out, json);
    }
}
