"""Which kinds of annotation a sentence has."""

from arbolog.model.sentence import Sentence

LAYERS = ("tags", "lemmas", "morphology", "labels", "phrases", "dependencies")


def layers(sentence: Sentence) -> list[str]:
    terminals = sentence.terminals
    present = (
        any(node.tag for node in terminals),
        any(node.lemma for node in terminals),
        any(node.morph for node in terminals),
        any(node.edge for node in sentence.nodes),
        bool(sentence.phrases),
        sentence.dependency and any(node.parent for node in terminals),
    )
    return [layer for layer, found in zip(LAYERS, present, strict=True) if found]
