"""`arbolog find`."""

from contextlib import closing
from itertools import islice
from typing import Annotated

import typer

from arbolog.cli.answers import write_answers
from arbolog.cli.options import Output, corpus_command, text_output
from arbolog.cli.output_formats import AnswerFormat
from arbolog.corpus.loader import Corpus
from arbolog.errors import counted
from arbolog.query.patterns.hints import absent_labels
from arbolog.query.searching import Search
from arbolog.report.terminal import note, warn


def _explain(context: typer.Context, wanted: bool) -> None:
    """A callback, since it needs no corpus."""
    if wanted:
        print(Search(context.params["pattern"]).goal)
        raise typer.Exit


@corpus_command
def find(
    corpus: Corpus,
    pattern: Annotated[
        str, typer.Argument(metavar="PATTERN", is_eager=True, help="As in 'NP < (PP < IN)'.")
    ],
    count: Annotated[bool, typer.Option("--count", help="Print how many nodes match.")] = False,
    explain: Annotated[
        bool, typer.Option("--explain", callback=_explain, help="Print its Prolog goal instead.")
    ] = False,
    limit: Annotated[
        int | None, typer.Option(metavar="N", min=1, help="Stop after this many nodes.")
    ] = None,
    format: AnswerFormat = "text",
    output: Output = None,
) -> None:
    """Find the nodes that match a Tregex or TGrep2 pattern."""
    search = Search(pattern, corpus)
    if search.star_is_wildcard:
        note("The corpus has no label *, so it stands for any node, as in TGrep2.")
    with text_output(output) as stream:
        if count:
            total = search.count(corpus)
            stream.write(f"{min(total, limit or total)}\n")
            _warn_of_absent_labels(search, corpus)
            return
        corpus.start_workers()
        with closing(search.rows(corpus)) as all_rows:
            rows = islice(all_rows, limit)
            total = write_answers(corpus, pattern, search.variables, rows, format, stream)
    _warn_of_absent_labels(search, corpus)
    note(counted(total, "node") + (", the limit" if total == limit else ""))


def _warn_of_absent_labels(search: Search, corpus: Corpus) -> None:
    for hint in absent_labels(search.parts, corpus):
        warn(hint)
