"""What a format cannot hold, found by reading back what was written."""

from collections import Counter

from arbolog.model.features import features
from arbolog.model.sentence import Node, Sentence
from arbolog.model.tree import Tree

_FIELDS = {
    "form": "word forms",
    "lemma": "lemmas",
    "tag": "tags and categories",
    "xpos": "language-specific tags",
    "edge": "edge labels",
}


def losses(original: Sentence, reread: Sentence) -> Counter[str]:
    """How many values of each kind did not come back as they were."""
    lost: Counter[str] = Counter()
    lost["manual heads"] = len(original.manual_heads)
    lost["comments"] = len(set(original.comments) - set(reread.comments))
    lost.update(f"sentence attribute {name}" for name in _missing(original, reread))
    if reread.fatal_fault:
        lost["whole trees"] = 1
        return +lost
    pairs = _counterparts(original, reread)
    lost["empty elements"] = sum(n.kind == "empty" and n.id not in pairs for n in original.nodes)
    lost["phrases"] = sum(phrase.id not in pairs for phrase in original.phrases)
    for node in original.nodes:
        if other := pairs.get(node.id):
            lost.update(_node_losses(node, other, pairs))
    return +lost


def _missing(original: Node | Sentence, reread: Node | Sentence) -> list[str]:
    return [k for k, value in original.attributes.items() if reread.attributes.get(k) != value]


def _counterparts(original: Sentence, reread: Sentence) -> dict[str, Node]:
    sides = [(Tree(original).order, Tree(reread).order), (original.terminals, reread.terminals)]
    for before, after in [*sides, (original.words, reread.words)]:
        if len(before) == len(after):
            return {node.id: other for node, other in zip(before, after, strict=True)}
    return {}


def _node_losses(node: Node, other: Node, pairs: dict[str, Node]) -> list[str]:
    lost = [f"attribute {name}" for name in _missing(node, other)]
    for field, description in _FIELDS.items():
        if getattr(node, field) not in ("", getattr(other, field)):
            lost.append(description)
    if node.kind != other.kind:
        lost.append("empty elements (written as words)")
    if len(features(other.morph)) < len(features(node.morph)):
        lost.append("morphology")
    kept = set(other.secondary)
    for label, parent in node.secondary:
        if (label, pairs[parent].id if parent in pairs else parent) not in kept:
            lost.append("secondary edges")
    return lost
