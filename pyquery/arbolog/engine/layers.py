"""Which kinds of annotation a sentence has, and so which rules can judge it."""

from itertools import compress
from operator import attrgetter

from arbolog.engine.schemes import has_head_table
from arbolog.model.sentence import Sentence

LAYERS = ("tags", "lemmas", "morphology", "labels", "phrases", "heads", "dependencies")
_TAG, _LEMMA, _MORPH, _EDGE, _PARENT = map(attrgetter, ("tag", "lemma", "morph", "edge", "parent"))


def tables_of(sentence: Sentence) -> str:
    return sentence.tables or sentence.scheme


def layers(sentence: Sentence) -> tuple[str, ...]:
    terminals = sentence.terminals
    parsed = bool(sentence.phrases) or _is_one_word(sentence)
    present = (
        any(map(_TAG, terminals)),
        any(map(_LEMMA, terminals)),
        any(map(_MORPH, terminals)),
        any(map(_EDGE, sentence.nodes)) or (parsed and not sentence.phrases),
        parsed,
        parsed and has_head_table(tables_of(sentence)),
        sentence.dependency and any(map(_PARENT, terminals)),
    )
    return tuple(compress(LAYERS, present))


def _is_one_word(sentence: Sentence) -> bool:
    """Such a sentence is fully annotated without any phrase or edge."""
    content = (word for word in sentence.terminals if any(map(str.isalnum, word.form)))
    return not sentence.dependency and sum(1 for _ in content) <= 1
