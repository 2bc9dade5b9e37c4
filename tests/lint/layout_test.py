"""The rules of docs/development/architecture.md that the linker cannot enforce, since a header links nothing."""

import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGES = "ui/equalize ui/export ui/inspect ui/lab ui/listen ui/measure ui/system ui/target"
# A folder may include those of earlier rows, and none of its own row.
LAYERS = [
    "core/base",
    "core/signal",
    "core/measure core/filter",
    "core/design",
    "core/acoustics core/lab",
    "core/io",
    "audio ui/plot ui/language",
    "ui/figures",
    "ui/report",
    "ui/model",
    "ui/widgets",
    "ui/files ui/preview",
    PAGES,
    "ui/window",
    "app",
]
ROW_OF = {folder: row for row, folders in enumerate(LAYERS) for folder in folders.split()}


def layer_of(path):
    return next(folder for folder in ROW_OF if path.startswith(folder + "/"))


def includes(*folders):
    for folder in folders:
        for path in (ROOT / folder).rglob("*"):
            if path.suffix in (".h", ".cpp"):
                for include in re.findall(r"^#include (\S+)", path.read_text(), re.MULTILINE):
                    yield path.relative_to(ROOT).as_posix(), include


class Layout(unittest.TestCase):
    def test_dependencies_point_one_way(self):
        own = [(path, name[1:-1]) for path, name in includes("core", "audio", "ui", "app") if name[0] == '"']
        self.assertGreater(len(own), 500)
        across = [(path, name) for path, name in own if layer_of(path) != layer_of(name)]
        self.assertEqual([pair for pair in across if ROW_OF[layer_of(pair[0])] <= ROW_OF[layer_of(pair[1])]], [])

    def test_the_mathematics_and_the_devices_have_no_qt(self):
        self.assertEqual([pair for pair in includes("core", "audio") if pair[1].startswith("<Q")], [])

    def test_eigen_stays_out_of_headers(self):
        users = [path for path, name in includes("core", "audio", "ui", "app") if "Eigen" in name]
        self.assertTrue(users)
        self.assertEqual([path for path in users if not re.fullmatch(r"core/.*\.cpp", path)], [])


if __name__ == "__main__":
    unittest.main()
