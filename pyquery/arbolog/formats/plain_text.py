"""Running text, cut into sentences and words by its punctuation. It is never detected."""

import re
from collections.abc import Iterable, Iterator

from arbolog.formats.base import Format, Reader, Segment, whole_lines
from arbolog.model import limits
from arbolog.model.sentence import Node, Sentence

_END = re.compile(r"""[.!?…]+["'“”«»)]*\s+(?=["'„“«»(]?([^\W\d_]))|\n[ \t\r]*\n\s*""")
# English clitics are words of their own, as in its treebanks: `do n't`, `she 's`.
_CLITIC = r"(?<=\w)(?:n['’]t|['’](?:s|m|d|re|ve|ll))\b"
_TOKEN = re.compile(rf"\d+(?:[.,]\d+)+|{_CLITIC}|\w+?(?=n['’]t\b)|\w+|\.\.\.|\S")


def _split(pieces: Iterable[str]) -> Iterator[Segment]:
    buffer, line = "", 1
    for piece in whole_lines(pieces):
        buffer, start = buffer + piece, 0
        for end in _END.finditer(buffer):
            if not end[1] or end[1].isupper():
                text = buffer[start : end.end()]
                yield Segment(text, line, "" if text.strip() else None)
                start, line = end.end(), line + text.count("\n")
        buffer = buffer[start:]
        limits.check_word_count(len(buffer.split()), line)
        limits.check_sentence_text(len(buffer), line)
    if buffer:
        yield Segment(buffer, line, "" if buffer.strip() else None)


def _parse(segment: Segment) -> Sentence:
    sentence = Sentence(segment.id or "", dependency=True, line=segment.line)
    for line, text in enumerate(segment.text.split("\n"), segment.line):
        for token in _TOKEN.finditer(text):
            node = Node(str(len(sentence.terminals) + 1), "word", form=token[0], line=line)
            node.attributes = {"SpaceAfter": "No"} if text[token.end() :][:1].strip() else {}
            sentence.terminals.append(node)
            limits.check_word_count(len(sentence.terminals), segment.line)
    return sentence


PLAIN_TEXT = Format(
    "text", "plain text", (), Reader(lambda _: False, _split, _parse), aliases=("txt",)
)
