"""Transforming a shard, and finding out what the inverse would not restore."""

from dataclasses import dataclass, field, replace

from arbolog.dependency.transform.transformation import Transformation
from arbolog.model.sentence import Node, Sentence


@dataclass
class Tally:
    trees: int = 0
    changed: int = 0
    broken: int = 0
    nodes: int = 0
    #: Nodes whose head or label the inverse would not restore.
    lost: int = 0
    #: The distinct labels with marks, on the Mel'čuk-style side.
    marked_labels: set[str] = field(default_factory=set)

    def add(self, other: "Tally") -> None:
        self.trees += other.trees
        self.changed += other.changed
        self.broken += other.broken
        self.nodes += other.nodes
        self.lost += other.lost
        self.marked_labels |= other.marked_labels


@dataclass
class Transformed:
    #: For each sentence of the shard its new form, or None if it stays as it is.
    changes: list[Sentence | None]
    #: The sentences that would not be restored, each with the nodes in question.
    losses: list[tuple[Sentence, list[Node]]]
    tally: Tally


@dataclass(frozen=True)
class TransformJob:
    transformation: Transformation
    cache_key = ""

    def __call__(self, sentences: list[Sentence]) -> Transformed:
        # `lint` refers to the source file, which need not travel back from a worker.
        trees = [replace(s, lint=None) for s in sentences if not s.fatal_fault]
        results = self.transformation.apply(trees)
        losses = [] if self.transformation.inverse else self._losses(trees, results)
        changed = [new if new != old else None for old, new in zip(trees, results, strict=True)]
        tally = Tally(
            len(trees),
            sum(sentence is not None for sentence in changed),
            len(sentences) - len(trees),
            sum(len(tree.terminals) for tree in trees),
            sum(len(nodes) for _, nodes in losses),
            self.transformation.marked_labels(trees if self.transformation.inverse else results),
        )
        pending = iter(changed)
        changes = [None if sentence.fatal_fault else next(pending) for sentence in sentences]
        return Transformed(changes, losses, tally)

    def _losses(
        self, trees: list[Sentence], results: list[Sentence]
    ) -> list[tuple[Sentence, list[Node]]]:
        restored = replace(self.transformation, inverse=True).apply(results)
        return [
            (tree, [a for a, b in zip(tree.terminals, back.terminals, strict=True) if a != b])
            for tree, back in zip(trees, restored, strict=True)
            if tree != back
        ]
