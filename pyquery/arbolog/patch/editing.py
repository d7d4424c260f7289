"""Adding to a patch file that someone else may be adding to at the same time."""

import fcntl
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cached_property
from pathlib import Path

from arbolog.errors import ArbologError
from arbolog.files import atomic_file
from arbolog.formats.base import line_end
from arbolog.formats.decoding import read_text
from arbolog.patch.corrections import Entry
from arbolog.patch.files import HEADER, VERSION, format_entry, parse_patch
from arbolog.patch.syntax import format_correction

_HEADER_LINE = re.compile(r"(?m)^([ \t]*arbolog-patch[ \t]+)[0-9]+")


class PatchDraft:
    """A patch's text while its file is locked. What is there stays, comments and all."""

    def __init__(self, path: Path) -> None:
        text = read_text(path) if path.exists() else ""
        self.entries = parse_patch(text, str(path))
        self._line_end = line_end(text)
        has_header = any(line.strip()[:1] not in ("", "#") for line in text.splitlines())
        text = text.replace("\r\n", "\n")
        self._text = text + "\n" * (text[-1:] not in ("", "\n")) + HEADER * (not has_header)
        self._added: list[str] = []
        self.changed = False

    def add(self, entry: Entry) -> None:
        self._added.append(format_entry(entry))
        self.changed = True

    def has(self, entry: Entry) -> bool:
        """Whether it had the same corrections for the same sentence when it was opened."""
        return _gist(entry) in self._gists

    @cached_property
    def _gists(self) -> set[object]:
        return set(map(_gist, self.entries))

    def remove(self, entry: Entry) -> bool:
        """Take out the last copy of an entry that was saved, unless it has been edited since."""
        before, found, after = self._text.rpartition(format_entry(entry))
        if not found or after[:1] not in ("", "\n"):
            return False
        self._text, self.changed = before + after, True
        return True

    def __bytes__(self) -> bytes:
        text = self._text
        if self._added:  # An older arbolog should ask to be upgraded, not stumble over a line.
            text = _HEADER_LINE.sub(rf"\g<1>{VERSION}", text, count=1)
        return "".join([text, *self._added]).replace("\n", self._line_end).encode()


def _gist(entry: Entry) -> object:
    lines = (format_correction(c, with_reason=False) for c in entry.corrections)
    context = entry.before.context
    return entry.key, context and context.twins and context.sides, *lines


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
