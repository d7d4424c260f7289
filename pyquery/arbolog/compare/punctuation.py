"""Which words are punctuation, whatever the tag set."""

import re
import unicodedata

from arbolog.formats.conll.reading import UNIVERSAL_TAGS
from arbolog.model.sentence import Node

_TAGS = re.compile(
    r"""(?i:punct|punc|pt)                              # UD, Alpino, BulTreeBank
      | \$[.,(\[]|\$\*?LRB\*?                           # STTS; Penn's bare `$` is a currency
      | [,.:()"]|``|''|-[LR][RSC]B-|HYPH|NFP            # Penn
      | let|LET(\(\))?                                  # Lassy
      | Z[:\#].*|u-{8}                                  # Prague, Perseus
    """,
    re.VERBOSE,
)
#: Prague's and Perseus's coarse tags, which other tag sets use for other things.
_LETTERS = ("Z", "u")


def is_punctuation(word: Node) -> bool:
    """A universal tag decides if there is one, then any other tag, and failing that the form."""
    if word.tag in UNIVERSAL_TAGS and word.tag != "X":
        return word.tag == "PUNCT"
    tags = [tag for tag in (word.tag, word.xpos) if tag.strip("-_")]
    if any(_TAGS.fullmatch(tag) for tag in tags):
        return True
    if tags and word.tag not in _LETTERS:
        return False
    return bool(word.form) and all(unicodedata.category(c)[0] == "P" for c in word.form)
