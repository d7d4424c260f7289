"""Labels that the relation finder, having learned from other sentences, is sure are wrong.

It runs the labelling grammar on the annotated dependents of every word. In phrase structure a
phrase stands for the head and its daughters for the dependents, so no head table is needed.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence

from arbolog.learning.automata.samples import Family, families
from arbolog.learning.relations.labelling import Dependent, Frame, Labeller, likeliest
from arbolog.model.sentence import Node, Sentence
from arbolog.suspects.evidence import Evidence, Place

_FOLDS = 3
#: These two are for each head tag and side. More would cost time and add little.
_FEWEST_FRAMES = 50
_MOST_FRAMES = 8000
_SHAPING_SAMPLES = 600
_SURE = 0.9
#: The proposal must have been seen this often with such a head and dependent.
_FEWEST_SIGHTINGS = 10
#: The strength is one half where the annotated label has this probability.
_EVEN = 0.002
#: A label that so many of its tag have under this head is not worth the time to doubt.
_SAFE_SHARE = 0.7

#: A family, after the number of its sentence.
_Case = tuple[int, Family]
#: Where each tag has each label.
_Examples = defaultdict[tuple[str, str], list[tuple[int, Node]]]


def relation_disagreements(sentences: Sequence[Sentence]) -> Iterator[Evidence]:
    groups: defaultdict[tuple[str, str], list[_Case]] = defaultdict(list)
    # By the identity of a head: its first family that is not empty.
    below: dict[int, Family] = {}
    for number, sentence in enumerate(sentences):
        for family in families(sentence):
            if family.members:
                groups[family.side, family.head.tag].append((number, family))
                below.setdefault(id(family.head), family)
    found: list[Evidence] = []
    for cases in groups.values():
        if len(cases) >= _FEWEST_FRAMES:
            found += _cross_validated(cases, below)
    yield from sorted(found)


def _cross_validated(cases: list[_Case], below: dict[int, Family]) -> Iterator[Evidence]:
    """For the families of one head tag and side."""
    examples: _Examples = defaultdict(list)
    tags: Counter[str] = Counter()
    for number, family in cases:
        for node in family.members:
            examples[node.tag, node.edge].append((number, node))
    for (tag, _), places in examples.items():
        tags[tag] += len(places)
    doubtful = {
        id(node)
        for (tag, _), places in examples.items()
        if len(places) < _SAFE_SHARE * tags[tag]
        for _, node in places
    }
    tested = [case for case in cases if not doubtful.isdisjoint(map(id, case[1].members))]
    if not tested:
        return
    sample = cases[:: len(cases) // _MOST_FRAMES + 1]
    frames = [(number % _FOLDS, _frame(family, below)) for number, family in sample]
    for fold in range(_FOLDS):
        if others := [frame for own, frame in frames if own != fold]:
            labeller = Labeller.trained(others, _SHAPING_SAMPLES, unknown_heads=False)
            for number, family in tested:
                if number % _FOLDS == fold:
                    frame = _frame(family, below)
                    safe = {at for at, n in enumerate(family.members) if id(n) not in doubtful}
                    beliefs = zip(family.members, labeller.beliefs(frame, safe), strict=True)
                    yield from _disagreements(beliefs, number, frame, examples)


def _frame(family: Family, below: dict[int, Family]) -> Frame:
    head, side, members = family
    governor = (head.form or next((n.form for n in members if n.form), "")).lower()
    dependents = []
    for node in members:
        opener = shape = ""
        # What a dependent itself governs, such as its preposition, tells most about its relation.
        if own := below.get(id(node)):
            opener = own.members[-1 if own.side == "left" else 0].form.lower()
            shape = " ".join([own.side, *(member.tag for member in own.members[:3])])
        clues = (node.form.lower() or shape, governor, opener, f"{node.morph} {shape}")
        dependents.append(Dependent(node.tag, clues))
    return Frame(side, head.tag, tuple(dependents), tuple([node.edge for node in members]))


def _nearest(places: list[tuple[int, Node]], node: Node, sentence: int) -> tuple[Place, ...]:
    """Up to three from other sentences, those with the same word first."""
    others = [pair for pair in places[:500] if pair[0] != sentence]
    others.sort(key=lambda pair: pair[1].form != node.form)
    return tuple(Place(number, other.id) for number, other in others[:3])


def _disagreements(
    beliefs: Iterable[tuple[Node, dict[str, float]]], number: int, frame: Frame, examples: _Examples
) -> Iterator[Evidence]:
    for node, belief in beliefs:
        label = likeliest(belief)
        if label == node.edge or belief[label] < _SURE:
            continue
        commoner = len(examples[node.tag, label])
        if commoner < _FEWEST_SIGHTINGS:
            continue
        # The finder weighs only a tag's commonest labels; any other is as likely as it is frequent.
        alike = len(examples[node.tag, node.edge]) - 1
        chance = belief.get(node.edge, (alike + 0.1) / commoner)
        strength = belief[label] * _EVEN / (_EVEN + chance)
        where = "in" if frame.side == "daughters" else f"to the {frame.side} of"
        why = (
            f"for this {node.tag} {where} {frame.head}, the other sentences predict "
            f"{label or 'no label'} ({min(belief[label], 0.99):.0%}), not {node.edge or 'none'}"
        )
        counter_examples = _nearest(examples[node.tag, label], node, number)
        yield Evidence(Place(number, node.id), "edge", label, strength, why, counter_examples)
