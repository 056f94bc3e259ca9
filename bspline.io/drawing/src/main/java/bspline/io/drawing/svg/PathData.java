package bspline.io.drawing.svg;

import bspline.api.SplineException;
import bspline.api.internal.piece.Points;
import bspline.io.drawing.path.PathBuilder;
import bspline.io.drawing.sheet.Affine;
import bspline.io.drawing.sheet.Sheet;
import java.io.IOException;
import org.apache.batik.parser.DefaultPathHandler;
import org.apache.batik.parser.PathParser;

/** Draws the commands of a path's {@code d}. The floats that Batik passes are placeholders for {@link ExactNumbers}. */
final class PathData extends DefaultPathHandler {
    private final ExactNumbers numbers = new ExactNumbers();
    private final PathBuilder path;

    /** The last segment's degree and its last inner control point, which a smooth segment mirrors. */
    private int degree;

    private double[] control = {0, 0};

    private PathData(PathBuilder path) {
        this.path = path;
    }

    static void draw(String data, PathBuilder path) {
        if (data.isEmpty() || data.equals("none")) {
            return;
        }
        if (data.charAt(0) != 'M' && data.charAt(0) != 'm') {
            throw new SplineException("a path must start with M, got \"" + Sheet.excerpt(data) + "\"; correct it");
        }
        PathData handler = new PathData(path);
        PathParser parser = new PathParser() {
            @Override
            protected float parseFloat() throws IOException {
                current = handler.numbers.scan(current, reader);
                return 0;
            }
        };
        parser.setPathHandler(handler);
        ExactNumbers.parse(parser, data, "d");
    }

    private double[] absolute() {
        return new double[] {numbers.take(), numbers.take()};
    }

    private double[] relative() {
        return Points.plus(path.pen(), 1, absolute());
    }

    private double[] mirrored(int wanted) {
        return degree == wanted ? Points.plus(path.pen(), 1, Points.minus(path.pen(), control)) : path.pen();
    }

    private void move(double[] point) {
        path.moveTo(point);
        degree = 0;
    }

    private void line(double... point) {
        path.lineTo(point);
        degree = 1;
    }

    private void quadratic(double[] inner, double[] end) {
        path.quadraticTo(inner, end);
        control = inner;
        degree = 2;
    }

    private void cubic(double[] first, double[] second, double[] end) {
        path.cubicTo(first, second, end);
        control = second;
        degree = 3;
    }

    private void arc(double[] radii, double rotation, boolean large, boolean left, double[] end) {
        degree = 0;
        double rx = Math.abs(radii[0]);
        double ry = Math.abs(radii[1]);
        double[] chord = Points.times(0.5, Points.minus(end, path.pen()));
        Affine turn = Affine.rotation(rx == ry ? 0 : rotation);
        double[] half = Affine.rotation(rx == ry ? 0 : -rotation).turn(chord);
        // Where the ellipse is the unit circle, half the chord is the sine of half the sweep.
        double sin = Math.hypot(half[0] / rx, half[1] / ry);
        if (rx == 0 || ry == 0 || sin == 0) {
            path.lineTo(end);
            return;
        }
        // Radii that are too small grow until the arc is half an ellipse. So do those that only the rounding of the
        // ends makes larger, as the root below would take half their digits.
        double rounding = 2 * Math.ulp(Math.max(Points.norm(end), Points.norm(chord))) / Math.min(rx, ry);
        sin = sin >= 1 - Math.min(1e-6, rounding) ? 1 : sin;
        double cos = Math.sqrt((1 - sin) * (1 + sin));
        double[] across = turn.turn(-half[1] * (rx / ry), half[0] * (ry / rx));
        path.arcTo(end, across, left ? sin : -sin, large ? -cos : cos);
    }

    @Override
    public void closePath() {
        path.close();
        degree = 0;
    }

    @Override
    public void movetoAbs(float x, float y) {
        move(absolute());
    }

    @Override
    public void linetoAbs(float x, float y) {
        line(absolute());
    }

    @Override
    public void linetoHorizontalAbs(float x) {
        line(numbers.take(), path.pen()[1]);
    }

    @Override
    public void linetoVerticalAbs(float y) {
        line(path.pen()[0], numbers.take());
    }

    @Override
    public void curvetoQuadraticAbs(float x1, float y1, float x, float y) {
        quadratic(absolute(), absolute());
    }

    @Override
    public void curvetoQuadraticSmoothAbs(float x, float y) {
        quadratic(mirrored(2), absolute());
    }

    @Override
    public void curvetoCubicAbs(float x1, float y1, float x2, float y2, float x, float y) {
        cubic(absolute(), absolute(), absolute());
    }

    @Override
    public void curvetoCubicSmoothAbs(float x2, float y2, float x, float y) {
        cubic(mirrored(3), absolute(), absolute());
    }

    @Override
    public void arcAbs(float rx, float ry, float rotation, boolean large, boolean left, float x, float y) {
        arc(absolute(), numbers.take(), large, left, absolute());
    }

    @Override
    public void movetoRel(float x, float y) {
        move(relative());
    }

    @Override
    public void linetoRel(float x, float y) {
        line(relative());
    }

    @Override
    public void linetoHorizontalRel(float x) {
        line(path.pen()[0] + numbers.take(), path.pen()[1]);
    }

    @Override
    public void linetoVerticalRel(float y) {
        line(path.pen()[0], path.pen()[1] + numbers.take());
    }

    @Override
    public void curvetoQuadraticRel(float x1, float y1, float x, float y) {
        quadratic(relative(), relative());
    }

    @Override
    public void curvetoQuadraticSmoothRel(float x, float y) {
        quadratic(mirrored(2), relative());
    }

    @Override
    public void curvetoCubicRel(float x1, float y1, float x2, float y2, float x, float y) {
        cubic(relative(), relative(), relative());
    }

    @Override
    public void curvetoCubicSmoothRel(float x2, float y2, float x, float y) {
        cubic(mirrored(3), relative(), relative());
    }

    @Override
    public void arcRel(float rx, float ry, float rotation, boolean large, boolean left, float x, float y) {
        arc(absolute(), numbers.take(), large, left, relative());
    }
}
