"""Writing dependency trees as columns."""

import re
from collections.abc import Iterable

from arbolog.model.features import features
from arbolog.model.sentence import ROOT, Node, Sentence

NONE = "_"
_UNIVERSAL_VALUES = {
    "Sg": "Sing", "Pl": "Plur", "Comp": "Cmp", "Subj": "Sub", "Konj": "Sub", "Akk": "Acc",
    "Psp": "Part", "Infzu": "Inf",
}  # fmt: skip


def numbering(sentence: Sentence) -> dict[str, str]:
    """Ids as the columns need them: words from 1, and an empty node after word 5 as 5.1."""
    numbers = {"": NONE, ROOT: "0"}
    words = empties = 0
    for node in sentence.terminals:
        words, empties = (words + 1, 0) if node.kind == "word" else (words, empties + 1)
        numbers[node.id] = f"{words}.{empties}" if empties else str(words)
    return numbers


def _line(fields: Iterable[str]) -> str:
    return "\t".join(re.sub(r"[\t\r\n]", " ", field) or NONE for field in fields) + "\n"


def _universal_features(morph: str) -> str:
    if "=" in morph:
        return morph
    grouped: dict[str, list[str]] = {}
    for name, value in features(morph):
        name = "VerbForm" if name == "verbform" else name.capitalize()
        grouped.setdefault(name, []).append(_UNIVERSAL_VALUES.get(value, value))
    return "|".join(f"{name}={','.join(grouped[name])}" for name in sorted(grouped, key=str.lower))


def _named_features(morph: str) -> str:
    if "=" in morph or "|" in morph:
        return morph
    return "|".join(
        value if name == "other" else f"{name}={value}" for name, value in features(morph)
    )


def _conllu_line(node: Node, numbers: dict[str, str]) -> str:
    links = sorted(
        node.secondary, key=lambda link: tuple(map(int, numbers[link.parent].split(".")))
    )
    deps = "|".join(f"{numbers[link.parent]}:{link.label}" for link in links)
    misc = "|".join(f"{name}={value}" for name, value in node.attributes.items())
    morph = _universal_features(node.morph)
    labels = (node.form, node.lemma, node.tag, node.xpos, morph)
    return _line((numbers[node.id], *labels, numbers[node.parent], node.edge, deps, misc))


def write_conllu(sentence: Sentence) -> str:
    numbers = numbering(sentence)
    head = _line([f"# sent_id = {sentence.id}"]) + _line([f"# text = {sentence.text}"])
    return head + "".join(_conllu_line(node, numbers) for node in sentence.terminals) + "\n"


def write_conllx(sentence: Sentence) -> str:
    numbers = numbering(sentence)
    rows = (
        (numbers[w.id], w.form, w.lemma, w.tag, w.xpos or w.tag, _named_features(w.morph),
         numbers[w.parent], w.edge, NONE, NONE)
        for w in sentence.words
    )  # fmt: skip
    return "".join(map(_line, rows)) + "\n"


def write_conll09(sentence: Sentence) -> str:
    numbers = numbering(sentence)
    rows = (
        (numbers[w.id], w.form, w.lemma, NONE, w.xpos or w.tag, NONE, _named_features(w.morph),
         NONE, numbers[w.parent], NONE, w.edge, NONE, NONE, NONE)
        for w in sentence.words
    )  # fmt: skip
    return "".join(map(_line, rows)) + "\n"
