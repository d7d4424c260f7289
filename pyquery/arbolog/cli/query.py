"""`arbolog query`."""

from collections.abc import Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import Annotated, TextIO

import typer

from arbolog.cli.options import Output, TableFormat, Tabular, corpus_command, text_output
from arbolog.corpus.loader import Corpus
from arbolog.engine import queries
from arbolog.engine.values import Value
from arbolog.errors import counted
from arbolog.report.records import write_csv, write_jsonl
from arbolog.report.terminal import console_for, note, warn

Consult = Annotated[
    list[Path] | None,
    typer.Option(metavar="FILE.pl", help="Load your own Prolog predicates. Repeatable."),
]


def consult_all(paths: Sequence[Path] | None) -> None:
    for path in paths or ():
        for warning in queries.consult(path):
            warn(warning)


@corpus_command
def query(
    corpus: Corpus,
    goal: Annotated[
        str, typer.Option("--goal", "-g", help="A Prolog goal, such as \"cat(P, 'NP')\".")
    ],
    count: Annotated[bool, typer.Option("--count", help="Print the number of answers.")] = False,
    limit: Annotated[
        int | None, typer.Option(metavar="N", min=1, help="Stop after this many answers.")
    ] = None,
    timeout: Annotated[
        float | None, typer.Option(metavar="SECONDS", min=0.001, help="Stop the goal after this.")
    ] = None,
    consult: Consult = None,
    format: Tabular = TableFormat.text,
    output: Output = None,
) -> None:
    """Answer a Prolog goal over the whole corpus."""
    consult_all(consult)
    parsed = queries.Goal(goal)
    corpus.load()
    with text_output(output) as stream:
        if count:
            stream.write(f"{parsed.count(limit or 0, timeout or 0)}\n")
            return
        with closing(parsed.answers(limit or 0, timeout or 0)) as answers:
            total = _write_answers(parsed.variables, answers, format, stream)
    note(counted(total, "answer") + (", the limit" if total == limit else ""))


def _write_answers(
    variables: list[str], answers: Iterator[list[Value]], format: TableFormat, stream: TextIO
) -> int:
    from arbolog.report import answers as report

    total = 0

    def rows() -> Iterator[list[Value]]:
        nonlocal total
        for row in answers:
            total += 1
            yield row

    if format is TableFormat.jsonl:
        write_jsonl((report.answer_record(variables, row) for row in rows()), stream)
    elif format is not TableFormat.text:
        write_csv(*report.spreadsheet(variables, rows()), stream, raw=format is TableFormat.raw_csv)
    elif variables:
        report.print_table(variables, rows(), console_for(stream))
    else:
        stream.write("true\n" if next(rows(), None) is not None else "false\n")
    return total
