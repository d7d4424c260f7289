"""Words of a dependency tree that would fit much better under another head."""

from collections.abc import Iterator

import numpy as np

from arbolog.learning.regression import cross_validated, doubt
from arbolog.suspects.evidence import LEAST_STRENGTH, Evidence
from arbolog.suspects.table import NONE, Column, Mask, Table, mixed

_OFFSETS = np.array([*range(-12, 0), *range(1, 9)])
_DEEPEST = 12
#: A slip has many heads to land on, so any one of them is not very plausible.
_PLAUSIBILITY = 0.2
#: Attachment turns on meaning, which the model cannot see, so it is never sure alone.
_TRUST = 0.7


class _Alternatives:
    """A word's own head comes first. The others are the words near it, but for those below it."""

    def __init__(self, table: Table) -> None:
        self._table = table
        self._start, self._end = np.tile(np.arange(len(table.parent)), (2, 1))
        for _ in range(_DEEPEST):
            np.minimum.at(self._start, table.parent, self._start)
            np.maximum.at(self._end, table.parent, self._end)
        self._punctuation = np.cumsum(table.is_punctuation)

    def heads(self, rows: Column) -> Column:
        t, own = self._table, rows[:, None]
        near = np.clip(own + _OFFSETS, NONE, len(t.parent) - 1)
        usable = t.is_word[near] & (t.sentence[near] == t.sentence[own]) & (near != t.parent[own])
        return np.hstack([t.parent[own], np.where(usable & ~self._is_above(own, near), near, NONE)])

    def _is_above(self, upper: Column, lower: Column) -> Mask:
        found: Mask = upper == lower
        for _ in range(_DEEPEST):
            lower = self._table.parent[lower]
            found |= upper == lower
        return found

    def features(self, rows: Column) -> Column:
        t, own, head = self._table, rows[:, None], self.heads(rows)
        distance = np.sign(head - own) * np.digitize(abs(head - own), [2, 3, 4, 6, 9])
        side, tag, edge, its_tag = head > own, t.tag[own], t.edge[own], t.tag[head]
        neighbour = np.where(side, t.next[self._end[own]], t.previous[self._start[own]])
        is_projective = self._is_above(head, neighbour)
        marks = np.minimum(abs(self._punctuation[head] - self._punctuation[own]), 2)
        templates = [
            (edge, distance),
            (edge, tag, its_tag, side),
            (edge, its_tag, distance),
            (edge, t.edge[head], side),
            (edge, t.edge[head], its_tag, is_projective),
            (edge, t.xpos[own], t.xpos[head], side),
            (edge, t.form[head], side),
            (edge, t.form[own], its_tag, distance),
            (t.form[own], t.form[head]),
            (edge, t.form[t.first_daughter[own]], its_tag),
            (edge, is_projective, head == neighbour, side),
            (edge, marks, its_tag, side),
            (edge, its_tag, t.tag[t.next[head]], side),
            (edge, its_tag, t.tag[t.previous[head]], side),
            (edge, t.morph[own] == t.morph[head], tag == its_tag),
        ]
        hashes = np.stack([mixed(at, *parts) for at, parts in enumerate(templates)], axis=2)
        # All that is no alternative has one feature, which the model learns to shun.
        hashes[head == NONE] = 0
        return hashes


def unexpected_heads(table: Table) -> Iterator[Evidence]:
    rows = np.flatnonzero(table.is_dependency & table.is_word & (table.parent != NONE))
    if not len(rows):
        return
    alternatives = _Alternatives(table)
    answers = np.zeros_like(table.parent)
    for batch, chances in cross_validated(rows, table.sentence, alternatives.features, answers, 0):
        best = chances.max(axis=1)
        heads = alternatives.heads(batch)[np.arange(len(batch)), chances.argmax(axis=1)]
        strengths = _TRUST * doubt(best, chances[:, 0], _PLAUSIBILITY)
        for at in np.flatnonzero((strengths >= LEAST_STRENGTH) & (heads != NONE)):
            if not table.is_below(heads[at], batch[at]):
                why = f"words in such a place have that head ({min(best[at], 0.99):.0%} likely)"
                proposal = table.nodes[heads[at]].id
                yield Evidence(
                    table.place(batch[at]), "parent", proposal, float(strengths[at]), why
                )
