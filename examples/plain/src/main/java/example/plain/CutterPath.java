package example.plain;

import bspline.api.Curve;
import bspline.api.Nurbs;
import bspline.api.RationalCurve;
import bspline.api.geometry.Intersection;
import bspline.embed.Splines;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Reads a part's outline, finds the path of a cutter around it, checks that against a clamp, and writes it as DXF. */
public final class CutterPath {
    private CutterPath() {}

    /** Takes the drawing to read, and the file to write. */
    public static void main(String[] arguments) {
        Splines splines = Splines.create();
        Nurbs outline = splines.importer().read(Path.of(arguments[0])).curves().get(0);
        List<Curve> cutter = splines.offsetter().offset(outline, -3, 0.001);
        RationalCurve clamp = RationalCurve.circle(0, 30, 5);
        List<Intersection> collisions = splines.intersector().intersections(cutter.get(0), clamp);

        for (Intersection collision : collisions) {
            double[] point = clamp.valueAt(collision.second());
            System.out.printf(Locale.ROOT, "the cutter meets the clamp at %.3f, %.3f%n", point[0], point[1]);
        }
        splines.exporter().write(cutter, Path.of(arguments[1]));
    }
}
