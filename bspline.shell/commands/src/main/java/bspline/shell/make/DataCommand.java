package bspline.shell.make;

import bspline.api.io.ReadOptions;
import bspline.shell.call.CommandCall;
import bspline.shell.call.ShellCommand;
import bspline.shell.call.UsageException;
import bspline.shell.picture.PageOptions;
import bspline.shell.product.Producer;
import bspline.shell.product.Product;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that makes something of a data file: it saves that, reports on it, and can draw it. */
public abstract class DataCommand extends ShellCommand implements Producer {
    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Saves the curve, set or surface; - is standard output.")
    private @Nullable String out;

    @Option(names = "--json", description = "Prints each report as one line of JSON.")
    private boolean json;

    @Option(names = "--plot", paramLabel = "FILE", description = "Draws the result with its samples, as .svg or .png.")
    private @Nullable String plot;

    @Mixin
    private final PageOptions page = new PageOptions();

    /** Returns the word that names the data. */
    abstract String input();

    /** Checks the options that need no data, and returns how {@link #produce} reads it. */
    public abstract ReadOptions reading(CommandCall call);

    final boolean writesFiles() {
        return out != null || plot != null;
    }

    @Override
    public final Object run(CommandCall call) {
        UsageException.require(plot != null || !page.isGiven(), "--title and --size need --plot FILE");
        if (plot != null) {
            page.check("--plot", plot);
            UsageException.require(
                    out == null
                            || !call.path(plot)
                                    .toAbsolutePath()
                                    .normalize()
                                    .equals(call.path(out).toAbsolutePath().normalize()),
                    "--plot and --out need different files");
            call.requireDistinct("--plot", plot, input());
        }
        call.requireDistinct("--out", out, input());
        Product product = produce(call, plot != null);
        product.report(product.deliver(call, out), json);
        if (plot != null) {
            page.save(call, product.scene(call), plot);
        }
        return product.value();
    }
}
