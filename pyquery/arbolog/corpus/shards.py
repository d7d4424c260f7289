"""Shards: runs of sentences that are small enough to load, query and forget."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing
from dataclasses import dataclass, replace
from typing import NamedTuple

from blake3 import blake3

from arbolog.corpus.blocks import FEWEST_SENTENCES, Block, into_blocks
from arbolog.corpus.layout import Layouts, block_encoding, has_layout, read_block
from arbolog.corpus.namesakes import Namesakes
from arbolog.corpus.sources import Source
from arbolog.errors import located
from arbolog.formats.base import Segment
from arbolog.formats.decoding import Encoding
from arbolog.formats.parsing import parse_sentence
from arbolog.model.sentence import Fault, Sentence

#: A sentence's place in a corpus: the number of its file, and its own number in that file.
Address = tuple[int, int]

_MOST_BYTES = 2_000_000


class Item(NamedTuple):
    """A sentence that has not been parsed yet."""

    source: Source
    segment: Segment
    #: The line of an earlier sentence with the same id in this file, or 0.
    namesake: int = 0
    #: The sentence as its patches leave it, if they change it.
    corrected: Sentence | None = None
    address: Address = (0, 0)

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


class Stretch(NamedTuple):
    """A block in its place in a corpus."""

    source: Source
    block: Block
    encoding: Encoding
    #: That of its first sentence.
    address: Address
    offset: int
    ids: list[str]
    lines: list[int]
    #: By a sentence's place in the block: see `Item`.
    namesakes: Mapping[int, int]
    corrected: Mapping[int, Sentence]
    #: None until it is needed; a stretch whose results are cached is never decoded.
    data: bytes | None

    def with_data(self) -> "Stretch":
        return self._replace(data=self.data or read_block(self.source, self.block, self.offset))

    def items(self) -> Iterator[Item]:
        text = "".join(self.encoding.decode([self.with_data().data or b""]))
        for at, (start, end, context) in enumerate(self.block.spans()):
            segment = Segment(text[start:end], self.lines[at], self.ids[at], context)
            known = (self.namesakes.get(at, 0), self.corrected.get(at))
            yield Item(self.source, segment, *known, (self.address[0], self.address[1] + at))


@dataclass(frozen=True)
class Shard:
    """Sentences of one scheme. They may come from several small files."""

    stretches: list[Stretch]

    @property
    def size(self) -> int:
        return sum(stretch.block.size for stretch in self.stretches)

    @property
    def scheme(self) -> str:
        return self.stretches[0].source.scheme

    @property
    def start_lines(self) -> dict[str, int]:
        return {stretch.source.name: stretch.lines[0] for stretch in reversed(self.stretches)}

    def with_data(self) -> "Shard":
        """Fit for another process, or another machine."""
        return Shard([stretch.with_data() for stretch in self.stretches])

    def items(self) -> Iterator[Item]:
        return (item for stretch in self.stretches for item in stretch.items())

    def digest(self) -> str:
        """Changes with anything that could change a result, except for `start_lines`."""
        digest, starts = blake3(), self.start_lines
        for source, block, encoding, _, _, ids, lines, namesakes, corrected, _ in self.stretches:
            described = (source.name, source.format, source.scheme, source.tables, encoding)
            distance = lines[0] - starts[source.name]
            # A corrected sentence is made beforehand, and has its lines in it.
            known = f"{described}{distance}{namesakes}{corrected}{chr(0).join(ids)}"
            digest.update(known.encode(errors="backslashreplace"))
            digest.update(block.digest + block.packed_ids + block.packed_spans)
        return digest.hexdigest()


def stretches(
    sources: Iterable[Source], corrected: Mapping[Address, Sentence], layouts: Layouts
) -> Iterator[Stretch]:
    for file_number, source in enumerate(sources):
        # Workers get the blocks, not the file.
        described = replace(source, content=None, replaced={}, inserted={})
        encoding, number = block_encoding(source), 0
        with closing(Namesakes()) as namesakes:
            for block, data, offset, ids, lines in _placed_blocks(source, layouts):
                if not (all(ids) and "".join(ids).isascii()):
                    ids = [source.sentence_id(name, n) for n, name in enumerate(ids, number + 1)]
                own = {
                    at: corrected[file_number, number + at]
                    for at in range(len(ids) if corrected else 0)
                    if (file_number, number + at) in corrected
                }
                if ids:
                    address, repeated = (file_number, number), namesakes.add(ids, lines)
                    yield Stretch(
                        described, block, encoding, address, offset, ids, lines, repeated, own, data
                    )
                number += len(ids)


def _placed_blocks(
    source: Source, layouts: Layouts
) -> Iterator[tuple[Block, bytes | None, int, list[str], list[int]]]:
    if has_layout(source):
        offset, line = len(source.encoding.mark), 1
        for block, data in layouts.blocks(source):
            ids, lines = block.ids_and_lines()
            yield block, data, offset, ids, [*map(line.__add__, lines)]
            offset, line = offset + block.size, line + block.lines
        return
    # Sentences that a patch has put in have no lines of their own, so lines cannot be summed.
    first_lines: list[int] = []

    def sentences() -> Iterator[Segment]:
        for segment in source.segments():
            if segment.id is not None:
                first_lines.append(segment.line)
                yield segment

    for block, data in into_blocks(sentences(), Encoding()):
        yield block, data, 0, block.ids_and_lines()[0], first_lines[:]
        first_lines.clear()


def into_shards(pending: Iterable[Stretch]) -> Iterator[Shard]:
    gathered: list[Stretch] = []
    count = 0
    for stretch in pending:
        if gathered and stretch.source.scheme != gathered[0].source.scheme:
            yield Shard(gathered)
            gathered, count = [], 0
        gathered.append(stretch)
        count += len(stretch.ids)
        if count >= FEWEST_SENTENCES or Shard(gathered).size > _MOST_BYTES:
            yield Shard(gathered)
            gathered, count = [], 0
    if gathered:
        yield Shard(gathered)
