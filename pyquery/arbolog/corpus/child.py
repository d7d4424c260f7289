"""A Python process of our own that is talked to over a pipe, and ends with its parent."""

import json
import os
import subprocess
import sys
import threading
import weakref
from collections.abc import Callable
from multiprocessing.connection import Connection, Pipe
from pathlib import Path

# Not `multiprocessing`, which runs the user's script again, and which a daemon may not use.
_PROGRAM = """
import importlib, json, sys
sys.path[:], module, name, descriptor = json.loads(sys.argv[1])
from arbolog.corpus.child import _connected
getattr(importlib.import_module(module), name)(_connected(descriptor))
"""


class Child:
    def __init__(self, serve: Callable[[Connection], None], folder: Path | None) -> None:
        self.connection, theirs = Pipe()
        search_path = [str(Path(entry).absolute()) for entry in sys.path]
        with theirs:
            settings = [search_path, serve.__module__, serve.__name__, theirs.fileno()]
            self.process = subprocess.Popen(
                [sys.executable, "-c", _PROGRAM, json.dumps(settings)],
                stdin=subprocess.PIPE,
                pass_fds=[theirs.fileno()],
                cwd=folder,
                start_new_session=True,  # Ctrl-C is for the parent to pass on.
            )
        self.end = weakref.finalize(self, _end, self.process, self.connection)


def _end(process: "subprocess.Popen[bytes]", connection: Connection) -> None:
    process.kill()
    process.communicate()
    connection.close()


def _connected(descriptor: int) -> Connection:
    def leave_with_parent() -> None:
        os.read(sys.stdin.fileno(), 1)
        os._exit(0)

    threading.Thread(target=leave_with_parent, daemon=True).start()
    return Connection(descriptor)
