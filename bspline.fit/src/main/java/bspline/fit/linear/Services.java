package bspline.fit.linear;

import bspline.api.basis.BasisFunctions;
import bspline.api.basis.BasisMatrices;
import bspline.api.basis.CurveEvaluator;
import bspline.api.parallel.Workers;
import bspline.api.solver.SolverSelector;

/** The services that fitting stands on. */
public record Services(
        BasisFunctions basis,
        BasisMatrices matrices,
        CurveEvaluator evaluator,
        SolverSelector selector,
        Workers workers) {}
