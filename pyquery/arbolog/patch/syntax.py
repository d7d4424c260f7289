"""The text of a patch file (see docs/patches.md). It is parsed as data, and never run."""

import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple
from unicodedata import normalize

from arbolog.errors import ArbologError, located, suggestion
from arbolog.files import files_under
from arbolog.formats.decoding import read_text
from arbolog.model import limits
from arbolog.patch.corrections import CHANGES, EDGES, NODES, PRESENT, Correction, Entry, Value

VERSION = 1
HEADER = f"arbolog-patch {VERSION}"
_NONE = ("none", "--", "_")
_TOKEN = re.compile(
    r"""[ \t]*(?: \#(?P<reason>.*)
                | (?P<key>[^\s"=]+=)?(?P<quoted>"(?:[^"\\]|\\.)*")(?=[ \t]|$)
                | (?P<bare>[^ \t"][^ \t]*) )""",
    re.VERBOSE,
)


class _Token(NamedTuple):
    text: str
    quoted: bool = False

    @property
    def value(self) -> str:
        return "" if self.text in _NONE and not self.quoted else self.text


def patch_files(paths: Iterable[Path]) -> list[Path]:
    """The files named, with each folder replaced by its `.patch` files in order of name."""
    found: dict[Path, Path] = {}
    for path in paths:
        if not path.exists():
            raise ArbologError("there is no such patch", "Check the path.", str(path))
        files = [path]
        if path.is_dir():
            files = [file for file in files_under(path) if file.suffix.lower() == ".patch"]
        if not files:
            raise ArbologError("this folder has no .patch file", "Check the path.", str(path))
        found |= {file.resolve(): file for file in files}
    return list(found.values())


def read_patch(path: Path) -> list[Entry]:
    return parse_patch(read_text(path), str(path))


def parse_patch(text: str, file: str = "") -> list[Entry]:
    entries: list[Entry] = []
    seen_header = False
    for number, line in enumerate(re.split(r"\r\n|\r|\n", text), 1):
        line = line.strip(" \t")
        if not line.strip() or line.startswith("#"):
            continue
        with located(file, number):
            if seen_header:
                _add_line(normalize("NFC", line), entries, file, number)
            else:
                _check_header(line)
                seen_header = True
    for entry in entries:
        if not entry.words and any(c.operation in ("word", "empty") for c in entry.corrections):
            cause = "adding or deleting a word needs the sentence's words as a guard"
            raise ArbologError(cause, "Add the line: words THE WORDS", file, entry.line)
    return entries


def _check_header(line: str) -> None:
    header = re.fullmatch(r"arbolog-patch[ \t]+([0-9]{1,6})\s*(#.*)?", line)
    if not header:
        raise ArbologError("this is not an arbolog patch", f"Its first line must be: {HEADER}")
    if int(header[1]) != VERSION:
        cause = f"this patch has version {header[1]}, and this arbolog reads version {VERSION}"
        raise ArbologError(cause, "Upgrade arbolog.")


def _add_line(line: str, entries: list[Entry], file: str, number: int) -> None:
    keyword, *rest = line.split(maxsplit=1)
    if keyword == "sentence":
        entries.append(replace(_entry(_tokens(line)[0]), file=file, line=number))
    elif not entries:
        raise ArbologError("this line belongs to no sentence", "Put `sentence ID` above it.")
    elif keyword == "words":
        entries[-1].words = " ".join("".join(rest).split())
    else:
        correction = parse_correction(line)
        if not correction.reason:
            raise ArbologError("this correction has no reason", "End the line with: # the reason")
        entries[-1].corrections.append(replace(correction, file=file, line=number))


def _tokens(line: str) -> tuple[list[_Token], str]:
    tokens: list[_Token] = []
    at = 0
    while at < len(line):
        found = _TOKEN.match(line, at)
        if found and found["reason"] is not None:
            return tokens, found["reason"].strip()
        try:
            if found and found["quoted"]:
                text = (found["key"] or "") + json.loads(found["quoted"], strict=False)
                tokens.append(_Token(normalize("NFC", text.encode().decode()), True))
            elif found:
                tokens.append(_Token(found["bare"]))
        except ValueError:
            found = None
        if not found:
            advice = r'Close the quotation marks. Inside them, write " as \" and \ as \\.'
            raise ArbologError(f"cannot read the quoted value {line[at:].strip()[:40]}", advice)
        limits.check_field(tokens[-1].text, 0)
        at = found.end()
    return tokens, ""


def _entry(tokens: Sequence[_Token]) -> Entry:
    match [token.text for token in tokens[1:]]:
        case [name]:
            return Entry(name)
        case [name, "in", source]:
            return Entry(name, source)
    advice = 'Write `sentence ID` or `sentence ID in FILE`, with "quotes" around spaces.'
    raise ArbologError("cannot tell which sentence is meant", advice)


def parse_correction(line: str) -> Correction:
    tokens, reason = _tokens(line.strip(" \t"))
    keyword = tokens[0].text if tokens else ""
    if keyword in CHANGES:
        return _change(keyword, tokens[1:], reason)
    if keyword in ("add", "delete"):
        added = _addition(keyword, tokens[1:], reason)
        return added if keyword == "add" else added.reversed()
    advice = suggestion(keyword, [*CHANGES, "add", "delete", "sentence", "words"])
    raise ArbologError(f"there is no operation {keyword!r}", advice)


def _change(operation: str, tokens: Sequence[_Token], reason: str) -> Correction:
    places = CHANGES[operation]
    if len(tokens) != len(places) + 3 or tokens[-2] not in (_Token("->"), _Token("→")):
        usage = " ".join([operation, *places, "OLD -> NEW"])
        advice = f'Write `{usage}  # the reason`, with "quotes" around spaces and #.'
        raise ArbologError(f"cannot read this {operation} correction", advice)
    place = tuple(token.text for token in tokens[:-3])
    return Correction(operation, place, tokens[-3].value, tokens[-1].value, reason)


def _addition(keyword: str, tokens: Sequence[_Token], reason: str) -> Correction:
    what = tokens[0].text if tokens else ""
    if what in EDGES:
        if len(tokens) != 4:
            advice = f"Write `{keyword} {what} CHILD LABEL PARENT  # the reason`."
            raise ArbologError(f"cannot read this {what} correction", advice)
        return Correction(what, tuple(token.value for token in tokens[1:]), "", PRESENT, reason)
    if what not in NODES:
        raise ArbologError(f"cannot {keyword} {what!r}", suggestion(what, [*NODES, *EDGES]))
    fields: dict[str, str] = {}
    for token in tokens[2:]:
        name, equals, text = token.text.partition("=")
        if not equals or name in fields or not (name in NODES[what] or name.startswith("@")):
            known = " ".join(f"{field}=…" for field in NODES[what])
            advice = f"Write `{keyword} {what} ID`, then any of {known}, each once."
            raise ArbologError(f"cannot read {token.text!r}", advice)
        fields[name] = _Token(text, token.quoted).value
    needed = NODES[what][0] if what == "phrase" else "form"
    if len(tokens) < 2 or not (fields.get(needed) or what == "empty"):
        advice = f"Write `{keyword} {what} ID {needed}=… edge=… parent=…  # the reason`."
        raise ArbologError(f"the {what} needs an id and `{needed}=`", advice)
    return Correction(what, (tokens[1].text,), "", node_value(what, fields), reason)


def node_value(kind: str, fields: dict[str, str]) -> Value:
    """A node's description in its one canonical order; `@name` is a further attribute."""
    names = [*NODES[kind], *sorted(name for name in fields if name.startswith("@"))]
    return tuple((name, fields[name]) for name in names if fields.get(name)) or (("form", ""),)


def spelt(value: Value) -> str:
    """A value as it is written in a patch."""
    if not isinstance(value, str):
        return " ".join(f"{name}={spelt(text)}" for name, text in value)
    plain = value.isprintable() and re.fullmatch(r'[^\s"#][^\s"]*', value)
    if not value or (plain and value not in (*_NONE, "->", "→")):
        return value or _NONE[0]
    return _quoted(value)


def _quoted(text: str) -> str:
    quoted = json.dumps(text, ensure_ascii=False)
    return "".join(c if c.isprintable() else json.dumps(c)[1:-1] for c in quoted)


def format_correction(correction: Correction, *, with_reason: bool = True) -> str:
    parts = [correction.operation, *map(spelt, correction.place)]
    if correction.operation in CHANGES:
        parts += (spelt(correction.old), "->", spelt(correction.new))
    else:
        parts.insert(0, "add" if correction.new else "delete")
        if correction.operation in NODES:
            parts.append(spelt(correction.new or correction.old))
    if with_reason and correction.reason:
        parts.append(f" # {' '.join(correction.reason.split())}")
    return " ".join(parts)


def format_entry(entry: Entry) -> str:
    source = f" in {spelt(entry.source)}" if entry.source else ""
    lines = [f"sentence {spelt(entry.sentence)}{source}"]
    lines += [f"  words {entry.words}"] if entry.words else []
    lines += (f"  {format_correction(correction)}" for correction in entry.corrections)
    return "\n".join(lines) + "\n"


def format_patch(entries: Iterable[Entry]) -> str:
    return "\n".join([f"{HEADER}\n", *map(format_entry, entries)])
