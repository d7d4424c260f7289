"""Cutting a file of brackets into trees."""

import re
from collections.abc import Iterable, Iterator
from itertools import accumulate, islice
from operator import indexOf

from arbolog.errors import ArbologError
from arbolog.formats.base import Segment, whole_lines
from arbolog.model import limits

# Between trees: white space, the `*x*` banner, CorpusSearch's comments, and comment lines.
_BETWEEN = re.compile(
    r"(?:\s+|\*x\*.*|/\*(?s:.*?)\*/|/~\*(?s:.*?)\*~/|<\+(?s:.*?)\+>|(?:%%|#|;;).*|</?[A-Za-z].*>)*"
)
_ID = re.compile(r"\(ID\s+([^\s()]+)\s*\)")
_STEPS = {"(": 1, ")": -1}
_BRACKET = re.compile(r"[()]")
_NO_BRACKETS = bytes(code for code in range(256) if code not in b"()")
_LEAF = re.compile(r"[^\s()]\)")
# An unlabelled or root bracket at the start of a line can only open a tree.
_NEXT_TREE = re.compile(r"\n\((?:ROOT|TOP)?\s*\(")
_ONLY_MARKUP = re.compile(
    r"\(\s*(?:\(\s*(?:CODE|ID)\s[^()]*\)\s*)+\)|\(\s*CODE\s[^()]*\)|\(\s*\(VERSION\s"
)
_DISCBRACKET_REMARK = re.compile(r"\t[^\r\n(][^\r\n]*")


def detected_dialect(head: str) -> str:
    between = _BETWEEN.match(head)
    start = head[between.end() if between else 0 :]
    if not re.match(r"\(\s*[^\s()]*\s*\(|\([A-Z][^\s()]*\s[^()\n]+\)[ \t]*(\n|$)", start):
        return ""
    if _ID.search(start) or any(re.search(rf"\({x}\s", start) for x in ("CODE", "IP-MAT")):
        return "psd"
    numbered = len(re.findall(r"\s\d+=[^\s()]*\)", start[:4000])) if "=" in start[:4000] else 0
    is_numbered = numbered and 2 * numbered > len(re.findall(r"\s[^\s()]+\)", start[:4000]))
    return "discbracket" if is_numbered else "penn"


def _tree_end(text: str, start: int, line: int) -> int:
    """Where the bracket at `start` closes, or -1. The counting is left to C."""
    # Mostly the next tree starts a line, and all that is needed is to see that this one is whole.
    if (end := text.find("\n(", start, start + 30_000)) > 0:
        tree = text[start:end].rstrip()
        inner = tree[1:-1].encode(errors="replace").translate(None, _NO_BRACKETS)
        while len(inner) > len(inner := inner.replace(b"()", b"")):
            pass
        if not inner and tree.endswith(")"):
            return start + len(tree)
    size = 600
    while True:
        brackets = _BRACKET.findall(text, start, start + size)
        depths = list(accumulate(map(_STEPS.__getitem__, brackets)))
        if 0 in depths:
            return next(islice(_BRACKET.finditer(text, start), indexOf(depths, 0), None)).end()
        if size > 30_000:
            # The unlabelled root and the words' own brackets are no nesting.
            limits.check_depth(max(depths) - 2, line)
            if not _NEXT_TREE.search(text, start, start + size):
                limits.check_word_count(len(_LEAF.findall(text, start, start + size)) // 3, line)
        if start + size >= len(text):
            return -1
        size *= 3


def split(pieces: Iterable[str], dialect: str) -> Iterator[Segment]:
    buffer, line = "", 1
    for piece in whole_lines(pieces):
        buffer, at = buffer + piece, 0
        while True:
            between = _BETWEEN.match(buffer, at)
            start = between.end() if between else at
            end = _tree_end(buffer, start, line) if buffer.startswith("(", start) else -1
            if end < 0:
                break
            if dialect == "discbracket" and (remark := _DISCBRACKET_REMARK.match(buffer, end)):
                end = remark.end()
            for segment in _segments(buffer[at:start], buffer[start:end], line, dialect):
                yield segment
                line = segment.line + segment.text.count("\n")
            at = end
        buffer = buffer[at:]
        if not buffer.startswith(("/*", "/~*", "<+"), start - at):
            _check_rest(buffer, start - at, line, at_end=False)
        limits.check_sentence_text(len(buffer), line)
    between = _BETWEEN.match(buffer)
    _check_rest(buffer, between.end() if between else 0, line, at_end=True)
    if buffer:
        yield Segment(buffer, line)


def _segments(before: str, tree: str, line: int, dialect: str) -> Iterator[Segment]:
    if before:
        yield Segment(before, line)
    line += before.count("\n")
    if _ONLY_MARKUP.match(tree):
        yield Segment(tree, line)
    else:
        named = _ID.search(tree) if dialect == "psd" else None
        yield Segment(tree, line, named[1] if named else "", dialect)


def _check_rest(buffer: str, start: int, line: int, *, at_end: bool) -> None:
    line += buffer.count("\n", 0, start)
    rest = buffer[start:]
    if rest.startswith(")"):
        raise ArbologError("there is one closing bracket too many", "Remove it.", line=line)
    if rest and not rest.startswith("("):
        raise ArbologError(
            f"this text stands outside any tree: {rest.splitlines()[0][:60]!r}",
            "Look for a bracket before it that closes too early.",
            line=line,
        )
    if rest and (at_end or _NEXT_TREE.search(rest)):
        raise ArbologError(
            "the tree that starts here is never closed",
            "Add the missing bracket. A bracket as a word is written -LRB- or -RRB-.",
            line=line,
        )
