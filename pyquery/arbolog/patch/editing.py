"""Adding to a patch file that someone else may be adding to at the same time."""

import fcntl
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from arbolog.errors import ArbologError
from arbolog.files import atomic_file
from arbolog.formats.base import line_end
from arbolog.formats.decoding import read_text
from arbolog.patch.corrections import Entry
from arbolog.patch.files import HEADER, format_entry, parse_patch


class PatchDraft:
    """A patch's text while its file is locked. What is there stays, comments and all."""

    def __init__(self, path: Path) -> None:
        text = read_text(path) if path.exists() else ""
        self.entries = parse_patch(text, str(path))
        self._line_end = line_end(text)
        has_header = any(line.strip()[:1] not in ("", "#") for line in text.splitlines())
        text = text.replace("\r\n", "\n")
        self._text = text + "\n" * (text[-1:] not in ("", "\n")) + HEADER * (not has_header)
        self.changed = False

    def add(self, entry: Entry) -> None:
        self._text += format_entry(entry)
        self.changed = True

    def has(self, entry: Entry) -> bool:
        return format_entry(entry) in self._text

    def remove(self, entry: Entry) -> bool:
        """Take out the last copy of an entry that was added, unless it has been edited since."""
        before, found, after = self._text.rpartition(format_entry(entry))
        if not found or after[:1] not in ("", "\n"):
            return False
        self._text, self.changed = before + after, True
        return True

    def __bytes__(self) -> bytes:
        return self._text.replace("\n", self._line_end).encode()


@contextmanager
def editing(path: Path) -> Iterator[PatchDraft]:
    with _locked(path):
        draft = PatchDraft(path)
        yield draft
        if draft.changed:
            with atomic_file(path) as stream:
                stream.write(bytes(draft))


@contextmanager
def _locked(path: Path) -> Iterator[None]:
    """The lock is on the folder: the file itself is replaced by every save."""
    folder = path.resolve().parent
    try:
        folder.mkdir(parents=True, exist_ok=True)
        descriptor = os.open(folder, os.O_RDONLY)
    except OSError as error:
        cause = f"cannot write this file: {error.strerror}"
        raise ArbologError(cause, "Check the folder and its permissions.", str(path)) from error
    try:
        with suppress(OSError):  # Some network file systems have no locks.
            fcntl.flock(descriptor, fcntl.LOCK_EX)
        yield
    finally:
        os.close(descriptor)
