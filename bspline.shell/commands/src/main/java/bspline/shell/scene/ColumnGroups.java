package bspline.shell.scene;

import bspline.api.Motion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Decides which of a curve's columns share a panel. */
final class ColumnGroups {
    static final int MAX_COLUMNS = 8;

    /** Columns share a panel if each then still fills this much of it. */
    static final double FILL = 0.2;

    private ColumnGroups() {}

    /** Gathers the columns of about one size and place. A quaternion's four come last. */
    static List<int[]> of(CurveTrace trace) {
        List<DoubleSummaryStatistics> ranges = Arrays.stream(trace.curve.controls())
                .limit(Math.min(trace.plainColumns(), MAX_COLUMNS))
                .map(column -> Arrays.stream(column).summaryStatistics())
                .toList();
        List<int[]> groups = new ArrayList<>();
        for (int c = 0; c < ranges.size(); c++) {
            int g = 0;
            while (g < groups.size() && !fitOnePanel(with(groups.get(g), c), ranges)) {
                g++;
            }
            groups.add(g, with(g < groups.size() ? groups.remove(g) : new int[0], c));
        }
        if (trace.curve instanceof Motion) {
            groups.add(IntStream.range(trace.plainColumns(), trace.curve.dimension())
                    .toArray());
        }
        return groups;
    }

    private static boolean fitOnePanel(int[] group, List<DoubleSummaryStatistics> ranges) {
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        Arrays.stream(group).forEach(c -> all.combine(ranges.get(c)));
        return Arrays.stream(group)
                .mapToObj(ranges::get)
                .allMatch(own -> own.getMax() - own.getMin() >= FILL * (all.getMax() - all.getMin()));
    }

    private static int[] with(int[] group, int column) {
        return IntStream.concat(Arrays.stream(group), IntStream.of(column)).toArray();
    }
}
