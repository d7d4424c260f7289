"""`arbolog shell`."""

import sys
from collections.abc import Iterator
from contextlib import closing, suppress

from arbolog.cli.options import FINE, FOUND_PROBLEMS, corpus_command
from arbolog.cli.query import Consult, consult_all
from arbolog.corpus.loader import Corpus
from arbolog.engine import queries
from arbolog.engine.vocabulary import vocabulary
from arbolog.errors import ArbologError, counted
from arbolog.report.terminal import complain, console_for, note

_PAGE = 20
_WELCOME = "Ask in Prolog, as in  cat(P, 'NP').   `help.` lists the predicates; `halt.` leaves."


@corpus_command
def shell(corpus: Corpus, consult: Consult = None) -> int:
    """Explore the corpus at an interactive Prolog prompt."""
    consult_all(consult)
    corpus.load()
    interactive = sys.stdin.isatty()
    if interactive:
        with suppress(ImportError):
            import readline  # noqa: F401  (importing it gives `input` editing and history)
        note(_WELCOME, "none")
    status = FINE
    for text in _goals(interactive):
        if (command := text.rstrip(". ")) in ("halt", "quit", "exit"):
            break
        try:
            if command == "help":
                _print_help()
            else:
                _answer(queries.Goal(text), interactive)
        except ArbologError as error:
            complain(str(error))
            status = FINE if interactive else FOUND_PROBLEMS
        except KeyboardInterrupt:
            if not interactive:
                raise
            note("\nInterrupted.")
    return status


def _goals(interactive: bool) -> Iterator[str]:
    """A goal goes on over the next line while it ends in a comma or an open bracket."""
    text = ""
    while True:
        try:
            line = input(("|  " if text else "?- ") if interactive else "")
        except EOFError:
            break
        except KeyboardInterrupt:
            if not interactive:
                raise
            print()
            text = ""
            continue
        text = f"{text}\n{line}".strip() if not line.lstrip().startswith("%") else text
        if text and not (line.strip() and text.endswith((",", ";", "(", "[", ":-", "->"))):
            yield text
            text = ""
    if text:
        yield text


def _print_help() -> None:
    from rich.table import Table

    table = Table(box=None, show_header=False)
    for predicate in vocabulary():
        table.add_row(predicate.usage, predicate.description)
    console_for(sys.stdout).print(table)


def _answer(goal: queries.Goal, interactive: bool) -> None:
    from rich.text import Text

    from arbolog.report.answers import styled

    console, total = console_for(sys.stdout), 0
    with closing(goal.answers(batch=1)) as answers:
        for total, row in enumerate(answers, 1):
            pairs = zip(goal.variables, row, strict=True)
            bindings = [
                Text.assemble((f"{name} = ", "bold"), styled(value)) for name, value in pairs
            ]
            console.print(Text(",  ").join(bindings) or "true.", soft_wrap=True)
            if not bindings or (interactive and total % _PAGE == 0 and not _wants_more()):
                return
    console.print(f"{counted(total, 'answer')}." if total else "false.", style="dim")


def _wants_more() -> bool:
    try:
        return input("More? Enter goes on, q stops: ").strip() in ("", ";", "y")
    except EOFError:
        return False
