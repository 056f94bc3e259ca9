package bspline.io.row;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds the delimiter from the last lines of a text's head, which are data whatever stands above them. */
final class Delimiter {
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern DATA = Pattern.compile("^[^#%/].*[0-9]|^[0-9]");
    private static final int LINES = 40;

    private Delimiter() {}

    /** Returns a semicolon, a tab, a comma, or a blank for any run of blanks and tabs. */
    static char of(String head) {
        List<String> all = head.lines()
                .map(line -> QUOTED.matcher(line.strip()).replaceAll("0"))
                .filter(line -> DATA.matcher(line).find())
                .toList();
        List<String> lines = all.subList(Math.max(all.size() / 2, all.size() - LINES), all.size());
        if (most(lines, line -> line.contains(";"))) {
            return ';';
        }
        boolean commas = most(lines, line -> line.contains(","));
        if (commas && most(lines, line -> allValues(line, ","))) {
            return ',';
        }
        // Any commas that are left are decimal marks, or stand beside text.
        boolean blanks = most(lines, line -> allValues(line, "[ \t]+"));
        if (most(lines, line -> line.contains("\t") && !line.contains(",\t"))) {
            return blanks && !most(lines, line -> allValues(line, "\t")) ? ' ' : '\t';
        }
        return commas && !blanks ? ',' : ' ';
    }

    private static boolean most(List<String> lines, Predicate<String> test) {
        return 2 * lines.stream().filter(test).count() > lines.size();
    }

    private static boolean allValues(String line, String separator) {
        return Arrays.stream(line.split(separator, -1)).map(String::strip).allMatch(cell -> Cell.of(cell) != Cell.TEXT);
    }
}
