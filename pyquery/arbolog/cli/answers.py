"""Writing the answers of `query` and `find`."""

from collections.abc import Iterable, Iterator
from enum import Enum
from typing import Annotated, TextIO

import typer

from arbolog.cli.options import FORMAT_HELP
from arbolog.corpus.loader import Corpus
from arbolog.engine.values import Value
from arbolog.report.records import write_csv, write_jsonl
from arbolog.report.terminal import console_for


class AnswerFormat(str, Enum):
    text = "text"
    jsonl = "jsonl"
    csv = "csv"
    raw_csv = "raw-csv"
    html = "html"


AnswerFormats = Annotated[AnswerFormat, typer.Option("--format", help=FORMAT_HELP)]


def write_answers(
    corpus: Corpus,
    question: str,
    variables: list[str],
    answers: Iterable[list[Value]],
    format: AnswerFormat,
    stream: TextIO,
) -> int:
    """Returns how many there were."""
    from arbolog.report import answers as report

    total = 0

    def rows() -> Iterator[list[Value]]:
        nonlocal total
        for row in answers:
            total += 1
            yield row

    if format is AnswerFormat.html:
        from arbolog.report.page import Page

        page = Page(f"Answers in {corpus.title}", question)
        page.add_answers(variables, list(rows()), corpus)
        stream.write(page.html())
    elif format is AnswerFormat.jsonl:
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
