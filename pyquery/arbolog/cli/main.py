"""The `arbolog` command: its subcommands, and how it ends."""

import gc
import io
import signal
import sys
from typing import Annotated

import typer

from arbolog import __version__
from arbolog.cli import (
    check,
    compare,
    convert,
    evaluate,
    export,
    find,
    patch,
    query,
    relations,
    review,
    rules,
    shell,
    show,
    stats,
    suspects,
    transform,
    verbgroups,
)
from arbolog.cli.options import BAD_INPUT, abandon_standard_output
from arbolog.errors import ArbologError
from arbolog.report.terminal import complain

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["--help", "-h"]},
)
app.command()(stats.stats)
app.command()(check.check)
app.command()(rules.rules)
app.command()(review.review)
app.command()(show.show)
app.command()(query.query)
app.command()(find.find)
app.command()(shell.shell)
app.command()(suspects.suspects)
app.command()(export.export)
app.command()(convert.convert)
app.command()(transform.transform)
app.command()(compare.compare)
app.command()(evaluate.evaluate)
app.add_typer(patch.app, name="patch")
app.add_typer(relations.app, name="relations")
app.add_typer(verbgroups.app, name="verbgroups")


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"arbolog {__version__}")
        raise typer.Exit


@app.callback()
def _arbolog(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Check, query, correct and convert treebanks. Start with: arbolog check CORPUS"""


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    # Sentences are millions of small objects without cycles; looking for some costs a third.
    gc.set_threshold(200_000)
    try:
        app(prog_name="arbolog")
    except ArbologError as error:
        complain(str(error))
        sys.exit(BAD_INPUT)
    except KeyboardInterrupt:
        sys.exit(128 + signal.SIGINT)
    except OSError as error:
        abandon_standard_output()
        complain(f"{error.filename or 'cannot write the results'}: {error.strerror or error}")
        sys.exit(BAD_INPUT)
