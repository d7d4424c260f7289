"""Sequences of dependents or daughters that the treebank's own automata find improbable."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from math import exp, log
from typing import Literal, NamedTuple

from arbolog.learning.automata.automaton import END, Automaton, Symbols
from arbolog.learning.automata.samples import families
from arbolog.learning.automata.tuning import learn
from arbolog.model.sentence import Node, Sentence
from arbolog.suspects.evidence import Evidence, Place

_Field = Literal["tag", "edge"]
_FIELDS: tuple[_Field, ...] = ("tag", "edge")

#: With fewer samples than this, nothing is rare enough to be suspect.
_FEWEST_SAMPLES = 100
#: A sequence that is seen more often is taken to be meant.
_MOST_SIGHTINGS = 5
#: A step is improbable below this chance.
_IMPROBABLE = 0.01
_SHAPING_SAMPLES = 1000
_REPLACEMENTS = 8
#: The log odds, before any evidence, that a value is a slip for one particular other.
_PRIOR = log(0.001)
#: Automata take steps to be independent, which overstates the odds.
_TEMPER = 0.6
_WEAKEST = 0.2


class _Sighting(NamedTuple):
    sentence: int
    members: list[Node]


@dataclass
class _Lexicon:
    """What a node's own content says about its tag or label."""

    by_clue: defaultdict[str, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))
    totals: Counter[str] = field(default_factory=Counter)

    def log_likelihood(self, clue: str, value: str, own: int) -> float:
        """Of the clue given the value, up to a constant, without the node's `own` sighting."""
        return log((self.by_clue[clue][value] - own) / self.totals[value] + 1 / self.totals[END])


def improbable_sequences(sentences: Sequence[Sentence]) -> Iterator[Evidence]:
    """At most one piece of evidence for each node and field, in the order of the corpus."""
    groups: defaultdict[tuple[str, str], list[_Sighting]] = defaultdict(list)
    # A phrase's counterpart of a word's form: the tags that it begins and ends with.
    outlines: dict[int, str] = {}
    for number, sentence in enumerate(sentences):
        for head, side, members in families(sentence):
            groups[head.tag, side].append(_Sighting(number, members))
            if side == "daughters" and members:
                outlines[id(head)] = f"{members[0].tag} {members[-1].tag}"
    best: dict[tuple[Place, str], Evidence] = {}
    for name in _FIELDS:
        judge = _Judge(name, outlines, groups)
        for (head_tag, where), sightings in groups.items():
            if len(sightings) >= _FEWEST_SAMPLES:
                for evidence in judge.suspects(head_tag, where, sightings):
                    key = evidence.place, name
                    if key not in best or evidence.strength > best[key].strength:
                        best[key] = evidence
    return (best[key] for key in sorted(best))


class _Judge:
    def __init__(
        self, name: _Field, outlines: dict[int, str], groups: dict[tuple[str, str], list[_Sighting]]
    ) -> None:
        self.field = name
        self.outlines = outlines
        self.lexicon = _Lexicon()
        nodes = [node for group in groups.values() for _, members in group for node in members]
        clues = map(self._clue, nodes) if name == "tag" else [node.tag for node in nodes]
        pairs = Counter(zip(clues, self._values(nodes), strict=True))
        for (clue, value), times in pairs.items():
            self.lexicon.by_clue[clue][value] = times
            self.lexicon.totals[value] += times
        self.lexicon.totals[END] = len(nodes)
        self.kinds = {(node.kind, node.tag) for node in nodes} if name == "tag" else set()

    def _values(self, nodes: list[Node]) -> Symbols:
        return tuple([n.tag for n in nodes] if self.field == "tag" else [n.edge for n in nodes])

    def _clue(self, node: Node) -> str:
        if self.field == "edge":
            return node.tag
        return node.form.lower() or self.outlines.get(id(node), "")

    def suspects(self, head: str, side: str, sightings: list[_Sighting]) -> Iterator[Evidence]:
        seen: defaultdict[Symbols, list[_Sighting]] = defaultdict(list)
        for sighting in sightings:
            seen[self._values(sighting.members)].append(sighting)
        if len({symbol for symbols in seen for symbol in symbols}) < 2:
            return
        automaton = learn({s: len(places) for s, places in seen.items()}, _SHAPING_SAMPLES)
        commoner = [sorted(row, key=lambda s: -row[s])[:_REPLACEMENTS] for row in automaton.counts]
        contexts: defaultdict[Symbols, list[tuple[Symbols, int]]] = defaultdict(list)
        for symbols in sorted(seen, key=lambda symbols: -len(seen[symbols])):
            for at in range(len(symbols)):
                contexts[_context(symbols, at)].append((symbols, at))
        for symbols, places in seen.items():
            if len(places) > _MOST_SIGHTINGS:
                continue
            repairs = list(_repairs(automaton, commoner, symbols, len(places)))
            for number, members in places if repairs else ():
                odds, at, value = max(
                    (self._log_odds(members[at], symbols[at], value, gain), at, value)
                    for at, value, gain in repairs
                )
                strength = 1 / (1 + exp(min(-_TEMPER * odds, 50)))
                if strength < _WEAKEST:
                    continue
                repaired = (*symbols[:at], value, *symbols[at + 1 :])
                alike = [(repaired, at)] if repaired in seen else contexts[_context(repaired, at)]
                examples = (
                    Place(other.sentence, other.members[position].id)
                    for sequence, position in alike
                    for other in seen[sequence]
                    if other.sentence != number
                )
                why = _why(head, side, symbols, at, value, len(places), len(seen.get(repaired, ())))
                place = Place(number, members[at].id)
                yield Evidence(place, self.field, value, strength, why, tuple(islice(examples, 3)))

    def _log_odds(self, node: Node, annotated: str, value: str, gain: float) -> float:
        if self.field == "tag" and (node.kind, value) not in self.kinds:
            return -float("inf")  # A word cannot be given a phrase's category.
        clue, likelihood = self._clue(node), self.lexicon.log_likelihood
        return _PRIOR + gain + likelihood(clue, value, 0) - likelihood(clue, annotated, 1)


def _repairs(
    automaton: Automaton, commoner: list[list[str]], symbols: Symbols, times: int
) -> Iterator[tuple[int, str, float]]:
    """Replacements at or before the weakest step, each with the log probability that it gains.

    Every sighting of the sequence is taken out of the counts, so it cannot vouch for itself.
    """
    path = list(automaton.path(symbols))
    own = Counter(path)

    def chances(sequence: Symbols) -> list[float]:
        steps = automaton.path(sequence)
        return [automaton.chance(*step, times * own.get(step, 0)) for step in steps]

    annotated = chances(symbols)
    if (least := min(annotated)) >= _IMPROBABLE:
        return
    weakest, before = annotated.index(least), sum(map(log, annotated))
    for at in range(max(weakest - 1, 0), min(weakest + 1, len(symbols))):
        for value in commoner[path[at][0]]:
            if value not in (END, symbols[at]):
                gain = sum(map(log, chances((*symbols[:at], value, *symbols[at + 1 :])))) - before
                if gain > 1:
                    yield at, value, gain


def _context(symbols: Symbols, at: int) -> Symbols:
    return (END, *symbols, END)[at : at + 3]


def _why(
    head: str, side: str, symbols: Symbols, at: int, value: str, rare: int, commoner: int
) -> str:
    shown = [f"[{s or '–'}]" if n == at else s or "–" for n, s in enumerate(symbols)]
    shown = ["…"] * (at > 3) + shown[max(at - 3, 0) : at + 4] + ["…"] * (len(shown) > at + 4)
    sequence = " ".join(shown[::-1] if side == "left" else shown)
    where = f"in {head}" if side == "daughters" else f"to the {side} of {head}"
    instead = f"with {value}" if value else "without that label"
    verdict = f"it is seen {_times(commoner)}" if commoner > rare else "it would be more regular"
    return f"{sequence} {where} is improbable (seen {_times(rare)}); {instead} {verdict}"


def _times(count: int) -> str:
    return {1: "once", 2: "twice"}.get(count, f"{count:,} times")
