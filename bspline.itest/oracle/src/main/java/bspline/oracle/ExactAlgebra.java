package bspline.oracle;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;

/** Dense linear algebra in 100-digit arithmetic, where conditioning does not matter. */
public final class ExactAlgebra {
    private static final MathContext DIGITS = new MathContext(100);

    private ExactAlgebra() {}

    /** Solves a square system by Gauss-Jordan elimination. */
    public static double[] solve(double[][] matrix, double[] rightHandSide) {
        int n = rightHandSide.length;
        BigDecimal[][] rows = new BigDecimal[n][n + 1];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= n; j++) {
                rows[i][j] = new BigDecimal(j < n ? matrix[i][j] : rightHandSide[i]);
            }
        }
        return eliminate(rows);
    }

    /** Minimises the sum of {@code weights[i] * (matrix[i] . x - values[i])^2}. */
    public static double[] leastSquares(double[][] matrix, double[] values, double[] weights) {
        int n = matrix[0].length;
        BigDecimal[][] rows = new BigDecimal[n][n + 1];
        for (BigDecimal[] row : rows) {
            Arrays.fill(row, BigDecimal.ZERO);
        }
        for (int s = 0; s < matrix.length; s++) {
            for (int i = 0; i < n; i++) {
                BigDecimal weighted = new BigDecimal(matrix[s][i]).multiply(new BigDecimal(weights[s]));
                for (int j = 0; j <= n && weighted.signum() != 0; j++) {
                    BigDecimal other = new BigDecimal(j < n ? matrix[s][j] : values[s]);
                    rows[i][j] = rows[i][j].add(weighted.multiply(other), DIGITS);
                }
            }
        }
        return eliminate(rows);
    }

    private static double[] eliminate(BigDecimal[][] rows) {
        int n = rows.length;
        for (int k = 0; k < n; k++) {
            int column = k;
            Arrays.sort(
                    rows, k, n, Comparator.comparing(row -> row[column].abs().negate()));
            for (int i = 0; i < n; i++) {
                if (i != k && rows[i][k].signum() != 0) {
                    BigDecimal factor = rows[i][k].divide(rows[k][k], DIGITS);
                    for (int j = k; j <= n; j++) {
                        rows[i][j] = rows[i][j].subtract(factor.multiply(rows[k][j]), DIGITS);
                    }
                }
            }
        }
        double[] solution = new double[n];
        Arrays.setAll(solution, i -> rows[i][n].divide(rows[i][i], DIGITS).doubleValue());
        return solution;
    }
}
