"""Sentences as the tables that `pl/store/loading.pl` turns into facts.

Prolog asserts a fact faster than it reads one. So each distinct text crosses once, and the rest is
numbers, each sent as the character with that code. A node's labels, which repeat, are one number.
"""

from array import array
from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain, count, repeat
from sys import byteorder
from typing import Any, NamedTuple

from arbolog.engine.layers import layers, tables_of
from arbolog.model.features import features
from arbolog.model.sentence import Sentence
from arbolog.model.tree import Tree

_UNLABELLED = "--"
#: Starts a table whose numbers are characters. Otherwise it is a list in brackets.
CODED = "c"
#: The widths of the tables' rows.
SHAPE, SENTENCE, NODE, LINK = 6, 8, 7, 4
_CODES = "utf-32-le" if byteorder == "little" else "utf-32-be"


class Facts(NamedTuple):
    """A shard, ready to cross the bridge. It is data, and the same for every SWI-Prolog."""

    size: int
    separator: str
    atoms: str
    #: Packed tables of numbers.
    shapes: str
    sentences: str
    nodes: str
    links: str
    bundles: str
    #: Where each sentence starts. Kept apart, since an edit earlier in the file moves them all.
    files: Sequence[str]
    lines: Sequence[int]
    #: Each sentence's number in Prolog, if this is the only shard there.
    numbers: Sequence[int]
    #: How many sentences have just these layers of annotation.
    layers: Counter[tuple[str, ...]]

    @property
    def arguments(self) -> tuple[str, ...]:
        starts = map(packed, (self.lines, self.numbers))
        tables = (self.shapes, self.sentences, self.nodes, self.links, self.bundles)
        return (str(self.size), self.separator, self.atoms, *starts, *tables)

    def place_of(self, number: int) -> int:
        """That of the sentence which has this number, or a node with it."""
        return bisect_right(self.numbers, number) - 1

    def moved(self, distances: Mapping[str, int]) -> "Facts":
        lines = [line + distances[file] for file, line in zip(self.files, self.lines, strict=True)]
        return self._replace(lines=lines)


def _numbering() -> defaultdict[Any, int]:
    return defaultdict(count(1).__next__)


class _Tables:
    def __init__(self) -> None:
        self.atoms, self.bundles = _numbering(), _numbering()
        self.layers: Counter[tuple[str, ...]] = Counter()
        self.sentences: list[int] = []
        self.links: list[int] = []
        self.size = 0
        self.nodes: list[int] = []
        self._shapes = _numbering()

    def add(self, tree: Tree) -> None:
        sentence, order, atoms = tree.sentence, tree.order, self.atoms
        ids = [node.id for node in order]
        places = dict(zip(ids, count(1)))
        # Without the sentence's id in front, a few hundred atoms serve for all nodes.
        prefix = f"{sentence.id}_"
        short = [name.removeprefix(prefix) for name in ids] if ids[0].startswith(prefix) else ids
        is_prefixed = len("".join(short)) + len(ids) * len(prefix) == len("".join(ids))
        rows, shapes, ends = self.nodes, self._shapes, tree.phrase_ends()
        is_dependency, before = sentence.dependency, sentence.line - 1
        for node, name in zip(order, short if is_prefixed else ids, strict=True):
            parent = places.get(node.parent, 0)
            rows += (
                shapes[
                    node.kind,
                    node.tag,
                    node.edge or (_UNLABELLED if parent else ""),
                    node.xpos,
                    node.morph,
                    is_dependency,
                    tuple(node.attributes.items()) if node.attributes else (),
                ],
                atoms[name],
                atoms[node.form],
                atoms[node.lemma],
                parent,
                ends[node.id] if node.kind == "phrase" else 0,
                node.line - before,
            )
        present = layers(sentence)
        self.layers[present] += 1
        self.sentences += (
            len(order),
            atoms[sentence.id],
            is_prefixed,
            atoms[sentence.file],
            atoms[tables_of(sentence)],
            atoms["dependencies" if sentence.dependency else "phrases"],
            self.bundles[tuple(zip(present, repeat("")))],
            self.bundles[tuple(sentence.attributes.items())],
        )
        own = self.size + 1
        self.size = own + len(order)
        for root in tree.roots:
            self.links += (atoms["root"], own, atoms[""], own + places[root.id])
        for (kind, phrase), daughter in sentence.manual_heads.items():
            self.links += (
                atoms["manual"],
                own + places[phrase],
                atoms[kind],
                own + places[daughter],
            )
        for node in [node for node in order if node.secondary]:
            for label, other in node.secondary:
                if other in places:
                    start, end = own + places[other], own + places[node.id]
                    self.links += (atoms["secondary"], start, atoms[label or _UNLABELLED], end)

    def shapes(self) -> list[int]:
        atom = self.atoms.__getitem__
        described: list[int] = []
        for kind, tag, edge, xpos, morph, is_dependency, attributes in self._shapes:
            xpos = xpos or ("" if is_dependency or kind == "phrase" else tag)
            described += (atom(kind), atom(tag), atom(edge), atom(xpos))
            described += (self.bundles[features(morph)], self.bundles[attributes])
        return described


def encode(trees: Iterable[Tree]) -> Facts:
    tables, files, lines, starts = _Tables(), [], [], []
    for tree in trees:
        starts.append(tables.size + 1)
        tables.add(tree)
        files.append(tree.sentence.file)
        lines.append(tree.sentence.line)
    shapes = tables.shapes()
    bundles: list[int] = []
    for pairs in tables.bundles:
        bundles += (len(pairs), *map(tables.atoms.__getitem__, chain.from_iterable(pairs)))
    # Bundles are numbered apart from nodes, and must not run into the next shard's.
    size = max(tables.size, len(tables.bundles))
    separator, atoms = _joined(list(tables.atoms))
    return Facts(
        size, separator, atoms, packed(shapes), packed(tables.sentences), packed(tables.nodes),
        packed(tables.links), packed(bundles), files, lines, starts, tables.layers,
    )  # fmt: skip


def encode_sentences(sentences: Iterable[Sentence]) -> Facts:
    return encode(map(Tree, sentences))


def packed(numbers: Sequence[int]) -> str:
    try:
        return CODED + array("I", numbers).tobytes().decode(_CODES)
    except (OverflowError, UnicodeDecodeError):  # One of them is no character's code.
        return str([*map(int, numbers)])


def _joined(atoms: list[str]) -> tuple[str, str]:
    """A separator that occurs in none of them, and the atoms joined by it."""
    used, separator = "".join(atoms), "\x1f"
    if separator in used:
        separator = next(chr(code) for code in range(0xE000, 0x110000) if chr(code) not in used)
    return separator, separator.join(atoms)
