"""Sentences as the tables that `pl/store/loading.pl` turns into facts."""

from collections.abc import Iterable, Sequence
from itertools import chain

from arbolog.engine import bridge
from arbolog.engine.layers import layers, tables_of
from arbolog.model.features import Features, features
from arbolog.model.sentence import Sentence
from arbolog.model.tree import Tree

#: A shard's facts, ready to cross the bridge. It is data, and the same for every SWI-Prolog.
Facts = tuple[str, ...]

_UNLABELLED = "--"


class _Table:
    def __init__(self) -> None:
        self.atoms: list[str] = []
        self.numbers: list[int] = []


class _Tables:
    def __init__(self) -> None:
        self.sentences, self.nodes = _Table(), _Table()
        self.links, self.bundles = _Table(), _Table()
        self.last_number = 0
        self._bundle_numbers: dict[Features, int] = {}
        self._morph_bundles: dict[str, int] = {}

    def bundle(self, pairs: Features) -> int:
        number = self._bundle_numbers.get(pairs)
        if number is None:
            number = self._bundle_numbers[pairs] = len(self._bundle_numbers) + 1
            self.bundles.numbers += [number] * len(pairs)
            self.bundles.atoms += chain.from_iterable(pairs)
        return number

    def link(self, kind: str, start: int, label: str, end: int) -> None:
        self.links.atoms += (kind, label)
        self.links.numbers += (start, end)

    def add(self, tree: Tree) -> None:
        sentence = tree.sentence
        own = self.last_number + 1
        numbers = {node.id: number for number, node in enumerate(tree.order, own + 1)}
        self.last_number = own + len(numbers)
        kind = "dependencies" if sentence.dependency else "phrases"
        self.sentences.atoms += (sentence.id, sentence.file, tables_of(sentence), kind)
        self.sentences.numbers += (
            own,
            sentence.line,
            self.last_number,
            self.bundle(tuple((layer, "") for layer in layers(sentence))),
            self.bundle(tuple(sentence.attributes.items())),
        )
        self._add_nodes(tree, own, numbers)
        for root in tree.roots:
            self.link("root", own, "", numbers[root.id])
        for (kind, phrase), daughter in sentence.manual_heads.items():
            self.link("manual", numbers[phrase], kind, numbers[daughter])

    def _add_nodes(self, tree: Tree, own: int, numbers: dict[str, int]) -> None:
        atoms, integers = self.nodes.atoms, self.nodes.numbers
        first, last, morph_bundles = tree.first, tree.last, self._morph_bundles
        one_tag = not tree.sentence.dependency
        nothing = self.bundle(())
        for node in tree.order:
            name, kind = node.id, node.kind
            parent = numbers.get(node.parent, 0)
            morph = morph_bundles.get(node.morph)
            if morph is None:
                morph = morph_bundles[node.morph] = self.bundle(features(node.morph))
            extras = self.bundle(tuple(node.attributes.items())) if node.attributes else nothing
            edge = node.edge or (_UNLABELLED if parent else "")
            xpos = node.xpos or (node.tag if one_tag and kind != "phrase" else "")
            atoms += (kind, name, node.tag, edge, node.form, node.lemma, xpos)
            number = numbers[name]
            integers += (number, own, parent, first[name], last[name], morph, extras, node.line)
            for label, other in node.secondary:
                if other in numbers:
                    self.link("secondary", numbers[other], label or _UNLABELLED, number)


def encode(trees: Iterable[Tree]) -> Facts:
    tables = _Tables()
    for tree in trees:
        tables.add(tree)
    # Bundles are numbered apart from nodes, and must not run into the next shard's.
    size = max(tables.last_number, tables.bundle((("", ""),)))
    parts = (tables.sentences, tables.nodes, tables.links, tables.bundles)
    separator, texts = _joined([part.atoms for part in parts])
    numbers = (str(part.numbers) for part in parts)
    return (separator, str(size), *chain.from_iterable(zip(texts, numbers, strict=True)))


def _joined(columns: Sequence[list[str]]) -> tuple[str, list[str]]:
    """Each list joined by a separator that occurs in none of them."""
    separator = "\x1f"
    texts = [separator.join(atoms) for atoms in columns]
    if any(t.count(separator) > max(len(a) - 1, 0) for t, a in zip(texts, columns, strict=True)):
        used = set("".join(texts))
        separator = next(chr(code) for code in range(0xE000, 0x110000) if chr(code) not in used)
        texts = [separator.join(atoms) for atoms in columns]
    return separator, texts


def load(shards: Iterable[Facts]) -> None:
    """Make these shards, and no others, the loaded corpus."""
    bridge.call("store/loading", "clear")
    for facts in shards:
        add(facts)


def add(facts: Facts) -> None:
    bridge.call("store/loading", "load_shard", *facts)


def replace(sentence: Sentence) -> None:
    """Put a corrected sentence in place of the loaded one. Its answers now come last."""
    bridge.call("store/loading", "remove_sentence", sentence.file, str(sentence.line), sentence.id)
    add(encode_sentences([sentence]))


def encode_sentences(sentences: Iterable[Sentence]) -> Facts:
    return encode(Tree(sentence) for sentence in sentences)
