"""Scoring against what several schemes' gold trees share (Tsarfaty, Nivre and Andersson 2011).

A dependency tree becomes a function tree: a node for each word's subtree, with the word's label,
and a head node for each word that has dependents. The shared gold tree has the nodes that every
scheme has. Edits only add or delete nodes, so the shortest script is a difference of sets. A node
is a set of words and not a span, so crossing arcs need no projectivising.
"""

from collections.abc import Sequence

from arbolog.dependency.compare.attachment import percent
from arbolog.dependency.compare.parses import Parse

#: The words, a bit each, and the label; a head node has none, so that no scheme's `hd` is one.
_Node = tuple[int, str | None]


def function_tree(parse: Parse, scored: Sequence[int]) -> set[_Node]:
    covered = [0] * len(parse.heads)
    for at in scored:
        above = at
        while above >= 0:
            covered[above] |= 1 << at
            above = parse.heads[above] - 1
    # Punctuation that heads words, as a coordinating comma does, still makes them a unit.
    nodes: set[_Node] = {node for node in zip(covered, parse.labels, strict=True) if node[0]}
    return nodes | {(1 << at, None) for at in scored if covered[at] != 1 << at}


def shared_scores(
    system: Sequence[Parse],
    gold: Sequence[Parse],
    other_golds: Sequence[Sequence[Parse]],
    scored: Sequence[Sequence[int]],
) -> dict[str, float]:
    """One less the edits for each node of the parse and the shared tree, over all sentences.

    Edits that the system's own gold tree needs too are the scheme's doing, and cost nothing.
    """
    edits, sizes = [0, 0], [0, 0]
    for words, *parses in zip(scored, system, gold, *other_golds, strict=True):
        labelled = [function_tree(parse, words) for parse in parses]
        unlabelled: list[set[_Node]] = [{(bits, None) for bits, _ in tree} for tree in labelled]
        for at, (parsed, own, *others) in enumerate((unlabelled, labelled)):
            shared = own.intersection(*others)
            edits[at] += len(parsed - own) + len(shared - parsed)
            sizes[at] += len(parsed) + len(shared)
    return {name: 100 - percent(edits[at], sizes[at]) for at, name in enumerate(("uted", "lted"))}
