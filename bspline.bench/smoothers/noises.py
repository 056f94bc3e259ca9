"""Ways to measure: each returns a function from a random generator and the true values to the measured ones."""
import numpy as np
from scipy import signal


def white(sigma):
    return lambda rng, truth: truth + sigma * rng.standard_normal(len(truth))


def heavy_tailed(sigma):
    """Student's t with 5 degrees of freedom, whose variance is 5/3."""
    return lambda rng, truth: truth + sigma * np.sqrt(3 / 5) * rng.standard_t(5, len(truth))


def proportional(fraction):
    return lambda rng, truth: truth * (1 + fraction * rng.standard_normal(len(truth)))


def poisson():
    return lambda rng, truth: rng.poisson(truth).astype(float)


def quantised(step, sigma):
    return lambda rng, truth: step * np.round(white(sigma)(rng, truth) / step)


def filtered(sigma, response):
    """Stationary noise of standard deviation sigma, from white noise through this impulse response."""
    taps = sigma * response / np.linalg.norm(response)
    return lambda rng, truth: truth + np.convolve(rng.standard_normal(len(truth) + len(taps) - 1), taps, "valid")


def autoregressive(sigma, rho):
    return filtered(sigma, rho ** np.arange(400))


def moving_average(sigma, length):
    return filtered(sigma, np.ones(length))


def gaussian_filtered(sigma, width):
    """The width is the kernel's standard deviation, in samples."""
    return filtered(sigma, signal.windows.gaussian(12 * width + 1, width))


def butterworth(sigma, cutoff):
    """One pass of a filter with four poles; the cutoff is in cycles a sample."""
    return filtered(sigma, signal.sosfilt(signal.butter(4, cutoff, fs=1, output="sos"), signal.unit_impulse(400)))
