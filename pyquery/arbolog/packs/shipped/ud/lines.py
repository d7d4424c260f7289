"""The validator's level 1: characters, lines, columns and ids."""

from arbolog.packs.shipped.ud._declaring import ENHANCED, TOKEN, line_rule

line_rule(
    "invalid-utf",
    "No line has the replacement character U+FFFD.",
    "It is what remains of a letter that was read in the wrong encoding.",
    ("\tdog", "\td\ufffdg"),
)

line_rule(
    "unicode-normalization",
    "Text is in Unicode's composed form, NFC.",
    "A letter with a separate accent looks the same, but matches no search for the word.",
    ("\tdog", "\tdo\u0301g"),
)

line_rule(
    "non-unix-newline",
    "Lines end with a line feed alone. A file gets one finding.",
    "Many tools take the carriage return for a part of MISC.",
    ("\n", "\r\n"),
)

line_rule(
    "pseudo-empty-line",
    "The line after a sentence is entirely empty.",
    "A tool that looks for an empty line joins the two sentences.",
    ("\n\n", "\n\t\n"),
)

line_rule(
    "empty-sentence",
    "Each blank line ends a sentence with at least one word.",
    "Tools disagree on how many sentences such a file has.",
    ("\n\n", "\n\n\n"),
)

line_rule(
    "missing-empty-line",
    "The last sentence is followed by a blank line, like the others.",
    "Without it, the sentence is dropped, or merges with the first of the next file.",
    ("\n\n", "\n"),
)

line_rule(
    "misplaced-comment",
    "Comments come before a sentence's first word.",
    "Often the blank line between two sentences is missing.",
    ("\n2\t", "\n# verb\n2\t"),
)

line_rule(
    "invalid-line",
    "A line is blank, or starts with # or an id.",
    "Usually a long comment or word was broken over two lines.",
    ("\n2\t", "\nstray\n2\t"),
)

line_rule(
    "number-of-columns",
    "A word's line has ten columns, separated by tabs.",
    "After a missing or extra tab, every value is in the wrong column.",
    ("root\t_\t_", "root\t_"),
)

line_rule(
    "empty-column",
    "A column without a value holds an underscore.",
    "Tools that split at white space skip an empty column.",
    ("\tdog\t", "\t\t"),
)

line_rule(
    "invalid-whitespace",
    "Only FORM, LEMMA and MISC may contain white space.",
    "A label with a space in it is a different label.",
    ("NOUN", "NOUN "),
)

line_rule(
    "invalid-whitespace-mwt",
    "A multiword token has no white space.",
    "What is written apart is two tokens already.",
    ("\tDon't", "\tDo n't"),
    TOKEN,
)

line_rule(
    "leading-whitespace",
    "No value starts with white space.",
    "The space is hard to see, and hides the value from searches.",
    ("\tdog", "\t dog"),
)

line_rule(
    "trailing-whitespace",
    "No value ends with white space.",
    "The space is hard to see, and hides the value from searches.",
    ("\tdog", "\tdog "),
)

line_rule(
    "repeated-whitespace",
    "Spaces within a value come singly.",
    "Otherwise one word has several spellings that look alike.",
    ("\tdog", "\thot  dog"),
)

line_rule(
    "invalid-word-id",
    "An id is a number from 1, a range like 1-2, or a decimal like 1.1.",
    "The id tells words, multiword tokens and empty nodes apart.",
    ("\n1\t", "\n01\t"),
)

line_rule(
    "word-id-sequence",
    "Words are numbered 1, 2, 3 and so on.",
    "Tools find a head by its position, and so would find another word.",
    ("\n2\t", "\n3\t"),
)

line_rule(
    "misplaced-word-interval",
    "A multiword token's line comes before its words.",
    "Read in order, the words would count as tokens of their own.",
    ("\n3\t", "\n1-2\tDon't" + "\t_" * 8 + "\n3\t"),
    TOKEN,
)

line_rule(
    "reversed-word-interval",
    "A range runs from the lower id to the higher.",
    "A reversed range covers no word.",
    ("1-2", "2-1"),
    TOKEN,
)

line_rule(
    "word-interval-out",
    "Ids and ranges stay within the sentence.",
    "A word was deleted, and the rest was not renumbered.",
    ("1-2", "1-4"),
    TOKEN,
)

line_rule(
    "overlapping-word-intervals",
    "A word belongs to at most one multiword token.",
    "The sentence's text could not be rebuilt from its tokens.",
    ("\n2\t", "\n2-3\tn'tbark" + "\t_" * 8 + "\n2\t"),
    TOKEN,
)

line_rule(
    "misplaced-empty-node",
    "The empty nodes 3.1, 3.2 and so on come straight after word 3.",
    "The id and the line would give the node two different places.",
    ("\n1.1", "\n1.2"),
    ENHANCED,
)
