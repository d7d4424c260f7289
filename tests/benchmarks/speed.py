"""Speed and memory, as ratios to what others take in the same run."""

import os
import shutil
import sys
import time
from pathlib import Path
from statistics import median

import pexpect

from benchmarks.measuring import DATA, arbolog, measure, report, tool
from format_samples import sister_phrases, subjects
from support import COMMAND, SAMPLE, write

#: Timed from within, so that Python's start does not count in our favour.
PASS = """
import sys, time
from lxml import etree
start = time.perf_counter()
for _, element in etree.iterparse(sys.argv[1], tag="s"):
    element.clear()
print(time.perf_counter() - start)
"""
RULE = """
from arbolog import Rule
Rule("mine", goal={goal!r}, message="{{Node}} is odd")
"""
#: The first needs few sentences to be loaded, and the second nearly all.
GOALS = {
    "an odd label": "edge(Node, 'SB'), pos(Node, 'ADV')",
    "every sentence": r"child(Node, _, _C), cat(Node, 'S'), cat(_C, 'S'), \+ child(_C, _, _)",
}
PACKS = [word for name in ("structure", "heads", "tiger", "mine.py") for word in ("--pack", name)]
ROUNDS = 3


def make_large(name="large.xml", words=900_000):
    tool("make_large_tiger.py", DATA / "pcc", name, str(words))
    return Path(name)


def empty_cache():
    shutil.rmtree(os.environ["ARBOLOG_CACHE"], ignore_errors=True)


def one_pass(large):
    return float(measure(sys.executable, "-c", PASS, large).out)


def shell_times(large):
    start = time.perf_counter()
    with pexpect.spawn(COMMAND[0], [*COMMAND[1:], "shell", str(large)], timeout=600) as shell:
        shell.expect_exact("?- ")
        prompt = time.perf_counter() - start
        shell.sendline("count(sentence(_))")
        shell.expect(r"\d\d+\r\n")
        return prompt, time.perf_counter() - start


def _round(large):
    """Yields what was done, and the seconds or the whole measurement."""
    empty_cache()
    yield "check, empty cache", arbolog("check", large)
    yield "check again, nothing changed", arbolog("check", large)
    for about, goal in GOALS.items():
        write("mine.py", RULE.format(goal=goal))
        yield f"check again, a rule added about {about}", arbolog("check", large, *PACKS)
    prompt, answer = shell_times(large)
    yield "shell, to the prompt", prompt
    yield "shell, to a first answer", answer
    original = large.read_bytes()
    at = original.index(b'word="', len(original) // 3) + 6
    large.write_bytes(original[:at] + b"X" + original[at:])
    yield "check again, a word edited", arbolog("check", large)
    at = original.index(b"<nt ", at)
    large.write_bytes(original[:at] + b"\n" + original[at:])
    yield "check again, an edit that moves the later lines", arbolog("check", large)
    large.write_bytes(original)
    for lemma in ("one", "two"):
        write("fix.patch", f"arbolog-patch 1\nsentence s20000\n  lemma 1 none -> {lemma}  # why\n")
        corrected = arbolog("check", large, "--patch", "fix.patch")
    yield "check again, a correction edited", corrected
    empty_cache()
    yield "convert, empty cache", arbolog("convert", large, "-o", "out.conllu")


def run():
    large, passes, found = make_large(), [], {}
    for _ in range(ROUNDS):
        passes.append(one_pass(large))
        for name, measured in _round(large):
            found.setdefault(name, []).append(measured)
            if "empty cache" in name:
                passes.append(one_pass(large))
    unit = median(passes)
    print(
        f"PASS: {unit:.2f} s, the median of {len(passes)} ({min(passes):.2f} to {max(passes):.2f})"
    )
    for name, runs in found.items():
        seconds = median(getattr(each, "seconds", each) for each in runs)
        megabytes = max(getattr(each, "megabytes", 0) for each in runs)
        report(f"LARGE: {name}", seconds / unit, "PASS", megabytes)
    small = median(arbolog("check", SAMPLE, "--no-cache").seconds for _ in range(5))
    report("check one small file", small, "s")
    _against_the_validator("cs", "Czech UD", sorted(DATA.glob("ud-*/**/cs_*.conllu")))
    _against_the_validator("en", "an English dev file", [*DATA.glob("ud-en*/r2.16/*.conllu")])
    _long_sentences()


def _against_the_validator(language, what, files):
    validator = [Path(sys.executable).with_name("udvalidate"), "--lang", language, "--level", "3"]
    ratios = []
    for _ in range(ROUNDS):
        empty_cache()
        ratios.append(arbolog("check", *files).seconds / measure(*validator, *files).seconds)
    report(f"check {what}, empty cache", median(ratios), "of udvalidate")


def _long_sentences():
    for name, text in (("sisters.mrg", sister_phrases), ("subjects.conllu", subjects)):
        short, long = (arbolog("check", write(name, text(n)), "--no-cache") for n in (2000, 8000))
        ratio = long.seconds / short.seconds
        report(f"check {name}, four times as long a sentence", ratio, "times", long.megabytes)
