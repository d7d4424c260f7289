"""`arbolog query`."""

from collections.abc import Iterator, Sequence
from contextlib import closing
from enum import Enum
from pathlib import Path
from typing import Annotated, TextIO

import typer

from arbolog.cli.options import FORMAT_HELP, Output, corpus_command, text_output
from arbolog.corpus.loader import Corpus
from arbolog.engine import queries
from arbolog.engine.values import Value
from arbolog.errors import counted
from arbolog.report.records import write_csv, write_jsonl
from arbolog.report.terminal import console_for, note, warn


class AnswerFormat(str, Enum):
    text = "text"
    jsonl = "jsonl"
    csv = "csv"
    raw_csv = "raw-csv"
    html = "html"


AnswerFormats = Annotated[AnswerFormat, typer.Option("--format", help=FORMAT_HELP)]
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
    format: AnswerFormats = AnswerFormat.text,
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
            if format is AnswerFormat.html:
                total = _write_page(corpus, goal, parsed.variables, list(answers), stream)
            else:
                total = _write_answers(parsed.variables, answers, format, stream)
    note(counted(total, "answer") + (", the limit" if total == limit else ""))


def _write_page(
    corpus: Corpus, goal: str, variables: list[str], rows: list[list[Value]], stream: TextIO
) -> int:
    from arbolog.report.page import Page

    page = Page(f"Answers in {corpus.title}", goal)
    page.add_answers(variables, rows, corpus)
    stream.write(page.html())
    return len(rows)


def _write_answers(
    variables: list[str], answers: Iterator[list[Value]], format: AnswerFormat, stream: TextIO
) -> int:
    from arbolog.report import answers as report

    total = 0

    def rows() -> Iterator[list[Value]]:
        nonlocal total
        for row in answers:
            total += 1
            yield row

    if format is AnswerFormat.jsonl:
        write_jsonl((report.answer_record(variables, row) for row in rows()), stream)
    elif format is not AnswerFormat.text:
        write_csv(
            *report.spreadsheet(variables, rows()), stream, raw=format is AnswerFormat.raw_csv
        )
    elif variables:
        report.print_table(variables, rows(), console_for(stream))
    else:
        stream.write("true\n" if next(rows(), None) is not None else "false\n")
    return total
