"""Morphology as names and values, whichever way a treebank spells it."""

from collections.abc import Mapping
from functools import lru_cache

#: In the order in which TIGER joins their values.
TIGER_FEATURES = {
    "degree": ("Pos", "Comp", "Sup"),
    "person": ("1", "2", "3"),
    "case": ("Nom", "Gen", "Dat", "Acc", "Akk"),
    "number": ("Sg", "Pl"),
    "gender": ("Masc", "Fem", "Neut"),
    "tense": ("Pres", "Past"),
    "mood": ("Ind", "Subj", "Konj", "Imp"),
}
_NAME_OF_VALUE = {
    value.lower(): name
    for name, values in {**TIGER_FEATURES, "verbform": ("Inf", "Infzu", "Psp")}.items()
    for value in values
}
_NO_VALUE = ("", "*", "--")

Features = tuple[tuple[str, str], ...]


@lru_cache(maxsize=16_384)
def features(morph: str) -> Features:
    """The features in a morphology string. Values of no known feature are named `other`.

    >>> features("3.*.Pl")
    (('person', '3'), ('number', 'Pl'))
    >>> features("Case=Acc,Nom|Number=Sing")
    (('Case', 'Acc'), ('Case', 'Nom'), ('Number', 'Sing'))
    """
    found: list[tuple[str, str]] = []
    for item in morph.split("|" if "=" in morph or "|" in morph else "."):
        name, equals, values = item.partition("=")
        if equals:
            found += ((name, value) for value in values.split(",") if value not in _NO_VALUE)
        elif item not in _NO_VALUE:
            found.append((_NAME_OF_VALUE.get(item.lower(), "other"), item))
    return tuple(found)


def joined_features(values: Mapping[str, str]) -> str:
    """TIGER's `morph` string for features given one by one."""
    present = (values.get(name, "") for name in TIGER_FEATURES)
    return ".".join(value for value in present if value not in ("", "--"))
