"""`arbolog patch status`."""

from arbolog.cli.options import Output, TableFormat, Tabular, corpus_command, text_output
from arbolog.corpus.loader import Corpus
from arbolog.errors import ArbologError
from arbolog.report.records import write_csv, write_jsonl
from arbolog.report.terminal import console_for


@corpus_command
def status(corpus: Corpus, format: Tabular = TableFormat.text, output: Output = None) -> None:
    """Say of each correction whether it is applicable, already made, stale or in conflict."""
    from arbolog.report.changes import outcome_record, print_outcomes

    if not corpus.options.patches:
        raise ArbologError("which patch is meant?", "Name it with --patch, or in arbolog.toml.")
    outcomes = corpus.patching.outcomes
    with text_output(output) as stream:
        if format is TableFormat.text:
            print_outcomes(outcomes, console_for(stream))
        elif format is TableFormat.jsonl:
            write_jsonl(map(outcome_record, outcomes), stream)
        elif records := [*map(outcome_record, outcomes)]:
            rows = (list(record.values()) for record in records)
            write_csv(list(records[0]), rows, stream, raw=format is TableFormat.raw_csv)
