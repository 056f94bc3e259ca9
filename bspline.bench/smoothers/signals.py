"""The true functions, each of an array of times."""
import numpy as np


def bell(t, centre, width):
    return np.exp(-0.5 * ((t - centre) / width) ** 2)


def logistic_growth(t):
    return 90 / (1 + np.exp(-0.55 * (t - 9)))


def damped_oscillation(t):
    return np.exp(-0.35 * t) * np.cos(2.6 * t + 0.4)


def chirp(t):
    return np.sin(2 * np.pi * (0.5 * t + 0.55 * t**2))


def drug_level(t):
    """Fast absorption and slow elimination, in hours."""
    return 12 * (np.exp(-0.13 * t) - np.exp(-1.1 * t))


def spectrum(t):
    """Counts: four lines of unlike widths on a falling background, in nanometres."""
    background = 60 * np.exp(-(t - 400) / 250)
    lorentzian = 260 / (1 + ((t - 610) / 7) ** 2)
    return background + lorentzian + 500 * bell(t, 452, 2.5) + 170 * bell(t, 520, 18) + 140 * bell(t, 655, 4)


def heartbeats(t):
    """Two beats, each of the waves P, Q, R, S and T, in seconds and millivolts."""
    waves = [(0.14, -0.19, 0.028), (-0.12, -0.036, 0.011), (1.1, 0, 0.013), (-0.24, 0.037, 0.012), (0.3, 0.25, 0.05)]
    return sum(height * bell(t, beat + delay, width) for beat in (0.33, 1.12) for height, delay, width in waves)


def steps(t):
    return 1.0 * (t > 2.13) - 1.6 * (t > 4.71) + 0.5 * (t > 5.87) + 0.9 * (t > 8.22)


def yield_point(t):
    """Stress against strain: a straight rise, a kink, and slow hardening."""
    return np.where(t < 1.3, 200 * t, 260 + 70 * (1 - np.exp(-(t - 1.3) / 2)))


def trend_and_season(t):
    return 20 + 0.8 * t + 0.06 * t**2 + 2.5 * np.sin(2 * np.pi * t) + 0.8 * np.cos(4 * np.pi * t + 1)


def nearly_straight(t):
    return 3 + 2 * t + 0.12 * t**2


def daily_temperature(t):
    return 14 + 0.02 * t + 4 * np.sin(2 * np.pi * (t - 9) / 24) + 0.9 * np.sin(2 * np.pi * t / 12 + 0.7)


def warming(t):
    return 21 + 55 * (1 - np.exp(-t / 17))


def robot_moves(t):
    """Four minimum-jerk moves with rests between them, in seconds and metres."""
    position = np.zeros_like(t)
    for start, duration, distance in [(0.8, 1.6, 0.4), (3.3, 0.9, -0.15), (4.9, 2.2, 0.3), (7.9, 1.3, -0.55)]:
        u = np.clip((t - start) / duration, 0, 1)
        position += distance * u**3 * (10 - 15 * u + 6 * u**2)
    return position


def hand_held(seed, lowest, highest, falloff):
    """Returns a path in metres: 24 sines between two frequencies in hertz, with amplitudes as frequency^−falloff."""
    frequencies = np.geomspace(lowest, highest, 24)
    amplitudes = 0.1 * (frequencies / lowest) ** -falloff
    phases = np.random.default_rng(seed).uniform(0, 2 * np.pi, len(frequencies))
    return lambda t: np.sin(2 * np.pi * np.outer(t, frequencies) + phases) @ amplitudes


def pressure(t):
    return 101_300 + 900 * np.tanh((t - 35) / 14)


def vibration(t):
    return 0.002 * (1 + 0.4 * np.sin(0.11 * t)) * np.sin(0.9 * t)
