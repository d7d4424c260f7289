"""Which sentences this process's Prolog holds."""

from collections.abc import Iterable

from arbolog.engine import bridge
from arbolog.engine.encoding import Facts, encode, encode_sentences
from arbolog.model.sentence import Sentence

__all__ = ["Facts", "add", "encode", "encode_sentences", "load", "replace"]

_LOADING = "store/loading"


def load(shards: Iterable[Facts]) -> None:
    """Make these shards, and no others, the loaded corpus."""
    bridge.call(_LOADING, "clear")
    for facts in shards:
        add(facts)


def add(facts: Facts) -> None:
    bridge.call(_LOADING, "load_shard", *facts.arguments)


def replace(sentence: Sentence) -> None:
    """Put a corrected sentence in place of the loaded one. Its answers now come last."""
    bridge.call(_LOADING, "remove_sentence", sentence.file, str(sentence.line), sentence.id)
    add(encode_sentences([sentence]))
