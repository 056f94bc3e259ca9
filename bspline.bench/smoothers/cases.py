"""The cases: true functions, the times at which they are sampled, and the noise."""
import zlib
from dataclasses import dataclass
from typing import Callable

import numpy as np

import noises
import signals

REPLICATES = 10
GRID_POINTS = 2000
MARGIN = 0.05


@dataclass(frozen=True)
class Column:
    truth: Callable
    measure: Callable
    derivatives: int = 2
    name: str = "y"


@dataclass(frozen=True)
class Series:
    """One replicate of one column. Row j of the truth is the derivative j on the grid."""

    times: np.ndarray
    values: np.ndarray
    grid: np.ndarray
    truth: np.ndarray

    def errors(self, estimate: np.ndarray) -> list[float]:
        """Returns the RMS error of each derivative that the truth has; a failed estimate's is infinite."""
        rms = np.sqrt(np.mean((estimate[: len(self.truth)] - self.truth) ** 2, axis=1))
        return np.where(np.isnan(rms), np.inf, rms).tolist()


@dataclass(frozen=True)
class Case:
    name: str
    count: int
    spacing: str
    domain: tuple[float, float]
    noise: str
    columns: list[Column]

    def rows(self) -> list[str]:
        """Names the rows of the table, one for each column."""
        return [self.name if len(self.columns) == 1 else f"{self.name}: {column.name}" for column in self.columns]

    def replicates(self) -> list[list[Series]]:
        """Returns each replicate's columns. They depend on this case alone, not on its place among the others."""
        inside = np.linspace(MARGIN, 1 - MARGIN, GRID_POINTS)
        grid = self._times(inside)
        truths = [derivatives(column.truth, grid)[: column.derivatives + 1] for column in self.columns]
        replicates = []
        for number in range(REPLICATES):
            rng = np.random.default_rng([zlib.crc32(self.name.encode()), number])
            times = self._times(self._fractions(rng))
            replicates.append([Series(times, column.measure(rng, column.truth(times)), grid, truth)
                               for column, truth in zip(self.columns, truths)])
        return replicates

    def _times(self, fractions: np.ndarray) -> np.ndarray:
        start, end = self.domain
        return start * (end / start) ** fractions if self.spacing == "log" else start + (end - start) * fractions

    def _fractions(self, rng: np.random.Generator) -> np.ndarray:
        """Returns where the samples lie, from 0 to 1 with both ends, so that the grid is never outside them."""
        fractions = np.linspace(0, 1, self.count)
        match self.spacing:
            case "even" | "log":
                pass
            case "jittered":
                fractions[1:-1] += rng.uniform(-0.35, 0.35, self.count - 2) / (self.count - 1)
            case "random":
                fractions[1:-1] = np.sort(rng.uniform(0, 1, self.count - 2))
            case "dropouts":
                # One gap, of 1% of the samples, in each fifth of the record.
                gap = self.count // 100
                starts = np.arange(5) * (self.count // 5 + gap) + rng.integers(1, self.count // 5, 5)
                lost = np.add.outer(starts, np.arange(gap)).ravel()
                fractions = np.delete(np.linspace(0, 1, self.count + len(lost)), lost)
            case _:
                raise ValueError(f"no spacing named {self.spacing}")
        return fractions


def derivatives(function: Callable, grid: np.ndarray) -> np.ndarray:
    """Returns f, f′ and f″ by central differences, which have about five digits for these signals."""
    h = 2e-5 * (grid[-1] - grid[0])
    before, at, after = function(grid - h), function(grid), function(grid + h)
    return np.array([at, (after - before) / (2 * h), (after - 2 * at + before) / h**2])


CASES = [
    Case("growth", 15, "even", (0, 20), "white", [Column(signals.logistic_growth, noises.white(2.5))]),
    Case("damped", 40, "jittered", (0, 8), "white", [Column(signals.damped_oscillation, noises.white(0.04))]),
    Case("line", 60, "random", (0, 2), "white", [Column(signals.nearly_straight, noises.white(0.1))]),
    Case("drug", 80, "log", (0.2, 24), "proportional", [Column(signals.drug_level, noises.proportional(0.06))]),
    Case("kink", 120, "random", (0, 6), "t, 5 dof", [Column(signals.yield_point, noises.heavy_tailed(4), 1)]),
    Case("warming", 150, "even", (0, 90), "quantised", [Column(signals.warming, noises.quantised(1, 0.1))]),
    Case("steps", 200, "even", (0, 10), "white", [Column(signals.steps, noises.white(0.1), 0)]),
    Case("season", 240, "even", (0, 8), "AR(1), 0.6", [Column(signals.trend_and_season, noises.autoregressive(0.6, 0.6))]),
    Case("weather", 300, "dropouts", (0, 96), "mean of 5",
         [Column(signals.daily_temperature, noises.moving_average(0.4, 5))]),
    Case("chirp", 350, "jittered", (0, 4), "t, 5 dof", [Column(signals.chirp, noises.heavy_tailed(0.15))]),
    Case("spectrum", 500, "even", (400, 700), "Poisson", [Column(signals.spectrum, noises.poisson())]),
    Case("ecg", 540, "even", (0, 1.5), "white", [Column(signals.heartbeats, noises.white(0.025))]),
    Case("two-scales", 200, "jittered", (0, 60), "white",
         [Column(signals.pressure, noises.white(60), name="pressure"),
          Column(signals.vibration, noises.white(0.0001), name="vibration")]),
    Case("ringing", 3000, "random", (0, 12), "white", [Column(signals.damped_oscillation, noises.white(0.1))]),
    Case("robot", 1000, "even", (0, 10), "Gaussian, width 2",
         [Column(signals.robot_moves, noises.gaussian_filtered(0.001, 2))]),
    Case("hand", 1500, "dropouts", (0, 13), "Gaussian, width 2",
         [Column(signals.hand_held(1, 0.1, 2, 1.5), noises.gaussian_filtered(0.001, 2))]),
    Case("headset", 2000, "jittered", (0, 20), "Butterworth, 0.08",
         [Column(signals.hand_held(2, 0.06, 1.2, 2), noises.butterworth(0.0005, 0.08))]),
    Case("camera", 5000, "even", (0, 25), "Gaussian, width 5",
         [Column(signals.hand_held(3, 0.05, 1, 1.5), noises.gaussian_filtered(0.001, 5))]),
]
