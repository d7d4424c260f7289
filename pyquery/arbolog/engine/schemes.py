"""What the files in `pl/schemes/` say of their labels. It is read without starting Prolog."""

import re
from dataclasses import dataclass
from functools import cache

from arbolog.engine.library import prolog_folder

_ATOM = r"'(?:[^'\\]|\\.)*'|\w+"
_FACT = re.compile(rf"(?m)^(\w+)\(((?:{_ATOM}|[\s,\[\]])*)\)\.")


@dataclass(frozen=True)
class Scheme:
    name: str
    packs: tuple[str, ...] = ("structure",)
    #: Its commonest tags, categories and edge labels: most labels of any sample are among them.
    labels: tuple[str, ...] = ()
    dependency: bool = False
    #: Formats whose files have this scheme unless their labels clearly say otherwise.
    formats: tuple[str, ...] = ()
    #: Its files of head and label tables, if there are several; the default first.
    tables: tuple[str, ...] = ()
    #: Formats in which it wins against a scheme that fits no better.
    common_in: tuple[str, ...] = ()
    is_case_exact: bool = False
    #: Rules of its packs that do not hold for it: those that need these layers, and these.
    except_needing: tuple[str, ...] = ()
    except_rules: tuple[str, ...] = ()


@cache
def _facts(file: str) -> dict[str, list[str]]:
    """By name, the arguments of the facts that have only atoms and lists of them."""
    text = (prolog_folder() / "schemes" / f"{file}.pl").read_text("utf-8")
    found: dict[str, list[str]] = {"head_rules": ["yes"] * ("\nhead_" in text)}
    for name, arguments in _FACT.findall(text):
        atoms = (x[1:-1] if x[0] == "'" else x for x in re.findall(_ATOM, arguments))
        found.setdefault(name, []).extend(re.sub(r"\\(.)", r"\1", atom) for atom in atoms)
    for part in found.pop("include", ()):
        for name, values in _facts(part).items():
            found.setdefault(name, []).extend(values)
    return found


@cache
def _files() -> list[str]:
    names = (path.stem for path in (prolog_folder() / "schemes").glob("*.pl"))
    return sorted(names, key=lambda name: (int(_facts(name).get("rank", ["1000"])[0]), name))


@cache
def schemes() -> list[Scheme]:
    """In order of rank. Files that name the same scheme are its alternative tables."""
    by_name: dict[str, list[str]] = {}
    for file in _files():
        by_name.setdefault(_facts(file).get("scheme", [file])[0], []).append(file)
    return [
        Scheme(
            name,
            ("structure", *facts.get("packs", ())),
            tuple(facts.get("labels", ())),
            facts.get("trees") == ["dependencies"],
            tuple(facts.get("formats", ())),
            () if files == [name] else tuple(files),
            tuple(facts.get("common_in", ())),
            facts.get("case") == ["exact"],
            tuple(facts.get("except_needing", ())),
            tuple(facts.get("except_rules", ())),
        )
        for name, files in by_name.items()
        for facts in [_facts(files[0])]
    ]


@cache
def has_head_table(tables: str) -> bool:
    return tables.endswith(".pl") or (tables in _files() and bool(_facts(tables)["head_rules"]))


@cache
def _in_any_scheme(fact: str) -> frozenset[str]:
    return frozenset(value for file in _files() for value in _facts(file).get(fact, ()))


def modifier_labels() -> frozenset[str]:
    """Labels among which a modifier's place decides, so that moving it may change its label."""
    return _in_any_scheme("modifier_labels")


@cache
def is_verb_tag(tag: str) -> bool:
    """In any scheme, and any case: a dependency treebank may have another scheme's tags."""

    def is_among(fact: str) -> bool:
        listed = {entry.upper() for entry in _in_any_scheme(fact)}
        starts = (f"{tag.upper()[:end]}*" for end in range(len(tag) + 1))
        return tag.upper() in listed or not listed.isdisjoint(starts)

    return is_among("verbs") and not is_among("not_verbs")


@cache
def is_punctuation_tag(tag: str) -> bool | None:
    """None for a tag that means punctuation in one scheme, and something else in others."""
    patterns = _in_any_scheme("punctuation_pattern")
    if tag in _in_any_scheme("punctuation") or any(re.fullmatch(p, tag) for p in patterns):
        return True
    return None if tag in _in_any_scheme("doubtful_punctuation") else False
