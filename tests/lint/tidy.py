"""Runs clang-tidy on each target's unit, but for those that have passed as they are.

    tidy.py BUILD_FOLDER

A unit is known by a hash of its flags, of every file that it includes, of the settings and of clang-tidy's version.
Passes are remembered in ~/.cache/polewright/lint, so they hold for another clone too.
"""

import hashlib
import json
import os
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
TIDY = "clang-tidy-19"
PASSES = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "polewright" / "lint"


@dataclass
class Unit:
    build: Path
    source: Path
    compiler_call: list[str]  # Without its output and its source.


def units_in(build: Path, pattern: str) -> list[Unit]:
    units = []
    for entry in json.loads((build / "compile_commands.json").read_text()):
        if Path(entry["file"]).match(pattern):
            call = shlex.split(entry["command"])
            units.append(Unit(build, Path(entry["file"]), call[: call.index("-o")]))
    return units


def all_units(build: Path) -> list[Unit]:
    """The largest first, so that the cores finish together."""
    units = sorted(units_in(build, "UnifiedSource_*.cpp"), key=lambda unit: -unit.source.stat().st_size)
    if (build / "qwt").is_dir():
        units += units_in(build / "qwt", "qwt_canvas.cpp")
    return units


def fingerprint(unit: Unit, version: bytes) -> str:
    rule = subprocess.check_output([*unit.compiler_call, "-M", unit.source], text=True)
    files = [Path(name) for name in shlex.split(rule.replace("\\\n", " "))[1:]]
    digest = hashlib.sha256(version)
    for part in [shlex.join(unit.compiler_call).encode(), *map(Path.read_bytes, [ROOT / ".clang-tidy", *files])]:
        digest.update(part.replace(bytes(ROOT), b""))
    return digest.hexdigest()


def passes(unit: Unit, version: bytes) -> bool:
    record = PASSES / fingerprint(unit, version)
    if record.exists():
        return True
    tidy = subprocess.run(
        [TIDY, "--quiet", f"--config-file={ROOT / '.clang-tidy'}", "-p", unit.build, unit.source],
        capture_output=True,
        text=True,
    )
    if tidy.returncode != 0:
        print(tidy.stdout + tidy.stderr, flush=True)
    elif record.name == fingerprint(unit, version):  # Or a file was edited meanwhile.
        record.touch()
    return tidy.returncode == 0


def main() -> int:
    units = all_units(Path(sys.argv[1]).resolve())
    version = subprocess.check_output([TIDY, "--version"])
    PASSES.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda unit: passes(unit, version), units))
    print(f"clang-tidy: {sum(results)} of {len(units)} units are clean.")
    return 0 if units and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
