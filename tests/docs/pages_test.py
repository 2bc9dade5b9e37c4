"""What the manual links to, quotes and names really exists."""

import re
import subprocess
import unittest
from xml.etree import ElementTree

from manual import BUILD, PAGES, ROOT, prose_of


def links_of(page):
    return re.findall(r"\]\(([^)#]*)#?([^)]*)\)", prose_of(page))


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", prose_of(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def help_of(*command):
    return subprocess.check_output([BUILD / "bin/polewright-cli", *command, "--help"], text=True)


COMMANDS = re.findall(r"^  ([a-z][a-z-]+)  ", help_of(), re.MULTILINE)


class Pages(unittest.TestCase):
    def test_every_link_leads_somewhere(self):
        for page in PAGES:
            for file, anchor in links_of(page):
                with self.subTest(page=page.name, link=f"{file}#{anchor}"):
                    target = page.parent / (file or page.name)
                    self.assertTrue(target.is_file())
                    self.assertTrue(not anchor or anchor in anchors_of(target))

    def test_the_contents_list_every_page(self):
        contents = ROOT / "docs/README.md"
        listed = {contents.parent / file for file, _ in links_of(contents)}
        self.assertEqual(listed, set(PAGES) - {contents, ROOT / "README.md"})

    def test_every_picture_is_shown_and_comes_from_the_script(self):
        pictures = {path.stem for path in (ROOT / "docs/images").iterdir()}
        shown = {name for page in PAGES for name in re.findall(r"images/(\w+)\.png", prose_of(page))}
        script = (ROOT / "tests/docs/take_screenshots.cpp").read_text()
        self.assertEqual(pictures, shown)
        self.assertEqual(pictures, set(re.findall(r'photograph\(window, "(\w+)"', script)))

    def test_troubleshooting_quotes_real_messages(self):
        catalogue = ElementTree.parse(ROOT / "translations/polewright_de.ts")
        texts = [source.text for source in catalogue.iter("source")] + [(ROOT / "app/window_main.cpp").read_text()]
        quotes = re.findall(r'"([^"]+)"', prose_of(ROOT / "docs/guide/troubleshooting.md"))
        self.assertGreater(len(quotes), 30)
        self.assertEqual([quote for quote in quotes if not any(quote in text for text in texts)], [])

    def test_every_command_is_listed(self):
        table = prose_of(ROOT / "docs/reference/command-line.md").split("## JSON")[0]
        self.assertGreater(len(COMMANDS), 20)
        self.assertEqual([command for command in COMMANDS if f"`{command}`" not in table], [])

    def test_the_source_files_that_it_names_exist(self):
        pattern = r"`((?:app|audio|core|packaging|tests|ui)/[\w/.]+)`"
        named = {path for page in PAGES for path in re.findall(pattern, prose_of(page))}
        self.assertGreater(len(named), 20)
        self.assertEqual([path for path in named if not (ROOT / path).exists()], [])

    def test_the_run_script_knows_each_of_its_words(self):
        words = {word for page in PAGES for word in re.findall(r"\./run ([a-z]+)", page.read_text())}
        known = set(re.findall(r"^([a-z]+)\)$", (ROOT / "run").read_text(), re.MULTILINE))
        self.assertEqual(words, known - {"demo"})

    def test_commands_and_flags_in_the_prose_exist(self):
        helps = {command: help_of(command) for command in COMMANDS}
        any_help = help_of() + "".join(helps.values())
        for page in PAGES:
            for span in re.findall(r"`((?:polewright-cli |--|[a-z]+ --)[^`]*)`", prose_of(page)):
                with self.subTest(page=page.name, span=span):
                    first = span.removeprefix("polewright-cli ").split()[0]
                    if span.startswith("polewright-cli "):
                        self.assertIn(first, [*COMMANDS, "COMMAND"])
                    if first in COMMANDS or first.startswith("--"):
                        for flag in re.findall(r"--[a-z-]+", span):
                            self.assertRegex(helps.get(first, any_help), flag + r"\s")


if __name__ == "__main__":
    unittest.main()
