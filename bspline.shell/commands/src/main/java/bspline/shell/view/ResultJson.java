package bspline.shell.view;

import bspline.api.Nurbs;
import bspline.shell.call.Report;
import bspline.shell.call.Text;
import bspline.shell.curve.SeriesColumns;
import bspline.shell.product.CurveProduct;
import bspline.shell.product.Product;
import bspline.shell.scene.CurveScene;
import bspline.shell.scene.SurfaceScene;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells the page all about a result that does not depend on the view. */
final class ResultJson {
    private static final int MOST_ROWS = 500;

    /** The figures that add up over the series of a set. */
    private static final List<String> SUMMED = List.of("samples", "segments", "corners", "outliers", "stops");

    /** Those that are shown as a range. */
    private static final List<String> SIZES = List.of("degree", "degrees", "controls");

    /** Those of which the largest is shown. */
    private static final List<String> LARGEST = List.of("rmsError", "maxError", "maxAngle", "duration");

    private ResultJson() {}

    static Map<String, Object> of(Outcome outcome) {
        Product product = outcome.product();
        List<List<String>> rows = Report.rows(product.reports(), product.table());
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("summary", product.value().toString());
        json.put("milliseconds", outcome.milliseconds());
        json.put("options", outcome.steps().get(0).options());
        json.put(
                "series",
                product.reports().keyNames().isEmpty() ? 0 : product.reports().size());
        json.put("report", rows.subList(0, Math.min(rows.size(), 1 + MOST_ROWS)));
        json.put("figures", figures(product.reports().asMap().values()));
        json.put(
                "solvers",
                values(product.reports().asMap().values(), "solver").distinct().toList());
        json.put("formats", Downloads.formats(outcome));
        json.put("hasPath", outcome.scene() instanceof CurveScene curves && curves.hasPath());
        json.put("editable", isEditable(product));
        if (product.reports().keyNames().isEmpty()) {
            json.put("keys", product.reports().get().figures());
        }
        if (outcome.scene() instanceof SurfaceScene surface) {
            json.put(
                    "furtherAxes",
                    surface.furtherAxes().stream()
                            .map(axis -> FigureJson.of(axis, 2))
                            .toList());
        }
        return json;
    }

    private static boolean isEditable(Product product) {
        return product instanceof CurveProduct curves
                && curves.limits().isEmpty()
                && !SeriesColumns.isSeparate(curves.curves())
                && curves.curves().asMap().values().stream().allMatch(saved -> saved.curve() instanceof Nurbs);
    }

    /** Returns the headline figures as texts, over all series. */
    private static Map<String, String> figures(Collection<Report> reports) {
        Map<String, String> figures = new LinkedHashMap<>();
        for (String key :
                Stream.of(SUMMED, SIZES, LARGEST).flatMap(List::stream).toList()) {
            List<Object> values = values(reports, key).toList();
            if (!values.isEmpty()) {
                figures.put(key, text(key, values));
            }
        }
        return figures;
    }

    private static Stream<Object> values(Collection<Report> reports, String key) {
        return reports.stream()
                .flatMap(report -> Stream.ofNullable(report.figures().get(key)));
    }

    private static String text(String key, List<Object> values) {
        if (values.get(0) instanceof List<?> perAxis) {
            return perAxis.stream().map(Object::toString).collect(Collectors.joining(" × "));
        }
        DoubleSummaryStatistics all = values.stream()
                .mapToDouble(value -> ((Number) value).doubleValue())
                .summaryStatistics();
        if (SUMMED.contains(key)) {
            return whole(all.getSum());
        }
        if (SIZES.contains(key)) {
            return (all.getMin() < all.getMax() ? whole(all.getMin()) + " to " : "") + whole(all.getMax());
        }
        return Text.rounded(all.getMax());
    }

    private static String whole(double count) {
        return String.format(Locale.ROOT, "%,d", (long) count);
    }
}
