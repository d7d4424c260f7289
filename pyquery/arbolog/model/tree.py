"""The shape of a valid sentence: order, daughters and spans."""

from collections import Counter
from functools import cached_property

from arbolog.model.sentence import ROOT, Node, Sentence


class Tree:
    """A read-only view of a sentence without fatal faults.

    `order` holds the terminals in surface order, each after the phrases that begin with it.
    `first` and `last` number overt words from 1; a node without any has `last == first - 1`.
    """

    def __init__(self, sentence: Sentence) -> None:
        self.sentence = sentence
        self.order: list[Node] = []
        self.first: dict[str, int] = {}
        self.last: dict[str, int] = {}
        order, first, last = self.order, self.first, self.last
        unplaced = {phrase.id: phrase for phrase in sentence.phrases}
        position = 0
        for terminal in sentence.terminals:
            at = len(order)
            node: Node | None = terminal
            while node:
                order.insert(at, node)
                first[node.id] = position + 1
                last[node.id] = position
                node = unplaced.pop(node.parent, None)
            if terminal.kind == "word":
                last[terminal.id] = position = position + 1
        if sentence.phrases:
            for node in reversed(order):
                if node.parent and last[node.id] > last[node.parent]:
                    last[node.parent] = last[node.id]

    @cached_property
    def by_id(self) -> dict[str, Node]:
        return {node.id: node for node in self.order}

    @cached_property
    def children(self) -> dict[str, list[Node]]:
        """Daughters from left to right, by parent id; nodes without a parent are under ""."""
        children: dict[str, list[Node]] = {"": [], **{node.id: [] for node in self.order}}
        for node in self.order:
            children.get(node.parent, children[""]).append(node)
        return children

    @cached_property
    def roots(self) -> list[Node]:
        """A dependency tree's words with head 0; else the declared root or the largest top node."""
        if self.sentence.dependency:
            return [node for node in self.order if node.parent == ROOT]
        if self.sentence.root:
            return [node for node in self.order if node.id == self.sentence.root]
        return [self.largest_top_node()]

    def largest_top_node(self) -> Node:
        sizes: Counter[str] = Counter()
        for node in reversed(self.order):
            sizes[node.parent] += sizes[node.id] + 1
        tops = [node for node in self.order if not node.parent]
        return max(tops, key=lambda top: (sizes[top.id], any(map(str.isalnum, top.form))))

    def bottom_up(self) -> list[Node]:
        """The phrases, each after those below it and those to its left."""
        pending = list(self.children[""])
        found = []
        while pending:
            if (node := pending.pop()).kind == "phrase":
                found.append(node)
                pending += self.children[node.id]
        return found[::-1]

    def text(self, node: Node) -> str:
        """The words of a node, cut short for a message."""
        inside = {node.id}
        for other in self.order:
            if other.parent in inside and not self.sentence.dependency:
                inside.add(other.id)
        forms = (word.form for word in self.sentence.words if word.id in inside)
        return shortened(" ".join(forms))


def shortened(text: str, longest: int = 60) -> str:
    if len(text) <= longest:
        return text
    return f"{text[: longest - 20].rsplit(' ', 1)[0]} … {text.rsplit(' ', 1)[-1][-20:]}"
