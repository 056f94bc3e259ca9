package bspline.embed.sisu;

import bspline.api.solver.LinearSolver;
import bspline.solvers.banded.BandedCholesky;
import bspline.solvers.banded.BandedLu;
import bspline.solvers.banded.BandedQr;
import bspline.solvers.banded.Thomas;
import bspline.solvers.dense.DenseLu;
import bspline.solvers.periodic.GeneralPeriodic;
import bspline.solvers.periodic.ShermanMorrison;
import javax.inject.Named;
import javax.inject.Provider;
import org.eclipse.sisu.Priority;

/** The standard solvers as beans. Sisu takes a rank only from an annotation, so each needs a class. */
public final class StandardSolvers {
    private StandardSolvers() {}

    @Named(Thomas.NAME)
    @Priority(Thomas.RANKING)
    public static final class ThomasBean implements Provider<LinearSolver> {
        @Override
        public LinearSolver get() {
            return new Thomas();
        }
    }

    @Named(ShermanMorrison.NAME)
    @Priority(ShermanMorrison.RANKING)
    public static final class ShermanMorrisonBean implements Provider<LinearSolver> {
        @Override
        public LinearSolver get() {
            return new ShermanMorrison();
        }
    }

    @Named(BandedCholesky.NAME)
    @Priority(BandedCholesky.RANKING)
    public static final class BandedCholeskyBean implements Provider<LinearSolver> {
        @Override
        public LinearSolver get() {
            return new BandedCholesky();
        }
    }

    @Named(BandedLu.NAME)
    @Priority(BandedLu.RANKING)
    public static final class BandedLuBean implements Provider<LinearSolver> {
        @Override
        public LinearSolver get() {
            return new BandedLu();
        }
    }

    @Named(BandedQr.NAME)
    @Priority(BandedQr.RANKING)
    public static final class BandedQrBean implements Provider<LinearSolver> {
        @Override
        public LinearSolver get() {
            return new BandedQr();
        }
    }

    @Named(GeneralPeriodic.NAME)
    @Priority(GeneralPeriodic.RANKING)
    public static final class GeneralPeriodicBean implements Provider<LinearSolver> {
        @Override
        public LinearSolver get() {
            return new GeneralPeriodic();
        }
    }

    @Named(DenseLu.NAME)
    @Priority(DenseLu.RANKING)
    public static final class DenseLuBean implements Provider<LinearSolver> {
        @Override
        public LinearSolver get() {
            return new DenseLu();
        }
    }
}
