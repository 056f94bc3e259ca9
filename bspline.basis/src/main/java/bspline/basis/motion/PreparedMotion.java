package bspline.basis.motion;

import bspline.api.Motion;
import bspline.api.basis.PreparedCurve;
import bspline.api.parallel.Workers;
import bspline.basis.evaluation.Domain;
import bspline.basis.evaluation.Outputs;

/** What prepared motions share: a batch is evaluated point by point, with one set of scratch space for each part. */
abstract class PreparedMotion implements PreparedCurve {
    private static final int PART = 1 << 13;

    /** Evaluates within a piece. Not thread-safe. */
    interface Kernel {
        void evaluate(int piece, double u, double[] point);
    }

    private final Domain domain;
    private final int dimension;
    private final Workers workers;

    PreparedMotion(Motion motion, int order, Domain domain, Workers workers) {
        this.domain = domain;
        this.dimension = order == 0 ? motion.dimension() : motion.dimension() - 1;
        this.workers = workers;
    }

    abstract Kernel kernel();

    @Override
    public final int dimension() {
        return dimension;
    }

    @Override
    public final double evaluate(double t, int column) {
        double[] point = new double[dimension];
        evaluate(t, point);
        return point[column];
    }

    @Override
    public final void evaluate(double t, double[] point) {
        Outputs.require(point, dimension);
        evaluate(kernel(), t, -1, point);
    }

    @Override
    public final void evaluate(double[] times, double[][] out) {
        Outputs.require(times, out, dimension);
        Outputs.inParts(workers, times.length, PART, (from, to) -> {
            Kernel kernel = kernel();
            double[] point = new double[dimension];
            for (int i = from; i < to; i++) {
                evaluate(kernel, times[i], i, point);
                for (int c = 0; c < dimension; c++) {
                    out[c][i] = point[c];
                }
            }
        });
    }

    private void evaluate(Kernel kernel, double time, int position, double[] point) {
        double t = domain.resolve(time, position);
        int piece = domain.piece(t);
        kernel.evaluate(piece, domain.parameter(piece, t), point);
        for (int c = 0; c < dimension; c++) {
            domain.requireFinite(point[c], time, position);
        }
    }
}
