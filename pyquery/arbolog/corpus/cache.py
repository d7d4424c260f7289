"""Results of shards, kept by content in the user's own cache folder. It is disposable.

Nothing that goes wrong here is an error: an entry that cannot be read is computed again.
"""

import hashlib
import os
import pickle
from contextlib import suppress
from functools import cache
from pathlib import Path

from arbolog.engine.library import prolog_folder

_MOST_BYTES = 2 << 30
_CHECKSUM = hashlib.sha256().digest_size


def cache_folder() -> Path:
    if named := os.environ.get("ARBOLOG_CACHE"):
        return Path(named) / "shards"
    from platformdirs import user_cache_path

    return user_cache_path("arbolog") / "shards"


@cache
def _code_digest() -> bytes:
    """Results are only as current as the code that computed them."""
    digest = hashlib.sha256()
    package = Path(__file__).resolve().parent.parent
    for file in sorted([*package.rglob("*.py"), *prolog_folder().rglob("*.pl")]):
        digest.update(file.read_bytes())
    return digest.digest()


class Cache:
    def __init__(self) -> None:
        self._folder = cache_folder()
        self._has_grown = False

    def key(self, job: str, shard: bytes) -> str:
        return hashlib.sha256(_code_digest() + shard + job.encode(errors="replace")).hexdigest()

    def get(self, key: str) -> object | None:
        path = self._folder / key
        try:
            with path.open("rb") as file:
                # Unpickling runs code, so only our own user's entries are trusted.
                if hasattr(os, "getuid") and os.fstat(file.fileno()).st_uid != os.getuid():
                    return None
                checksum, data = file.read(_CHECKSUM), file.read()
        except OSError:
            return None
        if hashlib.sha256(key.encode() + data).digest() != checksum:
            return None
        with suppress(OSError):
            path.touch()
        result: object = pickle.loads(data)
        return result

    def put(self, key: str, result: object) -> None:
        data = pickle.dumps(result)
        with suppress(OSError):
            self._folder.mkdir(parents=True, exist_ok=True, mode=0o700)
            draft = self._folder / f"{key}.{os.getpid()}"
            draft.write_bytes(hashlib.sha256(key.encode() + data).digest() + data)
            draft.replace(self._folder / key)
            self._has_grown = True

    def prune(self, most_bytes: int = _MOST_BYTES) -> None:
        """Drop the entries that were used longest ago, until the rest fit."""
        if not self._has_grown:
            return
        with suppress(OSError):
            entries = [(file.stat(), file) for file in self._folder.iterdir()]
            total = 0
            for status, file in sorted(entries, key=lambda entry: -entry[0].st_mtime):
                total += status.st_size
                if total > most_bytes:
                    file.unlink()
