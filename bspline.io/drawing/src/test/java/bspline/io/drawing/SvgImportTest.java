package bspline.io.drawing;

import static bspline.io.drawing.Drawings.along;
import static bspline.io.drawing.Drawings.numbers;
import static bspline.io.drawing.Drawings.omitted;
import static bspline.io.drawing.Drawings.only;
import static bspline.io.drawing.Drawings.path;
import static bspline.io.drawing.Drawings.points;
import static bspline.io.drawing.Drawings.read;
import static bspline.io.drawing.Drawings.svg;
import static bspline.oracle.Expect.assertRefused;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import bspline.api.Curve;
import bspline.api.Nurbs;
import bspline.api.io.Drawing;
import bspline.api.io.FileException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SvgImportTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <path d='m1 2 3 4h1v-2H0V1L7,7z'/>                        | 1,-2 4,-6 5,-6 5,-4 0,-4 0,-1 7,-7 1,-2
            <path d='M.5.5-1e1-.25+2E-1,3.'/>                         | .5,-.5 -10,.25 .2,-3
            <path d='M0 0Q1 1 2 0t2 0T6 0'/>                          | 0,0 1,-1 2,0 3,1 4,0 5,-1 6,0
            <path d='M0 0c0 1 1 1 1 0s1-1 1 0'/>                      | 0,0 0,-1 1,-1 1,0 1,1 2,1 2,0
            <path d='M0 0q3 3 6 0S9 1 9 0l3 0'/>                      | 0,0 2,-2 4,-2 6,0 6,0 9,-1 9,0 10,0 11,0 12,0
            <path d='M0 0L0 0 1 0h0c0 0 0 0 0 0a5 5 0 1 1 0 0z'/>     | 0,0 1,0 0,0
            <path d='M0 0A0 5 0 0 0 3 4'/>                            | 0,0 3,-4
            <path d='M12345678.123456789 .1L0 1e-300'/>               | 12345678.123456789,-.1 0,-1e-300
            <line x1='1in' y1='72pt' x2='50%' y2='2em' font-size='5'/> | 96,-96 100,-10
            <rect x='1' y='2' width='3' height='4' rx='1' ry='0'/>    | 1,-2 4,-2 4,-6 1,-6 1,-2
            <polygon points='0,0 1,0 1-1'/>                           | 0,0 1,0 1,1 0,0
            <g transform='translate(1) scale(2,3)'><line x2='1' transform='rotate(90 0 1)'/></g> | 3,-3 3,-6
            <line x2='1' y2='1' transform='matrix(1 2 3 4 1e7 .1)'/>  | 1e7,-.1 10000004,-6.1
            <svg x='1' width='40' height='20' viewBox='1 1 2 2'><line x1='1' y1='1' x2='100%'/></svg> | 11,0 21,10
            <svg width='4' height='2' viewBox='0 0 1 1' preserveAspectRatio='xMinYMax slice'><line x2='1'/></svg> | 0,2 4,2
            <use href='#s' x='1' width='4' height='6'/><symbol id='s' viewBox='0 0 2 2' preserveAspectRatio='none'><line x2='2' y2='2'/></symbol> | 1,0 5,-6
            <use xlink:href='#a' y='1' transform='scale(2)'/><defs><line id='a' x2='1'/></defs> | 0,-2 2,-2
            <g visibility='hidden'><line x2='2'/><line x2='1' visibility='visible'/></g> | 0,0 1,0
            <line sodipodi:x2='9' x2='1' i:x1='5'/>                   | 0,0 1,0
            """)
    void shapesHaveExactlyTheirControlPoints(String content, String expected) {
        Nurbs curve = only(svg(content));

        assertInstanceOf(Curve.class, curve);
        assertEquals(List.of("x", "y"), curve.names());
        assertArrayEquals(numbers(expected), points(curve));
    }

    @Test
    void eachSubpathIsACurveAndOneMayGoOnAfterClosing() {
        List<Nurbs> curves = svg("<path d='M1 1h1v1zl0 5m1 1h1'/>").curves();

        assertEquals(3, curves.size());
        assertArrayEquals(numbers("1,-1 1,-6"), points(curves.get(1)));
        assertArrayEquals(numbers("2,-7 3,-7"), points(curves.get(2)));
    }

    @Test
    void closingAddsNoLineForRounding() {
        Nurbs curve = path("m.1 .1l.2 0 0 .7-.2-.7z");

        assertEquals(4, curve.knots().controlCount());
        assertArrayEquals(curve.valueAt(0), curve.valueAt(3));
    }

    @Test
    void roundShapesAreTheirConics() {
        assertArrayEquals(
                numbers("3,-2 3,-3 1,-3 -1,-3 -1,-2 -1,-1 1,-1 3,-1 3,-2"),
                points(only(svg("<ellipse cx='1' cy='2' rx='2' ry='1'/>"))));
        Nurbs pill = only(svg("<rect width='6' height='2' rx='1'/>"));
        assertEquals(6, pill.knots().end());
        for (double[] point : along(pill, 50)) {
            assertEquals(1, Math.hypot(Math.max(0, Math.abs(point[0] - 3) - 2), point[1] + 1), 1e-14);
        }
    }

    @Property(tries = 200, seed = "1")
    void anArcLiesOnTheEllipseThatGaveItsEnds(@ForAll long seed, @ForAll boolean far, @ForAll boolean withCubic) {
        Random random = new Random(seed);
        double rx = 1 + 9 * random.nextDouble();
        double ry = 1 + 9 * random.nextDouble();
        double turn = 7 * random.nextDouble();
        double start = 7 * random.nextDouble();
        double sweep =
                (0.05 + 3 * random.nextDouble() + (random.nextBoolean() ? 3.15 : 0)) * (random.nextBoolean() ? 1 : -1);
        double centre = far ? 1e7 : 0;
        DoubleFunction<double[]> at = angle -> new double[] {
            centre + rx * Math.cos(angle) * Math.cos(turn) - ry * Math.sin(angle) * Math.sin(turn),
            rx * Math.cos(angle) * Math.sin(turn) + ry * Math.sin(angle) * Math.cos(turn)
        };
        Nurbs curve = path("M%s %sA%s %s %s %d %d %s %s%s"
                .formatted(
                        at.apply(start)[0],
                        at.apply(start)[1],
                        rx,
                        ry,
                        Math.toDegrees(turn),
                        Math.abs(sweep) > Math.PI ? 1 : 0,
                        sweep > 0 ? 1 : 0,
                        at.apply(start + sweep)[0],
                        at.apply(start + sweep)[1],
                        withCubic ? "c1 1 2 2 3 0" : ""));

        // The middle and the ends of each piece are at even angles. A short chord magnifies the rounding of its ends.
        int halves = 2 * ((int) curve.knots().end() - (withCubic ? 1 : 0));
        for (int k = 0; k <= halves; k++) {
            double[] point = curve.valueAt(k / 2.0);
            assertArrayEquals(
                    at.apply(start + sweep * k / halves), new double[] {point[0], -point[1]}, far ? 1e-6 : 1e-11);
        }
    }

    @Test
    void arcsOfExtremeRadiiKeepTheirDigits() {
        for (String half : List.of("M0 0a.1 .1 0 0110 0", "M.1 0a5 5 0 0 1 10 0", "M.2 0a-5 5 77 1 1 10 0")) {
            assertEquals(5, path(half).valueAt(1)[1], 1e-14);
        }
        assertEquals(1 / 2e12, path("M-1 0A1e12 1e12 0 0 1 1 0").valueAt(0.5)[1], 1e-26);
        assertEquals(2, path("M0 0A1 1 0 1 1 1e-12 0").valueAt(2)[1], 1e-14);
    }

    @Test
    void whatIsLeftOutIsCountedByKind() {
        Drawing drawing = svg("""
                <style>/* a { */ .on, .off {display:none} .on {display:inline} @media print { line {display:none} }</style>
                <title>t</title><sodipodi:namedview/><clipPath><rect width='1' height='1'/></clipPath>
                <text>a<tspan>b</tspan></text><text/><image href='a.png'/><use href='other.svg#a'/>
                <g style='fill:red; display : none'><line x2='1'/></g><line class='off' x2='1'/>
                <circle r='0'/><path d='M1 1z'/><line x2='1' transform='scale(0)'/>
                <g id='g1' inkscape:groupmode='layer' inkscape:label='Cut'>
                  <line id='kept' class='on off' x2='1' clip-path='url(#c)'/>
                </g>""");

        assertEquals(List.of(new Drawing.Item(path("M0 0h1"), "line", "kept", "Cut")), drawing.items());
        assertEquals(
                List.of("2 text", "1 image", "1 unresolved use", "2 hidden", "3 zero-length", "1 clip-path"),
                omitted(drawing));
        assertEquals("plan: left out 2 text elements", drawing.warnings().get(0).text());
        assertRefused(FileException.class, () -> svg("<text/><image/>"), "no curve", "1 text element, 1 image");
    }

    @Test
    void theCascadeHonoursImportanceTheStarAndAnyCase() {
        Drawing drawing = svg("""
                <style>* {visibility:HIDDEN} line {visibility:visible} .off {display:none ! important}</style>
                <line class='off' style='display:inline' x2='1'/><circle r='1'/>
                <line requiredExtensions='urn:other' x2='2'/>
                <line class='off' style='display:inline !important' x2='3'/>""");

        assertEquals(List.of(path("M0 0h3")), drawing.curves());
        assertEquals(List.of("3 hidden"), omitted(drawing));
    }

    @Test
    void aShapeThatCssMovesOrResizesIsWarnedOf() {
        Drawing drawing = svg("""
                <style>circle {r:5px}</style>
                <g style='width:100%'><circle r='1'/><line x2='1' style='rotate:10deg'/></g>""");

        assertEquals(List.of("1 r", "1 rotate"), omitted(drawing));
    }

    @Test
    void aDocumentTypeIsSkippedAndNoEntityResolved(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.xml"), "<line x2='5'/>");
        Path broken = Files.writeString(folder.resolve("broken.dtd"), "<!not a DTD");
        String file = """
                <?xml version="1.0" encoding="iso-8859-1"?>
                <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "%s" [
                  <!ENTITY ns_svg "http://www.w3.org/2000/svg">
                  <!ENTITY other SYSTEM "%s">
                ]>
                <svg xmlns="&ns_svg;">&other;<switch><foreignObject requiredExtensions="&ns_svg;"/>
                <g id="Größe&amp;"><line x2="1"/></g></switch></svg>""".formatted(broken.toUri(), other.toUri());

        Drawing drawing = read(file.getBytes(ISO_8859_1));

        assertEquals(List.of(new Drawing.Item(path("M0 0h1"), "line", "", "Größe&")), drawing.items());
        assertEquals(List.of("1 XML"), omitted(drawing));
        assertRefused(
                FileException.class,
                () -> read("<!DOCTYPE svg [<!ENTITY a 'M0 0h1'>]><svg><path d='&a;'/></svg>"),
                "never resolved");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <path d='M0 0L1'/>                    | d is malformed
            <path d='M0 0L1 1X2 2'/>              | 1X2
            <path d='L1 1'/>                      | must start with M
            <path d='M0 0L1e999 0'/>              | 1e999
            <path d='M1e308 0h1e308'/>            | finite
            <line x2='1' transform='spin(3)'/>    | transform is malformed
            <line x2='3 furlongs'/>               | x2 must be a length
            <polyline points='1 2 3'/>            | pairs
            <g id='a'><use href='#a'/></g>        | copy of itself
            <g>                                   | not well-formed
            """)
    void damageIsRefusedWithItsLine(String content, String problem) {
        assertRefused(FileException.class, () -> svg("\n" + content), "plan line 2", problem);
    }

    @Test
    void nestingAndCopiesHaveLimitsThatRealFilesStayWithin() {
        only(svg("<g>".repeat(190) + "<line x2='1'/>" + "</g>".repeat(190)));
        assertEquals(
                300_001, path("M0 0" + " l1.25,2.5".repeat(300_000)).knots().controlCount());
        assertRefused(FileException.class, () -> svg("<g>".repeat(201) + "</g>".repeat(201)), "200");

        String chain = IntStream.range(0, 300)
                .mapToObj(k -> "<use id='u%d' href='#u%d'/>".formatted(k, k + 1))
                .collect(Collectors.joining());
        assertRefused(FileException.class, () -> svg(chain), "200 deep");
        String doubling = IntStream.range(0, 40)
                .mapToObj(k -> "<g id='g%d'>%s</g>"
                        .formatted(k, "<use href='#g%d'/>".formatted(k + 1).repeat(2)))
                .collect(Collectors.joining("", "", "<g id='g40' class='" + "x".repeat(9000) + "'/>"));
        assertRefused(FileException.class, () -> svg(doubling), "5000000");
    }
}
