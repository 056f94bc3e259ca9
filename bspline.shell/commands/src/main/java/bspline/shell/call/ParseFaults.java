package bspline.shell.call;

import java.util.Arrays;
import java.util.stream.Collectors;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what is wrong with a command line in a user's words, where picocli has those of Java. */
final class ParseFaults {
    private ParseFaults() {}

    static String inPlainWords(ParameterException fault) {
        if (fault instanceof UnmatchedArgumentException extra
                && !extra.getUnmatched().isEmpty()) {
            return unmatched(extra);
        }
        if (fault instanceof OverwrittenOptionException twice) {
            return name(twice.getOverwritten()) + " is given twice";
        }
        if (fault instanceof MissingParameterException missing) {
            return "give "
                    + missing.getMissing().stream().map(ParseFaults::withValue).collect(Collectors.joining(" and "));
        }
        if (fault.getCause() instanceof TypeConversionException && fault.getArgSpec() != null) {
            ArgSpec argument = fault.getArgSpec();
            return name(argument) + " " + rule(argument.auxiliaryTypes()[0], fault.getValue()) + ", got \""
                    + fault.getValue() + "\"";
        }
        String message = String.valueOf(fault.getMessage());
        return Character.toLowerCase(message.charAt(0)) + message.substring(1);
    }

    private static String unmatched(UnmatchedArgumentException fault) {
        String word = fault.getUnmatched().get(0);
        if (!fault.isUnknownOption()) {
            return "the argument \"" + word + "\" is one too many";
        }
        String option = word.split("=", 2)[0];
        return "unknown option " + option
                + Text.suggestion(
                        option,
                        fault.getCommandLine().getCommandSpec().optionsMap().keySet());
    }

    private static String name(ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
    }

    private static String withValue(ArgSpec argument) {
        return argument.isOption() ? name(argument) + " with its value " + argument.paramLabel() : name(argument);
    }

    private static String rule(Class<?> type, String word) {
        if (type.isEnum()) {
            return "needs one of "
                    + Arrays.stream(type.getEnumConstants()).map(Text::word).collect(Collectors.joining(", "));
        }
        if (type == boolean.class || type == Boolean.class) {
            return "takes no value";
        }
        if (type == double.class || type == Double.class) {
            return "needs a number, such as 0.5";
        }
        return word.matches("[-+]?[0-9]+") ? "needs a whole number with fewer digits" : "needs a whole number";
    }
}
