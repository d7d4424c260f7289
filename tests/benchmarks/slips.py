"""Planted slips in the held-out half of each treebank: how many are found, and how many undone."""

import json
import re
import sys
from pathlib import Path

from benchmarks.measuring import DATA, arbolog, tool

COMMAND = Path(sys.executable).with_name("arbolog")
IGNORED = "*-without-mood,*-without-prontype"


def _blocks(treebank, release):
    [path] = (DATA / treebank / release).glob("*.conllu")
    blocks = path.read_text("utf-8").strip().split("\n\n")
    return {re.search("sent_id = (.*)", block)[1]: block for block in blocks}


def held_out_release(treebank, release):
    """Every other run of fifty sentences, as release 2.2 has them."""
    seen = {name for at, name in enumerate(_blocks(treebank, "r2.2")) if at // 50 % 2 == 0}
    path = Path(f"{treebank}-{release}.conllu")
    blocks = _blocks(treebank, release).items()
    path.write_text("".join(f"{text}\n\n" for name, text in blocks if name not in seen), "utf-8")
    return path


def held_out():
    return {
        "PCC": ("tiger", sorted(DATA.glob("pcc/*.xml"))[1::2]),
        "GUM brackets": ("penn", sorted(DATA.glob("gum/const/*voyage*"))),
        "CRAFT": ("penn", sorted(DATA.glob("craft/*.tree"))[48::12]),
        "English EWT": ("ud", [held_out_release("ud-english-ewt", "r2.16")]),
        "English GUM": ("ud", sorted(DATA.glob("gum/dep/*voyage*"))),
        "Czech FicTree": ("ud", [DATA / "ud-czech/fictree/cs_fictree-ud-test.conllu"]),
    }


def planted(measure):
    for name, (scheme, files) in held_out().items():
        scores = tool("score_slips.py", scheme, measure, *files, "--arbolog", COMMAND)
        print(f"{name}, {measure}: {scores.strip()}", flush=True)


def _warnings(*files):
    options = "--severity", "warning", "--ignore", IGNORED, "--format", "jsonl"
    return [*map(json.loads, arbolog("check", *files, *options).out.splitlines())]


def _words(text):
    rows = (line.split("\t") for line in text.split("\n"))
    return {
        row[0]: (row[1], row[3], row[6], row[7].split(":")[0]) for row in rows if row[0].isdigit()
    }


def against_later_release(treebank):
    """Words other than punctuation whose tag, head or relation differs in release 2.16."""
    path, later, changed = held_out_release(treebank, "r2.2"), _blocks(treebank, "r2.16"), {}
    for block in path.read_text("utf-8").strip().split("\n\n"):
        name = re.search("sent_id = (.*)", block)[1]
        old, new = _words(block), _words(later.get(name, ""))
        if [word[0] for word in old.values()] == [word[0] for word in new.values()]:
            words = (at for at in old if {old[at][1], new[at][1]} != {"PUNCT"})
            changed |= {(name, at): old[at] != new[at] for at in words}
    flagged = {(x["sentence"], *x["nodes"][:1]) for x in _warnings(path)} & changed.keys()
    hits = sum(changed[word] for word in flagged)
    print(f"{treebank}: {hits} of {sum(changed.values())} changes, by {len(flagged)} flagged words")


def run():
    planted("check")
    planted("repair")
    for name, (_, files) in held_out().items():
        words = int(arbolog("query", *files, "--goal", "word(_)", "--count").out)
        print(f"{name}: {1000 * len(_warnings(*files)) / words:.1f} findings in 1,000 words")
    for treebank in ("ud-english-ewt", "ud-german-gsd"):
        against_later_release(treebank)
