package bspline.bench;

import bspline.api.Curve;
import bspline.api.KnotVector;
import bspline.api.basis.PreparedCurve;
import bspline.api.calculus.PolynomialPieces;
import bspline.embed.Splines;
import bspline.oracle.CoxDeBoor;
import bspline.oracle.RandomData;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialFunction;

/** The table of each evaluation method's largest error, on the worst control points: 1, -1, 1 and so on. */
final class Accuracy {
    private static final int CURVES = 12;

    private Accuracy() {}

    static void print() {
        System.out.println("\n| Degree | Power form | Prepared curve | De Boor |\n|---|---|---|---|");
        try (Splines splines = Splines.create()) {
            for (int degree : new int[] {3, 5, 7, 10, 15, 25}) {
                double[] worst = new double[3];
                for (int seed = 0; seed < CURVES; seed++) {
                    measure(splines, degree, new RandomData(seed), seed % 2 == 0 ? 1 : 1e6, worst);
                }
                System.out.printf(Locale.ROOT, "| %d | %.0e | %.0e | %.0e |%n", degree, worst[0], worst[1], worst[2]);
            }
        }
    }

    private static void measure(Splines splines, int degree, RandomData random, double spread, double[] worst) {
        KnotVector knots = KnotVector.open(degree, random.times(2 + random.below(5), spread));
        double[] controls = IntStream.range(0, knots.controlCount())
                .mapToDouble(i -> 1 - 2 * (i % 2))
                .toArray();
        Curve curve = Curve.of(knots, controls);
        PreparedCurve prepared = splines.evaluator().prepare(curve);
        PolynomialPieces power = splines.refiner().powerPieces(curve);
        for (int piece = 0; piece < power.size(); piece++) {
            for (double t : random.between(power.start(piece), power.end(piece), 20)) {
                double exact = CoxDeBoor.value(degree, knots.toArray(), controls, t, 0);
                double[] values = {
                    new PolynomialFunction(power.coefficients(0, piece)).value(t - power.start(piece)),
                    prepared.evaluate(t, 0),
                    curve.valueAt(t)[0]
                };
                Arrays.setAll(worst, k -> Math.max(worst[k], Math.abs(values[k] - exact)));
            }
        }
    }
}
