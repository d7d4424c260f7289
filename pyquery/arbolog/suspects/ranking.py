"""One ranking over all the evidence."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from math import prod
from typing import NamedTuple

from arbolog.suspects.evidence import Evidence, Place
from arbolog.suspects.table import NONE, Table

#: An error makes the nodes around it look odd too.
_BESIDE_A_STRONGER = 0.6
#: Punctuation is attached by convention, and its errors matter least.
_PUNCTUATION = 0.5


class Suspect(NamedTuple):
    row: int
    score: float
    #: The strongest evidence of each signal for the likeliest correction, by signal.
    reasons: dict[str, Evidence]


def _either(strengths: Iterable[float]) -> float:
    return 1 - prod(1 - strength for strength in strengths)


def ranked(table: Table, signals: Mapping[str, Iterable[Evidence]]) -> list[Suspect]:
    """Each suspect node once, the likeliest error first."""
    against: dict[Place, dict[object, dict[str, Evidence]]] = defaultdict(lambda: defaultdict(dict))
    for signal, found in signals.items():
        for evidence in sorted(found, key=lambda evidence: evidence.strength):
            correction = evidence.field, evidence.proposal, evidence.actions
            against[evidence.place][correction][signal] = evidence
    suspects = {}
    for place, corrections in against.items():
        options = [(_either(e.strength for e in r.values()), r) for r in corrections.values()]
        _, reasons = max(options, key=lambda option: option[0])
        row = table.row(place)
        score = _either(strength for strength, _ in options)
        score *= _PUNCTUATION if table.is_punctuation[row] else 1
        strongest_first = sorted(reasons.items(), key=lambda pair: -pair[1].strength)
        suspects[row] = Suspect(row, score, dict(strongest_first))
    overshadowed = {
        min(suspects[row], suspects[up], key=lambda suspect: suspect.score).row
        for row in suspects
        if (up := int(table.parent[row])) != NONE and up in suspects
    }
    for row in overshadowed:
        suspects[row] = suspects[row]._replace(score=suspects[row].score * _BESIDE_A_STRONGER)
    return sorted(suspects.values(), key=lambda suspect: (-suspect.score, suspect.row))
