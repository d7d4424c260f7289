"""The table of `evaluate`."""

from collections.abc import Sequence
from typing import TextIO

from arbolog.dependency.compare.scores import Scoring
from arbolog.dependency.evaluate.experiment import Row
from arbolog.errors import counted
from arbolog.report.scores import (
    Record,
    conditions,
    probability,
    rounded,
    score_cells,
    write_table,
)
from arbolog.report.terminal import note


def report_training(name: str, iteration: int) -> None:
    note(f"  iteration {iteration} done" if iteration else f"Training on {name}")


def evaluation_records(rows: Sequence[Row], trained: int) -> list[Record]:
    return [
        {
            "conversion": row.conversion,
            "transform": row.transform,
            "training_sentences": trained,
            "sentences": row.sentences,
            "words": row.words,
            **rounded(row.scores),
            "p": row.p,
            "p_lted": row.p_lted,
        }
        for row in rows
    ]


def write_evaluation(rows: Sequence[Row], trained: int, scoring: Scoring, stream: TextIO) -> None:
    first = rows[0]
    stream.write(
        f"Trained on {counted(trained, 'sentence')}; tested on {first.sentences:,} "
        f"({counted(first.words, 'word')}), {conditions(scoring)}\n"
    )
    tests = ["p (LAS)" if rows[1:] else "", "p (LTED)" if "lted" in first.scores else ""]
    table = [["", *score_cells(first.scores), *tests]]
    for row in rows:
        name = f"{row.conversion} ({row.transform})" if row.transform else row.conversion
        chances = ("" if p is None else probability(p) for p in (row.p, row.p_lted))
        table.append([name, *score_cells(row.scores).values(), *chances])
    write_table(table, stream)
