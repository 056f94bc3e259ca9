package bspline.fit.trace;

import bspline.api.internal.piece.Points;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Finds the corners of a polyline. At a scale r, a vertex has two arms: the chords to the points r before and after it. It is a
 * corner if, at some scale, the arms turn far more than noise within the tolerance could make them, and each is much straighter
 * than an arc of that turn would be. Scales grow from a few tolerances to where the gentlest corner shows.
 */
final class Corners {
    /** How many tolerances one arm's end must lie from the other's continuation. A regular polygon's sagitta is an eighth of that. */
    private static final double SIGNIFICANT = 8;

    /** An arc's arms leave their chords by an eighth of that distance. */
    private static final double STRAIGHT = 1.0 / 16;

    private static final double GROWTH = 1.5;

    /** Below this turn, in radians, the scales stop growing. */
    private static final double GENTLEST = 0.005;

    private final Polyline line;
    private final double leastTurn;

    /** The indices of one lap, which on a closed polyline has half a lap before it and half after. */
    private final int first;

    private final double[] turns;
    private final NavigableSet<Integer> found = new TreeSet<>();

    private Corners(Polyline line, double angle) {
        this.line = line;
        leastTurn = 2 * Math.sin(angle / 2) * (1 - 1e-9);
        first = line.closed ? (int) Math.ceil(line.advance(0, line.progress(line.edges) / 2)) : 0;
        turns = new double[line.edges];
    }

    /** Returns the indices of the corners, within the first lap and in order. */
    static int[] of(Polyline line, double angle) {
        Corners corners = new Corners(line, angle);
        double longest = Math.min(
                2 * GROWTH * SIGNIFICANT * line.tolerance / Math.max(corners.leastTurn, GENTLEST),
                line.progress(line.edges) / 2);
        for (double r = SIGNIFICANT / 2 * line.tolerance * 1.01; r <= longest; r *= GROWTH) {
            corners.search(r);
        }
        return corners.found.stream()
                .mapToInt(Integer::intValue)
                .filter(i -> i >= corners.first && i < corners.first + line.edges)
                .map(i -> i % line.edges)
                .sorted()
                .toArray();
    }

    private void search(double r) {
        for (int k = 0; k < turns.length; k++) {
            int i = first + k;
            // Arms that end within the vertex's own edges turn as they did at the last scale.
            if (i > 0 && (turns[k] == 0 || r > Math.min(line.length(i - 1, i), line.length(i, i + 1)))) {
                turns[k] = line.turn(i, r);
            }
        }
        for (int k = 0; k < turns.length; k++) {
            int i = first + k;
            if (turns[k] >= leastTurn && turns[k] * r >= SIGNIFICANT * line.tolerance && isSharpest(i, r / 2)) {
                // Near a tip many vertices turn alike, and the corner is the one that sticks out furthest.
                int tip = first
                        + Math.floorMod(line.furthest(line.advance(i, -r), line.advance(i, r)) - first, line.edges);
                if (isAlone(tip, r) && isCorner(tip, r)) {
                    found.add(tip);
                    if (line.closed) {
                        found.add(tip - line.edges);
                        found.add(tip + line.edges);
                    }
                }
            }
        }
    }

    private boolean isCorner(int i, double r) {
        double turn = line.turn(i, r);
        // A smooth curve can run through the middle of a gentle polygon's sides, until they sag by two tolerances.
        boolean stands = turn >= 1 || turn * r >= 2 * SIGNIFICANT * line.tolerance || line.turn(i, 2 * r) < 1.5 * turn;
        return Math.min(turn, line.turn(i, r / 2)) >= leastTurn && stands && hasStraightArms(i, r, turn);
    }

    private boolean isSharpest(int i, double within) {
        double own = turns[i - first];
        for (int step = 1; ; step++) {
            boolean before = i - step >= 0 && line.length(i - step, i) <= within;
            boolean after = i + step <= line.last() && line.length(i, i + step) <= within;
            if ((before && turnAt(i - step) >= own) || (after && turnAt(i + step) > own)) {
                return false;
            }
            if (!before && !after) {
                return true;
            }
        }
    }

    private double turnAt(int i) {
        return turns[Math.floorMod(i - first, turns.length)];
    }

    /** An arm that reaches past a corner, or past an end, tells nothing of this vertex. */
    private boolean isAlone(int i, double r) {
        Integer before = found.floor(i);
        Integer after = found.ceiling(i);
        return line.length(before == null ? 0 : Math.max(0, before), i) >= r * (1 - 1e-9)
                && line.length(i, after == null ? line.last() : Math.min(line.last(), after)) >= r * (1 - 1e-9);
    }

    private boolean hasStraightArms(int i, double r, double turn) {
        double before = line.advance(i, -r);
        double after = line.advance(i, r);
        double reach = Math.min(
                Points.distance(line.point(before), line.vertex(i)),
                Points.distance(line.point(after), line.vertex(i)));
        double most = Math.min(line.tolerance, STRAIGHT * turn * r);
        // A clean fillet is no corner: its arms bend near the vertex,
        // where noise or an arc shows in their outer halves too.
        double outer = Math.max(
                line.deviation(before, line.advance(i, -r / 2), most),
                line.deviation(line.advance(i, r / 2), after, most));
        double allowed = Math.min(most, 5 * outer + 0.7 * turn * line.tolerance);
        return turn * reach >= SIGNIFICANT * line.tolerance
                && line.deviation(before, i, allowed) <= allowed
                && line.deviation(i, after, allowed) <= allowed;
    }
}
