"""A linter, query engine and correction system for treebanks."""

from arbolog.errors import ArbologError
from arbolog.packs.rule import Rule

__version__ = "0.1.0"
__all__ = ["ArbologError", "Rule"]
