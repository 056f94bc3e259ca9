package bspline.io.drawing.svg;

import bspline.api.Nurbs;
import bspline.api.SplineException;
import bspline.api.io.FileException;
import bspline.io.drawing.path.PathBuilder;
import bspline.io.drawing.sheet.Affine;
import bspline.io.drawing.sheet.Sheet;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks the elements that a viewer would draw, and puts their shapes on a sheet in the root's user units, with y up. */
public final class SvgReader {
    /** The root's attribute for the point, with y up, from which an exported file's coordinates count. */
    public static final String ORIGIN = "data-bspline-origin";

    /** These draw nothing where they stand, so nothing is lost with them. */
    private static final Set<String> UNDRAWN = Set.of(
            "defs",
            "symbol",
            "clipPath",
            "mask",
            "marker",
            "pattern",
            "linearGradient",
            "radialGradient",
            "filter",
            "style",
            "title",
            "desc",
            "metadata",
            "view",
            "font",
            "font-face",
            "color-profile",
            "cursor");

    private static final Set<String> CONTAINERS = Set.of("g", "a", "switch", "svg", "symbol", "use");

    /** These change what is seen, and are not applied. */
    private static final List<String> IGNORED =
            List.of("clip-path", "mask", "marker", "marker-start", "marker-mid", "marker-end", "transform-origin");

    /** Each copy parses its attributes again, so this many of their characters count as one part. */
    private static final int CHARACTERS_PER_PART = 32;

    /** What an element takes from those around it. */
    private record Context(Affine place, Viewport view, boolean visible, String layer) {
        Context moved(Affine inner, Viewport within) {
            return new Context(place.after(inner), within, visible, layer);
        }
    }

    private final SvgDocument document;
    private final Sheet sheet;

    private SvgReader(SvgDocument document, Sheet sheet) {
        this.document = document;
        this.sheet = sheet;
    }

    public static void read(Reader text, Sheet sheet) throws IOException {
        SvgDocument document = SvgDocument.read(text, sheet);
        new SvgReader(document, sheet)
                .visit(document.root(), new Context(Affine.scaling(1, -1, 1), Viewport.DEFAULT, true, ""), null);
    }

    /** The use is the element that copies this one, if any does. */
    private void visit(SvgElement element, Context outer, @Nullable SvgElement use) {
        sheet.charge(1 + element.characters() / CHARACTERS_PER_PART);
        String name = element.name();
        if (isUndrawn(element) && !(use != null && name.equals("symbol"))) {
            return;
        }
        try {
            Map<String, String> style = document.styles().of(element);
            boolean hidden = style.getOrDefault("display", "").equals("none") || needsExtension(element);
            if (hidden && !name.equals("symbol")) {
                sheet.leaveOut("hidden", Sheet.Noun.ELEMENT);
            } else if (SvgShapes.NAMES.contains(name) || CONTAINERS.contains(name)) {
                draw(element, enter(element, style, outer), use);
            } else {
                sheet.leaveOut(name, Sheet.Noun.ELEMENT);
            }
        } catch (FileException e) {
            throw e;
        } catch (SplineException e) {
            throw new FileException(sheet.file(), element.line(), "in <" + name + ">, " + e.getMessage(), e);
        }
    }

    /** No extension is supported, so such an element is not drawn, within a switch or not. */
    private static boolean needsExtension(SvgElement element) {
        return element.has("requiredExtensions");
    }

    /** Editors keep their own settings in elements with a prefix. */
    private static boolean isUndrawn(SvgElement element) {
        return UNDRAWN.contains(element.name()) || element.name().contains(":");
    }

    private Context enter(SvgElement element, Map<String, String> style, Context outer) {
        boolean isShape = SvgShapes.NAMES.contains(element.name());
        Stream.of(IGNORED, StyleSheet.MOVES, isShape ? StyleSheet.GEOMETRY : List.<String>of())
                .flatMap(List::stream)
                .filter(property -> !style.getOrDefault(property, "none").equals("none"))
                .forEach(property -> sheet.leaveOut(property, Sheet.Noun.PROPERTY));
        String visibility = style.getOrDefault("visibility", "inherit");
        String label = element.get("inkscape:groupmode").equals("layer") ? element.get("inkscape:label") : "";
        String group = outer.layer.isEmpty() && element.name().equals("g") ? element.get("id") : outer.layer;
        return new Context(
                outer.place.after(TransformList.parse(element.get("transform"))),
                outer.view.withFont(style.getOrDefault("font-size", "")),
                visibility.equals("inherit")
                        ? outer.visible
                        : !visibility.equals("hidden") && !visibility.equals("collapse"),
                label.isEmpty() ? group : label);
    }

    private void draw(SvgElement element, Context context, @Nullable SvgElement use) {
        switch (element.name()) {
            case "g", "a" -> visitAll(element, element.children(), context);
            case "switch" -> visitAll(element, chosen(element), context);
            case "svg", "symbol" -> viewport(element, context, use);
            case "use" -> copy(element, context);
            default -> shape(element, context);
        }
    }

    private void visitAll(SvgElement parent, List<SvgElement> children, Context context) {
        sheet.nest(parent.line(), () -> children.forEach(child -> visit(child, context, null)));
    }

    /** Returns the first alternative that asks for no extension and no language. */
    private List<SvgElement> chosen(SvgElement choice) {
        sheet.charge(choice.children().size());
        List<SvgElement> first = choice.children().stream()
                .filter(child -> !isUndrawn(child) && !needsExtension(child) && !child.has("systemLanguage"))
                .limit(1)
                .toList();
        if (first.isEmpty()) {
            sheet.leaveOut("switch", Sheet.Noun.ELEMENT);
        }
        return first;
    }

    private void viewport(SvgElement element, Context context, @Nullable SvgElement use) {
        Viewport view = context.view;
        double width = view.across(element, "width", view.width());
        double height = view.down(element, "height", view.height());
        if (use != null) {
            width = view.across(use, "width", width);
            height = view.down(use, "height", height);
        }
        Viewport inside = view.inside(element, width, height);
        if (element.equals(document.root())) {
            double[] origin = Arrays.copyOf(ExactNumbers.list(element.get(ORIGIN), ORIGIN), 2);
            visitAll(element, element.children(), context.moved(Affine.translation(origin[0], -origin[1]), inside));
        } else if (inside.isEmpty() || width <= 0 || height <= 0) {
            sheet.leaveOut("hidden", Sheet.Noun.ELEMENT);
        } else {
            Affine fit = Affine.translation(view.point(element, "x", "y")).after(Viewport.fit(element, width, height));
            visitAll(element, element.children(), context.moved(fit, inside));
        }
    }

    private void copy(SvgElement use, Context context) {
        String link = use.link();
        SvgElement original = link.startsWith("#") ? document.byId().get(link.substring(1)) : null;
        if (original == null) {
            sheet.leaveOut("unresolved use", Sheet.Noun.ELEMENT);
            return;
        }
        Context moved = context.moved(Affine.translation(context.view.point(use, "x", "y")), context.view);
        sheet.copy(original, link, use.line(), () -> visit(original, moved, use));
    }

    private void shape(SvgElement element, Context context) {
        if (!context.visible) {
            sheet.leaveOut("hidden", Sheet.Noun.ELEMENT);
            return;
        }
        PathBuilder path = new PathBuilder();
        SvgShapes.draw(element, context.view, path);
        List<Nurbs> curves = path.curves();
        sheet.leaveOutDots(Math.max(path.dots(), curves.isEmpty() ? 1 : 0));
        curves.forEach(curve -> sheet.add(curve, context.place, element.name(), element.get("id"), context.layer));
    }
}
