"""Running a command, and watching its time and the memory of all its processes."""

import os
import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryFile

import psutil

from support import COMMAND, ROOT

SHARED = (ROOT / os.environ.get("ARBOLOG_CORPORA", "../shared")).resolve()
DATA = SHARED / "data"


@dataclass
class Measured:
    seconds: float
    megabytes: float
    out: str


def measure(*command):
    with TemporaryFile() as out, TemporaryFile() as err:
        start, peak = time.perf_counter(), 0
        process = psutil.Popen([str(part) for part in command], stdout=out, stderr=err)
        while process.poll() is None:
            with suppress(psutil.Error):
                family = [process, *process.children(recursive=True)]
                peak = max(peak, sum(member.memory_info().rss for member in family))
            time.sleep(0.02)
        seconds = time.perf_counter() - start
        out.seek(0)
        err.seek(0)
        if process.returncode:
            sys.exit(f"{command} failed:\n{err.read().decode()}")
        return Measured(seconds, peak / 1e6, out.read().decode())


def arbolog(*arguments):
    return measure(*COMMAND, *arguments)


def tool(name, *arguments):
    """What one of the scripts beside the treebanks prints."""
    command = [sys.executable, Path(SHARED, "tools", name), *arguments]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout
