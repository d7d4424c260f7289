"""The penn pack on the dialects of its scheme."""

import pytest

from support import arbolog, write

PARSER_OUTPUT = """
(ROOT (S (NP (NP (DT The) (NN tea)) (SBAR (WHNP (WDT that)) (S (NP (PRP we)) (VP (VBD made)))))
         (VP (VBD was) (VP (VBN meant) (S (VP (TO to) (VP (VB cool)))))) (. .)))
(ROOT (S (S (NP (NNP Ada)) (VP (VBD had) (NP (NN tea))))
         (CC and) (S (NP (NNP Bo)) (VP (NP (NN milk))))))
"""
FUNCTIONS_ONLY = """
(ROOT (S (NP-SBJ (NN Tea))
         (VP (VBD was) (VP (VBN made) (S-PRP (VP (TO to) (VP (VB be) (VP (VBN drunk)))))))))
"""
INDEX_ON_TRACE = """
( (S (NP-SBJ-1 (NN Tea))
     (VP (VBD had) (S (NP-SBJ-2 (-NONE- *-1))
                      (VP (TO to) (VP (VB be) (VP (VBN made) (NP (-NONE- *-2)))))))) )
"""
INDEX_ON_PHRASE = """
( (S (NP-SBJ-1 (-NONE- *PRO*)) (VP (VB Be) (VP (VBN seated) (NP-1 (-NONE- *))))) )
( (S (NP-SBJ-1 (NN Tea)) (VP (VBD was) (VP (VBN made) (NP-1 (-NONE- *))))) )
"""


def rules_that_fire(text):
    run = arbolog("check", write("a.mrg", text), "--format", "jsonl", status=None)
    assert "scheme penn" in run.err
    return [finding["rule"] for finding in run.records]


@pytest.mark.parametrize(
    "text",
    [PARSER_OUTPUT, FUNCTIONS_ONLY, INDEX_ON_TRACE, INDEX_ON_PHRASE],
    ids=["parser", "functions", "index-on-trace", "index-on-phrase"],
)
def test_no_dialect_is_blamed_for_a_convention_that_it_lacks(text):
    assert rules_that_fire(text) == []


def test_a_lost_antecedent_is_found_wherever_the_index_is_written():
    text = (INDEX_ON_TRACE + INDEX_ON_PHRASE).replace("NP-SBJ-1 (NN", "NP-SBJ (NN")
    assert rules_that_fire(text) == ["penn/trace-without-antecedent"] * 2
