package bspline.io.drawing;

import static bspline.io.drawing.Drawings.EXPORTER;
import static bspline.io.drawing.Drawings.along;
import static bspline.io.drawing.Drawings.numbers;
import static bspline.io.drawing.Drawings.only;
import static bspline.io.drawing.Drawings.path;
import static bspline.io.drawing.Drawings.points;
import static bspline.io.drawing.Drawings.read;
import static bspline.oracle.Expect.assertClose;
import static bspline.oracle.Expect.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bspline.api.Curve;
import bspline.api.InvalidValueException;
import bspline.api.KnotVector;
import bspline.api.Nurbs;
import bspline.api.RationalCurve;
import bspline.api.SplineException;
import bspline.api.internal.piece.Points;
import bspline.api.io.FileException;
import bspline.basis.measure.BernsteinGeometry;
import bspline.io.drawing.path.Coordinates;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoundTripTest {
    private static String svgOf(Nurbs curve, double tolerance) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        EXPORTER.writeSvg(List.of(curve), tolerance, out);
        return out.toString(UTF_8);
    }

    private static Nurbs throughDxf(Nurbs curve, double tolerance) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        EXPORTER.writeDxf(List.of(curve), tolerance, out);
        return only(read(out.toByteArray()));
    }

    private static Nurbs random(long seed, int degree, int dimension, boolean rational, double shift) {
        Random random = new Random(seed);
        int n = degree + 1 + random.nextInt(3);
        double[][] columns = new double[dimension][];
        Arrays.setAll(columns, c -> random.doubles(n, shift, shift + 1).toArray());
        return Coordinates.curve(
                KnotVector.openUniform(degree, n, 0, 1),
                columns,
                random.doubles(rational ? n : 0, 0.1, 5).toArray());
    }

    private static void assertWithin(double tolerance, Nurbs from, Nurbs to) {
        for (double[] point : along(from, 13)) {
            double distance = Points.distance(point, to.valueAt(new BernsteinGeometry().closestTime(to, point)));
            assertTrue(distance <= tolerance, "distance " + distance);
        }
    }

    @Property(tries = 60, seed = "1")
    void dxfKeepsEveryBitUpToItsDegree(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 11) int degree, @ForAll boolean rational) {
        Nurbs curve = random(seed, degree, 3, rational, 1e7);

        Nurbs back = throughDxf(curve, 1);

        assertEquals(curve.knots(), back.knots());
        assertArrayEquals(points(curve), points(back), rational ? 1e-8 : 0);
        assertArrayEquals(Coordinates.weightsOf(curve), Coordinates.weightsOf(back));
    }

    @Property(tries = 20, seed = "2")
    void aHigherDegreeBecomesACubicWithTheSameTimes(
            @ForAll long seed, @ForAll @IntRange(min = 12, max = 25) int degree, @ForAll boolean rational) {
        Nurbs curve = random(seed, degree, 3, rational, seed % 2 == 0 ? 1e7 : 0);

        Nurbs back = throughDxf(curve, 1e-5);

        assertEquals(3, back.degree());
        for (int k = 0; k <= 200; k++) {
            assertTrue(Points.distance(curve.valueAt(k / 200.0), back.valueAt(k / 200.0)) <= 1e-5);
        }
    }

    @Property(tries = 60, seed = "3")
    void svgComesBackWithinTheToleranceAtItsTruePlace(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int degree, @ForAll boolean rational) {
        Nurbs curve = random(seed, degree, 2, rational, seed % 2 == 0 ? 1e7 : 0);

        Nurbs back = only(read(svgOf(curve, 1e-4)));

        // A coordinate near 1e7 is rounded to 2e-9.
        double within = rational || degree > 3 ? 1e-4 : 1e-7;
        assertWithin(within, curve, back);
        assertWithin(within, back, curve);
    }

    @Test
    void ellipsesComeBackFromSvgExactlyWhateverTheTolerance() {
        Curve wide = Curve.of(KnotVector.open(2, 0, 1), numbers("0 1 3"), numbers("0 9 0"));
        for (Nurbs curve : List.of(
                RationalCurve.circle(1, 2, 3),
                RationalCurve.ellipse(1, 2, 5, 2, 0.7),
                RationalCurve.arc(0, 0, 1, 1, -4),
                RationalCurve.of(wide, 2, 0.1, 3),
                path("M0 0a2 1 30 1 0 1 1c1 1 2 0 3 3z"))) {
            Nurbs back = only(read(svgOf(curve, 1)));

            assertEquals(curve.isClosed(), back.isClosed());
            assertWithin(1e-10, back, curve);
            assertWithin(1e-10, curve, back);
        }
    }

    @Test
    void oneRationalColumnIsDrawnAgainstTheTime() {
        Nurbs curve = RationalCurve.of(Curve.of(KnotVector.open(2, 1, 2, 4), numbers("0 3 1 2")), 1, 4, 0.5, 2);

        for (double[] point : along(throughDxf(curve, 1), 20)) {
            assertEquals(curve.valueAt(Math.min(4, point[0]))[0], point[1], 1e-13);
        }
    }

    @Test
    void theDefaultToleranceOfADxfIsAMillionthOfTheSize() {
        Curve curve = random(1, 15, 2, false, 1e7).controlCurve();
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        EXPORTER.writeDxf(List.of(curve), out);

        // At 1e7 the rounding of the coordinates raises it to 2e-6.
        assertArrayEquals(curve.valueAt(0.3), only(read(out.toByteArray())).valueAt(0.3), 2e-6);
    }

    @Test
    void theDefaultToleranceOfAGraphAllowsForLargeTimes(@TempDir Path folder) {
        Curve curve = Curve.of(KnotVector.open(5, 1.7e9, 1.7e9 + 10), numbers("0 0.1 0 0.1 0 0.1"));
        Path file = folder.resolve("graph.svg");

        EXPORTER.write(List.of(curve), file);

        // Doubles are 2.4e-7 apart there, and the tolerance is 128 times that.
        assertArrayEquals(
                new double[] {1.7e9, 0}, only(Drawings.IMPORTER.read(file)).valueAt(0), 3e-5);
    }

    @Test
    void aToleranceBelowRoundingIsRefused() {
        assertRefused(InvalidValueException.class, () -> svgOf(random(1, 5, 2, true, 1e7), 1e-12), "too fine");
    }

    @Test
    void aFilesNameGivesItsFormatAndAFailureLeavesItAlone(@TempDir Path folder) throws IOException {
        List<Nurbs> circle = List.of(RationalCurve.circle(1, 2, 3));
        for (String name : List.of("a.svg", "a.DXF")) {
            Path file = folder.resolve(name);
            Drawings.EXPORTER.write(circle, file);
            assertRefused(SplineException.class, () -> Drawings.EXPORTER.write(List.of(), file), "no curve");
            assertEquals(name.endsWith("svg"), Files.readString(file).contains("<svg"));
            assertClose(
                    new double[] {4, 2},
                    Drawings.IMPORTER.read(file).curves().get(0).valueAt(0),
                    1e-14);
        }
        assertRefused(
                FileException.class, () -> Drawings.EXPORTER.write(circle, folder.resolve("a.png")), ".svg or .dxf");
    }
}
