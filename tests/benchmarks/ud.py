"""`convert --ud`: accuracy, validity and speed. The tables were written on the other halves."""

import json
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path
from statistics import median

from benchmarks.measuring import DATA, arbolog, report, tool
from benchmarks.speed import make_large

ROUNDS = 3


def sentences(*files):
    for file in files:
        for block in Path(file).read_text().strip().split("\n\n"):
            rows = (line.split("\t") for line in block.split("\n"))
            yield [row for row in rows if row[0].isdigit()]


def converted(name, files):
    arbolog("convert", "--ud", "--fallback", *files, "-o", f"{name}.conllu")
    return f"{name}.conllu"


def validity(name, language, file):
    validator = [Path(sys.executable).with_name("udvalidate"), "--lang", language, "--level", "3"]
    said = subprocess.run([*validator, "--max-err", "0", file], capture_output=True, text=True)
    failed = set(re.findall(r"Sent (\S+)\]: \[L\d (?!WARNING)", said.stderr + said.stdout))
    trees = list(sentences(file))
    relations = Counter(word[7] for words in trees for word in words)
    report(f"{name}: valid, of {len(trees):,} sentences", 100 - 100 * len(failed) / len(trees), "%")
    report(f"{name}: invalid", len(failed), "sentences")
    report(f"{name}: dep", 100 * relations["dep"] / relations.total(), "% of arcs")
    findings = map(json.loads, arbolog("check", file, "--format", "jsonl").out.splitlines())
    report(f"{name}: errors by our check", sum(x["severity"] == "error" for x in findings), "")


def configurations(trees):
    """Each relation with the tags of its head and dependent, per 1,000 words."""
    counts = Counter(
        (word[7].partition(":")[0], words[int(word[6]) - 1][3] if int(word[6]) else "-", word[3])
        for words in trees
        for word in words
    )
    return Counter({key: 1000 * count / counts.total() for key, count in counts.items()})


def against_gsd(file):
    ours = configurations(sentences(file))
    theirs = configurations(
        list(sentences(*sorted(DATA.glob("ud-german-gsd/r2.16/*.conllu"))))[1::2]
    )
    report("PCC: overlap with GSD", (ours & theirs).total() / 10, "%")
    report("PCC: arcs of a kind not in GSD", sum(ours[x] for x in ours if not theirs[x]) / 10, "%")
    for key in sorted(ours | theirs, key=lambda key: -abs(ours[key] - theirs[key]))[:15]:
        print(f"  {' '.join(key):<24}{ours[key]:6.1f}{theirs[key]:6.1f}")


def run():
    gum = converted("gum", sorted(DATA.glob("gum/const/GUM_voyage_*")))
    print("GUM, travel guides:", tool("score_ud.py", gum, *sorted(DATA.glob("gum/dep/*_voyage_*"))))
    pcc, craft = sorted(DATA.glob("pcc/*.xml")), sorted(DATA.glob("craft/*.tree"))
    validity("PCC", "de", german := converted("pcc", pcc[1::2]))
    against_gsd(german)
    validity("CRAFT", "en", converted("craft", craft[48:]))
    for name, files in (("PCC", pcc), ("CRAFT", craft), ("LARGE", [make_large()])):
        command = ("convert", "--no-cache", *files, "-o", "out.conllu")
        ratios = [
            arbolog(*command, "--ud").seconds / arbolog(*command).seconds for _ in range(ROUNDS)
        ]
        report(f"{name}: time", median(ratios), "of convert")
