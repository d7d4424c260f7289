"""`verbgroups tag`: the groups of each sentence, from its words and tags."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, cast

from arbolog.engine import bridge, facts
from arbolog.engine.values import decode
from arbolog.model.sentence import Node, Sentence
from arbolog.model.tree import Tree

_TAGGING = "bridge/verb_groups"
LANGUAGES = {"cs": "Czech", "de": "German", "en": "English"}


class VerbGroup(NamedTuple):
    words: list[Node]
    main_verb: Node
    lemma: str
    tag: str
    categories: dict[str, object]


class Tagged(NamedTuple):
    sentence: Sentence
    groups: list[VerbGroup]
    rules: str
    #: Why these rules: `given`, or the file's `tags` or `words`, or `nothing`.
    evidence: str


@dataclass(frozen=True)
class Tagging:
    #: A language or a file. Without one, each file gets the shipped rules that fit it.
    rules: str = ""
    #: Any of `lexicon`, `prune` and `induced`; see `pl/verbgroups/words.pl`.
    options: tuple[str, ...] = ("prune", "induced")
    cache_key = ""

    def load_rules(self) -> None:
        if self.rules:
            bridge.call(_TAGGING, "choose_rules", self.rules)

    def __call__(self, sentences: list[Sentence]) -> list[Tagged]:
        facts.load([facts.encode(Tree(_without_tree(sentence)) for sentence in sentences)])
        cells = bridge.call(_TAGGING, "tag", self.rules, *self.options)
        answers = cast("Iterator[list[Any]]", decode(cells))
        return [
            Tagged(replace(each, lint=None), [_group(each.words, *x) for x in groups], rules, why)
            for each, (rules, why, groups) in zip(sentences, answers, strict=True)
        ]


def _without_tree(sentence: Sentence) -> Sentence:
    words = [replace(word, parent="", edge="", secondary=()) for word in sentence.words]
    if not sentence.dependency:
        words = [replace(word, xpos=word.xpos or word.tag) for word in words]
    return Sentence(sentence.id, words, dependency=True, file=sentence.file)


def _group(
    words: list[Node], places: list[int], main: int, lemma: str, tag: str, pairs: list[Any]
) -> VerbGroup:
    return VerbGroup(
        [words[place - 1] for place in places], words[main - 1], lemma, tag, dict(pairs)
    )
