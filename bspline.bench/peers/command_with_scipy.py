"""What a Python user would write for: bspline fit FILE --controls N --json."""
import json
import sys

import numpy as np
from scipy.interpolate import make_lsq_spline

rows = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1)
t, y = rows[:, 0], rows[:, 1:]
knots = np.r_[[t[0]] * 3, np.linspace(t[0], t[-1], int(sys.argv[2]) - 2), [t[-1]] * 3]
misses = make_lsq_spline(t, y, knots, method="norm-eq")(t) - y
print(json.dumps({"rmsError": np.sqrt((misses**2).sum(axis=1).mean())}))
