"""A sentence's comments, and whether its forms spell its text."""

import re
from collections import defaultdict
from collections.abc import Iterator

from arbolog.formats.conll.lint.rows import FORM, ID, MISC, Row, fault
from arbolog.model.sentence import Fault

PARALLEL_ID = re.compile(
    r"#\s*parallel_id\s*=\s*(?P<value>(?P<sentence>[a-z]+/[-0-9a-z]+)"
    r"(?:/(?=.)(?:alt(?P<alt>[1-9][0-9]{0,8}))?(?:part(?P<part>[1-9][0-9]{0,8}))?)?)"
)
_KEYWORD = re.compile(r"#\s*(sent_id|parallel_id|text|newdoc|newpar)")
_SHAPES = {
    "sent_id": re.compile(r"#\s*sent_id\s*=\s*\S+"),
    "parallel_id": PARALLEL_ID,
    "text": re.compile(r"#\s*text\s*=.*"),
    "newdoc": re.compile(r"#\s*newdoc(?:\s+\S+)?"),
    "newpar": re.compile(r"#\s*newpar(?:\s+\S+)?"),
}
_MODELS = {"sent_id": "# sent_id = s1", "parallel_id": "# parallel_id = corpus/s1/alt1part2"}


def comment_faults(comments: list[str], start: int, rows: list[Row]) -> Iterator[Fault]:
    found = defaultdict(list)
    for line, comment in enumerate(comments, start):
        if not (keyword := _KEYWORD.match(comment)):
            continue
        name = keyword[1]
        test = name.replace("_", "-")
        if _SHAPES[name].fullmatch(comment):
            found[name].append(line)
            if len(found[name]) == 2:
                yield fault(f"multiple-{test}", f"the sentence has a second {name}", line)
        elif name in _MODELS:
            yield fault(f"invalid-{test}", f"{comment[:60]!r} is not like {_MODELS[name]!r}", line)
    if not found["sent_id"]:
        yield fault("missing-sent-id", "the sentence has no `# sent_id = …`", start)
    if not found["text"]:
        yield fault("missing-text", "the sentence has no `# text = …`", start)
    elif len(found["text"]) == 1:
        [line] = found["text"]
        yield from _text_faults(comments[line - start].partition("=")[2].lstrip(), line, rows)


def is_joined(misc: str) -> bool:
    return "SpaceAfter=No" in misc and "SpaceAfter=No" in misc.split("|")


def _text_faults(text: str, line: int, rows: list[Row]) -> Iterator[Fault]:
    if not text:
        yield fault("empty-text", "the sentence's text is empty", line)
    elif text[-1].isspace():
        yield fault("text-trailing-whitespace", "the text ends with white space", line)
    covered = 0
    aligned = bool(text)
    for row in rows:
        kind, cells, _ = row
        joined = "SpaceAfter=No" in cells[MISC] and is_joined(cells[MISC])
        if kind == "empty":
            if joined:
                yield row.fault("spaceafter-empty-node", "an empty node has SpaceAfter=No")
        elif kind == "word" and covered and int(cells[ID]) <= covered:
            if joined:
                yield row.fault("spaceafter-mwt-node", "a token's part has SpaceAfter=No")
        else:
            covered = int(cells[ID].partition("-")[2]) if kind == "token" else 0
            if not aligned:
                continue
            form = cells[FORM]
            if not (aligned := text.startswith(form)):
                message = f"the form is {form!r}, but the text goes on with {text[:25]!r}"
                yield row.fault("text-form-mismatch", message)
                continue
            text = text[len(form) :]
            if not joined:
                if text and not text[0].isspace():
                    message = f"{form!r} lacks SpaceAfter=No, but {text[:15]!r} follows at once"
                    yield row.fault("missing-spaceafter", message)
                text = text.lstrip()
    if aligned and text.strip():
        yield fault("text-extra-chars", f"no word stands for the text's end, {text[:40]!r}", line)
