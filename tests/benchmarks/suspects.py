"""The figures in docs/measurements.md."""

import json

from benchmarks import slips
from benchmarks.measuring import DATA, arbolog, report, tool
from benchmarks.speed import empty_cache


def against_later_release(treebank):
    """It learns from the whole file, and is scored on the half that it was not tuned on."""
    [old] = (DATA / treebank / "r2.2").glob("*.conllu")
    halves = [slips.held_out_release(treebank, release) for release in ("r2.2", "r2.16")]
    for options in ([], ["--no-rules"]):
        arbolog("suspects", old, "--skip-invalid", *options, "--format", "jsonl", "-o", "top.jsonl")
        score = json.loads(tool("score_suspects.py", *halves, "top.jsonl", "50"))
        print(treebank, *options, f"{score['precision']:.0%} changed; chance {score['chance']:.0%}")


def run():
    for treebank in ("ud-english-ewt", "ud-german-gsd"):
        against_later_release(treebank)
    slips.planted("suspects")
    [path] = DATA.glob("ud-english-ewt/r2.16/*.conllu")
    seconds = {"check": [], "suspects": []}
    for command in [*seconds] * 3:
        empty_cache()
        seconds[command].append(arbolog(command, path).seconds)
    check, suspects = (sorted(own)[1] for own in seconds.values())
    report(f"suspects on 25,000 words, {suspects:.1f} s", suspects / check, "of a first check")
