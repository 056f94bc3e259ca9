package example.plain;

import bspline.api.Curve;
import bspline.api.Samples;
import bspline.api.fit.Fit;
import bspline.api.fit.FitOptions;
import bspline.api.io.ReadOptions;
import bspline.embed.Splines;
import java.nio.file.Path;
import java.util.Locale;

/** Fits a data file without its outliers, prints a value and a slope, and saves the curve. */
public final class FirstCurve {
    private FirstCurve() {}

    /** Takes the data file, and the file to write. */
    public static void main(String[] arguments) {
        Splines splines = Splines.create();
        Samples samples = splines.reader().read(Path.of(arguments[0]), ReadOptions.defaults());
        Fit<Curve> fit = splines.fitter().fit(samples, FitOptions.cubic().robust());
        fit.report().warnings().forEach(System.err::println);

        Curve curve = fit.curve();
        double height = curve.valueAt(2)[0];
        double slope = curve.derivativeAt(2, 1)[0];
        splines.curveFiles().write(curve, Path.of(arguments[1]));

        System.out.printf(Locale.ROOT, "at 2 the height is %.1f and the slope %.1f%n", height, slope);
    }
}
