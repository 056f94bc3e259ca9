package example.plain;

import bspline.api.Curve;
import bspline.api.Samples;
import bspline.api.fit.CurveFitter;
import bspline.api.fit.Fit;
import bspline.api.fit.FitOptions;
import bspline.embed.Splines;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** Replaces 600 frames of an animation by a few control points. */
public final class CompressKeyframes {
    private CompressKeyframes() {}

    public static void main(String[] arguments) {
        double[] times =
                IntStream.range(0, 600).mapToDouble(frame -> frame / 60.0).toArray();
        double[] x = Arrays.stream(times).map(Math::cos).toArray();
        double[] y = Arrays.stream(times)
                .map(t -> Math.exp(-t / 4) * Math.sin(3 * t))
                .toArray();

        CurveFitter fitter = Splines.create().fitter();
        Fit<Curve> fit = fitter.fit(Samples.of(times, x, y), FitOptions.cubic().tolerance(0.002));
        double[] velocity = fit.curve().derivativeAt(1.5, 1);
        double largestError = fit.report().maxError();

        System.out.println(fit.curve());
        System.out.printf(Locale.ROOT, "within 0.002: %b; x moves at %.1f%n", largestError <= 0.002, velocity[0]);
    }
}
