package bspline.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;

/** The form of every snapshot file: headings, each with indented facts. A line that starts with # is a comment. */
final class Outline {
    private static final String INDENT = "    ";

    private final Map<String, List<String>> sections = new LinkedHashMap<>();

    static Outline read(Path file) throws IOException {
        return parse(Files.readString(file));
    }

    static Outline parse(String text) {
        Outline outline = new Outline();
        String heading = "";
        for (String line : text.lines().toList()) {
            if (line.startsWith(INDENT)) {
                outline.add(heading, List.of(line.substring(INDENT.length())));
            } else if (!line.isBlank() && !line.startsWith("#")) {
                heading = line;
                outline.add(heading, List.of());
            }
        }
        return outline;
    }

    void add(String heading, Collection<String> facts) {
        sections.computeIfAbsent(heading, absent -> new ArrayList<>()).addAll(facts);
    }

    Set<String> headings() {
        return sections.keySet();
    }

    List<String> facts(String heading) {
        return sections.getOrDefault(heading, List.of());
    }

    /** Returns a sentence for each heading or fact that the later outline lacks. */
    List<String> lostIn(Outline later) {
        return lostIn(later, String::equals);
    }

    /** The same, where the predicate says whether an earlier fact is kept by a later one. */
    List<String> lostIn(Outline later, BiPredicate<String, String> isKeptBy) {
        List<String> losses = new ArrayList<>();
        sections.forEach((heading, facts) -> {
            if (!later.headings().contains(heading)) {
                losses.add(heading + " is gone");
                return;
            }
            List<String> now = later.facts(heading);
            List<String> changed = now.stream()
                    .filter(other -> facts.stream().noneMatch(fact -> isKeptBy.test(fact, other)))
                    .toList();
            facts.stream()
                    .filter(fact -> now.stream().noneMatch(other -> isKeptBy.test(fact, other)))
                    .forEach(fact -> losses.add(
                            heading + " lost \"" + fact + "\"" + (changed.isEmpty() ? "" : "; new there: " + changed)));
        });
        return losses;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        sections.forEach((heading, facts) -> {
            text.append(heading).append('\n');
            facts.forEach(fact -> text.append(INDENT).append(fact).append('\n'));
        });
        return text.toString();
    }
}
