"""TIGER-XML."""

from functools import partial

from arbolog.formats.base import Format, Reader, Writer
from arbolog.formats.tiger import fast_path, reading, rewriting, writing
from arbolog.formats.xml_reading import split_elements

TIGER = Format(
    "tiger",
    "TIGER-XML",
    (".xml", ".tiger", ".tig"),
    Reader(
        reading.recognises,
        partial(split_elements, name="s", inner=("graph", "t", "nt")),
        fast_path.parse,
        rewriting.rewrite,
        unencodable="xmlcharrefreplace",
        forgets_sentences=True,
    ),
    Writer(writing.write, writing.HEADER, writing.FOOTER),
    aliases=("tiger-xml", "tigerxml"),
)
