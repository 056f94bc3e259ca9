package bspline.release;

import static bspline.release.Signatures.EXTENSIBLE;
import static bspline.release.Signatures.PACKAGE;
import static bspline.release.Signatures.VERSION;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Version;

/** The rules by which the {@link Signatures} of a build may differ from those of a release. */
final class Compatibility {
    private static final Pattern MODIFIERS = Pattern.compile("^((public|protected|abstract|static|final|sealed) )+");
    private static final Pattern RESTRICTION = Pattern.compile("protected|abstract|final|sealed");

    private Compatibility() {}

    /** Returns a sentence for each change that would break a program written against the release. */
    static List<String> breaks(Outline released, Outline built) {
        List<String> breaks = new ArrayList<>(released.lostIn(built, Compatibility::isKeptBy));
        for (String type : released.headings()) {
            List<String> before = released.facts(type);
            built.facts(type).stream()
                    .filter(fact -> before.contains(EXTENSIBLE) && isAbstractMethod(fact))
                    .filter(fact -> before.stream().noneMatch(old -> isKeptBy(old, fact)))
                    .forEach(fact -> breaks.add(type + " is implemented by users, whose classes lack the new \"" + fact
                            + "\"; give that method a default body"));
        }
        return breaks;
    }

    private static boolean isAbstractMethod(String fact) {
        return modifiers(fact).contains("abstract") && fact.contains("(");
    }

    /** A declaration may shed a restriction, but not gain one. Versions have rules of their own. */
    private static boolean isKeptBy(String released, String built) {
        if (released.startsWith(VERSION)) {
            return built.startsWith(VERSION);
        }
        String before = modifiers(released);
        String after = modifiers(built);
        return released.substring(before.length()).equals(built.substring(after.length()))
                && before.contains("static") == after.contains("static")
                && RESTRICTION.matcher(after).results().allMatch(word -> before.contains(word.group()));
    }

    private static String modifiers(String fact) {
        return MODIFIERS
                .matcher(fact)
                .results()
                .findFirst()
                .map(found -> found.group())
                .orElse("");
    }

    /** Returns a sentence for each package whose version breaks OSGi's rules. */
    static List<String> wrongVersions(Outline released, Outline built) {
        return released.headings().stream()
                .filter(heading ->
                        heading.startsWith(PACKAGE) && built.headings().contains(heading))
                .flatMap(heading -> wrongVersion(heading, released, built).stream())
                .toList();
    }

    private static Optional<String> wrongVersion(String heading, Outline released, Outline built) {
        Version before = version(released, heading);
        Version now = version(built, heading);
        Optional<String> gain =
                gains(heading.substring(PACKAGE.length()), released, built).findFirst();
        Version least = gain.isPresent() ? new Version(before.getMajor(), before.getMinor() + 1, 0) : before;
        if (now.getMajor() == before.getMajor() && now.compareTo(least) >= 0) {
            return Optional.empty();
        }
        String reason = now.getMajor() > before.getMajor()
                ? "a new major version shuts out the bundles built against " + before
                : gain.map(what -> "since " + before + " it has gained " + what).orElse("it was released as " + before);
        return Optional.of(heading + " has version " + now + ", but " + reason + "; write @Version(\"" + least
                + "\") in its package-info.java");
    }

    private static Stream<String> gains(String packageName, Outline released, Outline built) {
        return built.headings().stream()
                .filter(type -> type.matches(Pattern.quote(packageName) + "\\.[^.]+"))
                .flatMap(type -> built.facts(type).stream()
                        .filter(fact -> !released.facts(type).contains(fact))
                        .map(fact -> released.headings().contains(type) ? "\"" + fact + "\" in " + type : type));
    }

    private static Version version(Outline outline, String heading) {
        return outline.facts(heading).stream()
                .filter(fact -> fact.startsWith(VERSION))
                .map(fact -> Version.parseVersion(fact.substring(VERSION.length())))
                .findAny()
                .orElseThrow();
    }
}
