package bspline.io.table;

import bspline.api.Motion;
import bspline.api.Rotation;
import bspline.api.Samples;
import bspline.api.io.FileException;
import bspline.io.row.Cell;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the columns of rotations and poses, and turns KITTI matrices into them. */
final class MotionColumns {
    static final int MATRIX = 12;

    private static final String QUATERNION = "q|quat|quaternion|orientation|ori|rot|rotation";
    private static final String POSITION = "t|p|pos|position|trans|translation";

    private MotionColumns() {}

    /** Returns a name in lower case, without a unit in brackets. */
    static String bare(String name) {
        return Selection.folded(name).replaceFirst("\\s*[\\[(].*$", "");
    }

    /** Returns the columns of the pool that hold the kind's values, in its order. */
    static int[] find(Layout layout, int[] pool, Motion.Kind kind, String file, Consumer<String> notes) {
        int[] rotation = byName(layout, pool, QUATERNION, "xyzw", !kind.hasPosition() && pool.length == 4);
        int[] position = kind.hasPosition() ? byName(layout, pool, POSITION, "xyz", true) : new int[0];
        int[] named = IntStream.concat(Arrays.stream(position), Arrays.stream(rotation))
                .toArray();
        if (Arrays.stream(named).allMatch(c -> c >= 0)) {
            return named;
        }
        int count = kind.names().size();
        if (Arrays.stream(rotation).allMatch(c -> c >= 0) && pool.length == count) {
            return IntStream.concat(
                            Arrays.stream(pool)
                                    .filter(c -> Arrays.stream(rotation).noneMatch(q -> q == c)),
                            Arrays.stream(rotation))
                    .toArray();
        }
        if (pool.length != count && (pool.length != 7 || layout.isNamed())) {
            throw new FileException(
                    file,
                    0,
                    "has no columns named " + String.join(" ", kind.names()) + ", and " + pool.length
                            + " to choose from; give --columns in that order");
        }
        int[] inOrder = Arrays.copyOfRange(pool, pool.length - count, pool.length);
        if (bare(layout.name(inOrder[count - 4])).matches("(q|quat)_?0|w")) {
            throw new FileException(
                    file,
                    0,
                    "seems to put the quaternion's scalar first, in " + Cell.excerpt(layout.name(inOrder[count - 4]))
                            + "; give --columns in the order " + String.join(" ", kind.names()));
        }
        if (layout.isNamed()) {
            notes.accept(file + ": read "
                    + Arrays.stream(inOrder)
                            .mapToObj(c -> Cell.excerpt(layout.name(c)))
                            .collect(Collectors.joining(" "))
                    + " as " + String.join(" ", kind.names()));
        }
        return inOrder;
    }

    private static int[] byName(Layout layout, int[] pool, String keywords, String axes, boolean orLetter) {
        return axes.chars()
                .map(axis -> {
                    // A keyword, with any words before it and between it and the axis: qx, q_RS_w, pose.orientation.z.
                    Pattern pattern = Pattern.compile("(?:.*[._ /-])?(?:" + keywords + ")(?:[._ /-](?:.*[._ /-])?)?"
                            + (char) axis + (orLetter ? "|" + (char) axis : ""));
                    return Arrays.stream(pool)
                            .filter(c -> layout.name(c).length() < 100
                                    && pattern.matcher(bare(layout.name(c))).matches())
                            .findFirst()
                            .orElse(-1);
                })
                .toArray();
    }

    /** Counts how often columns that are named as a quaternion's change sign from one sample to the next. */
    static long signFlips(Layout layout, int[] columns, Samples samples) {
        List<Integer> places = Arrays.stream(columns).boxed().toList();
        int[] q = columns.length < 4
                ? new int[] {-1}
                : Arrays.stream(byName(layout, columns, QUATERNION, "xyzw", false))
                        .map(places::indexOf)
                        .toArray();
        return Arrays.stream(q).anyMatch(c -> c < 0)
                ? 0
                : IntStream.range(1, samples.size())
                        .filter(i -> Arrays.stream(q)
                                        .mapToDouble(c -> samples.value(c, i) * samples.value(c, i - 1))
                                        .sum()
                                < 0)
                        .count();
    }

    /** Returns x y z qx qy qz qw, or the last four, for the rows of a 3 x 4 matrix. */
    static double[] fromMatrix(double[] m, Motion.Kind kind) {
        double[] q = Rotation.ofMatrix(m[0], m[1], m[2], m[4], m[5], m[6], m[8], m[9], m[10])
                .toQuaternion();
        return kind.hasPosition() ? new double[] {m[3], m[7], m[11], q[0], q[1], q[2], q[3]} : q;
    }
}
