"""A user's goals and Prolog files, over the loaded corpus."""

from collections.abc import Generator
from contextlib import closing
from pathlib import Path
from typing import cast
from unicodedata import normalize

from arbolog.engine import bridge
from arbolog.engine.values import Value, decode
from arbolog.errors import ArbologError

_QUERIES = "bridge/queries"


def consult(path: Path) -> list[str]:
    """Load a Prolog file, and return its warnings."""
    if not path.is_file():
        raise ArbologError("there is no such Prolog file", "Check the path.", str(path))
    problems = bridge.call(_QUERIES, "consult_file", str(path.resolve()))
    return bridge.load_warnings(problems, str(path))


class Goal:
    """A goal whose syntax has been checked."""

    def __init__(self, text: str) -> None:
        self._text = normalize("NFC", text)
        self.variables = bridge.call(_QUERIES, "goal_variables", self._text)

    def answers(
        self, limit: int = 0, seconds: float = 0, batch: int = 200
    ) -> Generator[list[Value], None, None]:
        """The variables' values in each answer. Close it before asking anything else."""
        arguments = (self._text, str(limit), _seconds(seconds), str(batch))
        with closing(bridge.replies(_QUERIES, "answers", *arguments)) as batches:
            for cells in batches:
                yield from cast("list[list[Value]]", decode(cells))

    def count(self, limit: int = 0, seconds: float = 0) -> int:
        arguments = (self._text, str(limit), _seconds(seconds))
        return int(bridge.call(_QUERIES, "count_answers", *arguments)[0])


def _seconds(seconds: float) -> str:
    return f"{seconds:f}".rstrip("0").removesuffix(".")
