"""Leaving out the sentences in which a rule can find nothing: loading is most of its cost."""

from collections.abc import Sequence
from itertools import accumulate, compress, pairwise
from typing import NamedTuple

from arbolog.engine.encoding import CODED, LINK, NODE, SENTENCE, SHAPE, Facts


class Requirement(NamedTuple):
    """The labels of one node; "" for any."""

    tag: str
    edge: str
    form: str
    lemma: str


def selected(facts: Facts, alternatives: Sequence[Sequence[Requirement]]) -> Facts:
    """At least the sentences that meet all requirements of an alternative, with their numbers."""
    tables = (facts.shapes, facts.sentences, facts.nodes, facts.links)
    if not (all(alternatives) and all(table.startswith(CODED) for table in tables)):
        return facts
    shapes, sentences, nodes, links = (table[1:] for table in tables)
    atoms = facts.atoms.split(facts.separator)
    ends = list(accumulate(map(ord, sentences[::SENTENCE]), initial=0))
    spans = list(pairwise(ends))

    def code(text: str) -> str:
        return chr(atoms.index(text) + 1 if text in atoms else 0)

    def having(column: int, codes: set[str]) -> set[int]:
        cells = nodes[column::NODE]
        return {at for at, (a, b) in enumerate(spans) if codes and not codes.isdisjoint(cells[a:b])}

    def meeting(wanted: Requirement) -> set[int]:
        tag, edge = (text and code(text) for text in wanted[:2])
        labels = enumerate(zip(shapes[1::SHAPE], shapes[2::SHAPE], strict=True), 1)
        fitting = {chr(at) for at, own in labels if tag in ("", own[0]) and edge in ("", own[1])}
        texts = ((2, wanted.form), (3, wanted.lemma))
        return having(0, fitting).intersection(*(having(c, {code(t)}) for c, t in texts if t))

    kept = set().union(*(set.intersection(*map(meeting, each)) for each in alternatives))
    flags = [at in kept for at in range(len(spans))]
    link_rows = (links[at : at + LINK] for at in range(0, len(links), LINK))
    return facts._replace(
        sentences=CODED + "".join(sentences[at * SENTENCE :][:SENTENCE] for at in sorted(kept)),
        nodes=CODED + "".join(nodes[a * NODE : b * NODE] for a, b in compress(spans, flags)),
        links=CODED + "".join(row for row in link_rows if facts.place_of(ord(row[1])) in kept),
        files=[*compress(facts.files, flags)],
        lines=[*compress(facts.lines, flags)],
        numbers=[*compress(facts.numbers, flags)],
    )
