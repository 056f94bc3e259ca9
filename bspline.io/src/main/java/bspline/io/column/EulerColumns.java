package bspline.io.column;

import bspline.api.EulerOrder;
import bspline.api.Motion;
import bspline.api.Remedy;
import bspline.api.Rotation;
import bspline.io.layout.ColumnSurvey;
import bspline.io.layout.TableLayout;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the columns of a motion whose rotation is three Euler angles, and turns those into quaternions. */
final class EulerColumns {
    private static final String ANGLE = "r|rot|rotation|angle|ang|euler|eul|ori|orientation";
    private static final String UNIT = "(?:[._ /-](?:deg|degrees|rad|radians))?";
    private static final Pattern RADIANS = Pattern.compile("[(\\[._ /-]rad(?:ians?)?[)\\]]?$");

    /** About x, y and z, as vehicles have them. */
    private static final List<String> ATTITUDE = List.of("roll", "pitch", "(?:yaw|heading)");

    private final ColumnSurvey survey;
    private final TableLayout layout;
    private final EulerOrder order;
    private final int positions;

    EulerColumns(ColumnSurvey survey, Motion.Kind kind, EulerOrder order) {
        this.survey = survey;
        this.layout = survey.layout();
        this.order = order;
        this.positions = kind.hasPosition() ? 3 : 0;
    }

    /** Returns the columns of any position, and then those of the angles in the order of their axes. */
    int[] find(int[] pool) {
        boolean given = !layout.request().options().valueColumns().isEmpty();
        boolean exact = pool.length == positions + 3;
        int[] angles = byAxis(pool, exact && positions == 0);
        if (given && exact) {
            int[] taken = Arrays.copyOfRange(pool, positions, pool.length);
            return angles.length > 0 && !Arrays.equals(angles, taken) ? noted(pool) : pool;
        }
        int[] place = MotionColumns.positionAmong(layout, without(pool, angles));
        int[] turns =
                angles.length > 0 ? angles : last(without(pool, place.length + 3 == pool.length ? place : angles));
        int[] shifts = positions == 0 ? new int[0] : place.length > 0 ? place : without(pool, turns);
        int[] all =
                IntStream.concat(Arrays.stream(shifts), Arrays.stream(turns)).toArray();
        boolean anglesKnown =
                angles.length > 0 || exact || (pool.length == 6 && (place.length > 0 || !layout.isNamed()));
        if (!anglesKnown
                || all.length != positions + 3
                || Arrays.stream(all).distinct().count() != all.length) {
            throw layout.request()
                    .problem(
                            "columns-not-of-kind",
                            "needs {needed}, and has {columns} columns whose names do not tell which; give {} in that order",
                            roles(),
                            pool.length,
                            Remedy.choose("columns"));
        }
        boolean named = angles.length > 0 && (positions == 0 || place.length > 0);
        return named && Arrays.equals(turns, Arrays.stream(turns).sorted().toArray()) ? all : noted(all);
    }

    private static int[] without(int[] pool, int[] taken) {
        return Arrays.stream(pool)
                .filter(c -> Arrays.stream(taken).noneMatch(other -> other == c))
                .toArray();
    }

    private static int[] last(int[] pool) {
        return Arrays.copyOfRange(pool, Math.max(0, pool.length - 3), pool.length);
    }

    /** Returns the one column that is named for each axis, or none. Where an axis occurs twice, its columns are in order. */
    private int[] byAxis(int[] pool, boolean orLetter) {
        String axes = order.axes();
        int[] columns = new int[3];
        for (int k = 0; k < 3; k++) {
            char axis = axes.charAt(k);
            boolean twice = k != 1 && axes.charAt(0) == axes.charAt(2);
            // With pitch about another axis than y, conventions differ on which is roll and which yaw.
            String name = "(?:(?:" + ANGLE + ")[._ /-]?" + axis + (twice ? "[123]?" : "")
                    + "|" + axis + "[._ /-]?(?:" + ANGLE + ")" + (orLetter ? "|" + axis : "")
                    + (axes.matches("xyz|zyx") ? "|" + ATTITUDE.get(axis - 'x') : "") + ")" + UNIT;
            int[] found = MotionColumns.named(layout, pool, name).toArray();
            if (found.length != (twice ? 2 : 1)) {
                return new int[0];
            }
            columns[k] = found[twice ? k / 2 : 0];
        }
        return columns;
    }

    private String roles() {
        return (positions > 0 ? "x y z and " : "") + "the angles about "
                + order.toString().replaceAll("\\B", " ");
    }

    private int[] noted(int[] columns) {
        return MotionColumns.noted(layout, columns, roles(), true);
    }

    /** Returns what turns the numbers of these columns, and any after them, into those of samples. */
    UnaryOperator<double[][]> conversion(int[] values) {
        double[] units = units(values);
        return columns -> withQuaternions(columns, units);
    }

    /** Returns the radians in a unit of each angle among the values: a degree, unless the file says that it has radians. */
    private double[] units(int[] values) {
        return Arrays.stream(values, positions, positions + 3)
                .mapToDouble(c -> {
                    String name = layout.withUnit(c).toLowerCase(Locale.ROOT).strip();
                    boolean radians = RADIANS.matcher(name).find()
                            || survey.column(c).numbers().unit().equalsIgnoreCase("rad");
                    if (radians) {
                        layout.note("angle-in-radians", "read {column} in radians, as it says", layout.describe(c));
                    }
                    return radians ? 1 : Math.toRadians(1);
                })
                .toArray();
    }

    /** Returns the columns of samples with a quaternion's four in place of the angles, whose arrays are reused. */
    private double[][] withQuaternions(double[][] columns, double[] units) {
        double[][] result = Arrays.copyOf(columns, columns.length + 1);
        System.arraycopy(columns, positions + 3, result, positions + 4, columns.length - positions - 3);
        result[positions + 3] = new double[columns[0].length];
        double[] angles = new double[3];
        for (int i = 0; i < columns[0].length; i++) {
            for (int k = 0; k < 3; k++) {
                angles[k] = units[k] * columns[positions + k][i];
            }
            double[] q = Rotation.ofEuler(order, angles).toQuaternion();
            for (int k = 0; k < 4; k++) {
                result[positions + k][i] = q[k];
            }
        }
        return result;
    }
}
