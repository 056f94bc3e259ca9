package bspline.shell.inspect;

import bspline.api.solver.SolverSelector;
import bspline.shell.call.CommandCall;
import bspline.shell.call.ShellCommand;
import bspline.shell.call.SolverNames;
import bspline.shell.call.Text;
import bspline.shell.call.UsageException;
import bspline.shell.make.MakeCommand;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The help command, which also answers the console's questions about what can be typed. */
@Command(description = HelpCommand.SUMMARY, footer = "  help fit")
public final class HelpCommand extends ShellCommand {
    public static final String SUMMARY = "Lists the commands by job, or explains one.";

    private final Map<String, Supplier<ShellCommand>> commands;
    private final Map<String, List<String>> jobs;

    @Parameters(arity = "0..1", paramLabel = "COMMAND", description = "A command's name.")
    private @Nullable String name;

    @Option(names = "--complete-after", hidden = true)
    private @Nullable String previous;

    /** @param jobs the commands' names, under the headings that the overview has */
    public HelpCommand(Map<String, Supplier<ShellCommand>> commands, Map<String, List<String>> jobs) {
        this.commands = commands;
        this.jobs = jobs;
    }

    @Override
    public @Nullable Object run(CommandCall call) {
        if (name == null) {
            return previous == null ? overview(call) : List.copyOf(commands.keySet());
        }
        String bare = name.replaceFirst("^bspline:", "");
        Supplier<ShellCommand> command = commands.get(bare);
        if (command == null) {
            String suggestion = Text.suggestion(bare, commands.keySet());
            throw new UsageException(
                    "unknown command " + bare + (suggestion.isEmpty() ? "; help lists the commands" : suggestion));
        }
        if (previous != null) {
            return choices(call, bare, command.get().parser(bare), previous.strip());
        }
        command.get().parse(bare, call, List.of("--help"));
        return null;
    }

    private @Nullable Object overview(CommandCall call) {
        call.out().println("Usage: bspline COMMAND ARGS, or bspline --script FILE, or bspline alone for the shell");
        int width = commands.keySet().stream().mapToInt(String::length).max().orElse(0);
        jobs.forEach((heading, names) -> {
            call.out().println("\n" + heading + ":");
            for (String each : names) {
                String summary =
                        Objects.requireNonNull(commands.get(each)).get().summary();
                call.out().println("  " + each + " ".repeat(width + 2 - each.length()) + summary);
            }
        });
        call.out().println("\nEach has --help, with an example. In the shell, lb, start and stop manage the bundles.");
        return null;
    }

    /** Returns the words that may follow another; none if that is an option whose value is free. */
    private List<String> choices(CommandCall call, String command, CommandLine parser, String word) {
        var option = parser.getCommandSpec().optionsMap().get(word);
        if (word.equals("--solver") || (command.equals("use") && word.endsWith("use"))) {
            return Stream.concat(
                            Stream.of(SolverSelector.AUTO),
                            SolverNames.running(call.service(SolverSelector.class)).stream())
                    .toList();
        }
        if (command.equals("help") || command.equals("compare")) {
            return commands.keySet().stream()
                    .filter(each -> command.equals("help")
                            || Objects.requireNonNull(commands.get(each)).get() instanceof MakeCommand)
                    .toList();
        }
        if (option != null && option.arity().max() > 0) {
            Object[] constants = option.auxiliaryTypes()[0].getEnumConstants();
            return constants == null
                    ? List.of()
                    : Arrays.stream(constants).map(Text::word).toList();
        }
        return parser.getCommandSpec().options().stream()
                .filter(each -> !each.hidden())
                .map(CommandLine.Model.OptionSpec::longestName)
                .toList();
    }
}
