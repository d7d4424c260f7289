"""Labels that the relation finder, having learned from other sentences, is sure are wrong.

It runs the labelling grammar on the annotated dependents of every word. In phrase structure a
phrase stands for the head and its daughters for the dependents, so no head table is needed.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from arbolog.automata.samples import families
from arbolog.model.sentence import Node, Sentence
from arbolog.relations.labelling import Dependent, Frame, Labeller, likeliest
from arbolog.suspects.evidence import Evidence, Place

_FOLDS = 3
_FEWEST_FRAMES = 200
#: For each fold. More would cost time and add little.
_MOST_FRAMES = 60_000
_SHAPING_SAMPLES = 600
_SURE = 0.9
#: The proposal must have been seen this often with such a head and dependent.
_FEWEST_SIGHTINGS = 10
#: The strength is one half where the annotated label has this probability.
_EVEN = 0.002


class _Case(NamedTuple):
    sentence: int
    members: list[Node]
    frame: Frame


def relation_disagreements(sentences: Sequence[Sentence]) -> Iterator[Evidence]:
    cases = [case for at, sentence in enumerate(sentences) for case in _cases(at, sentence)]
    if len(cases) < _FEWEST_FRAMES:
        return
    examples = _Examples(cases)
    # Where each tag only ever has one label, there is nothing to disagree with.
    doubtful = [case for case in cases if examples.has_choice(case.frame)]
    found: list[Evidence] = []
    for fold in range(_FOLDS):
        others = [case.frame for case in cases if case.sentence % _FOLDS != fold]
        if not others or not doubtful:
            continue
        labeller = Labeller.trained(others[:: len(others) // _MOST_FRAMES + 1], _SHAPING_SAMPLES)
        for case in doubtful:
            if case.sentence % _FOLDS == fold and case.frame.side in labeller.automata:
                found += _disagreements(labeller, case, examples)
    yield from sorted(found)


def _cases(number: int, sentence: Sentence) -> Iterator[_Case]:
    filled = [family for family in families(sentence) if family.members]
    # What a dependent itself governs, such as its preposition, tells most about its relation.
    openers: dict[str, Node] = {}
    outlines: dict[str, str] = {}
    for head, side, members in filled:
        if side != "right":
            openers[head.id] = members[-1 if side == "left" else 0]
        outlines[head.id] = outlines.get(head.id, "") + " ".join([n.tag for n in members[:3]]) + "|"
    for head, side, members in filled:
        governor = (head.form or next((n.form for n in members if n.form), "")).lower()
        dependents = []
        for node in members:
            opener = openers[node.id].form.lower() if node.id in openers else ""
            shape = outlines.get(node.id, "")
            clues = (node.form.lower() or shape, governor, opener, f"{node.morph} {shape}")
            dependents.append(Dependent(node.tag, clues))
        relations = tuple([node.edge for node in members])
        yield _Case(number, members, Frame(side, head.tag, tuple(dependents), relations))


class _Examples:
    """How often, and where, a tag has each label under each kind of head."""

    def __init__(self, cases: list[_Case]) -> None:
        self.places: defaultdict[tuple[str, str, str], list[tuple[int, Node]]] = defaultdict(list)
        for number, members, frame in cases:
            name = frame.name
            for node in members:
                self.places[name, node.tag, node.edge].append((number, node))
        labels = Counter((name, tag) for name, tag, _ in self.places)
        self.varying = {pair for pair, count in labels.items() if count > 1}

    def has_choice(self, frame: Frame) -> bool:
        name = frame.name
        return any((name, item.tag) in self.varying for item in frame.dependents)

    def nearest(self, name: str, node: Node, label: str, sentence: int) -> tuple[Place, ...]:
        """Up to three from other sentences, those with the same word first."""
        others = [pair for pair in self.places[name, node.tag, label][:500] if pair[0] != sentence]
        others.sort(key=lambda pair: pair[1].form != node.form)
        return tuple(Place(number, other.id) for number, other in others[:3])


def _disagreements(labeller: Labeller, case: _Case, examples: _Examples) -> Iterator[Evidence]:
    frame = case.frame
    for node, belief in zip(case.members, labeller.beliefs(frame), strict=True):
        label = likeliest(belief)
        if label == node.edge or belief[label] < _SURE:
            continue
        usual = len(examples.places[frame.name, node.tag, label])
        if usual < _FEWEST_SIGHTINGS:
            continue
        # The finder weighs only a tag's commonest labels; any other is as likely as it is frequent.
        alike = len(examples.places[frame.name, node.tag, node.edge]) - 1
        chance = belief.get(node.edge, (alike + 0.1) / usual)
        strength = belief[label] * _EVEN / (_EVEN + chance)
        where = "in" if frame.side == "daughters" else f"to the {frame.side} of"
        why = (
            f"for this {node.tag} {where} {frame.head}, the other sentences predict "
            f"{label or 'no label'} ({min(belief[label], 0.99):.0%}), not {node.edge or 'none'}"
        )
        counter_examples = examples.nearest(frame.name, node, label, case.sentence)
        yield Evidence(
            Place(case.sentence, node.id), "edge", label, strength, why, counter_examples
        )
