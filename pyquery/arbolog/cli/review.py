"""`arbolog review`."""

import sys
from collections.abc import Sequence
from contextlib import suppress

import typer

from arbolog.cli.options import (
    reading_a_corpus,
    target_patch,
    with_target_patch,
)
from arbolog.cli.rule_options import Ignore, Language, LeastSeverity, Packs, Select, planned_rules
from arbolog.corpus.loader import Corpus
from arbolog.correcting.cases import Case, fix_reason
from arbolog.correcting.review import Recheck, Review, recheck_by_rules
from arbolog.correcting.suggestions import split_actions
from arbolog.errors import ArbologError, counted
from arbolog.escaping import visible
from arbolog.model.finding import Finding
from arbolog.packs import checking
from arbolog.patch.actions import EXAMPLES
from arbolog.patch.corrections import Entry
from arbolog.report.terminal import complain, console_for, warn

_KEYS = "[e] type a fix  [c] correct as it is  [s] skip  [u] undo  [q] quit"
_CORRECT = "Right as it stands."


@reading_a_corpus(adjust=lambda options, _: with_target_patch(options))
def review(
    corpus: Corpus,
    pack: Packs = None,
    select: Select = None,
    ignore: Ignore = None,
    lang: Language = "",
    severity: LeastSeverity = "info",
) -> None:
    """Step through the findings, and save each decision to the patch named by --patch."""
    target_patch(corpus)
    plan = planned_rules(corpus, pack, select, ignore, lang, severity)
    run_review(corpus, list(checking.check(corpus, plan, checking.Tally())), recheck_by_rules(plan))


def run_review(corpus: Corpus, findings: Sequence[Finding], recheck: Recheck) -> None:
    session = Review(corpus, findings, target_patch(corpus), recheck)
    with suppress(ImportError):
        import readline  # noqa: F401  (importing it gives `input` line editing)
    with suppress(EOFError, KeyboardInterrupt):
        while _step(session):
            pass
    done = ", ".join(f"{count} {kind}" for kind, count in session.decisions.items())
    print(
        f"\n{done.capitalize()}. The decisions are in {session.patch}."
        if done
        else "\nNothing was decided."
    )


def _step(session: Review) -> bool:
    """Returns whether to go on."""
    if (current := session.current()) is None:
        print("No findings are left.")
        if (
            not (session.decisions and sys.stdin.isatty())
            or _key("[u] undo  [q] quit", "uq") == "q"
        ):
            return False
        session.undo()
        return True
    case, finding, left = current
    fix = _show(case, finding, left)
    while True:
        key = _key(f"[a] accept the fix  {_KEYS}" if fix else _KEYS, "aecsuq" if fix else "ecsuq")
        try:
            if key == "q" or _decide(session, key, case, finding, fix):
                return key != "q"
        except ArbologError as error:
            complain(str(error))
            if (now := session.current()) is None or now[0].sentence != case.sentence:
                return True


def _decide(session: Review, key: str, case: Case, finding: Finding, fix: Entry | None) -> bool:
    """Returns whether anything was decided."""
    if key == "s":
        session.skip(finding)
    elif key == "u":
        session.undo()
    elif key == "c":
        reason = input(f"Why? [{_CORRECT}] ").strip() or _CORRECT
        session.save("accepted as correct", case, finding, case.acceptance([finding], reason))
    else:
        if key == "e":
            print(f"As in: {EXAMPLES}\nEnd with `# a reason` if you like. An empty line goes back.")
            fix = _typed_fix(case, finding, input("Fix: "))
        if fix is None:
            return False
        session.save("corrected", case, finding, fix)
        if problem := case.plus(fix).why_unwritable():
            warn(f"`patch apply` will refuse this: {problem}")
    return True


def _typed_fix(case: Case, finding: Finding, line: str) -> Entry | None:
    actions, _, reason = line.partition(" # ")
    return (
        case.correction(split_actions(actions), reason.strip() or fix_reason(finding))
        if line.strip()
        else None
    )


def _show(case: Case, finding: Finding, left: int) -> Entry | None:
    """Returns the suggested fix, if there is one that applies."""
    from arbolog.report.changes import corrections_text
    from arbolog.report.drawing import draw
    from arbolog.report.findings import print_finding

    console = console_for(sys.stdout)
    console.rule(f"{counted(left, 'finding')} left", style="dim")
    if not case.sentence.fatal_fault:
        console.print(
            draw(case.sentence, finding.nodes[:1], finding.nodes[1:]), "", sep="\n", soft_wrap=True
        )
    else:
        console.print(visible(case.item.segment.text.replace("\r", "")), soft_wrap=True)
    print_finding(finding, console)
    if finding.fix:
        with suppress(ArbologError):
            fix = case.correction(finding.fix, fix_reason(finding))
            console.print(visible(f"Suggested fix: {corrections_text(fix)}"), style="bold green")
            return fix
    return None


def _key(menu: str, keys: str) -> str:
    """One keystroke on a terminal; the first letter of a line otherwise."""
    print(f"{menu} ", end="", flush=True)
    while True:
        key = (typer.getchar() if sys.stdin.isatty() else input().strip()[:1]).lower()
        if len(key) == 1 and key in keys:
            print(key)
            return key
        if not key and sys.stdin.isatty():
            raise EOFError
