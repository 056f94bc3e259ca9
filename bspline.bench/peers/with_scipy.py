"""Times one work with SciPy. Usage: with_scipy.py WORK FOLDER; prints seconds, then the probe values."""
import sys
import time
from pathlib import Path

import numpy as np
from scipy.interpolate import CubicSpline, make_interp_spline, make_lsq_spline, make_smoothing_spline, splev, splrep
from scipy.spatial.transform import Rotation, RotationSpline

WORK, FOLDER = sys.argv[1], Path(sys.argv[2])


def data(name: str) -> np.ndarray:
    return np.fromfile(FOLDER / name, "<f8")


def open_knots(controls: int) -> np.ndarray:
    return np.r_[[0.0] * 3, np.linspace(0, 1, controls - 2), [1.0] * 3]


def within(t: np.ndarray, y: np.ndarray, tolerance: float):
    """FITPACK bounds the sum of squares. That starts at the most that the tolerance allows, and is halved until it holds."""
    squares = len(t) * tolerance**2
    while np.abs(splev(t, spline := splrep(t, y, s=squares)) - y).max() > tolerance:
        squares /= 2
    return spline


def prepare():
    """Returns the call to time, and how to get the probe values from its result."""
    t, probes = data("times"), data("probes")
    if WORK.startswith(("sorted", "random")):
        curve = CubicSpline(data("nodes"), data("heights"), bc_type="natural")
        return lambda: curve(t), lambda values: values[: len(probes)]
    if WORK == "rotation":
        turning = RotationSpline(data("nodes"), Rotation.from_quat(data("heights").reshape(4, -1).T))
        return lambda: turning(t), lambda turns: np.abs(turns[: len(probes)].as_quat()[:, 3])
    y = np.ascontiguousarray(data("values").reshape(-1, len(t)).T).squeeze()
    if WORK == "small":
        tracks, knots = np.ascontiguousarray(y.T), open_knots(12)
        return lambda: [make_lsq_spline(t, track, knots, method="norm-eq") for track in tracks], lambda fits: fits[0](probes)
    if WORK == "chirp":
        return lambda: within(t, y, 1e-4), lambda spline: splev(probes, spline)
    free = [(3, 0.0), (4, 0.0)]
    calls = {
        "fit": lambda: make_lsq_spline(t, y, open_knots(1000), method="norm-eq"),
        "natural": lambda: CubicSpline(t, y, bc_type="natural"),
        "periodic": lambda: CubicSpline(t, y, bc_type="periodic"),
        "quintic": lambda: make_interp_spline(t, y, 5, bc_type=(free, free)),
        # SciPy looks for lambda below the number of samples, which suits steps of about 0.01.
        "gcv": lambda: make_smoothing_spline(100 * t, y),
    }
    name = {"automatic": "gcv", "sums": "fit"}.get(WORK, WORK)
    return calls[name], lambda curve: curve(probes * (100 if name == "gcv" else 1)).reshape(len(probes), -1)[:, 0]


call, probe = prepare()
seconds = []
while len(seconds) < 3 or (sum(seconds) < 1 and len(seconds) < 50):
    start = time.perf_counter()
    result = call()
    seconds.append(time.perf_counter() - start)
print(np.median(seconds), *probe(result))
