"""Which kinds of annotation a sentence has, and so which rules can judge it."""

from functools import cache

from arbolog.engine.library import prolog_folder
from arbolog.model.sentence import Sentence

LAYERS = ("tags", "lemmas", "morphology", "labels", "phrases", "heads", "dependencies")


@cache
def has_head_table(scheme: str) -> bool:
    return scheme.endswith(".pl") or (prolog_folder() / "schemes" / f"{scheme}.pl").is_file()


def tables_of(sentence: Sentence) -> str:
    return sentence.tables or sentence.scheme


def layers(sentence: Sentence) -> list[str]:
    terminals = sentence.terminals
    parsed = bool(sentence.phrases) or _is_one_word(sentence)
    present = (
        any(node.tag for node in terminals),
        any(node.lemma for node in terminals),
        any(node.morph for node in terminals),
        any(node.edge for node in sentence.nodes) or (parsed and not sentence.phrases),
        parsed,
        parsed and has_head_table(tables_of(sentence)),
        sentence.dependency and any(node.parent for node in terminals),
    )
    return [layer for layer, found in zip(LAYERS, present, strict=True) if found]


def _is_one_word(sentence: Sentence) -> bool:
    """Such a sentence is fully annotated without any phrase or edge."""
    content = (word for word in sentence.terminals if any(map(str.isalnum, word.form)))
    return not sentence.dependency and sum(1 for _ in content) <= 1
