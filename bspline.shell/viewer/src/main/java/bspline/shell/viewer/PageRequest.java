package bspline.shell.viewer;

import bspline.api.SplineException;
import bspline.api.internal.View;
import bspline.api.internal.ViewerBackend;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The parameters that the page's scripts send. */
record PageRequest(Map<String, String[]> parameters) {
    /** Returns the empty text for one that is absent. */
    String text(String name) {
        return parameters.getOrDefault(name, new String[] {""})[0];
    }

    ViewerBackend.Caller caller() {
        return new ViewerBackend.Caller(
                text("page"), text("turn").matches("[0-9]{1,18}") ? Long.parseLong(text("turn")) : 0);
    }

    /** The steps come as one list of words, in which each that is no option starts a step. */
    ViewerBackend.Recipe recipe() {
        List<String> words = List.of(parameters.getOrDefault("word", new String[0]));
        List<ViewerBackend.Step> steps = new ArrayList<>();
        for (int start = 0, end = 1; start < words.size(); start = end++) {
            while (end < words.size() && words.get(end).startsWith("-")) {
                end++;
            }
            steps.add(new ViewerBackend.Step(words.get(start), words.subList(start + 1, end)));
        }
        return new ViewerBackend.Recipe(text("file"), List.copyOf(steps), text("solvers"));
    }

    View view() {
        return new View(
                switch (text("layout")) {
                    case "path" -> View.Layout.PATH;
                    case "time" -> View.Layout.TIME;
                    default -> View.Layout.AUTO;
                },
                text("knots").equals("true"),
                text("polygon").equals("true"),
                text("derivative").matches("[0-9]") ? Integer.parseInt(text("derivative")) : 0,
                window("time"),
                window("across"),
                window("up"),
                text("pixels").matches("[1-9][0-9]{2,3}") ? Integer.parseInt(text("pixels")) : 960,
                numbers("at"));
    }

    private View.Window window(String name) {
        List<Double> ends = numbers(name);
        return ends.size() == 2 ? new View.Window(ends.get(0), ends.get(1)) : View.Window.ALL;
    }

    private List<Double> numbers(String name) {
        try {
            return Arrays.stream(text(name).split("[,\\s]+"))
                    .filter(word -> !word.isEmpty())
                    .map(word -> new BigDecimal(word).doubleValue())
                    .toList();
        } catch (NumberFormatException e) {
            throw new SplineException(
                    "\"" + name + "\" needs numbers with commas between, got \"" + text(name) + "\"", e);
        }
    }
}
