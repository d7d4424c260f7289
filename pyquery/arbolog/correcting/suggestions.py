"""Mass corrections: fixes turned into individual guarded corrections, and tried out."""

import re
from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass

from arbolog.corpus.loader import Corpus
from arbolog.correcting.cases import Case, by_sentence, cases_of, fix_reason
from arbolog.errors import ArbologError
from arbolog.model.finding import Finding
from arbolog.packs.checking import Plan
from arbolog.packs.loading import Pack, PackRule
from arbolog.packs.rule import PLACEHOLDER, Rule
from arbolog.patch.corrections import Entry


@dataclass(frozen=True)
class Suggestion:
    #: Its place among all fixes, which does not depend on which of them are taken.
    number: int
    finding: Finding
    before: Case
    #: None if the fix cannot be used, and then `problem` says why.
    entry: Entry | None
    problem: str = ""
    new_findings: tuple[Finding, ...] = ()


def action_rule(goal: str, action: str) -> PackRule:
    """A user's goal and action as a rule, with a finding for the action's first variable."""
    if not (first := PLACEHOLDER.search(action)):
        advice = "Name a variable of the goal in braces, as in --action 'edge {W} SB'."
        raise ArbologError("the action names no node", advice)
    goal = re.sub(r"\.\s*$", "", goal.strip().removeprefix("?-"))
    fix = "\n".join(split_actions(action))
    rule = Rule(
        "action",
        goal=f"{first[1]} = {first[1]}, ({goal}\n)",
        message=first[0],
        fix=fix,
        scope="corpus",
    )
    return PackRule(Pack("goal", "", "", "", "", False, ""), rule)


def split_actions(text: str) -> list[str]:
    """Actions are separated by a semicolon and a space."""
    return [
        part.strip()
        for part in re.findall(r"""(?:"(?:[^"\\]|\\.)*"|;(?! )|[^;\n])+""", text)
        if part.strip()
    ]


def suggestions(
    corpus: Corpus, findings: Iterable[Finding], plan: Plan, taken: Container[int], reason: str = ""
) -> Iterator[Suggestion]:
    """Each builds on the earlier ones of its sentence. `plan` judges the results."""
    grouped = by_sentence(finding for finding in findings if finding.fix)
    cases, number = cases_of(corpus, grouped), 0
    for at, own in grouped.items():
        case = cases[at]
        known: set[tuple[str, str]] | None = None
        for finding in own:
            if (number := number + 1) not in taken:
                continue
            try:
                entry = case.correction(finding.fix, reason or fix_reason(finding))
            except ArbologError as error:
                yield Suggestion(number, finding, case, None, error.cause)
                continue
            known = {f.subject for f in case.findings(plan)} if known is None else known
            after = case.plus(entry)
            remaining = after.findings(plan)
            new = tuple(f for f in remaining if f.subject not in known)
            yield Suggestion(number, finding, case, entry, after.why_unwritable(), new)
            case, known = after, {f.subject for f in remaining}
