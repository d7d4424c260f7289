"""`arbolog patch`."""

import typer

from arbolog.cli.patch import apply, diff, importing, status, suggest

app = typer.Typer(no_args_is_help=True, help="Work with patches: corrections kept beside a corpus.")
app.command()(apply.apply)
app.command()(status.status)
app.command()(suggest.suggest)
app.command()(diff.diff)
app.command("import")(importing.import_corrections)
