"""The figures in docs/measurements.md."""

import json
import random
from pathlib import Path

from benchmarks.measuring import DATA, arbolog, tool
from support import document, read


def against_later_release(treebank):
    [old], [new] = ((DATA / treebank / release).glob("*.conllu") for release in ("r2.2", "r2.16"))
    arbolog("suspects", old, "--skip-invalid", "--format", "jsonl", "-o", "suspects.jsonl")
    score = json.loads(tool("score_suspects.py", old, new, "suspects.jsonl"))
    print(f"{treebank}: {score['precision']:.0%} changed later; chance is {score['chance']:.0%}")


def corrupt(sentences, share=0.01):
    """Each wrong value is drawn from the corpus, so that none stands out by being rare."""
    dice, changed = random.Random(1), set()
    nodes = [(s, node) for s in sentences for node in s.nodes if node.kind != "empty"]
    for field, kinds in (("tag", ["word"]), ("edge", ["word", "phrase"])):
        bearers = [(s, n) for s, n in nodes if n.kind in kinds and getattr(n, field).strip("-")]
        values = [getattr(node, field) for _, node in bearers]
        for sentence, node in dice.sample(bearers, round(share * len(bearers))):
            while (wrong := dice.choice(values)) == getattr(node, field):
                pass
            # Where one column serves as both, the other would give the change away.
            node.xpos = wrong if field == "tag" and node.xpos == node.tag else node.xpos
            setattr(node, field, wrong)
            changed.add((sentence.id, node.id))
    return changed


def planted_errors(treebank, format):
    sentences = read(DATA / treebank)
    for number, sentence in enumerate(sentences, 1):
        sentence.id = sentence.id if format == "tiger" else str(number)
    changed = corrupt(sentences)
    Path("corrupted").write_text(document(sentences, format), "utf-8")
    del sentences
    run = arbolog("suspects", "corrupted", "--top", len(changed), "--format", "jsonl")
    records = map(json.loads, filter(None, run.out.split("\n")))
    hits = [(record["sentence"], record["nodes"][0]) in changed for record in records]
    for top in (100, len(changed) // 2, len(changed)):
        precision, recall = sum(hits[:top]) / top, sum(hits[:top]) / len(changed)
        print(f"{treebank}, top {top}: precision {precision:.0%}, recall {recall:.0%}")
    return run


def run():
    for treebank in ("ud-english-ewt", "ud-german-gsd"):
        against_later_release(treebank)
    planted_errors("pcc", "tiger")
    measured = planted_errors("craft", "penn")
    reading = arbolog("stats", "corrupted", "--no-cache").seconds
    print(
        f"craft: {measured.seconds:.0f} s, {measured.seconds / reading:.1f} times `stats`, "
        f"{measured.megabytes:.0f} MB"
    )
