"""`arbolog evaluate`."""

import sys

import pytest

from arbolog.dependency.compare.parses import Parse
from arbolog.dependency.evaluate.experiment import split
from arbolog.dependency.evaluate.udpipe import require_udpipe
from arbolog.errors import ArbologError
from support import arbolog, write

pytest.importorskip("ufal.udpipe")
QUICK = [
    "--iterations",
    "1",
    "--parser-option",
    "hidden_layer=20",
    "--parser-option",
    "structured_interval=0",
]
PRAGUE = "N/2/Sb V/0/Pred N/4/Obj_Co J/2/Coord N/4/Obj_Co Z/0/AuxK"
CHAIN = "N/2/Sb V/0/Pred N/2/Obj J/3/Coord N/4/Obj Z/0/AuxK"


def corpus(name, tree, numbers=range(200)):
    lines = []
    for number in numbers:
        for at, word in enumerate(tree.split(), 1):
            tag, head, label = word.split("/")
            form = {"N": f"n{number}", "V": "sees", "J": "and", "Z": "."}[tag]
            lines.append(f"{at}\t{form}\t_\t{tag}\t{tag}\t_\t{head}\t{label}\t_\t_")
        lines.append("")
    return write(name, "\n".join(lines) + "\n")


def test_conversions_are_tested_on_the_same_sentences():
    files = corpus("prague.conll", PRAGUE), corpus("chain.conll", CHAIN, range(10, 200))
    run = arbolog("evaluate", *files, *QUICK, "--format", "jsonl")
    assert [(r["training_sentences"], r["sentences"]) for r in run.records] == [(171, 19)] * 2
    assert all(record["las"] == record["lted"] == 100 for record in run.records)
    assert "10 sentences of prague.conll left out" in run.err and "iteration 1 done" in run.err


def test_a_transformation_is_undone_before_scoring():
    run = arbolog("evaluate", corpus("p.conll", PRAGUE), *QUICK, "--transform", "coordination")
    assert run.out.splitlines()[-1].split()[:4] == ["p.conll", "(coordination)", "100.00", "100.00"]


def test_no_test_sentence_is_learned_from():
    parses = [Parse("", "", 0, (form,), (0,), ("root",), (False,)) for form in "abcdb"]
    assert split(parses, 20) == ([0, 2, 3], [4])
    with pytest.raises(ArbologError, match="none is left"):
        split(parses[:1], 20)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--transform", "cordination"], "Did you mean coordination?"),
        (["--transform", "coordination", "--scheme", "ud"], "only Prague-style"),
        (["--parser-option", "fast"], "NAME=VALUE"),
        (["--parser-option", "hidden_layer=many"], "UDPipe failed"),
    ],
)
def test_bad_options(options, message):
    assert message in arbolog("evaluate", corpus("p.conll", PRAGUE), *options, status=2).err


def test_a_missing_parser_is_explained(monkeypatch):
    monkeypatch.setitem(sys.modules, "ufal", None)
    with pytest.raises(ArbologError, match=r"pip install .\.\[evaluate\]"):
        require_udpipe()
