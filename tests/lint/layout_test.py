"""The rules of docs/development/architecture.md that the linker cannot enforce, since a header links nothing."""

import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGES = "ui/equalize ui/export ui/inspect ui/lab ui/listen ui/measure ui/system ui/target ui/workbench"
# A folder may include those of earlier rows, and none of its own row.
LAYERS = [
    "core/base",
    "core/signal",
    "core/measure core/filter",
    "core/design",
    "core/acoustics core/lab",
    "core/workbench",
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
PRODUCT = ("core", "audio", "ui", "app")
# The function that follows a comment with a precondition.
STATED = re.compile(r"@pre\b.*\n(?: *//.*\n)*[^(]*?(\w+)\(")


def layer_of(path):
    return next(folder for folder in ROW_OF if path.startswith(folder + "/"))


def sources(*folders):
    return [path for folder in folders for path in (ROOT / folder).rglob("*") if path.suffix in (".h", ".cpp")]


def includes(*folders):
    for path in sources(*folders):
        for include in re.findall(r"^#include (\S+)", path.read_text(), re.MULTILINE):
            yield path.relative_to(ROOT).as_posix(), include


def is_checked(path, function):
    """Whether a definition of that name, in the file or in its source file, checks in its first lines."""
    code = "".join(each.read_text() for each in {path, path.with_suffix(".cpp")} if each.exists())
    return re.search(rf"\b{function}\((?:[^;]|;(?!\n))*?\n *\{{\n(?:.*;\n){{0,2}} *expects\(", code) is not None


class Layout(unittest.TestCase):
    def test_dependencies_point_one_way(self):
        own = [(path, name[1:-1]) for path, name in includes(*PRODUCT) if name[0] == '"']
        self.assertGreater(len(own), 500)
        across = [(path, name) for path, name in own if layer_of(path) != layer_of(name)]
        self.assertEqual([pair for pair in across if ROW_OF[layer_of(pair[0])] <= ROW_OF[layer_of(pair[1])]], [])

    def test_the_mathematics_and_the_devices_have_no_qt(self):
        self.assertEqual([pair for pair in includes("core", "audio") if pair[1].startswith("<Q")], [])

    def test_eigen_stays_out_of_headers(self):
        users = [path for path, name in includes(*PRODUCT) if "Eigen" in name]
        self.assertTrue(users)
        headers = [path for path in users if not re.fullmatch(r"core/.*\.cpp", path)]
        self.assertEqual(headers, ["core/design/sum/blocks.h"])

    def test_every_stated_precondition_is_checked(self):
        stated = [(path, name) for path in sources(*PRODUCT) for name in STATED.findall(path.read_text())]
        self.assertGreater(len(stated), 20)
        self.assertEqual([f"{path}: {name}" for path, name in stated if not is_checked(path, name)], [])

    def test_no_check_vanishes_from_a_release_build(self):
        vanishing = re.compile(r"\b(assert|Q_ASSERT\w*)\(")
        self.assertEqual([path for path in sources(*PRODUCT) if vanishing.search(path.read_text())], [])


if __name__ == "__main__":
    unittest.main()
