"""Reading what the user types: continued lines, history and completion."""

import os
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from arbolog.errors import ArbologError
from arbolog.runtime.cache import cache_folder

_HISTORY_LINES = 2000
_QUOTED = re.compile(r"""'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|%.*""")


def inputs(interactive: bool) -> Iterator[str]:
    """Whole goals and clauses. On a terminal, Ctrl-D counts as `halt`."""
    text, ends = "", 0
    while ends < 2:
        try:
            line = input(("|  " if text else "?- ") if interactive else "")
        except EOFError:
            if interactive:
                print()
            yield text or "halt"
            text, ends = "", ends + (1 if interactive else 2)
            continue
        except UnicodeDecodeError as error:
            raise ArbologError("the goals are not in UTF-8", "Save them as UTF-8.") from error
        except KeyboardInterrupt:
            if not interactive:
                raise
            print()
            text = ""
            continue
        ends = 0
        text = text if line.lstrip().startswith("%") else f"{text}\n{line}".strip()
        if text and not (line.strip() and _goes_on(text)):
            yield text
            text = ""


def _goes_on(text: str) -> bool:
    bare = _QUOTED.sub(lambda found: "" if found[0][0] == "%" else "a", text).rstrip()
    is_open = sum(map(bare.count, "([")) > sum(map(bare.count, ")]")) and not bare.endswith(".")
    return is_open or bare.endswith((",", ";", ":-", "->"))


def wants_more() -> bool:
    try:
        answer = input("More? Enter goes on, q stops: ")
    except EOFError:
        return False
    with suppress(ImportError, ValueError):
        import readline

        if readline.get_history_item(last := readline.get_current_history_length()) == answer:
            readline.remove_history_item(last - 1)
    return answer.strip() in ("", ";", "y")


@contextmanager
def line_editing(
    completions: Callable[[str], tuple[int, list[str]]], interactive: bool
) -> Iterator[None]:
    try:
        import readline
    except ImportError:
        interactive = False
    if not interactive:
        yield
        return
    offers: list[str] = []

    def offer(_: str, number: int) -> str | None:
        if number == 0:
            line = readline.get_line_buffer()[: readline.get_endidx()]
            start, words = completions(line)
            # Readline replaces only what follows the last delimiter, which may be inside a label.
            offers[:] = [(line[:start] + word)[readline.get_begidx() :] for word in words]
        return offers[number] if number < len(offers) else None

    readline.set_completer(offer)
    readline.set_completer_delims(" \t\n(,;[")
    is_libedit = "libedit" in (readline.__doc__ or "")
    readline.parse_and_bind("bind ^I rl_complete" if is_libedit else "tab: complete")
    readline.set_history_length(_HISTORY_LINES)
    history = _history_file()
    with suppress(OSError):
        readline.read_history_file(history)
    try:
        yield
    finally:
        with suppress(OSError):
            history.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
            draft = history.with_suffix(f".{os.getpid()}")
            readline.write_history_file(draft)
            draft.replace(history)


def _history_file() -> Path:
    return cache_folder().with_name("shell-history")
