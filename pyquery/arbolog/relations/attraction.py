"""What the words say about whether a chunk depends on the main verb: a logistic regression.

The automata see one head's dependents at a time; this sees the chunk's neighbours and the verb.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from math import exp, sqrt
from random import Random

from arbolog.relations.clauses import Clause

_PASSES = 2
_RATE = 0.15
_SMALLEST_WEIGHT = 0.03


def train(clauses: Sequence[Clause]) -> dict[str, float]:
    """The weight of each feature, by AdaGrad."""
    weights: dict[str, float] = {}
    squares: dict[str, float] = {}
    order, random = list(clauses), Random(0)
    for _ in range(_PASSES):
        random.shuffle(order)
        for clause in order:
            for at, features in _features(clause):
                odds = exp(max(-30, min(30, sum([weights.get(f, 0.0) for f in features]))))
                error = (clause.chunks[at].head == clause.verb) - odds / (1 + odds)
                if abs(error) > 0.01:
                    for feature in features:
                        squares[feature] = square = squares.get(feature, 0.2) + error * error
                        weights[feature] = weights.get(feature, 0.0) + _RATE * error / sqrt(square)
    return {f: round(weight, 3) for f, weight in weights.items() if abs(weight) > _SMALLEST_WEIGHT}


def log_odds(weights: dict[str, float], clause: Clause) -> dict[int, float]:
    return {at: sum(weights.get(f, 0.0) for f in features) for at, features in _features(clause)}


def _features(clause: Clause) -> Iterator[tuple[int, list[str]]]:
    tags = [*(chunk.tag for chunk in clause.chunks), "", ""]
    words = [*(chunk.form.lower() for chunk in clause.chunks), "", ""]
    verb = clause.verb
    for side, places in (("<", range(verb - 1, -1, -1)), (">", range(verb + 1, len(tags) - 2))):
        passed: Counter[str] = Counter()
        for distance, at in enumerate(places):
            tag, word, far = tags[at], words[at], distance.bit_length()
            before, after = tags[at - 1], tags[at + 1]
            features = [
                f"{tag} {far} {tags[verb]}",
                f"{word} {far}",
                f"{before} {tag} {after}",
                f"{tags[at - 2]} {before} {tag}",
                f"{tag} {after} {tags[at + 2]}",
                f"{word} {words[verb]}",
                f"{tag} {min(far, 2)} {words[verb]}",
                f"{words[at - 1]} {word}",
                f"{words[at - 1]} {tag}",
                f"{before} {word}",
                f"{word} {words[at + 1]}",
                f"{tag} {words[at + 1]}",
                f"{tag} {words[at - 2]} {before}",
                f"{tag} {min(at, 3)} {min(len(tags) - 3 - at, 3)}",
                f"{word} {tags[verb]} {tags[verb + 1]} {min(far, 3)}",
            ]
            named = [f"{side}{kind} {feature}" for kind, feature in enumerate(features)]
            yield at, named + [f"{side} {tag} {other} {min(n, 2)}" for other, n in passed.items()]
            passed[tag] += 1
