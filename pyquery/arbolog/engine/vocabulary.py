"""The public predicates, as their PlDoc headers describe them."""

import re
from functools import cache
from typing import NamedTuple

from arbolog.engine.library import prolog_folder

_HEADER = re.compile(r"^%!  (\w+)(\(.*\)|) is \w+\.\n%\n((?:%.*\n)+)", re.MULTILINE)


class Predicate(NamedTuple):
    name: str
    usage: str
    description: str


@cache
def vocabulary() -> list[Predicate]:
    library = (prolog_folder() / "arbolog.pl").read_text("utf-8")
    modules = re.findall(r"^:- reexport\(([\w/]+)\)", library, re.MULTILINE)
    return [predicate for module in modules for predicate in predicates_of(module)]


def predicates_of(module: str) -> list[Predicate]:
    source = (prolog_folder() / f"{module}.pl").read_text("utf-8")
    return [
        Predicate(
            name,
            name + re.sub(r"(?<=\w):\w+(\(\w+\))?|[?+:-]", "", arguments),
            " ".join(re.sub("(?m)^%", "", comment).split()),
        )
        for name, arguments, comment in _HEADER.findall(source)
    ]
