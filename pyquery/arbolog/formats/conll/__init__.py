"""CoNLL-U, CoNLL-X and CoNLL-2009."""

from arbolog.formats.base import Format, Writer
from arbolog.formats.conll import writing

CONLLU = Format(
    "conllu", "CoNLL-U", (".conllu",), None, Writer(writing.write_conllu), holds="dependencies"
)
CONLLX = Format(
    "conllx",
    "CoNLL-X",
    (".conll", ".conllx"),
    None,
    Writer(writing.write_conllx),
    holds="dependencies",
)
CONLL09 = Format(
    "conll09",
    "CoNLL-2009",
    (".conll09",),
    None,
    Writer(writing.write_conll09),
    holds="dependencies",
)
