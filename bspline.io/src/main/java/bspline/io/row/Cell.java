package bspline.io.row;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a cell looks like, before its column says how to read it. */
public enum Cell {
    MISSING,
    NUMBER,
    DATE,
    TEXT;

    private static final Set<String> ABSENT = Set.of("", "nan", "-nan", "na", "n/a", "#n/a", "null", "none");
    private static final Pattern NUMERAL = Pattern.compile(
            "[-+]?(?:[.,]?[0-9](?:[0-9]|[.,'_](?=[0-9]))*+\\.?(?:[eEdD][-+]?[0-9]++)?|(?i:inf|infinity))");
    private static final Pattern CALENDAR =
            Pattern.compile("(?:[0-9]{4}-[0-9]{2}|[0-9]{1,4}([-/.])[0-9]{1,2}\\1[0-9]{1,4})(?:[T ].*)?");
    private static final Pattern COMMENT =
            Pattern.compile("#(?!N/A|DIV/0!|VALUE!|REF!|NUM!|NAME\\?|NULL!|#+(?:[,;\t ]+[-0-9]))|%|//|```");
    private static final Pattern SPACED = Pattern.compile("(?<=[0-9])[\u00a0\u202f\u2009\u2019](?=[0-9]{3})");
    private static final int EXCERPT = 40;

    public static Cell of(String cell) {
        if (isPlainDecimal(cell)) {
            return NUMBER;
        }
        String text = plain(cell);
        if (ABSENT.contains(text.toLowerCase(Locale.ROOT))) {
            return MISSING;
        }
        return CALENDAR.matcher(text).matches() && !text.matches("[0-9]+(\\.[0-9]{3})+")
                ? DATE
                : NUMERAL.matcher(text).matches() ? NUMBER : TEXT;
    }

    /** Nearly every cell is one, and the patterns are slow in a JVM that has just started. */
    private static boolean isPlainDecimal(String cell) {
        int first = cell.startsWith("-") ? 1 : 0;
        int point = cell.indexOf('.');
        for (int i = first; i < cell.length(); i++) {
            if (i != point && (cell.charAt(i) < '0' || cell.charAt(i) > '9')) {
                return false;
            }
        }
        return cell.length() - first > (point < 0 ? 0 : 1);
    }

    /** Returns the text with typographic digits, signs and group spaces in ASCII, and without enclosing quotes. */
    public static String plain(String cell) {
        String text = cell.length() >= 2 && cell.startsWith("\"") && cell.endsWith("\"")
                ? cell.substring(1, cell.length() - 1).strip()
                : cell;
        if (text.chars().allMatch(c -> c < 128)) {
            return text;
        }
        // Only the full-width forms: folding everything would read 10² as 102.
        String folded = text.chars()
                .mapToObj(c -> c >= 0xff00
                        ? Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC)
                        : Character.toString(c))
                .collect(Collectors.joining());
        return SPACED.matcher(folded).replaceAll("'").replace('\u2212', '-');
    }

    static boolean startsComment(String text) {
        return COMMENT.matcher(text).lookingAt();
    }

    /** Quotes a text for a message: shortened, and without characters that a terminal would obey. */
    public static String excerpt(String text) {
        return "\"" + (text.length() > EXCERPT ? text.substring(0, EXCERPT) + "..." : text).replaceAll("\\p{Cc}", "?")
                + "\"";
    }
}
