"""`arbolog check`."""

from typing import Annotated

import typer

from arbolog.cli.options import (
    FINE,
    FOUND_PROBLEMS,
    Language,
    Output,
    Packs,
    TableFormat,
    Tabular,
    corpus_command,
    separated,
    text_output,
)
from arbolog.corpus.loader import Corpus
from arbolog.engine.library import require_prolog
from arbolog.packs import checking
from arbolog.packs.planning import plan_rules
from arbolog.report.records import write_csv, write_jsonl
from arbolog.report.terminal import console_for, note

Select = Annotated[
    list[str] | None, typer.Option(metavar="RULE", help="Run only this rule. Repeatable.")
]
Ignore = Annotated[
    list[str] | None, typer.Option(metavar="RULE", help="Do not run this rule. Repeatable.")
]
_CSV_COLUMNS = ("rule", "severity", "message", "file", "line", "sentence", "nodes", "text")


@corpus_command
def check(
    corpus: Corpus,
    pack: Packs = None,
    select: Select = None,
    ignore: Ignore = None,
    lang: Language = "",
    max_per_rule: Annotated[
        int, typer.Option(metavar="N", min=0, help="Findings shown as text for a rule; 0 for all.")
    ] = 20,
    format: Tabular = TableFormat.text,
    output: Output = None,
) -> int:
    """Find annotation errors. Without --pack, the packs for the corpus's scheme run."""
    from arbolog.report import findings as report

    require_prolog()
    schemes = (source.scheme for source in corpus.sources)
    plan = plan_rules(schemes, pack or (), separated(select), separated(ignore), lang)
    rules = list({found.name: found for rules in plan.values() for found in rules}.values())
    tally = checking.Tally()
    findings = checking.check(corpus, plan, tally)
    with text_output(output) as stream:
        if format is TableFormat.text:
            console = console_for(stream)
            report.print_findings(findings, console, max_per_rule)
            report.print_summary(rules, tally, console, max_per_rule)
        elif format is TableFormat.jsonl:
            write_jsonl(map(report.finding_record, findings), stream)
        else:
            records = (report.finding_record(f) | {"nodes": " ".join(f.nodes)} for f in findings)
            rows = ([record[column] for column in _CSV_COLUMNS] for record in records)
            write_csv(_CSV_COLUMNS, rows, stream, raw=format is TableFormat.raw_csv)
    if format is not TableFormat.text or output:
        for heading, names in report.not_applicable(rules, tally):
            note(f"{heading} {', '.join(names)}")
        note(report.totals(rules, tally))
    has_errors = any(tally.findings[r.name] for r in rules if r.rule.severity == "error")
    return FOUND_PROBLEMS if has_errors else FINE
