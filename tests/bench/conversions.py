"""Converts direct forms of high order, fitted to a real room, and times NumPy's roots on the same denominator.

Usage: conversions.py CLI [ORDER...]
"""
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOM = Path(__file__).resolve().parents[3] / "shared/data/rooms/hifi-left.wav"
if not ROOM.exists():
    print("The conversions are skipped: ../shared is absent.")
    sys.exit()

import numpy as np  # noqa: E402
import soundfile  # noqa: E402
from scipy import linalg, signal  # noqa: E402


def prony_fit(response, order):
    """The denominator by linear prediction, and the numerator that makes the first samples exact."""
    lags = signal.fftconvolve(response, response[::-1])[len(response) - 1:]
    denominator = np.r_[1, linalg.solve_toeplitz(lags[:order], -lags[1:order + 1])]
    return signal.fftconvolve(denominator, response)[:order + 1], denominator


def parallel_response(channel, frequencies_hz):
    delay = np.exp(-2j * np.pi * frequencies_hz / channel["sample_rate"])
    sections = sum((s["b0"] + s["b1"] * delay) / (1 + s["a1"] * delay + s["a2"] * delay**2)
                   for s in channel["sections"])
    return np.polyval(channel["fir"][::-1], delay) + delay ** len(channel["fir"]) * sections


def convert(cli, response, rate_hz, order, folder):
    numerator, denominator = prony_fit(response, order)
    np.savetxt(folder / "direct.txt", [numerator, denominator])
    subprocess.run(["/usr/bin/time", "-f", "%e %M", "-o", "time.txt", cli, "convert", "direct.txt", "--from", "direct",
                    "--rate", str(rate_hz), "--out", "filter.json"], cwd=folder, check=True, stdout=subprocess.DEVNULL)
    seconds, kilobytes = map(float, (folder / "time.txt").read_text().split())
    frequencies_hz = np.geomspace(20, 0.4995 * rate_hz, 1500)
    ours = parallel_response(json.loads((folder / "filter.json").read_text())["channels"][0], frequencies_hz)
    wanted = signal.freqz(numerator, denominator, frequencies_hz, fs=rate_hz)[1]
    error_db = np.abs(20 * np.log10(np.abs(ours / wanted))).mean()
    print(f"order {order}: mean error {error_db:.1e} dB, {seconds:.2f} s in {kilobytes / 1024:.0f} MB")
    if order == 1000:
        start = time.perf_counter()
        np.roots(denominator)
        print(f"  NumPy's roots alone takes {(time.perf_counter() - start) / seconds:.1f} times as long")


def main():
    samples, rate_hz = soundfile.read(ROOM, always_2d=True)
    response = samples[max(np.abs(samples[:, 0]).argmax() - 20, 0):, 0][:40000]
    with tempfile.TemporaryDirectory() as folder:
        for order in map(int, sys.argv[2:] or [200, 1000, 4000, 8000]):
            convert(Path(sys.argv[1]).resolve(), response, rate_hz, order, Path(folder))


main()
