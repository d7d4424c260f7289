"""Labelled brackets: Penn Treebank, Penn historical (`.psd`) and discbracket."""

from collections.abc import Sequence
from functools import partial

from arbolog.formats.base import Format, Reader, Segment, Writer
from arbolog.formats.brackets import labels, reading, rewriting, splitting, writing
from arbolog.model.columns import Columns


def _read_columns(
    segments: Sequence[tuple[str, Segment]], tables: str, has_heads: bool
) -> Columns | None:
    from arbolog.formats.brackets.columns import read_columns  # NumPy is slow to import.

    return read_columns(segments, tables, has_heads)


def _reader(dialect: str) -> Reader:
    return Reader(
        lambda head: splitting.detected_dialect(head) == dialect,
        partial(splitting.split, dialect=dialect),
        reading.parse,
        rewriting.rewrite,
        rederive=lambda _, sentence: labels.link_indices(sentence),
        forgets_sentences=True,
        columns=_read_columns if dialect == "penn" else None,
    )


PENN = Format(
    "penn",
    "Penn brackets",
    (".mrg", ".ptb", ".penn", ".tree", ".trees", ".parse", ".bracket"),
    _reader("penn"),
    Writer(writing.write_penn),
    aliases=("ptb", "bracket", "brackets", "mrg"),
)
PSD = Format("psd", "Penn historical", (".psd",), _reader("psd"), Writer(writing.write_psd), True)
DISCBRACKET = Format(
    "discbracket",
    "discbracket",
    (".dbr", ".discbracket"),
    _reader("discbracket"),
    Writer(writing.write_discbracket),
)
