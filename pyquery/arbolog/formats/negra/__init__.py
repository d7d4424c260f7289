"""NEGRA export, formats 3 and 4 (Brants 1997)."""

import re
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
    head=lambda text: "".join(re.findall(r"(?ms)^#BOT\s.*?^#EOT[^\n]*\n", text)),
    declared=r"(?m)^-?[0-9]+[ \t]+(\S+)",
)


def _writer(version: int, tables: str = "") -> Writer:
    write, header = partial(writing.write, lemmas=version == 4), f"#FORMAT {version}\n{tables}"
    return Writer(write, header, ids="number", with_head=partial(_writer, version))


EXPORT = Format(
    "export",
    "NEGRA export",
    (".export", ".negra"),
    _READER,
    _writer(4),
    aliases=("export4", "negra", "negra4"),
)
EXPORT3 = Format(
    "export3",
    "NEGRA export 3",
    (),
    _READER,
    _writer(3),
    aliases=("negra3",),
)
