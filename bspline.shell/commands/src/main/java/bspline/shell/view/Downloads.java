package bspline.shell.view;

import bspline.api.Nurbs;
import bspline.api.SplineException;
import bspline.api.internal.ViewerBackend.Step;
import bspline.api.surface.Surface;
import bspline.io.files.LocalFiles;
import bspline.shell.call.CommandCall;
import bspline.shell.product.CurveProduct;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Makes the files that a page can save, each by the command that writes it in a shell. */
record Downloads(StepCalls calls, Outcome outcome) {
    private static final int MOST_TABULATED = 100;

    static List<String> formats(Outcome outcome) {
        List<String> formats = new ArrayList<>(List.of("json"));
        if (outcome.product() instanceof CurveProduct product) {
            int widest = product.curves().asMap().values().stream()
                    .mapToInt(saved -> saved.curve() instanceof Nurbs curve ? curve.dimension() : Integer.MAX_VALUE)
                    .max()
                    .orElseThrow();
            formats.add(product.curves().size() <= MOST_TABULATED ? "values" : "");
            formats.add(
                    outcome.steps().size() == 1
                                    && outcome.steps().get(0).command().equals("baseline")
                            ? "corrected"
                            : "");
            formats.add(widest <= 2 ? "svg" : "");
            formats.add(widest <= 3 ? "dxf" : "");
        } else {
            formats.add(((Surface) outcome.product().value()).knots().size() == 2 ? "grid" : "");
        }
        formats.removeIf(String::isEmpty);
        return formats;
    }

    byte[] as(String format) {
        if (!formats(outcome).contains(format)) {
            throw new SplineException("the viewer cannot save this result as " + format);
        }
        return switch (format) {
            case "values" -> printed("--count=1001");
            case "grid" -> printed("--count=101,101");
            case "corrected" ->
                written(
                        "csv",
                        file -> calls.onFile(
                                RecipeRunner.with(outcome.steps().get(0), "--corrected=" + file), new ArrayList<>()));
            case "svg", "dxf" ->
                written(format, file -> onResult("export", "--out=" + file, OutputStream.nullOutputStream()));
            default -> saved();
        };
    }

    private byte[] saved() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CommandCall call = calls.call(new ArrayList<>(), bytes);
        outcome.product().deliver(call, CommandCall.STANDARD);
        call.finish();
        return bytes.toByteArray();
    }

    private StepCalls.Ready onResult(String command, String option, OutputStream out) {
        return calls.on(
                RecipeRunner.handedOn(outcome.product()), new Step(command, List.of(option)), new ArrayList<>(), out);
    }

    private byte[] printed(String option) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        run(onResult("evaluate", option, bytes));
        return bytes.toByteArray();
    }

    /** For a command that writes only to a file, which lies in a folder that no other user can read. */
    private static byte[] written(String ending, Function<Path, StepCalls.Ready> command) {
        try {
            Path folder = Files.createTempDirectory("bspline-viewer");
            Path file = folder.resolve("result." + ending);
            try {
                run(command.apply(file));
                return Files.readAllBytes(file);
            } finally {
                Files.deleteIfExists(file);
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw LocalFiles.unreadable("the folder for temporary files", e);
        }
    }

    private static void run(StepCalls.Ready ready) {
        ready.command().run(ready.call());
        ready.call().finish();
    }
}
