package bspline.shell.view;

import bspline.api.SplineException;
import bspline.api.internal.ViewerBackend.Recipe;
import bspline.api.internal.ViewerBackend.Step;
import bspline.shell.call.ShellCommand;
import bspline.shell.call.Text;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;

/** The commands that a page may run, and those of their options that it may set: none that names a file. Immutable. */
final class ViewerForms {
    private static final List<String> ON_FILES =
            List.of("fit", "smooth", "interpolate", "baseline", "trace", "surface", "import", "describe");
    private static final List<String> ON_RESULTS = List.of("transform", "retime");
    private static final Set<String> FILES = Set.of("FILE", "CURVE", "SET");

    /** These change only what a command prints. */
    private static final Set<String> PRINTING =
            Set.of("--json", "--title", "--size", "--debug", "--help", "--list", "--pieces", "--bezier");

    private final Map<String, Supplier<ShellCommand>> commands;
    private final Map<String, Map<String, OptionSpec>> options = new LinkedHashMap<>();

    ViewerForms(Map<String, Supplier<ShellCommand>> commands) {
        this.commands = commands;
        Stream.concat(ON_FILES.stream(), ON_RESULTS.stream()).forEach(name -> {
            Map<String, OptionSpec> allowed = new LinkedHashMap<>();
            create(name).parser(name).getCommandSpec().options().stream()
                    .filter(option -> !FILES.contains(option.paramLabel()) && !PRINTING.contains(option.longestName()))
                    .forEach(option -> allowed.put(option.longestName(), option));
            options.put(name, allowed);
        });
    }

    ShellCommand create(String name) {
        return Objects.requireNonNull(commands.get(name)).get();
    }

    /** Refuses a recipe that no page would send. */
    void check(Recipe recipe) {
        if (recipe.steps().isEmpty()) {
            throw new SplineException("the viewer needs a command to run");
        }
        for (int k = 0; k < recipe.steps().size(); k++) {
            Step step = recipe.steps().get(k);
            List<String> possible = k == 0 ? ON_FILES : ON_RESULTS;
            if (!possible.contains(step.command())) {
                throw new SplineException("the viewer runs " + String.join(", ", possible) + ", not " + step.command());
            }
            for (String word : step.options()) {
                OptionSpec option =
                        Objects.requireNonNull(options.get(step.command())).get(flagOf(word));
                // An option without its text would take the next word for that.
                if (option == null || isFlag(option) == word.contains("=")) {
                    throw new SplineException("the viewer cannot give " + step.command() + " the option " + word);
                }
            }
        }
    }

    static String flagOf(String word) {
        return word.split("=", 2)[0];
    }

    private static boolean isFlag(OptionSpec option) {
        return option.arity().max() == 0;
    }

    /** Returns each command's options, as the page makes its controls from them. */
    Map<String, Object> toJson() {
        Map<String, Object> forms = new LinkedHashMap<>();
        options.forEach((name, allowed) -> forms.put(
                name, allowed.values().stream().map(ViewerForms::toJson).toList()));
        return forms;
    }

    private static Map<String, Object> toJson(OptionSpec option) {
        Class<?> type = option.auxiliaryTypes()[0];
        return Map.of(
                "flag", option.longestName(),
                "help", String.join(" ", option.description()),
                "box", isFlag(option),
                "many", option.isMultiValue(),
                "words",
                        type.isEnum() && !option.isMultiValue()
                                ? Arrays.stream(type.getEnumConstants())
                                        .map(Text::word)
                                        .toList()
                                : List.of());
    }
}
