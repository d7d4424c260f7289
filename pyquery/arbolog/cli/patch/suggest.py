"""`arbolog patch suggest`."""

import re
import sys
from collections import Counter
from collections.abc import Container
from pathlib import Path
from typing import Annotated

import typer

from arbolog.cli.inputs import PATCH
from arbolog.cli.options import (
    FINE,
    FOUND_PROBLEMS,
    reading_a_corpus,
    text_output,
)
from arbolog.cli.rule_options import Ignore, Language, LeastSeverity, Packs, Select, planned_rules
from arbolog.corpus.loader import Corpus
from arbolog.correcting.suggestions import Suggestion, action_rule, suggestions
from arbolog.errors import ArbologError, counted
from arbolog.escaping import visible
from arbolog.packs import checking
from arbolog.patch.editing import editing
from arbolog.report.terminal import console_for, note, warn


@reading_a_corpus(in_place=PATCH)
def suggest(
    corpus: Corpus,
    pack: Packs = None,
    select: Select = None,
    ignore: Ignore = None,
    lang: Language = "",
    severity: LeastSeverity = "info",
    goal: Annotated[str, typer.Option("--goal", "-g", help="Correct what this goal finds.")] = "",
    action: Annotated[str, typer.Option(help="What to do for the goal, as in 'edge {W} SB'.")] = "",
    reason: Annotated[str, typer.Option(help="The reason to give for each correction.")] = "",
    take: Annotated[str, typer.Option(metavar="1,4-6", help="Only these suggestions.")] = "",
    leave: Annotated[str, typer.Option(metavar="2,7-9", help="Not these suggestions.")] = "",
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Add the corrections to this patch.")
    ] = None,
) -> int:
    """Show the corrections that rules' fixes, or a goal and an action, would make."""
    if bool(goal) != bool(action):
        raise ArbologError("--goal and --action go together", "Give both, or neither.")
    plan = planned_rules(corpus, pack, select, ignore, lang, severity)
    # New findings matter whichever rule has them, not only the selected ones.
    judges = planned_rules(corpus, pack, (), ignore, lang)
    if goal:
        finders = {scheme: [action_rule(goal, action)] for scheme in plan}
        reason = reason or f"Matches {' '.join(goal.split())}"
    else:
        finders = {scheme: [r for r in rules if r.rule.fix] for scheme, rules in plan.items()}
    findings = checking.check(corpus, finders, checking.Tally())
    found = list(suggestions(corpus, findings, judges, _Choice(take, leave), reason))
    # Saved first: a reader such as `head` may stop the command while it prints.
    summary = _saved(found, output)
    with text_output(None):
        for suggestion in found:
            _print(suggestion)
    if new := Counter(finding.rule for suggestion in found for finding in suggestion.new_findings):
        rules = ", ".join(f"{rule} ({count})" for rule, count in new.most_common())
        warn(f"the result has {counted(new.total(), 'new finding')}: {rules}")
    note(summary)
    return FOUND_PROBLEMS if any(_has_failed(suggestion) for suggestion in found) else FINE


class _Choice(Container[int]):
    def __init__(self, take: str, leave: str) -> None:
        self._taken, self._left = _ranges(take), _ranges(leave)

    def __contains__(self, number: object) -> bool:
        is_taken = not self._taken or any(number in span for span in self._taken)
        return is_taken and not any(number in span for span in self._left)


def _ranges(text: str) -> list[range]:
    spans = [
        re.fullmatch(r"\s*([0-9]+)(?:-([0-9]+))?\s*", part) for part in text.split(",") if part
    ]
    if not all(spans):
        raise ArbologError(f"cannot read the numbers {text!r}", "Write them as in 1,4-6.")
    return [range(int(span[1]), int(span[2] or span[1]) + 1) for span in spans if span]


def _has_failed(suggestion: Suggestion) -> bool:
    return suggestion.entry is None and suggestion.problem != "that changes nothing"


def _print(suggestion: Suggestion) -> None:
    from rich.text import Text

    from arbolog.report.changes import before_and_after, corrections_text
    from arbolog.report.findings import marked_sentence

    finding, case, console = suggestion.finding, suggestion.before, console_for(sys.stdout)
    heading = (
        f"{suggestion.number}. {finding.file}:{finding.line}: {finding.rule}: {finding.message}"
    )
    lines = [
        Text(visible(heading), "bold"),
        Text.assemble(visible(f"  {finding.sentence}: "), marked_sentence(finding)),
    ]
    if entry := suggestion.entry:
        lines.append(Text(visible(f"  {corrections_text(entry)}")))
        lines.append(before_and_after(case.sentence, case.plus(entry).sentence))
    remarks = [f"new finding {new.rule}: {new.message}" for new in suggestion.new_findings]
    remarks += [("" if entry else "left out: ") + suggestion.problem] * bool(suggestion.problem)
    lines += (Text(visible(f"  {remark}"), "yellow") for remark in remarks)
    console.print(*filter(None, lines), "", sep="\n", soft_wrap=True)


def _saved(found: list[Suggestion], output: Path | None) -> str:
    entries = [suggestion.entry for suggestion in found if suggestion.entry]
    if not (output and entries):
        advice = " To keep them, add -o FILE; --take and --leave choose by number." * bool(entries)
        return f"{counted(len(entries), 'suggestion')}; nothing was written.{advice}"
    with editing(output) as draft:
        fresh = [entry for entry in entries if not draft.has(entry)]
        for entry in fresh:
            draft.add(entry)
    known = f"; it had the other {len(entries) - len(fresh):,}" * (len(fresh) < len(entries))
    return f"Added {counted(len(fresh), 'suggestion')} to {output}{known}"
