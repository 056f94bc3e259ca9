package example.component;

import bspline.api.Curve;
import bspline.api.Samples;
import bspline.api.fit.CurveFitter;
import bspline.api.fit.FitOptions;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Adds the Gogo command example:trend, which prints the slope of the best line through its numbers. */
@Component(
        service = Trend.class,
        property = {"osgi.command.scope=example", "osgi.command.function=trend"})
public final class Trend {
    private final CurveFitter fitter;

    @Activate
    public Trend(@Reference CurveFitter fitter) {
        this.fitter = fitter;
    }

    public double trend(Double... numbers) {
        double[] times = IntStream.range(0, numbers.length).asDoubleStream().toArray();
        double[] values = Arrays.stream(numbers).mapToDouble(number -> number).toArray();
        Curve line = fitter.fit(
                        Samples.of(times, values), FitOptions.ofDegree(1).controls(2))
                .curve();
        return line.derivativeAt(0, 1)[0];
    }
}
