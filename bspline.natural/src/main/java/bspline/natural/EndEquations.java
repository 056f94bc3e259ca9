package bspline.natural;

import bspline.api.interpolation.EndCondition;
import java.util.Map;

/**
 * What one end adds to a collocation system: derivatives to prescribe, and knots to leave out. Together they number
 * degree / 2.
 */
record EndEquations(Map<Integer, double[]> derivatives, int knotsLeftOut) {
    /** With {@code fill}, an odd degree's spare room goes to the natural conditions, and else to left-out knots. */
    static EndEquations of(EndCondition condition, int degree, int dimension, boolean fill) {
        Map<Integer, double[]> derivatives = condition.derivatives();
        if (fill && degree % 2 == 1 && !condition.isNotAKnot()) {
            for (int order = (degree + 1) / 2; order < degree; order++) {
                if (!derivatives.containsKey(degree - order)) {
                    derivatives.putIfAbsent(order, new double[dimension]);
                }
            }
        }
        return new EndEquations(derivatives, degree / 2 - derivatives.size());
    }
}
