package bspline.basis;

import static bspline.oracle.Expect.assertClose;
import static bspline.oracle.Expect.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bspline.api.Curve;
import bspline.api.InvalidValueException;
import bspline.api.KnotVector;
import bspline.api.OutsideDomainException;
import bspline.api.basis.BasisFunctions;
import bspline.api.basis.BasisMatrices;
import bspline.api.basis.ExactMatrix;
import bspline.basis.function.CoxDeBoorBasis;
import bspline.basis.function.ToeplitzMatrices;
import bspline.oracle.CoxDeBoor;
import bspline.oracle.RandomData;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BasisTest {
    private final BasisFunctions basis = new CoxDeBoorBasis();
    private final BasisMatrices matrices = new ToeplitzMatrices();

    @Property(tries = 60, seed = "1")
    void basisIsNonNegativeSumsToOneAndMatchesTheDefinition(@ForAll long seed, @ForAll @IntRange(max = 25) int degree) {
        RandomData random = new RandomData(seed);
        double[] knots = random.knots(degree, degree + 4, 1e6);
        double[] times = random.probes(degree, knots);
        double[][] design = basis.design(KnotVector.of(degree, knots), times, 0).toDense();
        for (int i = 0; i < times.length; i++) {
            assertTrue(Arrays.stream(design[i]).allMatch(value -> value >= 0));
            assertEquals(1, Arrays.stream(design[i]).sum(), 1e-14);
            assertClose(CoxDeBoor.basis(degree, knots, times[i], 0), design[i], 1e-14);
        }
    }

    @Property(tries = 80, seed = "2")
    void derivativesOfAnyOrderMatchTheDefinition(
            @ForAll long seed, @ForAll @IntRange(max = 12) int degree, @ForAll @IntRange(max = 13) int order) {
        RandomData random = new RandomData(seed);
        double[] knots = random.knots(degree, degree + 5, 1e3);
        for (double t : random.probes(degree, knots)) {
            double[] row = basis.design(KnotVector.of(degree, knots), new double[] {t}, order)
                    .toDense()[0];
            assertClose(CoxDeBoor.basis(degree, knots, t, order), row, 1e-13);
        }
    }

    /** Powers of u lose up to 3^degree ulps, which the tolerance for the matrix forms allows for. */
    @Property(tries = 80, seed = "3")
    void matrixAndCumulativeFormsAgreeWithDeBoor(@ForAll long seed, @ForAll @IntRange(max = 25) int degree) {
        RandomData random = new RandomData(seed);
        KnotVector knots = KnotVector.of(degree, random.knots(degree, degree + 5, 1e6));
        double[] controls = random.between(-1, 1, degree + 5);
        Curve curve = Curve.of(knots, controls);
        for (double t : random.probes(degree, knots.toArray())) {
            double expected = curve.valueAt(t)[0];
            assertEquals(expected, basis.evaluateCumulative(curve, new double[] {t}, 0)[0][0], 1e-13);
            int span = knots.spanOf(t);
            double u = (t - knots.knot(span)) / (knots.knot(span + 1) - knots.knot(span));
            double[][] plain = matrices.ofSpan(knots, span);
            double[][] cumulative = matrices.cumulativeOfSpan(knots, span);
            double[] centred = matrices.centred(knots, span, span + 1);
            double[] sums = new double[3];
            for (int r = 0; r <= degree; r++) {
                for (int k = 0; k <= degree; k++) {
                    double control = controls[span - degree + k];
                    sums[0] += Math.pow(u, r) * plain[r][k] * control;
                    sums[1] += Math.pow(u, r)
                            * cumulative[r][k]
                            * (k == 0 ? control : control - controls[span - degree + k - 1]);
                    sums[2] += Math.pow(2 * u - 1, r) * centred[r * (degree + 1) + k] * control;
                }
            }
            assertEquals(expected, sums[0], 1e-15 * Math.pow(3, degree));
            assertEquals(expected, sums[1], 1e-15 * Math.pow(3, degree));
            assertEquals(expected, sums[2], 1e-15 * Math.pow(1.5, degree));
        }
    }

    @Test
    void cumulativeDerivativesAgreeWithDeBoor() {
        Curve curve = Curve.of(KnotVector.periodic(3, 0, 1, 2.5, 4), new double[] {1, -2, 5});
        for (int order = 0; order <= 4; order++) {
            assertEquals(
                    curve.derivativeAt(-0.7, order)[0],
                    basis.evaluateCumulative(curve, new double[] {-0.7}, order)[0][0],
                    1e-13);
        }
    }

    @Test
    void uniformMatricesAreExact() {
        assertEquals(
                "1 11 11 1 0;-4 -12 12 4 0;6 -6 -6 6 0;-4 12 -12 4 0;1 -4 6 -4 1", numerators(matrices.uniform(4)));
        assertEquals("6 5 1 0;0 3 3 0;0 -3 3 0;0 1 -2 1", numerators(matrices.cumulativeUniform(3)));
        assertEquals("2/3", matrices.uniform(3).fraction(0, 1));
        assertEquals("1/15511210043330985984000000", matrices.uniform(25).fraction(0, 0));
        assertEquals("1", matrices.uniform(0).fraction(0, 0));
        double[][] rounded = matrices.ofSpan(KnotVector.periodicUniform(25, 1, 0, 1), 25);
        assertEquals(rounded[3][11], matrices.uniform(25).value(3, 11), 1e-16);
    }

    private static String numerators(ExactMatrix matrix) {
        return IntStream.range(0, matrix.size())
                .mapToObj(r -> IntStream.range(0, matrix.size())
                        .mapToObj(k -> matrix.numerator(r, k).toString())
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(";"));
    }

    @Test
    void gramAndPenaltyOfUniformCubicsAreTheKnownStencils() {
        KnotVector knots = KnotVector.periodicUniform(3, 7, 0, 7);
        double[] gram = DoubleStream.of(2416, 1191, 120, 1, 1, 120, 1191)
                .map(x -> x / 5040)
                .toArray();
        double[] penalty =
                DoubleStream.of(16, -9, 0, 1, 1, 0, -9).map(x -> x / 6).toArray();
        assertClose(gram, basis.gram(knots, 0).toDense()[0], 1e-15);
        assertClose(penalty, basis.gram(knots, 2).toDense()[0], 1e-15);
        assertArrayEquals(new double[7], basis.gram(knots, 4).toDense()[0]);
    }

    @Property(tries = 30, seed = "4")
    void gramRowsSumToTheIntegralsOfTheFunctions(@ForAll long seed, @ForAll @IntRange(max = 25) int degree) {
        KnotVector knots = KnotVector.open(degree, new RandomData(seed).times(7, 1e6));
        double[][] gram = basis.gram(knots, 0).toDense();
        for (int i = 0; i < gram.length; i++) {
            assertEquals(
                    1,
                    Arrays.stream(gram[i]).sum() * (degree + 1) / (knots.knot(i + degree + 1) - knots.knot(i)),
                    1e-13);
        }
    }

    @Test
    void brokenRulesNameTheValue() {
        KnotVector knots = KnotVector.open(2, 0, 1, 1, 2);
        assertRefused(InvalidValueException.class, () -> matrices.ofSpan(knots, 3), "span 3 is empty", "1.0");
        assertRefused(InvalidValueException.class, () -> matrices.ofSpan(knots, 5), "span 5", "2 to 4");
        assertRefused(InvalidValueException.class, () -> matrices.uniform(26), "0 to 25");
        assertRefused(InvalidValueException.class, () -> basis.design(knots, new double[] {0}, -2), "-2");
        assertEquals(
                1,
                assertRefused(OutsideDomainException.class, () -> basis.design(knots, new double[] {0, 2.5}, 0), "2.5")
                        .index());
    }
}
