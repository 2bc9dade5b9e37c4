"""What can be proved of macOS and the workflow on Debian. `./run portability` runs it; arguments go to unittest."""

import json
import os
import plistlib
import re
import shlex
import shutil
import subprocess
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("POLEWRIGHT_BUILD_DIR", ROOT / "build"))


def call(*command):
    ended = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    assert ended.returncode == 0, f"{command} ended with {ended.returncode}:\n{ended.stdout}"
    return ended.stdout


def compilations():
    """Each unit that the build compiles: its path, the object's, and the compiler's flags."""
    for entry in json.loads((BUILD / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"])
        end = words.index("-o")
        if not re.search("UnifiedSource|/qrc_|mocs_compilation", entry["file"]):
            yield entry["file"], words[end + 1], words[1:end]


def sources_in(unit):
    if "/Unity/" not in unit:
        return [unit]
    return re.findall(rf'#include "({re.escape(str(ROOT))}/(?!build/).*)"', Path(unit).read_text())


def complaints_of(commands):
    def complaint(command):
        ended = subprocess.run(command, capture_output=True, text=True)
        return ended.stderr if ended.returncode != 0 else ""

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return "".join(pool.map(complaint, commands))


class Portability(unittest.TestCase):
    def setUp(self):
        self.scratch = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def assert_all_compile(self, commands):
        self.assertGreater(len(commands), 30)
        complaints = complaints_of(commands)
        self.assertFalse(complaints, complaints)

    def build_stand_ins(self):
        icons = f"-Dicons_folder={BUILD / 'packaging/icons'}"
        call("cmake", "-S", ROOT / "tests/packaging/stand_ins", "-B", self.scratch, "-GNinja", icons)
        call("cmake", "--build", self.scratch)

    def test_clang_and_its_library_compile_each_source_by_itself(self):
        own = ["-stdlib=libc++", "-O0", "-U_FORTIFY_SOURCE", "-Werror", "-Wno-unknown-warning-option", "-o", os.devnull]
        self.assert_all_compile(
            [["clang++-19", *flags, *own, "-c", file] for unit, _, flags in compilations() for file in sources_in(unit)]
        )

    def test_the_bundle_may_use_the_microphone(self):
        self.build_stand_ins()
        call("cmake", "--install", self.scratch, "--prefix", self.scratch / "image")
        contents = self.scratch / "image/Polewright.app/Contents"
        properties = plistlib.loads((contents / "Info.plist").read_bytes())
        self.assertTrue((contents / "MacOS" / properties["CFBundleExecutable"]).is_file())
        self.assertEqual((contents / "Resources" / properties["CFBundleIconFile"]).read_bytes()[:4], b"icns")
        self.assertEqual(properties["CFBundleShortVersionString"], "1.2.3")
        self.assertIn("microphone", properties["NSMicrophoneUsageDescription"])
        entitlements = plistlib.loads((ROOT / "packaging/macos/entitlements.plist").read_bytes())
        self.assertIs(entitlements["com.apple.security.device.audio-input"], True)

    def test_the_workflow_is_valid(self):
        actionlint = shutil.which("actionlint") or BUILD / "actionlint/bin/actionlint"
        if not Path(actionlint).exists():
            self.assertTrue(shutil.which("micromamba"), "Install actionlint, or micromamba to fetch it.")
            call("micromamba", "create", "-y", "-p", BUILD / "actionlint", "-c", "conda-forge", "actionlint")
        call(actionlint, ROOT / ".github/workflows/build.yml")


if __name__ == "__main__":
    unittest.main(verbosity=2)
