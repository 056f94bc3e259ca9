package bspline.shell.curve;

import bspline.api.Curve;
import bspline.api.RationalCurve;
import bspline.api.Uncertainty;
import bspline.api.calculus.CurveCalculus;
import bspline.api.io.SavedCurve;
import bspline.shell.call.CommandCall;
import bspline.shell.call.UsageException;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The derive command. */
@Command(description = DeriveCommand.SUMMARY, footer = "  derive spiral.json --out velocity.json")
public final class DeriveCommand extends CurveCommand {
    public static final String SUMMARY = "Makes the derivative or the antiderivative of a curve.";

    @Option(
            names = "--order",
            paramLabel = "J",
            description = "Default: 1. -1 is the antiderivative that is zero at the start.")
    private int order = 1;

    @Option(names = "--out", paramLabel = "CURVE", description = "Saves the result; - is standard output.")
    private @Nullable String out;

    @Override
    public Object run(CommandCall call) {
        UsageException.require(order >= -1, "--order must be -1 (the antiderivative) or more, got " + order);
        return transform(call, saved -> derive(call, saved), out);
    }

    private SavedCurve derive(CommandCall call, SavedCurve saved) {
        CurveCalculus calculus = call.service(CurveCalculus.class);
        if (order >= 0 && saved.curve() instanceof RationalCurve rational) {
            return SavedCurve.of(calculus.derivative(rational, order));
        }
        Curve curve = polynomial(saved.curve(), "antiderivative", "fit a plain curve to the rows of evaluate");
        Curve result = order < 0 ? calculus.antiderivative(curve) : calculus.derivative(curve, order);
        if (curve.knots().isPeriodic() && !result.knots().isPeriodic()) {
            call.note(
                    "the integral over a period is not zero, so the antiderivative is not periodic and covers one period");
        }
        Optional<Uncertainty> errors = saved.uncertainty()
                .filter(known -> order >= 0
                        && known.columns().stream()
                                .allMatch(column -> order <= column.knots().degree()));
        if (errors.isEmpty()) {
            warnOfLostErrors(
                    call, Stream.of(saved), "they are saved for the values and for derivatives up to the fit's degree");
        }
        return errors.map(known -> SavedCurve.of(result).withUncertainty(known.derivative(order)))
                .orElse(SavedCurve.of(result));
    }
}
