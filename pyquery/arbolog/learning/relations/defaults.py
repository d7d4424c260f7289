"""A model's labels in place of the converter's default."""

from pathlib import Path

from arbolog.learning.relations.arcs import better_labels
from arbolog.learning.relations.clauses import Chunk
from arbolog.learning.relations.model_file import shared_model
from arbolog.model.sentence import Node


def learned_labels(
    model: Path, tokens: list[tuple[Node, int, str]], unsure: set[int]
) -> dict[int, str]:
    words = [Chunk(node.id, node.form, node.tag, head, label) for node, head, label in tokens]
    return better_labels(shared_model(model).arcs, words, unsure)
