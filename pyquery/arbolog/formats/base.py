"""What a format provides."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

from arbolog.model import limits
from arbolog.model.sentence import Sentence


class Segment(NamedTuple):
    """A stretch of a file: one sentence, or text between sentences. Together they are the file."""

    text: str
    line: int
    #: None for text between sentences, and "" for a sentence that has no id of its own.
    id: str | None = None
    #: What the parser has to know from the rest of the file.
    context: str = ""


@dataclass(frozen=True)
class Reader:
    #: Whether the start of a file is in this format.
    recognises: Callable[[str], bool]
    #: Cuts a file, given in pieces of any size, without parsing it: parsing is left to workers.
    split: Callable[[Iterable[str]], Iterator[Segment]]
    parse: Callable[[Segment], Sentence]
    #: The segment's text with the differences between two sentences, and nothing else, changed.
    rewrite: Callable[[Segment, Sentence, Sentence], str] | None = None
    #: The error handler for a corrected character that the file's encoding lacks.
    unencodable: str = "strict"


@dataclass(frozen=True)
class Writer:
    write: Callable[[Sentence], str]
    header: str = ""
    footer: str = ""


@dataclass(frozen=True)
class Format:
    name: str
    title: str
    extensions: tuple[str, ...]
    reader: Reader | None = None
    writer: Writer | None = None
    aliases: tuple[str, ...] = ()
    holds: Literal["phrases", "dependencies"] = "phrases"


_LINE = re.compile(r"[^\n]*\n|[^\n]+")


def split_lines(text: str) -> list[str]:
    """Lines with their ends. Unlike `str.splitlines`, it leaves U+2028 and the like in words."""
    return _LINE.findall(text)


def numbered_lines(pieces: Iterable[str]) -> Iterator[tuple[int, str]]:
    number, rest = 1, ""
    for piece in pieces:
        lines = split_lines(rest + piece)
        rest = lines.pop() if lines and not lines[-1].endswith("\n") else ""
        yield from enumerate(lines, number)
        number += len(lines)
        limits.check_sentence_text(len(rest), number)
    if rest:
        yield number, rest


def line_end(text: str) -> str:
    return "\r\n" if "\r\n" in text else "\n"
