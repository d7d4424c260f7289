"""A tree as a picture that needs no script, for notebooks."""

from collections.abc import Collection, Iterator
from html import escape

from rich.cells import cell_len

from arbolog.escaping import visible
from arbolog.model.sentence import Node, Sentence
from arbolog.model.tree import Tree

_LETTER, _PHRASE_STEP, _ARC_STEP, _MARGIN = 8, 44, 22, 14
_INK, _MARKED, _LABEL, _TAG = "#222", "#c62828", "#00708a", "#2e7d32"


class _Picture:
    def __init__(self, tree: Tree, marked: Collection[str]) -> None:
        self.tree, self.marked = tree, marked
        self.x: dict[str, float] = {}
        self.width = _MARGIN
        for node in tree.sentence.terminals:
            room = _LETTER * max(map(cell_len, (node.form, node.tag, node.edge))) + _MARGIN
            self.x[node.id] = self.width + room / 2
            self.width += room
        self.width += _MARGIN
        self.levels: dict[str, int] = {}
        self._taken: dict[int, list[tuple[float, float]]] = {}
        if tree.sentence.dependency:
            self._place_arcs()
        else:
            self._place_phrases()
        self.step = _ARC_STEP if tree.sentence.dependency else _PHRASE_STEP
        self.base = (max(self.levels.values(), default=0) + 1) * self.step

    def _free_level(self, lowest: int, left: float, right: float) -> int:
        level = lowest
        while any(a < right and left < b for a, b in self._taken.setdefault(level, [])):
            level += 1
        self._taken[level].append((left, right))
        return level

    def _place_arcs(self) -> None:
        spans = {
            node.id: sorted((self.x[node.id], self.x[node.parent]))
            for node in self.tree.order
            if node.parent in self.x
        }
        for name, (left, right) in sorted(spans.items(), key=lambda s: s[1][1] - s[1][0]):
            self.levels[name] = self._free_level(1, left, right)

    def _place_phrases(self) -> None:
        for phrase in self.tree.bottom_up():
            daughters = self.tree.children[phrase.id]
            places = sorted(self.x[daughter.id] for daughter in daughters)
            # Above a daughter, the line up cannot be taken for that of a word in a gap.
            self.x[phrase.id] = places[(len(places) - 1) // 2]
            lowest = 1 + max(self.levels.get(daughter.id, 0) for daughter in daughters)
            self.levels[phrase.id] = self._free_level(lowest, places[0] - 20, places[-1] + 20)

    def y(self, name: str) -> int:
        return self.base - self.levels.get(name, 0) * self.step

    def lines(self, node: Node) -> Iterator[str]:
        x, other = self.x[node.id], self.x.get(node.parent)
        if not self.tree.sentence.dependency:
            path = other and f"M{x} {self.y(node.id)}V{self.y(node.parent)}H{other}"
        else:
            start = other and other + (5 if other < x else -5)
            path = f"M{start} {self.base}V{self.y(node.id)}H{x}" if other else f"M{x} {_MARGIN}"
            path = node.parent and f"{path}V{self.base}m-3 -6l3 6l3 -6"
        if path:
            yield f'<path d="{path}" fill="none" stroke="{self._colour(node, "#888")}"/>'

    def texts(self, node: Node) -> Iterator[str]:
        x, other = self.x[node.id], self.x.get(node.parent)
        if node.kind == "phrase":
            yield _text(x, self.y(node.id) + 4, node.tag, self._colour(node, _INK), bold=True)
        else:
            yield _text(x, self.base + 16, node.form, self._colour(node, _INK), bold=True)
            yield _text(x, self.base + 34, node.tag, _TAG)
        if self.tree.sentence.dependency:
            y = self.y(node.id) + 4 if other else _MARGIN
            yield _text((x + (other or x)) / 2, y, node.edge, _LABEL)
        elif other:
            yield _text(x, self.y(node.parent) + 24, node.edge, _LABEL)

    def _colour(self, node: Node, plain: str) -> str:
        return _MARKED if node.id in self.marked else plain


def _text(x: float, y: int, text: str, colour: str, *, bold: bool = False) -> str:
    width, weight = _LETTER * cell_len(text), "bold" if bold else "normal"
    shown = escape(visible(text))
    return text and (
        f'<rect x="{x - width / 2}" y="{y - 11}" width="{width}" height="14" fill="white"/>'
        f'<text x="{x}" y="{y}" fill="{colour}" font-weight="{weight}">{shown}</text>'
    )


def svg(sentence: Sentence, marked: Collection[str] = ()) -> str:
    """Secondary edges are left out."""
    picture = _Picture(Tree(sentence), marked)
    nodes, size = picture.tree.order, (picture.width, picture.base + 44)
    parts = [part for draw in (picture.lines, picture.texts) for n in nodes for part in draw(n)]
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{size[0]}" height="{size[1]}" '
        f'viewBox="0 0 {size[0]} {size[1]}" font-family="monospace" font-size="13" '
        f'text-anchor="middle"><rect width="100%" height="100%" fill="white"/>'
        f"{''.join(parts)}</svg>"
    )
