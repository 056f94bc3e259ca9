package bspline.io.drawing.svg;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The few CSS properties that bear on geometry, from rules whose selector is one type, class or id, or a star. Not thread-safe. */
final class StyleSheet {
    /** An attribute of the same name sets these too. */
    private static final List<String> ATTRIBUTES = List.of(
            "display",
            "visibility",
            "font-size",
            "clip-path",
            "mask",
            "marker",
            "marker-start",
            "marker-mid",
            "marker-end",
            "transform-origin");

    /** These move any element. */
    static final List<String> MOVES = List.of("transform", "translate", "rotate", "scale");

    /** Since SVG 2 these replace a shape's attributes. */
    static final List<String> GEOMETRY = List.of("d", "cx", "cy", "r", "rx", "ry", "x", "y", "width", "height");

    private static final Pattern IMPORTANT = Pattern.compile("!\\s*+important$");

    private record Declaration(int order, String value, boolean important) {
        /** Returns the one that counts, of this and one that is later or has a more specific selector. */
        Declaration before(Declaration later) {
            return important && !later.important ? this : later;
        }
    }

    private final Map<String, Map<String, Declaration>> bySelector = new HashMap<>();
    private int order;

    /** Adds the rules of a style element. Those within an at-rule, such as for print, do not count. */
    void add(String css) {
        StringBuilder text = new StringBuilder();
        String selectors = "";
        int depth = 0;
        int at = 0;
        while (at < css.length()) {
            if (css.startsWith("/*", at)) {
                int end = css.indexOf("*/", at + 2);
                at = end < 0 ? css.length() : end + 2;
                continue;
            }
            char next = css.charAt(at++);
            if (next == '{' && depth++ == 0) {
                selectors = text.substring(text.lastIndexOf(";") + 1).strip();
                text.setLength(0);
            } else if (next == '}' && depth > 0 && --depth == 0) {
                addRule(selectors, declarations(text.toString(), ++order));
                text.setLength(0);
            } else {
                text.append(next);
            }
        }
    }

    private void addRule(String selectors, Map<String, Declaration> declarations) {
        for (String selector : selectors.startsWith("@") ? new String[0] : selectors.split(",", -1)) {
            declarations.forEach((property, declaration) -> bySelector
                    .computeIfAbsent(selector.strip(), unused -> new HashMap<>())
                    .merge(property, declaration, Declaration::before));
        }
    }

    /** Keywords match whatever their case, and no other value is used. */
    private static Map<String, Declaration> declarations(String text, int order) {
        Map<String, Declaration> found = new HashMap<>();
        for (String declaration : text.toLowerCase(Locale.ROOT).split(";", -1)) {
            int colon = declaration.indexOf(':');
            String property = declaration.substring(0, Math.max(0, colon)).strip();
            if (ATTRIBUTES.contains(property) || MOVES.contains(property) || GEOMETRY.contains(property)) {
                String value = declaration.substring(colon + 1).strip();
                String plain = IMPORTANT.matcher(value).replaceFirst("").strip();
                found.merge(property, new Declaration(order, plain, !plain.equals(value)), Declaration::before);
            }
        }
        return found;
    }

    /**
     * Returns the properties that an element sets itself, in small letters. Those of {@link #MOVES} and {@link #GEOMETRY} come only
     * from CSS.
     */
    Map<String, String> of(SvgElement element) {
        Map<String, Declaration> cascade = new HashMap<>();
        if (!bySelector.isEmpty()) {
            apply(Stream.of("*"), cascade);
            apply(Stream.of(element.name()), cascade);
            apply(Arrays.stream(element.get("class").split(" ", -1)).map(name -> "." + name), cascade);
            apply(Stream.of("#" + element.get("id")), cascade);
        }
        declarations(element.get("style"), 0)
                .forEach((property, declaration) -> cascade.merge(property, declaration, Declaration::before));
        Map<String, String> style = new HashMap<>();
        for (String property : ATTRIBUTES) {
            if (!element.get(property).isEmpty()) {
                style.put(property, element.get(property).toLowerCase(Locale.ROOT));
            }
        }
        cascade.forEach((property, declaration) -> style.put(property, declaration.value));
        return style;
    }

    /** Among selectors of one kind the later rule wins. */
    private void apply(Stream<String> selectors, Map<String, Declaration> cascade) {
        selectors
                .flatMap(selector -> bySelector.getOrDefault(selector, Map.of()).entrySet().stream())
                .sorted(Comparator.comparingInt(entry -> entry.getValue().order))
                .forEach(entry -> cascade.merge(entry.getKey(), entry.getValue(), Declaration::before));
    }
}
