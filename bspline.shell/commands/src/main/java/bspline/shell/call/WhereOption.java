package bspline.shell.call;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The option that chooses rows of a data file, or curves of a set. */
public final class WhereOption {
    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description = "Only these rows of a data file, or these curves of a set; may be repeated.")
    private List<String> conditions = new ArrayList<>();

    /** Returns the texts that are allowed in each column. */
    public Map<String, List<String>> toMap() {
        return conditions("--where", conditions);
    }

    /** The same for another option of this form. */
    public static Map<String, List<String>> conditions(String option, List<String> conditions) {
        Map<String, List<String>> all = new LinkedHashMap<>();
        for (String condition : conditions) {
            String[] sides = condition.split("=", 2);
            UsageException.require(
                    sides.length == 2 && !sides[0].isBlank(),
                    option + " needs COLUMN=VALUE, such as sensor=A, got \"" + condition + "\"");
            all.computeIfAbsent(sides[0].strip(), absent -> new ArrayList<>()).add(sides[1].strip());
        }
        return all;
    }
}
