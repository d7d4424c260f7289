"""Reading a pattern, by recursive descent."""

import re
from typing import NoReturn

from arbolog.errors import ArbologError
from arbolog.query.patterns.java_regex import in_pcre
from arbolog.query.patterns.relations import SIGN, relation_name
from arbolog.query.patterns.syntax import (
    Choice,
    Constraint,
    Described,
    Either,
    Feature,
    Group,
    Regex,
    Relation,
    Target,
)

_WORD = re.compile(
    r"""[^\s()/|@!#%&=?\[\]><~.,$:;{}"^*][^\s()/|@!#%&=?\[\]><~.,$:;{}"]*|\*[^\s()|&\]]*"""
)
_QUOTED = re.compile(r'"((?:[^"\\]|\\.)*)"')
_REGEX = re.compile(r"/((?:[^/\\]|\\.)*)/(i\b)?")
_GROUP = re.compile(r"#(\d+)%(\w+)")
_NAME = re.compile(r"\w+")
_FEATURE = re.compile(r"([\w\[\]]+)\s*(!?)[:=]")
_CONSTRAINT_AHEAD = re.compile(r"[\s!?(\[]*(?:==|[<>$.,%^])")
_ANOTHER_LABEL = re.compile(r"\|(?!\|)\s*(?=[^\s!?(\[<>$.,=%^~])")
_FIELDS = {"word": "form", "upos": "pos", "deprel": "edge"}
_QUOTE_IT = 'A label with punctuation in it needs quotes, as in "PRP$", or slashes, as in /^PRP/.'


def parse(text: str, *, star_is_wildcard: bool = False) -> list[Target]:
    """The parts that `:` joins. A lone `*` is a label in Tregex, and any node in TGrep2."""
    return _Parser(text, star_is_wildcard).whole()


class _Parser:
    def __init__(self, text: str, star_is_wildcard: bool) -> None:
        self._text, self._at = text, 0
        self._star_is_wildcard = star_is_wildcard
        #: Where the last thing that was taken ends.
        self._end = 0
        self._names: set[str] = set()
        self._negations = 0

    def _refuse(self, cause: str, advice: str = "") -> NoReturn:
        line = re.sub(r"\s", " ", self._text)
        raise ArbologError(
            f"in the pattern: {cause}", f"{line}\n  {' ' * self._at}^\n  {advice}".rstrip()
        )

    def _take(self, wanted: str | re.Pattern[str]) -> re.Match[str] | None:
        self._at = len(self._text) - len(self._text[self._at :].lstrip())
        pattern = re.compile(re.escape(wanted)) if isinstance(wanted, str) else wanted
        if found := pattern.match(self._text, self._at):
            self._at = self._end = found.end()
        return found

    def _expect(self, wanted: str | re.Pattern[str], what: str = "") -> re.Match[str]:
        return self._take(wanted) or self._refuse(f"{what or wanted} is missing here")

    def whole(self) -> list[Target]:
        if self._take(re.compile(r"@\s+\w+\s")):
            self._at = 0
            self._refuse("TGrep2's macros are not supported", "Write the pattern out.")
        parts = [self._alternatives()]
        while self._take(":"):
            parts.append(self._alternatives())
        if not self._take(re.compile(r";?\s*$")):
            self._refuse("a relation is missing here, or a bracket is one too many", _QUOTE_IT)
        return parts

    def _alternatives(self) -> Target:
        found = [self._constrained()]
        while self._take("||") or self._take("|"):
            found.append(self._constrained())
        return Either(found) if len(found) > 1 else found[0]

    def _constrained(self) -> Target:
        target = self._target()
        if self._has_constraint(self._at):
            target.constraints.append(self._any())
        return target

    def _target(self) -> Target:
        if not self._take("("):
            return self._described()
        target = self._alternatives()
        self._expect(")", "a closing bracket")
        return target

    def _described(self) -> Described:
        node = Described(negated=bool(self._take("!")))
        if self._take("="):
            node.same_node = self._known_name()
            return node
        if self._take("~"):
            node.same_label = self._known_name()
        elif self._take(re.compile("`(?![`\\s)|]|$)(?<!``)")):
            self._refuse("TGrep2's ` is not supported", "Name the node with =name to see it.")
        elif not self._text.startswith("{", self._at):
            node.basic = bool(self._take("@"))
            node.labels = self._choice()
        if self._text.startswith("{", self._at):
            node.features = self._features()
        if self._take(re.compile("=(?!=)")):
            node.name = self._expect(_NAME, "a name")[0]
            if self._negations:
                self._refuse("a node under a negation matches nothing, so it cannot have a name")
            self._names.add(node.name)
        return node

    def _known_name(self) -> str:
        if (name := self._expect(_NAME, "a name")[0]) not in self._names:
            self._refuse(f"no node before this is named {name}", f"Name one, as in NP={name}.")
        return name

    def _choice(self, *, is_value: bool = False) -> Choice:
        """Outside braces, a bar with a space before it separates whole patterns, not labels."""
        found = [self._label(is_value)]
        while (is_value or self._text.startswith("|", self._end)) and self._take(_ANOTHER_LABEL):
            found.append(self._label(is_value))
        return (
            [] if None in found else [label for label in dict.fromkeys(found) if label is not None]
        )

    def _label(self, is_value: bool) -> str | Regex | None:
        if quoted := self._take(_QUOTED):
            return re.sub(r"\\(.)", r"\1", quoted[1])
        if regex := self._take(_REGEX):
            groups = iter(lambda: self._take(_GROUP), None)
            source = "(?i)" * bool(regex[2]) + in_pcre(regex[1])
            return Regex(source, tuple((int(group[1]), group[2]) for group in groups))
        word = self._take(_WORD) or self._refuse("a label is missing here", _QUOTE_IT)
        if word[0] == "_ROOT_":
            self._refuse("_ROOT_ is not supported", "Write `__ !> __`.")
        is_wildcard = word[0] == "*" and (is_value or self._star_is_wildcard)
        return None if is_wildcard or word[0] == "__" else word[0]

    def _features(self) -> list[Feature]:
        features: list[Feature] = []
        self._expect("{")
        while not features or self._take(";"):
            name = self._expect(_FEATURE, "a test such as edge:SB")
            features.append(
                Feature(_FIELDS.get(name[1], name[1]), self._choice(is_value=True), bool(name[2]))
            )
        self._take("}") or self._refuse("} is missing here", _QUOTE_IT)
        return features

    def _has_constraint(self, at: int) -> bool:
        return bool(_CONSTRAINT_AHEAD.match(self._text, at))

    def _joiner(self, sign: str) -> bool:
        start = self._at
        if self._take(sign) and self._has_constraint(self._at):
            return True
        self._at = start
        return False

    def _any(self) -> Constraint:
        parts = [self._all()]
        while self._joiner("||") or self._joiner("|"):
            parts.append(self._all())
        return Group("any", parts) if len(parts) > 1 else parts[0]

    def _all(self) -> Constraint:
        parts = [self._modified()]
        while self._joiner("&") or self._has_constraint(self._at):
            parts.append(self._modified())
        return Group("all", parts)

    def _modified(self) -> Constraint:
        if self._take("!"):
            self._negations += 1
            negated = Group("not", [self._modified()])
            self._negations -= 1
            return negated
        if self._take("?"):
            return Group("optional", [self._modified()])
        for opening, closing in ("[]", "()"):
            if self._take(opening):
                grouped = self._any()
                self._expect(closing, "a closing bracket")
                return grouped
        return self._relation()

    def _relation(self) -> Constraint:
        sign = self._expect(SIGN, "a relation")[0]
        if sign == "<...":
            return self._all_daughters()
        through = None
        if len(sign) == 2 and sign[1] == "+" and sign != "$+":
            self._expect("(", "a node in brackets, as in <+(VP),")
            sign, through = sign[0], self._alternatives()
            self._expect(")", "a closing bracket")
        if not (name := relation_name(sign)):
            self._at -= len(sign)
            self._refuse(
                f"the relation {sign} is not supported", "docs/reference/patterns.md lists them."
            )
        return Relation(name, self._target(), through)

    def _all_daughters(self) -> Constraint:
        self._expect("{")
        parts: list[Constraint] = []
        while not parts or self._take(";"):
            parts.append(Relation(f"parent_of({len(parts) + 1})", self._alternatives()))
        self._expect("}")
        no_more = Group("not", [Relation(f"parent_of({len(parts) + 1})", Described())])
        return Group("all", [*parts, no_more])
