"""Reading a request, after the grammar in Grew's documentation."""

import re
from functools import cache
from typing import NoReturn

from lark import Lark, Token, Tree, UnexpectedInput

from arbolog.errors import ArbologError

_GRAMMAR = r"""
start: (item | global)+
item: KIND "{" (_clause? ";")* (_clause ";"?)* "}"
global: "global" "{" (";" | structure | meta)* "}"
structure: STRUCTURE
meta: "meta."? _test

_clause: node | edge | path | order | comparison | distance
node: NAME features ("|" features)*
features: "[" (_test ("," _test)*)? "]"
_test: present | absent | valued
present: KEY ("=" "*")?
absent: "!" KEY
valued: KEY (EQUAL | UNEQUAL) _value ("|" _value)*
_value: WORD | STRING | STR_REGEX | PCRE

edge: [NAME ":"] (NAME | ANY) ("->" | "-[" (labels | other_labels | parts) "]->") (NAME | ANY)
labels: _label ("|" _label)*
other_labels: "^" _label ("|" _label)*
_label: LABEL | STRING | STR_REGEX | PCRE
parts: _part ("," _part)*
_part: any_part | absent | valued
any_part: KEY "=" "*" -> present

path: NAME "->>" NAME
order: NAME ORDER NAME
comparison: NAME "." KEY (EQUAL | UNEQUAL) (field | _value)
          | NAME "." KEY "=" "*" -> has
          | "!" NAME "." KEY -> lacks
field: NAME "." KEY
distance: MEASURE "(" NAME "," NAME ")" COMPARATOR SIGNED_INT

KIND: "pattern" | "without" | "with"
STRUCTURE: /is_(not_)?(projective|tree|forest|cyclic)\b/
MEASURE: "length" | "delta"
NAME: /[A-Za-z_]\w*\$?/
KEY: /\w+/
WORD: /\w+(-\w+)*/
LABEL: /[\w@][\w:@.$-]*/
STRING: /"(\\.|[^"\\])*"/
STR_REGEX: /re"(\\.|[^"\\])*"/
PCRE: /\/(\\.|[^\/\\])*\/i?/
ORDER: "<<" | ">>" | "><" | "<>" | "<" | ">"
COMPARATOR: "<=" | ">=" | "<" | ">" | "="
EQUAL: "="
UNEQUAL: "<>"
ANY: "*"
%import common.SIGNED_INT
%ignore /\s+/
%ignore /%[^\n]*/
"""
_LEFT_OUT = {
    r"\b(commands|rule|package|strat)\b[^{]*\{": "rewriting; `patch suggest` takes an --action",
    r"#BEGIN|\blex\w*\.\w+": "lexicons",
    r"\.\w+\s*[<>]=?\s*(\d|\w+\.)": "numerical comparisons of features",
}


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, maybe_placeholders=True)


def refuse(cause: str, advice: str = "") -> NoReturn:
    raise ArbologError(f"in the request: {cause}", advice)


def parse(text: str) -> Tree[Token]:
    bare = re.sub(r'"(\\.|[^"\\])*"|%[^\n]*', '""', text)
    for sign, what in _LEFT_OUT.items():
        if re.search(sign, bare):
            refuse(f"this part of Grew is not supported: {what}")
    try:
        return _parser().parse(text)
    except UnexpectedInput as error:
        at = error.pos_in_stream if (error.pos_in_stream or 0) > 0 else len(text)
        line = re.sub(r"\s", " ", text)
        advice = 'An example: pattern { V [upos=VERB]; V -[obj]-> O } without { O [lemma="it"] }'
        cause = "it ends too early" if at == len(text) else "this cannot be read"
        refuse(cause, f"{line}\n  {' ' * (at or 0)}^\n  {advice}")
