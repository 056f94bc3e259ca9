package bspline.shell.view;

import bspline.api.Samples;
import bspline.api.internal.ViewerBackend.Recipe;
import bspline.api.internal.ViewerBackend.Step;
import bspline.api.io.ReadOptions;
import bspline.shell.call.CommandCall;
import bspline.shell.call.Text;
import bspline.shell.make.DataCommand;
import bspline.shell.product.CurveProduct;
import bspline.shell.product.Producer;
import bspline.shell.product.Product;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Follows a recipe by running its commands, as a shell would. */
record RecipeRunner(StepCalls calls, ViewerPage page) {
    private static final String TOLERANCE = "--tolerance";

    /** A tracing tolerance of this share of an outline's size is about a pixel on the page. */
    private static final double PIXEL = 0.002;

    Outcome run(Recipe recipe) {
        List<Step> steps = recipe.steps();
        Outcome first = page.result(
                new Recipe(recipe.file(), steps.subList(0, 1), recipe.solvers()), () -> fromFile(steps.get(0)));
        return steps.size() == 1 ? first : page.result(recipe, () -> onward(first, steps.subList(1, steps.size())));
    }

    private Outcome fromFile(Step asked) {
        Step step = completed(asked);
        List<Message> messages = new ArrayList<>();
        StepCalls.Ready ready = calls.onFile(step, messages);
        long start = System.nanoTime();
        Product product = ((Producer) ready.command()).produce(ready.call(), true);
        double milliseconds = (System.nanoTime() - start) / 1e6;
        return new Outcome(List.of(step), product, product.scene(ready.call()), messages, milliseconds, source(step));
    }

    /** Returns how the first step reads the file, whether or not it succeeds. */
    Map<String, Object> source(Step step) {
        return SourceJson.of(calls, lacksTolerance(step) ? with(step, TOLERANCE + "=1") : step);
    }

    /** Tracing needs a tolerance, which a user cannot choose before having seen the outline. */
    private Step completed(Step step) {
        if (!lacksTolerance(step)) {
            return step;
        }
        StepCalls.Ready ready = calls.onFile(with(step, TOLERANCE + "=1"), new ArrayList<>());
        ReadOptions reading = ((DataCommand) ready.command()).reading(ready.call());
        double size = ready.call().series(calls.file().argument(), reading).asMap().values().stream()
                .flatMapToDouble(
                        samples -> IntStream.range(0, samples.dimension()).mapToDouble(c -> extent(samples, c)))
                .reduce(0, Math::max);
        double tolerance = size > 0 && Double.isFinite(size)
                ? BigDecimal.valueOf(PIXEL * size).round(new MathContext(1)).doubleValue()
                : 1;
        return with(step, TOLERANCE + "=" + Text.exact(tolerance));
    }

    private static boolean lacksTolerance(Step step) {
        return step.command().equals("trace")
                && step.options().stream().map(ViewerForms::flagOf).noneMatch(TOLERANCE::equals);
    }

    private static double extent(Samples samples, int column) {
        DoubleSummaryStatistics range = IntStream.range(0, samples.size())
                .mapToDouble(samples.values(column)::get)
                .summaryStatistics();
        return range.getMax() - range.getMin();
    }

    static Step with(Step step, String option) {
        return new Step(
                step.command(),
                Stream.concat(step.options().stream(), Stream.of(option)).toList());
    }

    private Outcome onward(Outcome first, List<Step> steps) {
        List<Message> messages = new ArrayList<>(first.messages());
        Product product = first.product();
        for (Step step : steps) {
            StepCalls.Ready ready = calls.on(handedOn(product), step, messages, OutputStream.nullOutputStream());
            product = ((Producer) ready.command()).produce(ready.call(), true);
        }
        CommandCall call = calls.quiet();
        if (product instanceof CurveProduct edited
                && edited.limits().isEmpty()
                && first.product() instanceof CurveProduct made) {
            product = EditedCurves.measured(call, edited, made);
        }
        return new Outcome(
                Stream.concat(first.steps().stream(), steps.stream()).toList(),
                product,
                product.scene(call),
                messages.stream().distinct().toList(),
                first.milliseconds(),
                first.source());
    }

    /** Unlike a variable, this keeps all that is saved with a curve that stands alone. */
    static Object handedOn(Product product) {
        return product instanceof CurveProduct curves ? curves.curves() : product.value();
    }
}
