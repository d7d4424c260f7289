"""Running a pattern. It sees one tree at a time, so the corpus is loaded shard by shard."""

from collections.abc import Generator, Iterator

from arbolog.corpus.loader import Corpus
from arbolog.engine import facts
from arbolog.engine.queries import Goal
from arbolog.engine.values import Value
from arbolog.pattern.compiling import compile_pattern


class Search:
    def __init__(self, pattern: str) -> None:
        self.goal = compile_pattern(pattern)
        self._goal = Goal(self.goal, as_written=True)
        self.variables = self._goal.variables

    def _on_each_shard(self, corpus: Corpus) -> Iterator[Goal]:
        for shard in corpus.facts():
            facts.load([shard])
            yield self._goal

    def count(self, corpus: Corpus) -> int:
        return sum(goal.count() for goal in self._on_each_shard(corpus))

    def rows(self, corpus: Corpus) -> Generator[list[Value], None, None]:
        """The matching node and the named ones."""
        for goal in self._on_each_shard(corpus):
            yield from list(goal.answers())
