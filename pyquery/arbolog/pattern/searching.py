"""Running a pattern. It sees one tree at a time, so each worker loads shard after shard."""

from collections.abc import Generator
from contextlib import closing
from functools import partial
from unicodedata import normalize

from arbolog.corpus.loader import Corpus
from arbolog.engine.queries import Goal
from arbolog.engine.selection import with_labels
from arbolog.engine.values import Value
from arbolog.pattern.compiling import compile_pattern, required_labels


class Search:
    def __init__(self, pattern: str) -> None:
        self.goal = compile_pattern(pattern)
        self._narrow = partial(with_labels, required_labels(normalize("NFC", pattern)))

    @property
    def variables(self) -> list[str]:
        return Goal(self.goal).variables

    def count(self, corpus: Corpus) -> int:
        return sum(corpus.map_loaded(partial(_count, self.goal), self._narrow))

    def rows(self, corpus: Corpus) -> Generator[list[Value], None, None]:
        """The matching node and the named ones."""
        with closing(corpus.map_loaded(partial(_rows, self.goal), self._narrow)) as shards:
            for rows in shards:
                yield from rows


def _count(goal: str) -> int:
    return Goal(goal, as_written=True).count()


def _rows(goal: str) -> list[list[Value]]:
    """In the corpus's order, which an index of several labels would not keep."""
    return Goal(goal, as_written=True).sorted_answers()
