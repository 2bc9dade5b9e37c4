"""Keeps the catalogues of translations in step with the sources.

    catalogues.py update [ROOT]   adds new texts, to be translated in Qt Linguist, and drops unused ones
    catalogues.py check [ROOT]    fails if a text is missing, unfinished or unused, or its placeholders differ
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from source_texts import texts_in

Catalogue = dict[str, list[str]]  # A text's translation, or one for each plural form. Empty if it is unfinished.


def language_of(path: Path) -> str:
    return path.stem.removeprefix("polewright_")


def needed(texts: list[str], path: Path) -> list[str]:
    """English needs only its plurals."""
    return [text for text in texts if language_of(path) != "en" or "%n" in text]


def read(path: Path) -> Catalogue:
    catalogue = {}
    for message in ElementTree.parse(path).iter("message"):
        forms = message.findall("translation/numerusform") or message.findall("translation")
        is_unfinished = message.find("translation[@type]") is not None or not all(form.text for form in forms)
        catalogue[message.findtext("source", "")] = [] if is_unfinished else [form.text or "" for form in forms]
    return catalogue


def write(path: Path, catalogue: Catalogue) -> None:
    root = ElementTree.Element("TS", version="2.1", language=language_of(path), sourcelanguage="en")
    if language_of(path) != "en":
        ElementTree.SubElement(root, "extra-origin").text = "Model-translated, and not reviewed by a native speaker."
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "Polewright"
    for text, forms in catalogue.items():
        message = ElementTree.SubElement(context, "message", {"numerus": "yes"} if "%n" in text else {})
        ElementTree.SubElement(message, "source").text = text
        translation = ElementTree.SubElement(message, "translation", {} if forms else {"type": "unfinished"})
        for form in forms:
            (ElementTree.SubElement(translation, "numerusform") if "%n" in text else translation).text = form
    ElementTree.indent(root, space="")
    header = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(header + ElementTree.tostring(root, encoding="unicode") + "\n", encoding="utf-8")


def fixed_parts(text: str) -> list[str]:
    """What a translation must keep: placeholders, flags and file patterns."""
    return sorted(set(re.findall(r"%[1-9n]|--[a-z][a-z-]*[a-z]|\*\.\w+", text)))


def faults_of(catalogue: Catalogue, texts: list[str]) -> Iterator[str]:
    for text in texts:
        if not catalogue.get(text):
            yield f"not translated: {text}"
        for form in catalogue.get(text, []):
            if fixed_parts(form) != fixed_parts(text):
                yield f"placeholders differ: {text} -> {form}"
    for text in catalogue.keys() - set(texts):
        yield f"no longer used: {text}"


def main(command: str, root: Path) -> int:
    found = list(texts_in(root))
    texts = list(dict.fromkeys(text.words for text in found if text.is_marked))
    faults = [f"{text.place}: not passed to tr: {text.words}" for text in found if not text.is_marked]
    for path in sorted((root / "translations").glob("polewright_*.ts")):
        if command == "update":
            known = read(path)
            write(path, {text: known.get(text, []) for text in needed(texts, path)})
        faults += [f"{path.name}: {fault}" for fault in faults_of(read(path), needed(texts, path))]
    print("\n".join(faults) or f"All {len(texts)} texts are translated.")
    return 1 if faults else 0


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3) or sys.argv[1] not in ("update", "check"):
        sys.exit(__doc__)
    sys.exit(main(sys.argv[1], Path(sys.argv[2]) if len(sys.argv) == 3 else Path(__file__).parent.parent))
