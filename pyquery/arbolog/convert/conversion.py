"""Sending sentences through the Prolog converter, and assembling its arcs."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple, cast

from arbolog.engine import bridge, facts
from arbolog.engine.layers import tables_of
from arbolog.errors import ArbologError
from arbolog.formats.base import Writer
from arbolog.formats.registry import format_named
from arbolog.model.sentence import ROOT, Link, Node, Sentence
from arbolog.model.tree import Tree

Ellipsis = Literal["resolve", "keep"]

_CONVERSION = "bridge/conversion"
EMPTY_FORM, EMPTY_TAG = "<empty>", "<EMPTY>"
_PROBLEMS = {
    "unheaded": "has no head",
    "multiple": "has more than one head",
    "unresolved": "has no daughter that can stand in for its elided verb",
}


class Remark(NamedTuple):
    """Something about one sentence that the user has to be told."""

    kind: Literal["refused", "guessed", "loose"]
    file: str
    line: int
    sentence: str
    text: str


@dataclass
class _Arcs:
    """A dependency tree. Nodes are places in `Tree.order`, from 1; an empty head is its phrase."""

    heads: dict[int, tuple[int, str]] = field(default_factory=dict)
    #: How many words precede each empty head.
    empties: dict[int, int] = field(default_factory=dict)
    loose: list[int] = field(default_factory=list)
    #: The nodes that have the default label.
    defaults: set[int] = field(default_factory=set)


@dataclass
class _Answer:
    problems: list[tuple[str, int, int, str]] = field(default_factory=list)
    trees: dict[str, _Arcs] = field(default_factory=dict)


@dataclass(frozen=True)
class Conversion:
    """Converts a shard, and writes it in the target format."""

    target: str = "conllu"
    ellipsis: Ellipsis = "resolve"
    fallback: bool = False
    #: chain, bush or prague, or "default" for the scheme's own.
    coordination: str = "default"
    #: A model from `relations train`, to replace default labels.
    relations: Path | None = None
    cache_key = ""

    def __call__(self, sentences: list[Sentence]) -> tuple[str, Counter[str], list[Remark]]:
        counts: Counter[str] = Counter()
        converted, remarks = self.convert(sentences, counts)
        write = cast(Writer, format_named(self.target).writer).write
        return "".join(map(write, converted)), counts, remarks

    def convert(
        self, sentences: list[Sentence], counts: Counter[str] | None = None
    ) -> tuple[list[Sentence], list[Remark]]:
        """Adds the converted sentences, their arcs and their default labels to `counts`."""
        if not sentences:
            return [], []
        upos = universal_tags(sentences)
        trees = [Tree(sentence) for sentence in sentences]
        facts.load([facts.encode(trees)])
        # CoNLL-U's basic tree may not use empty nodes: they go into the enhanced graph beside it.
        modes = dict.fromkeys(("resolve", self.ellipsis) if self._universal else (self.ellipsis,))
        answers = _answers(bridge.call(_CONVERSION, "convert", self.coordination, *modes))
        converted: list[Sentence] = []
        remarks: list[Remark] = []
        for tree, answer in zip(trees, answers, strict=True):
            problems = [p for p in answer.problems if p[0] != "unresolved" or "resolve" in modes]
            remarks += (self._problem_remark(tree, *problem) for problem in problems)
            if answer.trees and (self.fallback or not problems):
                arcs = answer.trees[self.ellipsis]
                defaults = len(arcs.defaults)
                if self.relations:
                    for each in answer.trees.values():
                        _replace_defaults(tree, each, self.relations)
                if counts is not None:
                    counts.update(converted=1, arcs=len(arcs.heads), defaults=len(arcs.defaults))
                    if learned := defaults - len(arcs.defaults):
                        counts.update(learned=learned)
                converted.append(self._assembled(tree, answer.trees, upos))
                remarks += _loose_remarks(tree, arcs.loose)
        return converted, remarks

    @property
    def _universal(self) -> bool:
        return self.target == "conllu"

    def _problem_remark(
        self, tree: Tree, problem: str, at: int, word: int, category: str
    ) -> Remark:
        sentence, phrase = tree.sentence, tree.order[at - 1]
        if problem == "wordless":
            return Remark(
                "refused", sentence.file, sentence.line, sentence.id, "it has only empty elements"
            )
        what = phrase.tag if category == phrase.tag else f"{category} inside the {phrase.tag}"
        text = f"the {what} {phrase.id} “{tree.text(phrase)}” {_PROBLEMS[problem]}"
        if self.fallback:
            text += f"; took “{tree.order[word - 1].form}”"
        kind: Literal["guessed", "refused"] = "guessed" if self.fallback else "refused"
        return Remark(kind, sentence.file, phrase.line, sentence.id, text)

    def _assembled(self, tree: Tree, trees: dict[str, _Arcs], upos: dict[str, str]) -> Sentence:
        kept = trees[self.ellipsis]
        basic = trees["resolve"] if self._universal else kept
        tokens = _tokens(tree, kept)
        nodes = []
        for at in tokens:
            source = tree.order[at - 1]
            if at not in kept.empties:
                node = Node(str(at), "word", upos[source.tag], source.form, source.lemma)
                node.morph, node.xpos = source.morph, source.xpos or source.tag
            elif self._universal:
                node = Node(str(at), "empty", "VERB", EMPTY_FORM, xpos=EMPTY_TAG)
            else:
                node = Node(str(at), "word", EMPTY_TAG, EMPTY_FORM, xpos=EMPTY_TAG)
            if not self._universal and at not in kept.empties:
                node.tag = source.tag
            if node.kind == "word":
                node.edge, node.parent = self._link(*basic.heads[at])
            if self._universal and self.ellipsis == "keep":
                node.secondary = (self._link(*kept.heads[at]),)
            nodes.append(node)
        return Sentence(tree.sentence.id, nodes, dependency=True)

    def _link(self, head: int, label: str) -> Link:
        return Link("root" if self._universal and not head else label, str(head) if head else ROOT)


def universal_tags(sentences: list[Sentence]) -> dict[str, str]:
    first = sentences[0]
    if first.dependency:
        advice = "Use `arbolog export` to write it in another format."
        raise ArbologError("this is a dependency treebank already", advice, first.file)
    tags = sorted({node.tag for sentence in sentences for node in sentence.terminals})
    if (found := bridge.ask(_CONVERSION, "universal_tags", tables_of(first), *tags)) is None:
        cause = f"there are no head rules for this file's scheme ({first.scheme})"
        raise ArbologError(cause, "Name a scheme that fits its labels with --scheme.", first.file)
    return dict(zip(tags, found, strict=True))


def _answers(cells: list[str]) -> list[_Answer]:
    answers: list[_Answer] = []
    arcs = _Arcs()
    for kind, first, second, label in zip(*[iter(cells)] * 4, strict=True):
        if kind in ("arc", "default"):
            arcs.heads[int(first)] = (int(second), label)
            if kind == "default":
                arcs.defaults.add(int(first))
        elif kind == "sentence":
            answers.append(_Answer())
        elif kind == "tree":
            arcs = answers[-1].trees[label] = _Arcs()
        elif kind == "empty":
            arcs.empties[int(first)] = int(second)
        elif kind == "loose":
            arcs.loose.append(int(first))
        else:
            answers[-1].problems.append((kind, int(first), int(second), label))
    return answers


def _tokens(tree: Tree, arcs: _Arcs) -> list[int]:
    """The words and empty heads from left to right; a lower empty head before a higher one."""
    words = [at for at, node in enumerate(tree.order, 1) if node.kind == "word"]
    if not arcs.empties:
        return words
    places = {at: (number, 0) for number, at in enumerate(words, 1)}
    places |= {at: (before, rank) for rank, (at, before) in enumerate(arcs.empties.items(), 1)}
    return sorted(places, key=places.__getitem__)


def _replace_defaults(tree: Tree, arcs: _Arcs, model: Path) -> None:
    # Imported here, since models are learned through this module.
    from arbolog.relations.arcs import better_labels
    from arbolog.relations.clauses import Chunk
    from arbolog.relations.model_file import shared_model

    if not arcs.defaults:
        return
    tokens = _tokens(tree, arcs)
    position = {at: number for number, at in enumerate(tokens)}
    words = []
    for at in tokens:
        node, (head, label) = tree.order[at - 1], arcs.heads[at]
        words.append(Chunk(node.id, node.form, node.tag, position.get(head, -1), label))
    unsure = {position[at] for at in arcs.defaults}
    for number, label in better_labels(shared_model(model).arcs, words, unsure).items():
        at = tokens[number]
        arcs.heads[at] = (arcs.heads[at][0], label)
        arcs.defaults.remove(at)


def _loose_remarks(tree: Tree, loose: list[int]) -> Iterator[Remark]:
    if loose:
        sentence, nodes = tree.sentence, [tree.order[at - 1] for at in loose]
        listed = ", ".join(f"“{tree.text(node)}”" for node in nodes)
        text = f"outside the tree, and hung from its root: {listed}"
        yield Remark("loose", sentence.file, nodes[0].line, sentence.id, text)
