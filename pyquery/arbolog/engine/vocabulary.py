"""The public predicates, as their PlDoc headers describe them."""

import re
from functools import cache
from typing import NamedTuple

from arbolog.engine.library import prolog_folder

_HEADER = re.compile(r"^%!  (\w+)(\(.*\)) is \w+\.\n%\n((?:%.*\n)+)", re.MULTILINE)


class Predicate(NamedTuple):
    name: str
    usage: str
    description: str


@cache
def vocabulary() -> list[Predicate]:
    library = (prolog_folder() / "arbolog.pl").read_text("utf-8")
    found = []
    for module in re.findall(r"^:- reexport\(([\w/]+)\)", library, re.MULTILINE):
        source = (prolog_folder() / f"{module}.pl").read_text("utf-8")
        for name, arguments, comment in _HEADER.findall(source):
            usage = name + re.sub(r"[?+-]|:\w+(\(\w+\))?", "", arguments)
            found.append(Predicate(name, usage, " ".join(re.sub("(?m)^%", "", comment).split())))
    return found
