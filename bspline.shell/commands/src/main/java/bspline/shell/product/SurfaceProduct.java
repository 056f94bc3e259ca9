package bspline.shell.product;

import bspline.api.set.SeriesKey;
import bspline.api.set.SeriesSet;
import bspline.api.surface.Surface;
import bspline.api.surface.SurfaceEvaluator;
import bspline.api.surface.SurfaceSamples;
import bspline.shell.call.CommandCall;
import bspline.shell.call.Report;
import bspline.shell.call.ResultOutput;
import bspline.shell.scene.Scene;
import bspline.shell.scene.SurfaceScene;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A surface, with its samples if it was just made. */
public record SurfaceProduct(
        Surface value, Report summary, @Nullable SurfaceSamples samples) implements Product {
    @Override
    public PrintWriter deliver(CommandCall call, @Nullable String file) {
        return ResultOutput.deliver(call, value, file);
    }

    @Override
    public SeriesSet<Report> reports() {
        return SeriesSet.of(Map.of(SeriesKey.NONE, summary));
    }

    @Override
    public List<String> table() {
        return List.of();
    }

    @Override
    public Scene scene(CommandCall call) {
        return new SurfaceScene(call.service(SurfaceEvaluator.class), value, samples);
    }
}
