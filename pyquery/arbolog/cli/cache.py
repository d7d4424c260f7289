"""`arbolog cache`."""

from typing import Annotated

import typer

from arbolog.errors import ArbologError, counted
from arbolog.escaping import visible
from arbolog.runtime.cache import cache_folder, entries, most_bytes, prune


def cache(
    clear: Annotated[bool, typer.Option("--clear", help="Empty it. Nothing is lost.")] = False,
) -> None:
    """Show where the cache is and how large, or clear it."""
    if clear:
        prune(0)
    sizes = [status.st_size for _, status in entries()]
    if clear and sizes:
        advice = "Check its permissions, or wait for the run that is using it."
        raise ArbologError("the cache could not be emptied", advice, str(cache_folder()))
    used = f"{sum(sizes) / 1e6:,.1f} of at most {most_bytes() // 10**6:,} MB"
    print(visible(f"{cache_folder()}: {counted(len(sizes), 'entry', 'entries')}, {used}"))
