package bspline.embed;

import bspline.api.Curve;
import bspline.api.Samples;
import bspline.api.SolvedCurve;
import bspline.api.basis.BasisFunctions;
import bspline.api.basis.BasisMatrices;
import bspline.api.basis.CurveEvaluator;
import bspline.api.basis.MotionJacobians;
import bspline.api.calculus.CurveCalculus;
import bspline.api.calculus.CurveGeometry;
import bspline.api.calculus.CurveRefiner;
import bspline.api.fit.CurveFitter;
import bspline.api.fit.Fit;
import bspline.api.fit.FitOptions;
import bspline.api.fit.MotionFitter;
import bspline.api.geometry.CurveEditor;
import bspline.api.geometry.CurveIntersector;
import bspline.api.geometry.CurveOffsetter;
import bspline.api.geometry.CurveTracer;
import bspline.api.internal.Kernels;
import bspline.api.internal.RangeCheck;
import bspline.api.internal.Unwrapper;
import bspline.api.interpolation.InterpolationOptions;
import bspline.api.interpolation.Interpolator;
import bspline.api.interpolation.MotionInterpolator;
import bspline.api.io.CurveExporter;
import bspline.api.io.CurveFiles;
import bspline.api.io.CurveImporter;
import bspline.api.io.DataFormat;
import bspline.api.io.SampleReader;
import bspline.api.set.SeriesRunner;
import bspline.api.solver.LinearSolver;
import bspline.api.solver.SolverSelector;
import bspline.api.surface.SurfaceEvaluator;
import bspline.api.surface.SurfaceFitter;
import bspline.api.surface.SurfaceInterpolator;
import bspline.api.timing.PathTimer;
import bspline.basis.angle.TurnUnwrapper;
import bspline.basis.calculus.ControlEditor;
import bspline.basis.calculus.Differencing;
import bspline.basis.calculus.OsloRefiner;
import bspline.basis.evaluation.PiecewiseEvaluator;
import bspline.basis.function.CoxDeBoorBasis;
import bspline.basis.function.ToeplitzMatrices;
import bspline.basis.geometry.intersection.MonotoneIntersector;
import bspline.basis.geometry.offset.WindingOffsetter;
import bspline.basis.kernel.PlainKernels;
import bspline.basis.measure.BernsteinGeometry;
import bspline.basis.measure.HullRangeCheck;
import bspline.basis.motion.ChainJacobians;
import bspline.basis.surface.TensorEvaluator;
import bspline.basis.threads.WorkerPool;
import bspline.basis.vector.VectorKernels;
import bspline.fit.GeodesicFitter;
import bspline.fit.KeyInterpolator;
import bspline.fit.LeastSquaresFitter;
import bspline.fit.ParallelSeries;
import bspline.fit.TensorFitter;
import bspline.fit.linear.FitServices;
import bspline.fit.timing.ProvingTimer;
import bspline.fit.trace.BezierTracer;
import bspline.io.curve.JsonCurveFiles;
import bspline.io.drawing.export.DrawingExporter;
import bspline.io.drawing.importer.DrawingImporter;
import bspline.io.table.TableReader;
import bspline.natural.GridInterpolator;
import bspline.natural.SplineInterpolator;
import bspline.solvers.banded.BandedCholesky;
import bspline.solvers.banded.BandedLu;
import bspline.solvers.banded.BandedQr;
import bspline.solvers.banded.Thomas;
import bspline.solvers.dense.DenseLu;
import bspline.solvers.periodic.GeneralPeriodic;
import bspline.solvers.periodic.ShermanMorrison;
import bspline.solvers.selector.RankedSelector;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Every service, wired together. Thread-safe; make one and share it.
 *
 * <p>Large jobs start daemon threads, which end by themselves when idle. Closing only ends them sooner. In a JVM
 * started with {@code --add-modules jdk.incubator.vector}, they run on vector instructions. The services that it
 * returns are thread-safe too, and share its solvers and threads.
 */
public final class Splines implements AutoCloseable {
    private final WorkerPool workers;
    private final RankedSelector selector = new RankedSelector();
    private final BasisFunctions basis = new CoxDeBoorBasis();
    private final BasisMatrices matrices = new ToeplitzMatrices();
    private final MotionJacobians jacobians = new ChainJacobians(basis);
    private final RangeCheck rangeCheck = new HullRangeCheck();
    private final Unwrapper unwrapper = new TurnUnwrapper();
    private final Interpolator interpolator = new SplineInterpolator(basis, selector, rangeCheck, unwrapper);
    private final PiecewiseEvaluator evaluator;
    private final FitServices fitting;
    private final List<DataFormat> formats = new CopyOnWriteArrayList<>();

    private Splines(int threads) {
        workers = new WorkerPool(threads);
        evaluator = new PiecewiseEvaluator(workers);
        fitting = new FitServices(basis, matrices, evaluator, jacobians, selector, workers, rangeCheck, unwrapper);
        Kernels kernels = hasVectorApi() ? new VectorKernels(new PlainKernels()) : new PlainKernels();
        evaluator.setKernels(kernels);
        fitting.setKernels(kernels);
        addSolver(new Thomas(), Thomas.RANKING);
        addSolver(new ShermanMorrison(), ShermanMorrison.RANKING);
        addSolver(new BandedCholesky(), BandedCholesky.RANKING);
        addSolver(new BandedLu(), BandedLu.RANKING);
        addSolver(new BandedQr(), BandedQr.RANKING);
        addSolver(new GeneralPeriodic(), GeneralPeriodic.RANKING);
        addSolver(new DenseLu(), DenseLu.RANKING);
    }

    /** A module that was loaded after the JVM started is in no layer, so this looks for a class. */
    private static boolean hasVectorApi() {
        try {
            Class.forName("jdk.incubator.vector.DoubleVector", false, null);
            return true;
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }

    /** Returns new services with the seven standard solvers, and a thread for each core. */
    public static Splines create() {
        return new Splines(0);
    }

    /**
     * Returns the services, with this many threads for a large job, the caller's included; 0 means one for each core. A
     * negative number means the same, and more than 256 count as 256. Results do not depend on the number.
     */
    public static Splines createWithThreads(int threads) {
        return new Splines(threads);
    }

    /**
     * Returns the natural cubic through every sample, in O(n). A warning, such as that the curve swings far outside the data,
     * goes to the {@link System.Logger} of this class; {@link #interpolator()} returns it instead, and takes options.
     *
     * @param x two or more distinct times, in any order
     * @param y one array for each column, each as long as x
     * @throws bspline.api.InvalidValueException if a time repeats, a length is wrong or a number is not finite
     */
    public Curve interpolate(double[] x, double[]... y) {
        SolvedCurve solved = interpolator().interpolate(Samples.wrap(x, y), InterpolationOptions.cubic());
        return logged(solved.curve(), solved.warnings());
    }

    /**
     * Returns the automatic fit of noisy samples: a cubic whose smoothness is found from each column. A warning goes to
     * the {@link System.Logger} of this class; {@link #fitter()} returns it in a report instead, and takes options.
     *
     * @param x the times, in any order; they may repeat
     * @param y one array for each column, each as long as x
     * @throws bspline.api.SplineException if there are fewer than two distinct times, a length is wrong or a number is
     *     not finite
     */
    public Curve fit(double[] x, double[]... y) {
        Fit<Curve> fit = fitter().fit(Samples.wrap(x, y), FitOptions.cubic());
        return logged(fit.curve(), fit.report().warnings());
    }

    private static Curve logged(Curve curve, List<String> warnings) {
        for (String warning : warnings) {
            System.getLogger(Splines.class.getName()).log(System.Logger.Level.WARNING, warning);
        }
        return curve;
    }

    /**
     * Adds a solver for later calls. The highest ranking wins; the standard solvers have 10 to 70. Adding the same
     * object again changes its ranking. Of solvers with one name only the best ranked is used, and one whose name is
     * blank or "auto" is ignored with a logged warning.
     */
    public void addSolver(LinearSolver solver, int ranking) {
        selector.add(solver, solver.getClass().getPackageName(), ranking);
    }

    /** Removes a solver that was added, and waits up to 10 s for the calls that use it. Any other object is ignored. */
    public void removeSolver(LinearSolver solver) {
        selector.remove(solver);
    }

    /** Adds a format of data files, which every {@link #reader()} then asks before those that were there. */
    public void addFormat(DataFormat format) {
        formats.add(0, format);
    }

    /**
     * Prefers the named solver for every system that it can take; "auto" ends that. While no solver has that name, the
     * ranking decides and a warning is logged. A solver named in a call's options comes first.
     */
    public void prefer(String solver) {
        selector.prefer(solver);
    }

    /** Returns the selector, which lists and lends the solvers. */
    public SolverSelector selector() {
        return selector;
    }

    /** Returns the fitter of curves. */
    public CurveFitter fitter() {
        return new LeastSquaresFitter(fitting);
    }

    /** Returns the fitter of rotations and poses. */
    public MotionFitter motionFitter() {
        return new GeodesicFitter(fitting);
    }

    /** Returns the interpolator of curves. */
    public Interpolator interpolator() {
        return interpolator;
    }

    /** Returns the interpolator of rotations and poses. */
    public MotionInterpolator motionInterpolator() {
        return new KeyInterpolator(fitting, interpolator(), refiner());
    }

    /** Returns the runner of one job on many series. */
    public SeriesRunner seriesRunner() {
        return new ParallelSeries(workers);
    }

    /** Returns the fitter of surfaces. */
    public SurfaceFitter surfaceFitter() {
        return new TensorFitter(fitting, surfaceEvaluator());
    }

    /** Returns the interpolator of grids. */
    public SurfaceInterpolator surfaceInterpolator() {
        return new GridInterpolator(basis, selector, rangeCheck);
    }

    /** Returns the evaluator of surfaces. */
    public SurfaceEvaluator surfaceEvaluator() {
        return new TensorEvaluator(workers);
    }

    /** Returns the fast evaluator. */
    public CurveEvaluator evaluator() {
        return evaluator;
    }

    /** Returns the basis functions. */
    public BasisFunctions basis() {
        return basis;
    }

    /** Returns the basis matrices. */
    public BasisMatrices matrices() {
        return matrices;
    }

    /** Returns the Jacobians of motions. */
    public MotionJacobians jacobians() {
        return jacobians;
    }

    /** Returns derivatives and integrals. */
    public CurveCalculus calculus() {
        return new Differencing();
    }

    /** Returns knot insertion, degree elevation and pieces. */
    public CurveRefiner refiner() {
        return new OsloRefiner();
    }

    /** Returns roots, lengths, closest points, bounds, curvature, frames and polylines. */
    public CurveGeometry geometry() {
        return new BernsteinGeometry();
    }

    /** Returns the editor, which moves control points, and transforms, reverses and joins curves. */
    public CurveEditor editor() {
        return new ControlEditor();
    }

    /** Returns the finder of crossings, touches and overlaps. */
    public CurveIntersector intersector() {
        return new MonotoneIntersector();
    }

    /** Returns the maker of offsets in the plane. */
    public CurveOffsetter offsetter() {
        return new WindingOffsetter(tracer());
    }

    /** Returns the tracer of outlines. */
    public CurveTracer tracer() {
        return new BezierTracer();
    }

    /** Returns the service that times paths under limits. */
    public PathTimer timer() {
        return new ProvingTimer(evaluator);
    }

    /** Returns the reader of data files. */
    public SampleReader reader() {
        return new TableReader(workers, () -> formats);
    }

    /** Returns the reader and writer of curve files. */
    public CurveFiles curveFiles() {
        return new JsonCurveFiles();
    }

    /** Returns the reader of SVG and DXF. */
    public CurveImporter importer() {
        return new DrawingImporter(refiner(), interpolator());
    }

    /** Returns the writer of SVG and DXF. */
    public CurveExporter exporter() {
        return new DrawingExporter(refiner());
    }

    /**
     * Ends the worker threads, and waits up to 2 s for them. The services still work afterwards, on their callers'
     * threads.
     */
    @Override
    public void close() {
        workers.close();
    }
}
