"""Running a pattern. It sees one tree at a time, so each shard is searched by itself."""

from collections.abc import Generator
from contextlib import closing
from unicodedata import normalize

from arbolog.corpus.jobs import OnColumns
from arbolog.corpus.loader import Corpus
from arbolog.engine import facts
from arbolog.engine.queries import Goal
from arbolog.engine.values import Value
from arbolog.model.columns import Columns
from arbolog.model.sentence import Node, Sentence
from arbolog.query.candidates import Candidates
from arbolog.query.patterns.compiling import compile_pattern
from arbolog.query.patterns.parsing import parse


class Search:
    def __init__(self, pattern: str, corpus: Corpus | None = None) -> None:
        """In a corpus that has no label `*`, it is TGrep2's wildcard."""
        self.goal = compile_pattern(pattern)
        with_wildcard = compile_pattern(pattern, star_is_wildcard=True)
        self.star_is_wildcard = bool(
            corpus and with_wildcard != self.goal and not Search("*")._occurs_in(corpus)
        )
        self.goal = with_wildcard if self.star_is_wildcard else self.goal
        self.parts = parse(normalize("NFC", pattern), star_is_wildcard=self.star_is_wildcard)

    def _occurs_in(self, corpus: Corpus) -> bool:
        with closing(corpus.run(OnColumns(self.count_in, True), with_broken=True)) as shards:
            return any(done.results[""] for done in shards)

    @property
    def variables(self) -> list[str]:
        return Goal(self.goal).variables

    def count(self, corpus: Corpus) -> int:
        job = OnColumns(self.count_in, is_quick=self._needs_no_facts())
        return sum(done.results[""] for done in corpus.run(job))

    def rows(self, corpus: Corpus) -> Generator[list[Value], None, None]:
        """The matching node and the named ones."""
        with closing(corpus.run(OnColumns(self.rows_in))) as shards:
            for done in shards:
                yield from done.results[""]

    def _needs_no_facts(self) -> bool:
        """That depends on the pattern alone. One with an expression would start Prolog to tell."""
        if "matches(" in self.goal:
            return False
        trial = facts.encode_sentences([Sentence("", [Node("1", "word")])])
        return Candidates(self.parts, trial).is_exact

    def count_in(self, columns: Columns) -> int:
        found = Candidates(self.parts, columns)
        if found.is_exact or not found.nodes.any():
            return int(found.nodes.sum())
        return self._goal_on(found).count()

    def rows_in(self, columns: Columns) -> list[list[Value]]:
        """In the corpus's order, which an index of several labels would not keep."""
        found = Candidates(self.parts, columns)
        return self._goal_on(found).sorted_answers() if found.nodes.any() else []

    def _goal_on(self, found: Candidates) -> Goal:
        facts.load([found.view.only(found.view.sentences_with(found.nodes))])
        return Goal(self.goal, as_written=True)
