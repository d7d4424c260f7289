"""`find --count` on CRAFT: its counts against Tregex, and its time against a plain Python loop."""

import sys
from statistics import median

from benchmarks.measuring import DATA, SHARED, arbolog, measure, report
from benchmarks.speed import empty_cache

LOOP = r"""
import re, sys, time
start = time.perf_counter()
for name in sys.argv[1:]:
    labels, parents, open_ones = [], [], [-1]
    for label, closing in re.findall(r"\(([^\s()]*)|(\))", open(name, encoding="utf-8").read()):
        if closing:
            open_ones.pop()
        else:
            parents.append(open_ones[-1])
            open_ones.append(len(labels))
            labels.append(label)
print(time.perf_counter() - start)
"""


def run():
    rows = (SHARED / "reference" / "craft-tregex-counts.tsv").read_text().splitlines()[1:]
    craft, equal = DATA / "craft", 0
    times = {"empty cache": [], "cached": []}
    loops = []
    for number, (count, pattern) in enumerate(row.split("\t") for row in rows):
        if number % 5 == 0:
            loops.append(float(measure(sys.executable, "-c", LOOP, *craft.glob("*.tree")).out))
        empty_cache()
        runs = [arbolog("find", "--count", "--", pattern, craft) for _ in times]
        for seconds, found in zip(times.values(), runs, strict=True):
            seconds.append(found.seconds)
        equal += all(found.out.strip() == count for found in runs)
    print(f"{equal} of {len(rows)} counts are Tregex's. LOOP: {median(loops):.2f} s")
    for name, seconds in times.items():
        report(f"find on CRAFT, {name}, the median", median(seconds) / median(loops), "LOOP")
