"""Judges the verdicts on seeded home recordings of real rooms. Needs SciPy and FFmpeg.

usage: verdicts.py POLEWRIGHT_CLI FOLDER_OF_IMPULSE_RESPONSES [COUNT [FIRST_SEED]]
"""

import json
import subprocess
import sys
import tempfile
import warnings
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np
from scipy import signal
from scipy.io import wavfile

RATE = 48_000
GRID_HZ = 20 * 2 ** (np.arange(240) / 24)
CODECS = ["mp3 -b:a 96k", "mp3 -b:a 192k", "m4a -b:a 64k", "m4a -b:a 128k", "opus -b:a 48k", "ogg -q:a 3"]
warnings.simplefilter("ignore", wavfile.WavFileWarning)


def read(path):
    rate, samples = wavfile.read(path)
    samples = samples.astype(float).reshape(len(samples), -1)[:, 0]
    return samples if rate == RATE else signal.resample_poly(samples, RATE, rate)


def room_of(path):
    """From just before the peak, and for most of a second. Its own noise stays in, as part of the truth."""
    whole = read(path)
    peak = int(np.argmax(np.abs(whole)))
    part = np.concatenate([np.zeros(720), whole, np.zeros(RATE)])[peak:][:720 + int(0.9 * RATE)]
    part[:96] *= np.linspace(0, 1, 96)
    part[-4800:] *= np.linspace(1, 0, 4800)
    return part


def levels_db(response):
    powers = np.abs(np.fft.rfft(response, 1 << 18)) ** 2
    hz = np.fft.rfftfreq(1 << 18, 1 / RATE)
    levels = []
    for centre in GRID_HZ:
        near = slice(*np.searchsorted(hz, centre * 2 ** np.array([-1 / 6, 1 / 6])))
        levels.append(np.average(powers[near], weights=(1 + np.cos(6 * np.pi * np.log2(hz[near] / centre))) / hz[near]))
    return 10 * np.log10(np.array(levels) + 1e-30)


def band_noise(random, frames, band_hz, slope):
    hz = np.maximum(np.fft.rfftfreq(frames, 1 / RATE), 1)
    shape = hz**slope / np.sqrt((1 + (band_hz[0] / hz) ** 4) * (1 + (hz / band_hz[1]) ** 4))
    noise = np.fft.irfft(np.fft.rfft(random.standard_normal(frames)) * shape, frames)
    return noise / noise.std()


def limited(sound, depth_db, release_seconds):
    """Takes so much off the loudest moments, with a quick attack."""
    block = 48
    peaks = np.abs(np.resize(sound, (len(sound) // block + 1, block))).max(axis=1)
    wanted_db = np.maximum(20 * np.log10(peaks / peaks.max() + 1e-9) + depth_db, 0)
    for i in range(1, len(wanted_db)):
        wanted_db[i] = max(wanted_db[i], wanted_db[i - 1] * np.exp(-block / RATE / release_seconds))
    return sound * 10 ** (-np.interp(np.arange(len(sound)) / block, np.arange(len(peaks)), wanted_db) / 20)


def recording_of(random, played, room):
    """Levels count from the sweep's own. The second result names what was added."""
    sound = signal.fftconvolve(np.concatenate([np.zeros(random.integers(RATE, 2 * RATE)), played]), room)
    frames = 1 << 20
    sound = np.concatenate([sound, np.zeros(frames)])[:frames]
    sound /= np.sqrt(np.sum(sound**2) / (5 * RATE))
    seconds = np.arange(frames) / RATE
    faults = {"floor": random.uniform(-65, -40)}
    added = 10 ** (faults["floor"] / 20) * band_noise(random, frames, (20, 8000), -0.5)
    if random.random() < 0.35:
        faults["hum"], mains = random.uniform(-50, -15), random.choice([50, 60])
        for order, share in enumerate([1, 0.5, 0.25, 0.1], 1):
            tone = np.sin(2 * np.pi * (order * mains * seconds + random.random()))
            added += 1.24 * share * 10 ** (faults["hum"] / 20) * tone
    if random.random() < 0.35:
        faults["traffic"] = random.uniform(-45, -15)
        swell = 0.4 + np.exp(-(((seconds - random.uniform(0, 18)) / 2) ** 2))
        added += 10 ** (faults["traffic"] / 20) * swell * band_noise(random, frames, (25, 300), -0.7)
    if random.random() < 0.4:
        kind, band_hz = ("cough", (200, 2500)) if random.random() < 0.7 else ("thump", (40, 300))
        faults[kind], faults["at"] = random.uniform(-25, 5), random.uniform(5, 16)
        since = np.maximum(seconds - faults["at"], 0)
        envelope = since / 0.03 * np.exp(1 - since / 0.03) ** 0.5
        added += 10 ** (faults[kind] / 20) * band_noise(random, frames, band_hz, -0.3) * envelope
    sound += added
    if random.random() < 0.25:
        faults["limiter"] = random.uniform(0.5, 10)
        sound = limited(sound, faults["limiter"], random.choice([0.1, 0.5, 2]))
    sound = signal.resample(sound, frames + 2 * random.integers(-30, 30))  # Up to 60 ppm of drift.
    return 0.5 * sound / np.abs(sound).max(), faults


def judge(job):
    cli, folder, room_path, seed = job
    random = np.random.default_rng(seed)
    room = room_of(room_path)
    if random.random() < 0.1:
        room = signal.sosfilt(signal.butter(4, 100, fs=RATE, output="sos"), room)  # A subwoofer.
    sound, faults = recording_of(random, read(folder / "sweep.wav"), room)
    recording, response = folder / f"{seed}.wav", folder / f"{seed}-ir.wav"
    wavfile.write(recording, RATE, sound.astype(np.float32))
    if random.random() < 0.3:
        faults["codec"] = str(random.choice(CODECS))
        ending, *options = faults["codec"].split()
        packed = recording.with_suffix("." + ending)
        for step in (["-i", recording, *options, packed], ["-i", packed, "-c:a", "pcm_f32le", recording]):
            subprocess.run(["ffmpeg", "-v", "error", "-y", *step], check=True)
        packed.unlink()
    command = [cli, "deconvolve", recording, "--sweep", folder / "sweep.wav", "--out", response, "--json"]
    ended = subprocess.run(command, capture_output=True, text=True, check=False)
    recording.unlink()
    case = {"seed": seed, "room": room_path.name, "faults": faults, "said": ended.stderr.strip()}
    if ended.returncode != 0:
        return case | {"verdict": "refused"}
    take = json.loads(ended.stdout)["responses"][0]
    true_db = levels_db(room)
    misses_db = levels_db(read(response)) - true_db
    response.unlink()
    low_hz, high_hz = take["usable_band_hz"] or (0, 0)
    usable = (low_hz <= GRID_HZ) & (high_hz >= GRID_HZ)
    # What is fine is judged over all that the loudspeaker plays, whatever was called usable.
    plays = true_db > np.median(true_db[true_db > true_db.max() - 20]) - 10
    plays &= (GRID_HZ >= 30) & (GRID_HZ <= 16_000)
    misses_db = np.abs(misses_db - np.median(misses_db[usable if usable.any() else plays]))
    return case | {
        "verdict": "doubtful" if take["warnings"] else "good",
        "usable_hz": [low_hz, high_hz],
        "stated_db": float(misses_db[usable].max(initial=0)),
        "worst_hz": float(GRID_HZ[np.argmax(misses_db * usable)]),
        "whole_db": float(misses_db[plays | usable].max()),
    }


def main(cli, rooms, count=300, first_seed=0):
    paths = sorted(Path(rooms).glob("*.wav"))
    with tempfile.TemporaryDirectory() as name, ProcessPoolExecutor() as pool:
        folder = Path(name)
        subprocess.run([cli, "sweep", "--out", folder / "sweep.wav"], check=True, capture_output=True)
        seeds = range(int(first_seed), int(first_seed) + int(count))
        cases = list(pool.map(judge, [(cli, folder, paths[seed % len(paths)], seed) for seed in seeds]))
    good = [case for case in cases if case["verdict"] == "good"]
    fine = [case for case in cases if case.get("whole_db", 1) <= 0.3]
    groups = {
        f"of {len(good)} called good, over 1 dB off where called usable": [c for c in good if c["stated_db"] > 1],
        f"of {len(fine)} within 0.3 dB, doubted": [case for case in fine if case["verdict"] != "good"],
        f"of {len(cases)}, refused": [case for case in cases if case["verdict"] == "refused"],
    }
    for title, group in groups.items():
        print(f"{title}: {len(group)}")
        for case in group:
            print("  ", json.dumps(json.loads(json.dumps(case), parse_float=lambda text: round(float(text), 1))))
    print(f"the worst that was called good: {max(case['stated_db'] for case in good):.2f} dB")


if __name__ == "__main__":
    main(*sys.argv[1:])
