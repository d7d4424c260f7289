"""The relation finder and its model file."""

import json
from pathlib import Path
from random import Random

import pytest

from arbolog.dependency.relations.chunking import Chunking
from arbolog.errors import ArbologError
from arbolog.learning.relations.model_file import read_model
from arbolog.learning.relations.scoring import Score, split
from support import arbolog, read, write


def penn(count, seed=0):
    """`of` attaches to the noun and `on` to the verb, so tags alone cannot tell."""
    random = Random(seed)

    def noun():
        return f"(DT the) (NN {random.choice(['miller', 'goat', 'cart', 'barn'])})"

    def tree():
        rest = random.choice(
            [
                f"(NP {noun()})",
                f"(NP (NP {noun()}) (PP (IN of) (NP {noun()})))",
                f"(NP {noun()}) (PP-CLR (IN on) (NP {noun()}))",
            ]
        )
        return f"( (S (NP-SBJ {noun()}) (VP (VBD put) {rest}) (. .)) )\n"

    return "".join(tree() for _ in range(count))


def conllu(count):
    rows = ["the DET 2 det", "goat NOUN 3 nsubj", "ate VERB 0 root", "hay NOUN 3 obj"]
    lines = "".join(
        f"{n}\t{form}\t_\t{tag}\t_\t_\t{head}\t{label}\t_\t_\n"
        for n, (form, tag, head, label) in enumerate(map(str.split, rows), 1)
    )
    return "".join(f"# sent_id = {n}\n{lines}\n" for n in range(count))


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    folder = tmp_path_factory.mktemp("model")
    corpus = write(folder / "train.mrg", penn(200))
    arbolog("relations", "train", corpus, "--no-cache", "-o", folder / "model.json")
    return folder / "model.json"


def test_chunks_and_relations_come_from_penn_trees():
    tree = """( (S (NP-SBJ (DT The) (NML (JJ old) (NN mill)) (NN goat)) (VP (MD will) (RB not)
      (VP (VB put) (NP (NP (DT a) (NN sack)) (PP (IN of) (NP (NN hay))))
      (PP-CLR (IN on) (NP (DT the) (NN cart))) (ADVP (RB again)))) (. .)) )
      ( (S (-NONE- *)) ) ( (NP (NN Hay)) )"""
    clause, wordless, verbless = Chunking()(read(write("a.mrg", tree)))
    assert " ".join(c.form for c in clause.chunks) == "goat put sack of hay on cart again ."
    assert clause.verb == 1
    assert clause.relations == {0: "NP-SBJ", 2: "NP-OBJ", 5: "PP-CLR", 7: "ADVP", 8: "NO-FUNC"}
    assert wordless.verb == verbless.verb == -1


@pytest.mark.parametrize("strategy", ["cascade", "one-go"])
def test_label_finds_what_the_annotation_has_wrong(model, strategy):
    tree = "( (S (NP (NN goat)) (VP (VBD put) (NP (NP (NN cart)) (PP (IN on) (NN barn)))) (. .)) )"
    corpus = write("a.mrg", tree.replace("(NN barn)", "(NP (NN barn))"))
    options = ("--model", model, "--strategy", strategy)
    records = arbolog("relations", "label", corpus, *options, "--format", "jsonl").records
    assert [(r["word"], r["relation"], r["annotated"]) for r in records] == [
        ("goat", "NP-SBJ", "NP"),
        ("cart", "NP-OBJ", "NP-OBJ"),
        ("on", "PP-CLR", None),
        (".", "NO-FUNC", "NO-FUNC"),
    ]


def test_words_decide_what_tags_cannot():
    for number in range(10):
        write(f"corpus/{number}.mrg", penn(25, number))
    command = ("relations", "evaluate", "corpus", "--format", "jsonl")
    run = arbolog(*command)
    assert "225 sentences; testing on 25 in 1 other document" in run.err
    assert [record["f1"] for record in run.records] == [1, 1, 1, 1]
    assert 0.8 < arbolog(*command, "--tags-only").records[0]["f1"] < 1


def test_a_dependency_treebank_is_used_as_it_is():
    corpus = write("a.conllu", conllu(30))
    arbolog("relations", "train", corpus, "-o", "m.json")
    out = arbolog("relations", "label", corpus, "--model", "m.json").out
    assert out.startswith("a.conllu 0: the goat/nsubj ate* hay/obj\n")


def test_no_document_is_both_learned_from_and_tested_on():
    text = "".join(f"# newdoc id = d{n}\n{conllu(3)}" for n in range(20))
    clauses = [
        c._replace(verb=n // 3) for n, c in enumerate(Chunking()(read(write("a.conllu", text))))
    ]
    training, test, documents = split(clauses, 4)
    assert (documents, {c.verb for c in test}, len(training)) == (2, {4, 14}, 54)


def test_scores():
    score = Score()
    score.add({1, 2}, {2, 3, 4, 5})
    assert score.figures == {"precision": 0.5, "recall": 0.25, "f1": 1 / 3}


def test_a_corpus_without_verbs_is_refused():
    run = arbolog("relations", "train", write("a.mrg", "( (NP (NN hay)) )"), "-o", "m", status=2)
    assert "no sentence to learn from is headed by a verb" in run.err
    assert not Path("m").exists()


def test_convert_replaces_only_default_labels(model):
    corpus = write("a.mrg", "( (FRAG (VBD put) (NP (DT the) (NN goat)) (UH oh)) )")

    def labels(*options):
        run = arbolog("convert", corpus, *options)
        return [line.split("\t")[7] for line in run.out.splitlines() if "\t" in line], run.err

    assert labels()[0] == ["root", "NMOD", "DEP", "DEP"]
    found, notes = labels("--relations", model)
    assert found == ["root", "NMOD", "OBJ", "DEP"]
    assert "1 arc got a label" in notes
    assert "cannot read this model" in arbolog("convert", corpus, "--relations", "x", status=2).err


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda m: m.update(format="other"), "not a model of relations"),
        (lambda m: m.update(version=2), "has version 2, but arbolog reads 1"),
        (lambda m: m.pop("arcs"), "in “arcs”, nothing stands where a table should be"),
        (lambda m: m["weights"].update(x=float("nan")), "where a number should be"),
        (lambda m: m["detection"].pop("left"), "the automaton “left” is missing"),
        (lambda m: m["detection"]["left"]["targets"][0].update(NN=99), "99 is not a whole"),
        (lambda m: m["detection"]["left"]["targets"].pop(), "do not match"),
        (lambda m: m["labelling"]["counts"].update(left={"x": 0}), "0 is not a whole"),
    ],
)
def test_a_damaged_model_is_explained(model, change, message):
    data = json.loads(model.read_text())
    change(data)
    with pytest.raises(ArbologError, match=rf"(?s)^m.json: .*{message}.*relations train"):
        read_model(write("m.json", json.dumps(data)))


@pytest.mark.parametrize(
    "content",
    [b"", b'{"format": "arbo', b"\x80\x04", b"[" * 99999, b"[]"],
    ids=["empty", "cut", "binary", "deep", "list"],
)
def test_other_files_are_not_models(content):
    with pytest.raises(ArbologError, match=r"not valid JSON|not a model"):
        read_model(write("m.json", content))
