"""`verbgroups tag`: the groups of each sentence, from its words and tags."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, cast

from arbolog.engine import bridge, facts
from arbolog.engine.values import decode
from arbolog.model.sentence import Node, Sentence
from arbolog.model.tree import Tree

_TAGGING = "bridge/verb_groups"


class VerbGroup(NamedTuple):
    words: list[Node]
    main_verb: Node
    lemma: str
    tag: str
    categories: dict[str, object]


@dataclass(frozen=True)
class Tagging:
    rules: str = "cs"
    #: Any of `lexicon`, `prune` and `induced`; see `pl/verbgroups/words.pl`.
    options: tuple[str, ...] = ("prune", "induced")
    cache_key = ""

    def load_rules(self) -> None:
        bridge.call(_TAGGING, "choose_rules", self.rules)

    def __call__(self, sentences: list[Sentence]) -> list[tuple[Sentence, list[VerbGroup]]]:
        self.load_rules()
        facts.load([facts.encode(Tree(_without_tree(sentence)) for sentence in sentences)])
        answers = cast("Iterator[list[Any]]", decode(bridge.call(_TAGGING, "tag", *self.options)))
        return [
            (replace(sentence, lint=None), [_group(sentence.words, *fields) for fields in groups])
            for sentence, groups in zip(sentences, answers, strict=True)
        ]


def _without_tree(sentence: Sentence) -> Sentence:
    words = [replace(word, parent="", edge="", secondary=()) for word in sentence.words]
    if not sentence.dependency:
        words = [replace(word, xpos=word.xpos or word.tag) for word in words]
    return Sentence(sentence.id, words, dependency=True)


def _group(
    words: list[Node], places: list[int], main: int, lemma: str, tag: str, pairs: list[Any]
) -> VerbGroup:
    return VerbGroup(
        [words[place - 1] for place in places], words[main - 1], lemma, tag, dict(pairs)
    )
