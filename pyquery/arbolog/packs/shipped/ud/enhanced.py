"""The validator's tests of the enhanced graph."""

from arbolog import Rule
from arbolog.packs.shipped.ud._declaring import ENHANCED, PLAIN, line_rule

_COPIED = PLAIN.replace("nsubj\t_", "nsubj\t2:nsubj").replace("root\t_", "root\t0:root")


line_rule(
    "invalid-deps",
    "DEPS is a list of head:relation, separated by bars.",
    "An item without both parts is no edge.",
    ("1.1:nsubj", "1.1"),
    ENHANCED,
)

line_rule(
    "invalid-ehead",
    "A head in DEPS is 0, or the id of a word or an empty node.",
    "A multiword token, or anything else, cannot be a head.",
    ("1.1:nsubj", "1-2:nsubj"),
    ENHANCED,
)

line_rule(
    "unknown-ehead",
    "A head in DEPS is in the sentence.",
    "Usually nodes were renumbered, and DEPS was not.",
    ("1.1:nsubj", "7:nsubj"),
    ENHANCED,
)

line_rule(
    "invalid-edeprel",
    "An enhanced relation is relation:subtype:marker:case in lower case, or a part of that.",
    "Markers are copied from lemmas, whose capitals, digits and signs have to go.",
    ("1.1:advmod", "1.1:obl:In"),
    ENHANCED,
)

line_rule(
    "unknown-eudeprel",
    "An enhanced relation starts with a universal one, or is ref.",
    "Others are misspelt, or left over from version 1.",
    ("1.1:nsubj", "1.1:dobj"),
    ENHANCED,
)

line_rule(
    "unsorted-deps",
    "DEPS is in the order of its heads.",
    "Equal graphs are then equal strings, which tools compare.",
    ("1.1:advmod", "1.1:advmod|1:dep"),
    ENHANCED,
)

line_rule(
    "unsorted-deps-2",
    "In DEPS, the relations to one head are in alphabetical order.",
    "Equal graphs are then equal strings, which tools compare.",
    ("1.1:advmod", "1.1:dep|1.1:advmod"),
    ENHANCED,
)

line_rule(
    "repeated-deps",
    "DEPS has each edge once.",
    "The edge would be counted twice.",
    ("1.1:advmod", "1.1:advmod|1.1:advmod"),
    ENHANCED,
)

line_rule(
    "deps-self-loop",
    "No node is its own head in DEPS.",
    "The enhanced graph may have cycles, but such a one means nothing.",
    ("1.1:advmod", "1.1:advmod|2:dep"),
    ENHANCED,
)

line_rule(
    "unconnected-egraph",
    "Where there is an enhanced graph, it reaches every node from 0.",
    "DEPS holds the whole graph, and not only what differs from the tree.",
    ("1.1:advmod", "_"),
    ENHANCED,
)

line_rule(
    "enhanced-0-is-not-root",
    "In DEPS, an edge from 0 is labelled root.",
    "Any other relation needs a node as its head.",
    ("0:root", "0:conj"),
    ENHANCED,
)

line_rule(
    "edeps-only-sometimes",
    "All sentences of a file have an enhanced graph, or none has.",
    "A parser would learn, and be scored on, graphs that are merely missing.",
    (_COPIED, PLAIN),
    ENHANCED + _COPIED,
)

line_rule(
    "edeps-identical-to-basic-trees",
    "Somewhere in a file with DEPS, the graph differs from the tree.",
    "A mere copy promises enhancements that are not there.",
    (ENHANCED, ""),
    ENHANCED + _COPIED,
)

line_rule(
    "empty-node-after-eorphan",
    "A file shows ellipsis in DEPS by empty nodes or by orphan, not by both.",
    "Empty nodes are there to do away with the orphans.",
    ("2:nsubj", "2:orphan"),
    _COPIED + ENHANCED,
)

line_rule(
    "eorphan-after-empty-node",
    "A file with empty nodes has no orphan in DEPS.",
    "This gap was left without its empty node.",
    ("2:nsubj", "2:orphan"),
    ENHANCED + _COPIED,
)

Rule(
    "enhanced-root-is-not-0",
    severity="error",
    goal="secondary(Head, Label, Node), universal_part(Label, root)",
    message="in DEPS, {Node} is {Label} of {Head}",
    guideline="In DEPS, only edges from 0 are labelled root.",
    reason="The node got a new head, and kept its old label.",
    failing=ENHANCED.replace("1.1:advmod", "1.1:root"),
    passing=ENHANCED,
)
