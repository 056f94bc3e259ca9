package bspline.oracle;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** The defining recursion of B-splines, in 200-digit arithmetic: exact as far as a double can tell. */
public final class CoxDeBoor {
    private static final MathContext DIGITS = new MathContext(200);

    private CoxDeBoor() {}

    /** Returns the derivative of the given order of every basis function at t; at the right end, from the left. */
    public static double[] basis(int degree, double[] knots, double t, int order) {
        return Arrays.stream(exactBasis(degree, knots, t, order))
                .mapToDouble(BigDecimal::doubleValue)
                .toArray();
    }

    /** Returns the derivative of the given order of a one-dimensional curve at t, rounded once. */
    public static double value(int degree, double[] knots, double[] controls, double t, int order) {
        BigDecimal[] basis = exactBasis(degree, knots, t, order);
        BigDecimal sum = BigDecimal.ZERO;
        for (int i = 0; i < controls.length; i++) {
            sum = sum.add(basis[i].multiply(new BigDecimal(controls[i])));
        }
        return sum.doubleValue();
    }

    private static BigDecimal[] exactBasis(int degree, double[] knots, double t, int order) {
        BigDecimal[] u = Arrays.stream(knots).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
        BigDecimal x = new BigDecimal(t);
        boolean atEnd = t == knots[knots.length - degree - 1];
        BigDecimal[] n = new BigDecimal[knots.length - 1];
        for (int i = 0; i < n.length; i++) {
            boolean inside = atEnd ? knots[i] < t && t <= knots[i + 1] : knots[i] <= t && t < knots[i + 1];
            n[i] = inside && order <= degree ? BigDecimal.ONE : BigDecimal.ZERO;
        }
        for (int k = 1; k <= degree; k++) {
            boolean differentiate = k > degree - order;
            for (int i = 0; i < n.length - k; i++) {
                BigDecimal rising = differentiate ? BigDecimal.valueOf(k) : x.subtract(u[i]);
                BigDecimal falling = differentiate ? BigDecimal.valueOf(-k) : u[i + k + 1].subtract(x);
                n[i] = term(n[i], rising, u[i + k].subtract(u[i]))
                        .add(term(n[i + 1], falling, u[i + k + 1].subtract(u[i + 1])));
            }
        }
        return Arrays.copyOf(n, knots.length - degree - 1);
    }

    private static BigDecimal term(BigDecimal function, BigDecimal factor, BigDecimal width) {
        return function.signum() == 0
                ? BigDecimal.ZERO
                : function.multiply(factor).divide(width, DIGITS);
    }
}
