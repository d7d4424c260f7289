"""NEGRA export, formats 3 and 4 (Brants 1997)."""

from functools import partial

from arbolog.formats.base import Format, Reader, Writer
from arbolog.formats.negra import reading, writing

_READER = Reader(
    reading.recognises,
    reading.split,
    reading.parse,
    writing.rewrite,
    separator="\n",
    forgets_sentences=True,
)

EXPORT = Format(
    "export",
    "NEGRA export",
    (".export", ".negra"),
    _READER,
    Writer(partial(writing.write, lemmas=True), "#FORMAT 4\n"),
    aliases=("export4", "negra", "negra4"),
)
EXPORT3 = Format(
    "export3",
    "NEGRA export 3",
    (),
    _READER,
    Writer(partial(writing.write, lemmas=False), "#FORMAT 3\n"),
    aliases=("negra3",),
)
