package bspline.io.column;

import bspline.api.Diagnostic;
import bspline.api.InvalidValueException;
import bspline.api.Motion;
import bspline.api.Remedy;
import bspline.api.Rotation;
import bspline.api.TimeAxis;
import bspline.api.io.ReadOptions;
import bspline.io.cell.Cell;
import bspline.io.cell.Numeral;
import bspline.io.layout.ColumnSurvey;
import bspline.io.layout.ColumnWords;
import bspline.io.layout.TableLayout;
import bspline.io.row.Row;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the columns of rotations and poses, and turns KITTI matrices into them. */
public final class MotionColumns {
    private static final int MATRIX = 12;

    /** After the stamp: the pose, the velocity and two biases. */
    private static final int EUROC_STATE = 16;

    private static final String QUATERNION = "q|quat|quaternion|orientation|ori|rot|rotation";
    private static final String POSITION = "t|p|pos|position|trans|translation";

    private final TableLayout layout;
    private final Motion.Kind kind;
    private final int count;

    MotionColumns(ColumnSurvey survey, Motion.Kind kind) {
        this.layout = survey.layout();
        this.kind = kind;
        this.count = kind.names().size();
    }

    /** Tells whether the table is to be read as KITTI's, and refuses one that plainly is while no kind was given. */
    static boolean isMatrix(ColumnSurvey survey) {
        TableLayout layout = survey.layout();
        ReadOptions options = layout.request().options();
        if (layout.width() != MATRIX
                || !layout.header().isEmpty()
                || !options.valueColumns().isEmpty()
                || options.euler().isPresent()
                || options.time().isPresent()
                || options.weights().isPresent()) {
            return false;
        }
        if (options.kind().isEmpty()
                && options.timing() == ReadOptions.Timing.COLUMN
                && survey.leading().stream().allMatch(MotionColumns::isRigid)) {
            throw layout.request()
                    .problem(
                            "looks-like-poses",
                            "has a 3 x 4 pose matrix on each line, as KITTI writes it, and no times; give {}, or {} for twelve plain columns",
                            Remedy.of("kind", Motion.Kind.POSE),
                            Remedy.of("time", "row"));
        }
        return options.kind().isPresent();
    }

    private static boolean isRigid(Row row) {
        try {
            fromMatrix(
                    IntStream.range(0, MATRIX)
                            .mapToDouble(c -> Numeral.estimateOf(row.text(c)))
                            .toArray(),
                    Motion.Kind.ROTATION);
            return true;
        } catch (InvalidValueException e) {
            return false;
        }
    }

    /** Returns the columns of the pool that hold the kind's values, in its order. */
    int[] find(int[] pool, TimeAxis.Unit unit) {
        boolean given = !layout.request().options().valueColumns().isEmpty();
        int[] scalars = matches(layout, pool, QUATERNION, 'w', false).toArray();
        if (scalars.length > 1) {
            throw layout.request()
                    .problem(
                            "several-bodies",
                            "holds several rotations, in {columns}; choose one's columns with {}, in the order {needed}",
                            layout.listed(Arrays.stream(scalars).boxed().toList()),
                            Remedy.choose("columns"),
                            String.join(" ", kind.names()));
        }
        int[] rotation = byName(layout, pool, QUATERNION, "xyzw", !kind.hasPosition() && pool.length == 4);
        // Markers have positions too, and the body's own are named most like its rotation.
        char[] body =
                scalars.length == 0 ? new char[0] : layout.name(scalars[0]).toCharArray();
        int[] nearestFirst = Arrays.stream(pool)
                .boxed()
                .sorted(Comparator.comparingInt(
                        c -> -Arrays.mismatch(body, layout.name(c).toCharArray())))
                .mapToInt(c -> c)
                .toArray();
        int[] named =
                concat(kind.hasPosition() ? byName(layout, nearestFirst, POSITION, "xyz", true) : new int[0], rotation);
        if (isFound(named) && !(given && pool.length == count)) {
            return named;
        }
        if (isFound(rotation) && pool.length == count) {
            // The user's order holds, but a scalar that is named as one stays the scalar.
            int[] vector = Arrays.stream(given ? pool : rotation)
                    .filter(c -> contains(rotation, c) && c != rotation[3])
                    .toArray();
            int[] inOrder = concat(
                    concat(
                            Arrays.stream(pool)
                                    .filter(c -> !contains(rotation, c))
                                    .toArray(),
                            vector),
                    new int[] {rotation[3]});
            return given && !(Arrays.equals(inOrder, pool) && (!isFound(named) || Arrays.equals(inOrder, named)))
                    ? noted(inOrder, false)
                    : inOrder;
        }
        if (!given
                && !layout.isNamed()
                && (pool.length == 7 || (pool.length == EUROC_STATE && unit == TimeAxis.Unit.NANOSECONDS))) {
            return unnamed(pool, unit == TimeAxis.Unit.NANOSECONDS);
        }
        if (pool.length != count && (pool.length != 7 || layout.isNamed())) {
            throw layout.request()
                    .problem(
                            "columns-not-of-kind",
                            "has no columns named {needed}, and {columns} to choose from; give {} in that order, or for three angles {}",
                            String.join(" ", kind.names()),
                            pool.length,
                            Remedy.choose("columns"),
                            Remedy.choose("euler"));
        }
        int[] inOrder = Arrays.copyOfRange(pool, pool.length - count, pool.length);
        if (ColumnWords.bare(layout.name(inOrder[count - 4])).matches("(q|quat)_?0|w")) {
            throw layout.request()
                    .problem(
                            "scalar-first",
                            "seems to put the quaternion's scalar first, in {column}; give {} in the order {needed}",
                            Cell.excerpt(layout.name(inOrder[count - 4])),
                            Remedy.choose("columns"),
                            String.join(" ", kind.names()));
        }
        return given && !layout.isNamed() ? inOrder : noted(inOrder, !given);
    }

    /** EuRoC has nanoseconds, commas and the scalar first. TUM has blanks and the scalar last, whatever the stamps. */
    private int[] unnamed(int[] pool, boolean nanoseconds) {
        boolean euroc = nanoseconds && (!layout.isBlankSeparated() || pool.length == EUROC_STATE);
        int[] scalarLast = Arrays.copyOfRange(pool, 7 - count, 7);
        int[] scalarFirst = concat(Arrays.copyOf(pool, count - 4), new int[] {pool[4], pool[5], pool[6], pool[3]});
        layout.note(
                "pose-order-guessed",
                "has no names, and was read in {order}; if the quaternion's scalar is {}, give {}",
                euroc ? "EuRoC's order, x y z qw qx qy qz" : "TUM's order, x y z qx qy qz qw",
                euroc ? "last" : "first",
                Remedy.of(
                        "columns",
                        Arrays.stream(euroc ? scalarLast : scalarFirst)
                                .mapToObj(layout::typed)
                                .toArray()));
        return euroc ? scalarFirst : scalarLast;
    }

    private int[] noted(int[] columns, boolean guessed) {
        return noted(layout, columns, String.join(" ", kind.names()), guessed);
    }

    /** Tells the user what the columns are read as, and returns them. */
    static int[] noted(TableLayout layout, int[] columns, String roles, boolean guessed) {
        Diagnostic order = Diagnostic.of(
                "motion-columns",
                "read {columns} as {roles}",
                Arrays.stream(columns)
                        .mapToObj(c -> Cell.excerpt(layout.name(c)))
                        .collect(Collectors.joining(" ")),
                roles);
        layout.note(guessed ? order.and("; {} gives another order", Remedy.choose("columns")) : order);
        return columns;
    }

    private static int[] byName(TableLayout layout, int[] pool, String keywords, String axes, boolean orLetter) {
        return axes.chars()
                .map(axis -> matches(layout, pool, keywords, (char) axis, orLetter)
                        .findFirst()
                        .orElse(-1))
                .toArray();
    }

    /** A keyword, with any words before it and between it and the axis: qx, q_RS_w, pose.orientation.z. */
    private static IntStream matches(TableLayout layout, int[] pool, String keywords, char axis, boolean orLetter) {
        return named(
                layout, pool, "(?:" + keywords + ")(?:[._ /-](?:.*[._ /-])?)?" + axis + (orLetter ? "|" + axis : ""));
    }

    /** Returns the columns whose names match an expression. Other words may stand before it. */
    static IntStream named(TableLayout layout, int[] pool, String expression) {
        Pattern pattern = Pattern.compile("(?:.*[._ /-])?" + expression);
        return Arrays.stream(pool)
                .filter(c -> layout.name(c).length() < 100
                        && pattern.matcher(ColumnWords.bare(layout.name(c))).matches());
    }

    /** Returns the places among some columns of the four that are named as a quaternion's, or none. */
    static int[] quaternionAmong(TableLayout layout, int[] columns) {
        if (columns.length < 4) {
            return new int[0];
        }
        int[] found = byName(layout, columns, QUATERNION, "xyzw", false);
        List<Integer> places = Arrays.stream(columns).boxed().toList();
        return isFound(found) ? Arrays.stream(found).map(places::indexOf).toArray() : new int[0];
    }

    /** Returns the three of some columns that are named as a position's, or none. */
    static int[] positionAmong(TableLayout layout, int[] columns) {
        int[] found = byName(layout, columns, POSITION, "xyz", true);
        return isFound(found) ? found : new int[0];
    }

    /** Returns x y z qx qy qz qw, or the last four, for the rows of a 3 x 4 matrix. */
    public static double[] fromMatrix(double[] m, Motion.Kind kind) {
        double[] q = Rotation.ofMatrix(m[0], m[1], m[2], m[4], m[5], m[6], m[8], m[9], m[10])
                .toQuaternion();
        return kind.hasPosition() ? new double[] {m[3], m[7], m[11], q[0], q[1], q[2], q[3]} : q;
    }

    private static boolean isFound(int[] columns) {
        return !contains(columns, -1);
    }

    private static boolean contains(int[] columns, int column) {
        return Arrays.stream(columns).anyMatch(c -> c == column);
    }

    private static int[] concat(int[] first, int[] second) {
        return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }
}
