"""Ten times the text: time should grow in step, and memory not at all."""

from pathlib import Path

from benchmarks.measuring import DATA, arbolog, report
from benchmarks.speed import empty_cache, make_large


def czech(name, copies):
    text = (DATA / "ud-czech" / "cac" / "cs_cac-ud-dev.conllu").read_text("utf-8")
    with Path(name).open("w", encoding="utf-8") as file:
        file.writelines(text.replace("# sent_id = ", f"# sent_id = {n}-") for n in range(copies))
    return Path(name)


def run():
    german = make_large(), make_large("larger.xml", 9_000_000)
    for command, (one, ten) in [
        (["check"], german),
        (["convert", "-o", "out"], german),
        (["find", "NP < ADJA", "--format", "jsonl", "-o", "out"], german),
        (
            ["verbgroups", "tag", "--format", "jsonl", "-o", "out"],
            (czech("a.conllu", 20), czech("b.conllu", 200)),
        ),
    ]:
        runs = []
        # The short one runs before and after, since a machine's speed drifts within minutes.
        for corpus in (one, ten, one):
            empty_cache()
            runs.append(arbolog(*command, corpus))
        before, large, after = runs
        usual = (before.seconds + after.seconds) / 2
        report(f"{command[0]}: ten times the text", large.seconds / usual, "times as long")
        report("", large.megabytes / before.megabytes, "times the size", large.megabytes)
        print(f"  once: {usual:.1f} s; ten times: {large.seconds:.1f} s")
