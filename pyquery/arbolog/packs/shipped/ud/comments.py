"""The validator's level 2: a sentence's ids and text."""

from arbolog import Rule
from arbolog.packs.shipped.ud._declaring import PLAIN, line_rule

_TWO = PLAIN + PLAIN.replace("s1", "s2")
_PARAGRAPHS = PLAIN + "# newpar\n" + PLAIN.replace("s1", "s2")
# A treebank of one language has no use for the slash that names a sentence's language.
_MOST_SLASHES = 1 if globals().get("LANGUAGE", "") in ("", "ud") else 0


def _parallel(first: str, second: str) -> str:
    text = _TWO.replace("s1\n", f"s1\n# parallel_id = {first}\n")
    return text.replace("s2\n", f"s2\n# parallel_id = {second}\n")


_PARALLEL = _parallel("tales/1", "tales/2")

Rule(
    "non-unique-sent-id",
    severity="error",
    fault="repeated-sentence-id",
    message="{Detail}",
    guideline="No two sentences have the same sent_id.",
    reason="References to the sentence become ambiguous.",
    failing=PLAIN + PLAIN,
    passing=_TWO,
)

Rule(
    "slash-in-sent-id",
    severity="error",
    goal=f"""sentence(Node), source_id(Node, Id),
             atomic_list_concat([_|_Zones], /, Id),
             length(_Zones, _Slashes), _Slashes > {_MOST_SLASHES}""",
    message="the sentence id {Id} has a slash too many",
    guideline="A sent_id has at most one slash, and with --lang none.",
    reason="In a parallel treebank, the slash sets off the language.",
    failing=PLAIN.replace("s1", "news/2020/s1"),
    passing=PLAIN,
)


line_rule(
    "missing-sent-id",
    "Each sentence has a comment `# sent_id = …`.",
    "Without it, the sentence cannot be cited or traced between releases.",
    ("# sent_id = s1\n", ""),
)

line_rule(
    "invalid-sent-id",
    "A sent_id follows an equals sign, and has no white space.",
    "Tools do not recognise the id, or cut it short.",
    ("s1", "s 1"),
)

line_rule(
    "multiple-sent-id",
    "A sentence has one sent_id.",
    "The other is often left over from a sentence that was deleted or merged.",
    ("s1\n", "s1\n# sent_id = s2\n"),
)

line_rule(
    "invalid-parallel-id",
    "A parallel_id is corpus/sentence in lower case, perhaps with /alt1, /part1 or /alt1part1.",
    "Translations are matched by this id.",
    ("tales/1", "Tales 1"),
    _PARALLEL,
)

line_rule(
    "multiple-parallel-id",
    "A sentence has at most one parallel_id.",
    "It would be matched with two different translations.",
    ("tales/1", "tales/1\n# parallel_id = tales/3"),
    _PARALLEL,
)

line_rule(
    "non-unique-parallel-id",
    "No two sentences have the same parallel_id.",
    "Several translations of one sentence are told apart by alt or part.",
    ("tales/2", "tales/1"),
    _PARALLEL,
)

line_rule(
    "parallel-id-alt",
    "Alternative translations are all numbered, from alt1 and in order.",
    "A gap means that one is lost or misnumbered.",
    ("alt2", "alt3"),
    _parallel("tales/1/alt1", "tales/1/alt2"),
)

line_rule(
    "parallel-id-part",
    "The parts of a translation are all numbered, from part1 and in order.",
    "A gap means that one is lost or misnumbered.",
    ("part2", "part3"),
    _parallel("tales/1/part1", "tales/1/part2"),
)

line_rule(
    "multiple-newdoc",
    "A sentence starts at most one document.",
    "The first document would have no sentences.",
    ("# sent_id", "# newdoc\n# newdoc\n# sent_id"),
)

line_rule(
    "multiple-newpar",
    "A sentence starts at most one paragraph.",
    "The first paragraph would have no sentences.",
    ("# newpar", "# newpar\n# newpar"),
    _PARAGRAPHS,
)

line_rule(
    "spaceafter-newdocpar",
    "The last token of a paragraph or document has no SpaceAfter=No.",
    "The break after it is white space.",
    ("root\t_\t_", "root\t_\tSpaceAfter=No"),
    _PARAGRAPHS,
)

line_rule(
    "missing-text",
    "Each sentence has a comment `# text = …`.",
    "It records the sentence as it was before tokenisation.",
    ("# text = Dogs bark\n", ""),
)

line_rule(
    "multiple-text",
    "A sentence has one text.",
    "A translation goes under another name, such as text_en.",
    ("# text", "# text = Hunde bellen\n# text"),
)

line_rule(
    "empty-text",
    "A sentence's text is not empty.",
    "The forms have nothing to be compared with.",
    (" Dogs bark", ""),
)

line_rule(
    "text-trailing-whitespace",
    "The text does not end with white space.",
    "The space between sentences belongs to neither.",
    ("Dogs bark", "Dogs bark "),
)

line_rule(
    "text-form-mismatch",
    "The tokens' forms, in order, spell the text.",
    "One of the two was corrected alone, or a SpaceAfter=No is wrong.",
    ("Dogs bark", "Cats bark"),
)

line_rule(
    "text-extra-chars",
    "The text ends with the last token.",
    "A word, often the final punctuation, is missing from the tree.",
    ("Dogs bark", "Dogs bark ."),
)
