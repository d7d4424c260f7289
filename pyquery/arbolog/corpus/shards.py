"""Shards: runs of sentences that are small enough to load, query and forget."""

import hashlib
import zlib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from arbolog.corpus.sources import Source
from arbolog.errors import located
from arbolog.formats.base import Segment
from arbolog.formats.parsing import parse_sentence
from arbolog.model.sentence import Fault, Sentence

#: A sentence's place in a corpus: the number of its file, and its own number in that file.
Address = tuple[int, int]

_FEWEST_SENTENCES, _MOST_SENTENCES, _MOST_CHARACTERS = 150, 800, 4_000_000
_CUT_ODDS = 200


class Item(NamedTuple):
    """A sentence that has not been parsed yet."""

    source: Source
    segment: Segment
    #: The line of an earlier sentence with the same id in this file, or 0.
    namesake: int = 0
    #: The sentence as its patches leave it, if they change it.
    corrected: Sentence | None = None

    @property
    def whereabouts(self) -> tuple[str, int, str]:
        return self.source.name, self.segment.line, self.segment.id or ""

    def original(self) -> Sentence:
        with located(self.source.name, self.segment.line):
            sentence = parse_sentence(self.source.reader, self.segment)
        sentence.file, sentence.scheme = self.source.name, self.source.scheme
        sentence.tables = self.source.tables
        return sentence

    def sentence(self) -> Sentence:
        sentence = self.corrected.copy() if self.corrected else self.original()
        if self.source.reader.lint:
            sentence.lint = self._lint
        sentence.note_namesake(self.namesake)
        return sentence

    def _lint(self) -> list[Fault]:
        reader, segment = self.source.reader, self.segment
        if self.corrected and reader.rewrite:
            segment = segment._replace(
                text=reader.rewrite(segment, self.original(), self.corrected)
            )
        return reader.lint(segment) if reader.lint else []


@dataclass
class Shard:
    """Sentences of one scheme. They may come from several small files."""

    items: list[Item] = field(default_factory=list)

    @property
    def size(self) -> int:
        return sum(len(item.segment.text) for item in self.items)

    def digest(self) -> bytes:
        """Changes with anything that could change a result."""
        digest = hashlib.sha256()
        for source, (text, *details), namesake, corrected in self.items:
            known = (
                source.name,
                source.format,
                source.scheme,
                source.tables,
                details,
                namesake,
                corrected,
            )
            digest.update(f"{known}{len(text)}:".encode(errors="backslashreplace"))
            digest.update(text.encode())
        return digest.digest()


def items(
    sources: Iterable[Source], corrected: Mapping[Address, Sentence]
) -> Iterator[tuple[Address, Item]]:
    for file_number, source in enumerate(sources):
        segments = (segment for segment in source.segments() if segment.id is not None)
        # Workers get the segments, not the file.
        described = replace(source, content=None, replaced={}, inserted={})
        first_lines: dict[str | None, int] = {}
        for number, segment in enumerate(segments):
            address = (file_number, number)
            yield (
                address,
                Item(described, segment, first_lines.get(segment.id, 0), corrected.get(address)),
            )
            first_lines.setdefault(segment.id, segment.line)


def into_shards(pending: Iterable[Item]) -> Iterator[Shard]:
    """Cuts fall where the content says, so adding a sentence does not move the later ones."""
    shard, size = Shard(), 0
    for item in pending:
        if shard.items and item.source.scheme != shard.items[-1].source.scheme:
            yield shard
            shard, size = Shard(), 0
        shard.items.append(item)
        size += len(item.segment.text)
        count = len(shard.items)
        at_cut = count >= _FEWEST_SENTENCES and _is_cut(item.segment)
        if at_cut or count >= _MOST_SENTENCES or size >= _MOST_CHARACTERS:
            yield shard
            shard, size = Shard(), 0
    if shard.items:
        yield shard


def _is_cut(segment: Segment) -> bool:
    return zlib.crc32(segment.text[:400].encode()) % _CUT_ODDS == 0
