"""A file of the corpus as patching sees it: its sentences by number, read when they are needed."""

import zlib
from bisect import bisect_right
from collections.abc import Sequence
from functools import cached_property, lru_cache
from pathlib import Path
from typing import cast

from arbolog.corpus.cache import Cache
from arbolog.corpus.layout import Layouts, has_layout
from arbolog.corpus.shards import Item, Stretch, stretches
from arbolog.corpus.sources import Source, find_sources
from arbolog.errors import ArbologError
from arbolog.formats.base import Segment
from arbolog.model.sentence import Fault, Sentence
from arbolog.patch.context import code_of
from arbolog.patch.versions import Text

_WORTH_CACHING = 10_000


class StoredDocument:
    def __init__(self, source: Source, layouts: Layouts, cache: Cache | None) -> None:
        self.name, self.relative, self.reader = source.name, source.relative, source.reader
        self.path = Path(source.name) if source.is_file else None
        self._source, self._layouts, self._cache = source, layouts, cache
        self._single_codes: dict[int, str] = {}

    @cached_property
    def _stretches(self) -> list[Stretch]:
        """Text that cannot be read again from the disk is kept, compressed."""
        is_on_disk = has_layout(self._source)
        return [
            stretch._replace(data=None if is_on_disk else zlib.compress(stretch.data or b"", 1))
            for stretch in stretches([self._source], {}, self._layouts)
        ]

    @cached_property
    def _ids(self) -> list[str]:
        return [name for stretch in self._stretches for name in stretch.ids]

    def ids(self) -> Sequence[str]:
        return self._ids

    def segment(self, number: int) -> Segment:
        at = bisect_right(self._stretches, number - 1, key=lambda s: s.address[1]) - 1
        return _segments(self, at)[number - 1 - self._stretches[at].address[1]]

    def segments_of(self, at: int) -> list[Segment]:
        stretch = self._stretches[at]
        stretch = stretch._replace(data=stretch.data and zlib.decompress(stretch.data))
        return [item.segment for item in stretch.items()]

    def read(self, segment: Segment) -> Text:
        return text_of(Item(self._source, segment))

    def _code_of(self, segment: Segment) -> str:
        return code_of(self.read(segment).sentence.plain_text)

    @cached_property
    def _codes(self) -> list[str]:
        found: list[str] = []
        for at, stretch in enumerate(self._stretches):
            cache = self._cache if stretch.block.size >= _WORTH_CACHING else None
            content = stretch.block.digest + stretch.block.packed_spans
            key = f"words {self._source.format} {stretch.encoding} {content.hex()}"
            if not (codes := cast("list[str] | None", cache and cache.get(key))):
                codes = [*map(self._code_of, _segments(self, at))]
                if cache:
                    cache.put(key, codes)
            found += codes
        return found

    def codes(self) -> Sequence[str]:
        return self._codes

    def code(self, number: int) -> str:
        if "_codes" in vars(self):
            return self._codes[number - 1]
        if number not in self._single_codes:
            self._single_codes[number] = self._code_of(self.segment(number))
        return self._single_codes[number]

    def codes_of_file(self, path: Path) -> Sequence[str]:
        try:
            return StoredDocument(
                find_sources([str(path)])[0][0], self._layouts, self._cache
            ).codes()
        except ArbologError:
            return []


@lru_cache(maxsize=4)
def _segments(document: StoredDocument, at: int) -> list[Segment]:
    return document.segments_of(at)


def text_of(item: Item) -> Text:
    """A patch can replace a sentence that cannot be parsed, so that is no error yet."""
    source, segment = item.source, item.segment
    try:
        sentence = item.original()
    except ArbologError as error:
        fault = Fault("unreadable", error.cause, error.line)
        sentence = Sentence(segment.id or "", faults=[fault], file=source.name, line=segment.line)
    return Text(source.reader, segment, sentence, source.encoding)
