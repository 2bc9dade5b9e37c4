"""Copies into an installed folder all that its programs load from conda-forge's packages, with the licences.

    gather.py CONDA_PREFIX INSTALLED_FOLDER
"""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

PLUGINS = """platforms/libqxcb.so platforms/libqwayland.so platforms/libqoffscreen.so iconengines/libqsvgicon.so
    imageformats/libqsvg.so platforminputcontexts/libcomposeplatforminputcontextplugin.so
    wayland-decoration-client/libbradient.so wayland-shell-integration/libxdg-shell.so""".split()
HOST_LIBRARIES = ("libasound.so.2", "libjack.so.0")  # launcher.sh takes ours only where the system has none.
GLIBC = re.compile(r"lib(c|m|dl|rt|pthread|resolv|util)\.so")
COMPILED_IN = ("cli11", "eigen", "nlohmann_json", "freetype", "gcc_impl_linux-64")  # Or they hold another's licence.


def libraries_of(binaries: list[Path], prefix: Path) -> set[Path]:
    """Within the prefix. One from elsewhere is an error."""
    listing = subprocess.check_output(
        ["ldd", *binaries], text=True, env={**os.environ, "LD_LIBRARY_PATH": str(prefix / "lib")}
    )
    found = re.findall(r"^\s*(\S+) => (.+?)(?: \(0x\w+\))?$", listing, re.MULTILINE)
    return {Path(os.path.normpath(path)).relative_to(prefix) for name, path in found if not GLIBC.match(name)}


def copy(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    shutil.copy(source, target)


def copy_licences(prefix: Path, used: set[str], notices: Path) -> None:
    lines = []
    for record in sorted((prefix / "conda-meta").glob("*.json")):
        package = json.loads(record.read_text())
        if package["name"] in COMPILED_IN or used.intersection(package["files"]):
            lines.append(f"{package['name']} {package['version']} {package['build']}: {package['license']}\n")
            texts = Path(package["extracted_package_dir"]) / "info" / "licenses"
            if not texts.parent.is_dir():
                sys.exit(f"The licence of {package['name']} has left micromamba's cache. Delete {prefix}, and retry.")
            if texts.is_dir():
                shutil.copytree(texts, notices / package["name"], dirs_exist_ok=True)
    (notices / "conda-forge.txt").write_text("".join(lines))


def main(prefix: Path, folder: Path) -> None:
    plugins = [f"lib/qt6/plugins/{name}" for name in PLUGINS]
    libraries = libraries_of([*folder.glob("bin/polewright*"), *(prefix / name for name in plugins)], prefix)
    for name in plugins:
        copy(prefix / name, folder / name)
    for library in libraries:
        name = library.name
        copy(prefix / library, folder / (f"spare/{name}" if name in HOST_LIBRARIES else "lib") / name)
    shutil.copytree(prefix / "share/alsa", folder / "spare/alsa")
    shutil.copytree(prefix / "share/X11/xkb", folder / "share/xkb")
    (folder / "bin/qt.conf").write_text("[Paths]\nPrefix = ..\nPlugins = lib/qt6/plugins\n")
    used = {*plugins, *map(str, libraries), "share/X11/xkb"}
    copy_licences(prefix, used, folder / "doc/notices")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
