"""The README and the manual, for their tests."""

import os
import re
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("POLEWRIGHT_BUILD_DIR", ROOT / "build"))
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^```sh\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def commands_of(page):
    """The lines of the page's shell blocks, without their comments."""
    lines = [line for block in BLOCK.findall(page.read_text()) for line in block.splitlines()]
    return [re.sub(r"\s+# .*", "", line) for line in lines]


def prose_of(page):
    return BLOCK.sub("", page.read_text())
