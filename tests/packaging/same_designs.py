"""Two builds design the same measurements with every method, and their responses are compared.

    same_designs.py CLI OTHER_CLI MEASUREMENT...

The searches may end in another minimum when a last digit differs, so they must agree only in their error.
"""

import json
import os
import subprocess
import sys

import numpy as np

SEARCHES = {"optimized", "parametric"}


def designs_of(program, measurement):
    return json.loads(subprocess.check_output([program, "compare", measurement, "--sections", "20", "--json"]))


def levels_db(design, rate_hz):
    delay = np.exp(-2j * np.pi * np.geomspace(20, 20_000, 2000) / rate_hz)
    sections = sum((s["b0"] + s["b1"] * delay) / (1 + s["a1"] * delay + s["a2"] * delay**2) for s in design["sections"])
    return 20 * np.log10(np.abs(np.polyval(design["fir"][::-1], delay) + delay ** len(design["fir"]) * sections))


def main():
    agree = True
    for measurement in filter(os.path.exists, sys.argv[3:]):
        ours, theirs = (designs_of(program, measurement) for program in sys.argv[1:3])
        for own, other in zip(ours["methods"], theirs["methods"], strict=True):
            apart_db = np.abs(levels_db(own, ours["sample_rate"]) - levels_db(other, ours["sample_rate"])).max()
            errors_db = own["error_db"], other["error_db"]
            print(f"{os.path.basename(measurement)} {own['method']}: {apart_db:.2g} dB apart; errors {errors_db}")
            agree &= apart_db <= 0.001 or (own["method"] in SEARCHES and max(errors_db) < 1.1 * min(errors_db))
    return 0 if agree else 1


sys.exit(main())
