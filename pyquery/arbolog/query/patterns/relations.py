"""The relations' signs, and their names in `pl/pattern/steps.pl`."""

import re

_NAMES = {
    "<": "parent_of",
    ">": "child_of",
    "<<": "repeatedly(parent_of)",
    ">>": "repeatedly(child_of)",
    "<<<": "over_word",
    ">>>": "word_under",
    "<#": "headed_by",
    ">#": "head_of",
    "<<#": "repeatedly(headed_by)",
    ">>#": "repeatedly(head_of)",
    "==": "same_as",
    "<=": "same_or_parent_of",
    "..": "before",
    ",,": "after",
    ".": "just_before",
    ",": "just_after",
    "$": "sister_of",
    **dict.fromkeys(["$++", "$.."], "left_sister_of"),
    **dict.fromkeys(["$--", "$,,"], "right_sister_of"),
    **dict.fromkeys(["$+", "$."], "next_left_sister_of"),
    **dict.fromkeys(["$-", "$,"], "next_right_sister_of"),
}
_PLACES = {",": "1", "-": "-1", "`": "-1", "'": "-1", ":": "only"}
_PLACED = re.compile(r"(<{1,3}|>{1,3})([-,`':]|-?[1-9]\d*)")

#: Takes in more than the known signs, so that an unknown one can be refused by name.
SIGN = re.compile(r"<\.\.\.|[<>.,]\+|==|[<>]+(?:-?\d+|[-,`':#=])?|\$[-+.,]*|[.,]+|[%^][-+.,<>^]*")


def relation_name(sign: str) -> str | None:
    if sign in _NAMES or not (placed := _PLACED.fullmatch(sign)):
        return _NAMES.get(sign)
    direction, place = placed[1], _PLACES.get(placed[2], placed[2])
    if len(direction) != 2:
        return f"{_NAMES[direction]}({place})"
    return f"repeatedly({_NAMES[direction[0]]}({place}))" if placed[2] in _PLACES else None
