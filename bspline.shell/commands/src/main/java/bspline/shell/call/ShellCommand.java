package bspline.shell.call;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/** A command whose annotated fields picocli fills. Each call gets a new one. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        separator = " ",
        descriptionHeading = "%n",
        parameterListHeading = "%n",
        optionListHeading = "%nOptions:%n",
        footerHeading = "%nExample:%n")
public abstract class ShellCommand {
    @Option(names = "--debug", order = 98, description = "Shows the stack trace of a failure.")
    private boolean debug;

    @Option(
            names = {"-h", "--help"},
            order = 99,
            usageHelp = true,
            description = "Shows this help.")
    private boolean help;

    /** Does the work, and returns the value for the shell. */
    public abstract @Nullable Object run(CommandCall call);

    /** Says in one sentence what the command does. */
    public final String summary() {
        return getClass().getAnnotation(Command.class).description()[0];
    }

    public final boolean debugs() {
        return debug;
    }

    /** Returns the options that it would inherit, and has no use for. */
    protected List<String> foreignOptions() {
        return List.of();
    }

    public CommandLine parser(String name) {
        CommandLine parser = new CommandLine(this)
                .setCommandName(name)
                .setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setSeparator("=");
        foreignOptions()
                .forEach(option ->
                        parser.getCommandSpec().remove(parser.getCommandSpec().findOption(option)));
        for (var option : parser.getCommandSpec().options()) {
            if (option.auxiliaryTypes()[0].isEnum()) {
                register(parser, option.auxiliaryTypes()[0]);
            }
        }
        return parser;
    }

    private static <T> void register(CommandLine parser, Class<T> type) {
        parser.registerConverter(
                type,
                word -> Arrays.stream(type.getEnumConstants())
                        .filter(constant -> Text.word(constant).equalsIgnoreCase(word))
                        .findAny()
                        .orElseThrow(() -> new TypeConversionException(word)));
    }

    /** Fills the fields for a front end that has no help to offer. */
    public final void fill(String name, List<String> words) {
        try {
            parser(name).parseArgs(words.toArray(String[]::new));
        } catch (ParameterException e) {
            throw new UsageException(ParseFaults.inPlainWords(e));
        }
    }

    /** Fills the fields; returns false if help was asked for, and printed. */
    public final boolean parse(String name, CommandCall call, List<String> words) {
        CommandLine parser = parser(name);
        try {
            parser.parseArgs(words.toArray(String[]::new));
        } catch (ParameterException e) {
            String message = ParseFaults.inPlainWords(e);
            throw new UsageException(message + (message.endsWith("?") ? " See " : "; see ") + name + " --help");
        }
        if (help) {
            parser.setSeparator(" ").usage(call.out(), CommandLine.Help.Ansi.OFF);
        }
        return !help;
    }
}
