"""Tags and labels that nearly never go with something else about the same word.

These are plain counts over all the other words, so a reader can check them with a query.
"""

from collections.abc import Iterator

import numpy as np

from arbolog.suspects.evidence import LEAST_STRENGTH, Evidence, Field
from arbolog.suspects.table import Column, Table, mixed

#: As if each kind of word had had the doubted value this often, so that small counts prove little.
_BENEFIT_OF_DOUBT = 0.5
#: A value whose share is this small is as likely wrong as right.
_EVEN_SHARE = 0.03
#: A count sees one thing about the word, and the fault may lie in that thing.
_TRUST = 0.55


def rare_combinations(table: Table) -> Iterator[Evidence]:
    t = table
    rows = np.flatnonzero(t.is_word & (t.tag != 0))
    has_own_xpos = rows[(t.xpos[rows] != 0) & (t.xpos[rows] != t.tag[rows])]
    labelled = rows[t.is_dependency[rows] & (t.edge[rows] != 0)]
    yield from _rare(t, "tag", rows, t.form, "this word")
    # XPOS alone proves little: where it disagrees, it is often a tagger's and the one at fault.
    yield from _rare(t, "tag", has_own_xpos, mixed(t.form, t.xpos), "this word with this XPOS")
    yield from _rare(t, "tag", labelled, t.edge, "a word with this label")
    yield from _rare(t, "tag", labelled, mixed(t.form, t.edge), "this word with this label")
    yield from _rare(t, "edge", labelled, mixed(t.form, t.tag), "this word with this tag")
    # Nothing is left that could justify another tag, so even a large minority is suspect.
    use = mixed(t.form, t.xpos, t.edge)
    yield from _rare(t, "tag", labelled, use, "this word in just this use", even_share=1)


def _rare(
    table: Table,
    field: Field,
    rows: Column,
    keys: Column,
    what: str,
    even_share: float = _EVEN_SHARE,
) -> Iterator[Evidence]:
    values = (table.tag if field == "tag" else table.edge)[rows]
    _, kinds, totals = np.unique(keys[rows], return_inverse=True, return_counts=True)
    _, firsts, pairs, counts = np.unique(
        mixed(kinds, values), return_index=True, return_inverse=True, return_counts=True
    )
    commonest = np.zeros_like(totals)
    by_count = np.argsort(counts, kind="stable")
    commonest[kinds[firsts[by_count]]] = by_count
    commoner, others = commonest[kinds], totals[kinds] - 1
    odds = even_share * counts[commoner] / (counts[pairs] - 1 + _BENEFIT_OF_DOUBT)
    # Where the others differ among themselves, one more value is no surprise.
    strengths = _TRUST * (counts[commoner] / np.maximum(others, 1)) ** 2 * odds / (1 + odds)
    for at in np.flatnonzero(
        (strengths >= 3 * LEAST_STRENGTH) & (counts[commoner] > counts[pairs])
    ):
        proposal = table.texts[values[firsts[commoner[at]]]]
        why = f"{what} is {proposal} {counts[commoner[at]]:,} of {others[at]:,} other times"
        yield Evidence(table.place(rows[at]), field, proposal, float(strengths[at]), why)
