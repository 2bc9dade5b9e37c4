"""Finds the texts that users read in the C++ sources.

lupdate cannot: `core` and `audio` have no Qt, and keep many of their texts in tables.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

TOKEN = re.compile(
    r"""//[^\n]*|/\*.*?\*/|^\#include[^\n]*|(?P<text>R"\(.*?\)"|"(?:[^"\\]|\\.)*")"""
    r"""|\d[\w.']*|'(?:[^'\\]|\\.)+'|(?P<name>\w+)|(?P<sign>\S)""",
    re.DOTALL | re.MULTILINE,
)
# Their first argument is translated when it is shown.
TRANSLATING = {"tr", "QT_TR_NOOP", "translatable", "Message"}
TRANSLATING |= {"Error", "UsageError", "AmbiguousFile", "ProjectRefused", "ProjectChanged"}
# Whatever reads as words in their rows is.
TABLE_ROW = re.compile(
    r"\w+Option|OptionChoice|Method|Preset|NamedTarget|ExportFormat|DeviceProfile|InspectView|Lab(Figure|Tool)"
    r"|Column|HeardRange"
)
SENTENCE = re.compile(r"(%\d|[A-Z][a-z]*)[,:]? .*[a-z]{2}|.*%\d.* [a-z]{2}|.* [a-z]{2}.*%\d", re.DOTALL)
# What only looks like a sentence: style sheets, other programs' syntax, and words in files.
NO_SENTENCE = re.compile(r"(?!In ).*[{}]|t = %1 ms|Simulated by Polewright|Polewright take: ", re.DOTALL)


@dataclass
class Text:
    words: str
    place: str
    is_marked: bool  # Otherwise it only looks like a sentence.


@dataclass
class Bracket:
    name: str
    argument: int = 0


def unescaped(literal: str) -> str:
    if literal.startswith("R"):
        return literal[3:-2]
    return re.sub(r"\\(.)", lambda found: "\n" if found[1] == "n" else found[1], literal[1:-1])


def literals_of(code: str) -> Iterator[tuple[str, int, Bracket]]:
    """Each run of string literals, with its offset and the call or the braces around it."""
    brackets = [Bracket("")]
    names = ["", ""]
    words, start = None, 0
    for token in TOKEN.finditer(code):
        if token["text"]:
            words, start = (words or "") + unescaped(token["text"]), token.start() if words is None else start
            continue
        if words is not None:
            yield words, start, brackets[-1]
            words = None
        sign = token["sign"]
        if sign in ("(", "{", "["):
            # "Message line(" declares one.
            brackets.append(Bracket(names[0] if names[0] in TRANSLATING | {"Method"} else names[1]))
        elif sign in (")", "}", "]"):
            brackets.pop()
        elif sign == ",":
            brackets[-1].argument += 1
        names = [names[1], token["name"] or ""]


def texts_of(path: Path) -> Iterator[Text]:
    code = path.read_text(encoding="utf-8")
    for words, start, bracket in literals_of(code):
        is_pattern = bracket.name in TRANSLATING and bracket.argument == 0 and re.search(r"[^\W\d]", words)
        is_added = bracket.name == "emplace_back" and bracket.argument == 0 and " " in words
        is_title = TABLE_ROW.fullmatch(bracket.name) and re.match(r"[A-Z][^|]*([a-z]| \()", words)
        if is_pattern or is_added or is_title or (SENTENCE.match(words) and not NO_SENTENCE.match(words)):
            line = code.count("\n", 0, start) + 1
            yield Text(words, f"{path}:{line}", bool(is_pattern or is_added or is_title))


def texts_in(root: Path) -> Iterator[Text]:
    """Those of the window, and of all that it uses. In `core` and `audio`, any sentence becomes a Message."""
    for folder in ("ui", "audio", "core"):
        for path in sorted((root / folder).rglob("*")):
            is_syntax = path.parent.name == "writers"  # The players' own words, which no language may change.
            if path.suffix in (".cpp", ".h") and not is_syntax:
                for text in texts_of(path):
                    yield Text(text.words, text.place, text.is_marked or folder != "ui")
