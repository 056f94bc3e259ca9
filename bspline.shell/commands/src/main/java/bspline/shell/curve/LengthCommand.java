package bspline.shell.curve;

import bspline.api.Curve;
import bspline.api.calculus.CurveGeometry;
import bspline.shell.call.Call;
import bspline.shell.call.Table;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The length command. */
@Command(description = "Prints the arc length of a curve, or of a pose's path.", footer = "  length spiral.json")
public final class LengthCommand extends CurveCommand {
    @Mixin
    private final Range range = new Range();

    @Override
    public Table run(Call call) {
        Curve curve = path(spline(call));
        return Table.of(
                        List.of("length"),
                        List.of(List.of(
                                call.service(CurveGeometry.class).length(curve, range.from(curve), range.to(curve)))))
                .print(call);
    }
}
