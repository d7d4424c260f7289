"""The figures in docs/measurements.md."""

import json
from collections import Counter
from pathlib import Path
from time import perf_counter

from arbolog.corpus.loader import Corpus, Options
from arbolog.verbgroups import learning
from arbolog.verbgroups.tagging import Tagging
from benchmarks.measuring import DATA, arbolog, tool
from support import read

STEPS = {"gold tags": []} | {
    f"lexicon, {step}": ["--lexicon-readings", "--disambiguation", step]
    for step in ("none", "prune", "induced")
}


def accuracy(gold):
    Path("blind.conllu").write_text(tool("score_verb_groups.py", "blind", gold), "utf-8")
    for step, options in STEPS.items():
        arbolog("verbgroups", "tag", "blind.conllu", "--format", "jsonl", "-o", "g.jsonl", *options)
        scores = json.loads(tool("score_verb_groups.py", "score", gold, "g.jsonl"))
        print(f"{gold.name}, {step}: F1 {scores['f1']}, compound {scores['compound_f1']}")
    Corpus([str(gold)], Options()).load()
    Tagging().load_rules()
    verdicts = Counter(
        ("lemma(',')" in example.word[0], example.is_positive == verdict)
        for example, verdict in learning.examples("boundary")
    )
    for name, is_comma in (("commas", True), ("conjunctions and other marks", False)):
        right, wrong = verdicts[is_comma, True], verdicts[is_comma, False]
        print(f"{gold.name}, boundaries at {name}: {right / (right + wrong):.1%}")


def speed():
    """One clause with no boundary in it is the hardest case for the search."""
    verbs = [
        "byl VpYS---XR-AA---",
        "bych Vc-S---1-------",
        "mohl VpYS---XR-AA---",
        "jít Vf--------A----",
    ]
    lemmas = ["být", "být", "moci", "jít"]
    rows = []
    for at in range(40):
        form, tag = verbs[at % 4].split()
        rows += [f"{form}\t{lemmas[at % 4]}\t{tag}", *["tam\ttam\tDb-------------"] * 6]
        rows += ["se\tse\tP7-X4----------"] * (at % 2)
    Path("long.vert").write_text("\n".join(["<s>", *rows, "</s>\n"]), "utf-8")
    start = perf_counter()
    Tagging()(read("long.vert"))
    seconds = perf_counter() - start
    launch = arbolog("--version").seconds
    print(f"{len(rows)} words, 40 verbs: {seconds:.2f} s, {seconds / launch:.1f} of a bare launch")


def run():
    for name in ("cac", "fictree"):
        accuracy(DATA / "ud-czech" / name / f"cs_{name}-ud-test.conllu")
    speed()
