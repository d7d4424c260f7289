"""Writing to people: corpus text stays text, and notes stay off standard output."""

import sys
import textwrap
from functools import cache
from typing import TYPE_CHECKING, TextIO

from arbolog.escaping import visible

if TYPE_CHECKING:
    from rich.console import Console

_WIDTH_IN_A_FILE = 120


def indented(text: str, width: int) -> str:
    return textwrap.fill(
        text, width, initial_indent="  ", subsequent_indent="  ", break_on_hyphens=False
    )


def console_for(stream: TextIO) -> "Console":
    from rich.console import Console

    class PipeConsole(Console):
        def on_broken_pipe(self) -> None:
            raise BrokenPipeError

    width = None if stream.isatty() else _WIDTH_IN_A_FILE
    return PipeConsole(file=stream, width=width, markup=False, highlight=False, emoji=False)


@cache
def error_console() -> "Console":
    from rich.console import Console

    return Console(stderr=True, markup=False, highlight=False, emoji=False, soft_wrap=True)


def note(text: str, style: str = "dim") -> None:
    if sys.stderr.isatty():
        error_console().print(visible(text), style=style)
    else:
        print(visible(text), file=sys.stderr)


def warn(text: str) -> None:
    note(f"warning: {text}", "yellow")


def complain(text: str) -> None:
    note(f"error: {text}", "red")
