"""`find --count` on cached CRAFT: its counts against Tregex, its time against Python's tools."""

import sys
from pathlib import Path
from statistics import median

from benchmarks.measuring import DATA, SHARED, arbolog, measure, report

TGREP = """
import sys
from nltk import tgrep
from nltk.tree import ParentedTree
pattern, found = tgrep.tgrep_compile(sys.argv[1]), 0
for name in sys.argv[2:]:
    for tree in ParentedTree.fromstring(f"(FILE {open(name, encoding='utf-8').read()})"):
        found += sum(map(len, tgrep.tgrep_nodes(pattern, [tree])))
print(found)
"""
#: Each tool takes half a minute for a pattern, so they get these, which all three can spell.
COMMON = ("NP < (PP < IN)", "PP > VP", "NN >> PP", "IN < of", "NP !< DT")


def run():
    rows = (SHARED / "reference" / "craft-tregex-counts.tsv").read_text().splitlines()[1:]
    craft, seconds, equal = DATA / "craft", [], 0
    arbolog("find", "--count", "NP", craft)
    files = sorted(craft.glob("*.tree"))
    others = {"NLTK": [], "pytregex": []}
    for count, pattern in (row.split("\t") for row in rows):
        found = arbolog("find", "--count", "--", pattern, craft)
        seconds.append(found.seconds)
        equal += found.out.strip() == count
        if found.out.strip() != count:
            print(f"{pattern}: {found.out.strip()}, but Tregex has {count}")
        if pattern in COMMON:
            pytregex = Path(sys.executable).with_name("pytregex")
            others["NLTK"].append(measure(sys.executable, "-c", TGREP, pattern, *files).seconds)
            others["pytregex"].append(measure(pytregex, "pattern", pattern, *files, "-C").seconds)
    print(f"{equal} of {len(rows)} counts are equal; the median takes {median(seconds):.1f} s")
    for name, theirs in others.items():
        report(
            "find on cached CRAFT, the median", median(seconds) / median(theirs), f"of {name}", 0.1
        )
