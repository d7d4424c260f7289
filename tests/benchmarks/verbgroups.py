"""The figures in docs/measurements.md."""

import json
import re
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


def scored(gold, language, text, *options):
    arbolog("verbgroups", "tag", text, "--format", "jsonl", "-o", "g.jsonl", *options)
    scores = json.loads(tool("score_verb_groups.py", "score", gold, "g.jsonl", language))
    return f"F1 {scores['f1']}, compound {scores['compound_f1']}"


def accuracy(gold, language, *rules):
    blind = tool("score_verb_groups.py", "blind", gold)
    Path("blind.conllu").write_text(blind, "utf-8")
    for step, options in STEPS.items():
        print(f"{gold.name}, {step}: {scored(gold, language, 'blind.conllu', *options, *rules)}")
    Path("bare.conllu").write_text(
        re.sub(r"(?m)^(\d+\t[^\t]*).*", r"\1" + "\t_" * 8, blind), "utf-8"
    )
    print(f"{gold.name}, words alone: {scored(gold, language, 'bare.conllu', *rules)}")


def halves(file, language, *more):
    """Rules learned as the shipped ones are, but without the half that they are scored on."""
    sentences = [block + "\n\n" for block in file.read_text("utf-8").strip().split("\n\n")]
    learned, held = (Path(f"{language}-{name}.conllu") for name in ("learned", "held"))
    for turn, path in enumerate((learned, held)):
        path.write_text(
            "".join(x for at, x in enumerate(sentences) if at // 20 % 2 == turn), "utf-8"
        )
    arbolog("verbgroups", "learn", learned, *more, "--lang", language, "-o", "half.pl")
    accuracy(held, language, "--rules", "half.pl")


def boundaries(gold):
    Corpus([str(gold)], Options()).load()
    Tagging("cs").load_rules()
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
        accuracy(gold := DATA / "ud-czech" / name / f"cs_{name}-ud-test.conllu", "cs")
        boundaries(gold)
    halves(DATA / "ud-german-gsd/r2.16/de_gsd-ud-dev.conllu", "de")
    news, guides = (sorted(DATA.glob(f"gum/dep/*_{genre}_*")) for genre in ("news", "voyage"))
    halves(DATA / "ud-english-ewt/r2.16/en_ewt-ud-dev.conllu", "en", *news)
    Path("guides.conllu").write_text("".join(file.read_text("utf-8") for file in guides), "utf-8")
    accuracy(Path("guides.conllu"), "en")
    speed()
