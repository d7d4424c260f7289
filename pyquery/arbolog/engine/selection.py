"""Leaving out the sentences in which a goal can find nothing: loading is most of its cost."""

from collections.abc import Collection, Iterable, Sequence
from itertools import accumulate, compress, pairwise
from typing import NamedTuple

from arbolog.engine.encoding import CODED, LINK, NODE, SENTENCE, SHAPE, Facts

_SHAPE, _FORM, _LEMMA = 0, 2, 3


class Requirement(NamedTuple):
    """The labels of one node; "" for any."""

    tag: str
    edge: str
    form: str
    lemma: str


class _Shard:
    """The packed tables are searched as they are. A sentence is its place in the shard."""

    def __init__(self, facts: Facts) -> None:
        self._facts = facts
        self._atoms = facts.atoms.split(facts.separator)
        self._spans = list(pairwise(accumulate(map(ord, facts.sentences[1::SENTENCE]), initial=0)))

    def _codes(self, texts: Iterable[str]) -> set[str]:
        return {chr(self._atoms.index(text) + 1) for text in texts if text in self._atoms}

    def _having(self, column: int, codes: set[str]) -> set[int]:
        cells, spans = self._facts.nodes[1 + column :: NODE], self._spans if codes else ()
        return {
            at for at, (start, end) in enumerate(spans) if not codes.isdisjoint(cells[start:end])
        }

    def with_text(self, column: int, texts: Iterable[str]) -> set[int]:
        return self._having(column, self._codes(texts))

    def with_shape(self, tags: Collection[str], edges: Collection[str]) -> set[int]:
        """Those with a node that has one of the tags and of the edge labels, if any are named."""
        shapes, tag_codes, edge_codes = (
            self._facts.shapes[1:],
            self._codes(tags),
            self._codes(edges),
        )
        fitting = {
            chr(number)
            for number, (tag, edge) in enumerate(
                zip(shapes[1::SHAPE], shapes[2::SHAPE], strict=True), 1
            )
            if (tag in tag_codes or not tags) and (edge in edge_codes or not edges)
        }
        return self._having(_SHAPE, fitting)

    def meeting(self, wanted: Requirement) -> set[int]:
        found = self.with_shape(*([text] * bool(text) for text in wanted[:2]))
        texts = ((_FORM, wanted.form), (_LEMMA, wanted.lemma))
        return found.intersection(*(self.with_text(at, [text]) for at, text in texts if text))

    def only(self, kept: set[int]) -> Facts:
        """They keep their numbers."""
        facts, flags = self._facts, [at in kept for at in range(len(self._spans))]

        def rows(table: str, width: int) -> Iterable[str]:
            return (table[at : at + width] for at in range(1, len(table), width))

        nodes = (facts.nodes[1 + a * NODE : 1 + b * NODE] for a, b in compress(self._spans, flags))
        links = (row for row in rows(facts.links, LINK) if facts.place_of(ord(row[1])) in kept)
        return facts._replace(
            sentences=CODED + "".join(compress(rows(facts.sentences, SENTENCE), flags)),
            nodes=CODED + "".join(nodes),
            links=CODED + "".join(links),
            files=[*compress(facts.files, flags)],
            lines=[*compress(facts.lines, flags)],
            numbers=[*compress(facts.numbers, flags)],
        )


def _is_searchable(facts: Facts) -> bool:
    return all(
        t.startswith(CODED) for t in (facts.shapes, facts.sentences, facts.nodes, facts.links)
    )


def selected(facts: Facts, alternatives: Sequence[Sequence[Requirement]]) -> Facts:
    """At least the sentences that meet all requirements of one of the alternatives."""
    if not (all(alternatives) and _is_searchable(facts)):
        return facts
    shard = _Shard(facts)
    return shard.only(
        set().union(*(set.intersection(*map(shard.meeting, a)) for a in alternatives))
    )


def with_labels(choices: Sequence[Collection[str]], facts: Facts) -> Facts:
    """At least the sentences that have, of each choice, one as a tag, a category or a word."""
    if not (choices and _is_searchable(facts)):
        return facts
    shard = _Shard(facts)
    found = (shard.with_shape(choice, ()) | shard.with_text(_FORM, choice) for choice in choices)
    return shard.only(set.intersection(*found))
