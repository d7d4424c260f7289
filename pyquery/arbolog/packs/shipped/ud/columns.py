"""The validator's level 2: tags, features, heads, relations and MISC."""

from arbolog.packs.shipped.ud._declaring import ENHANCED, PLAIN, TOKEN, line_rule

_JOINED = PLAIN.replace("Dogs bark", "Dogsbark").replace("nsubj\t_\t_", "nsubj\t_\tSpaceAfter=No")


line_rule(
    "mwt-nonempty-field",
    "A multiword token has only a form, MISC, and perhaps the feature Typo=Yes.",
    "Annotation belongs to the token's words, and is ignored here.",
    ("\tDon't\t_", "\tDon't\tdo"),
    TOKEN,
)

line_rule(
    "empty-node-nonempty-field",
    "An empty node has neither HEAD nor DEPREL.",
    "It is part of the enhanced graph only.",
    ("_\t_\t0:root", "1\tconj\t0:root"),
    ENHANCED,
)

line_rule(
    "unknown-upos",
    "UPOS is one of the 17 universal tags.",
    "A tag of the language's own belongs in XPOS.",
    ("NOUN", "NNS"),
)

line_rule(
    "invalid-feature",
    "A feature is Name=Value or Name[layer]=Value, in ASCII letters and digits, capitalised.",
    "A feature that is spelt otherwise matches no search.",
    ("Number", "number"),
)

line_rule(
    "unsorted-features",
    "Features are in alphabetical order, regardless of capitals.",
    "Equal features are then equal strings, which tools compare.",
    ("Plur", "Plur|Case=Nom"),
)

line_rule(
    "repeated-feature",
    "A feature is given once, with commas between its values.",
    "Most tools keep only one of the two.",
    ("Plur", "Plur|Number=Sing"),
)

line_rule(
    "repeated-feature-value",
    "A feature's values differ.",
    "The second was probably meant to be another value.",
    ("Plur", "Plur,Plur"),
)

line_rule(
    "unsorted-feature-values",
    "A feature's values are in alphabetical order.",
    "Equal features are then equal strings, which tools compare.",
    ("Plur", "Plur,Dual"),
)

line_rule(
    "invalid-head",
    "In a parsed sentence, each word's HEAD is 0 or a word's number.",
    "The word is cut off from the tree.",
    ("2\tnsubj", "_\tnsubj"),
)

line_rule(
    "unknown-head",
    "A word's head is in its sentence.",
    "Usually words were renumbered, and their heads were not.",
    ("2\tnsubj", "7\tnsubj"),
)

line_rule(
    "head-self-loop",
    "No word is its own head.",
    "The word is cut off from the tree, and tools that climb it hang.",
    ("2\tnsubj", "1\tnsubj"),
)

line_rule(
    "multiple-roots",
    "Only one word has the head 0.",
    "Clauses side by side are joined by parataxis, or are two sentences.",
    ("2\tnsubj", "0\troot"),
)

line_rule(
    "non-tree",
    "From every word, the heads lead to 0.",
    "The words of a cycle cannot be reached from the root.",
    ("0\troot", "1\tacl"),
)

line_rule(
    "invalid-deprel",
    "A relation is in lower-case ASCII letters, with at most one subtype after a colon.",
    "Case markers and further subtypes belong in DEPS.",
    ("nsubj", "Nsubj"),
)

line_rule(
    "unknown-udeprel",
    "A relation is one of the 37 universal ones, or a subtype of one.",
    "Others are misspelt, or left over from version 1, as dobj and nsubjpass are.",
    ("nsubj", "nsubjpass"),
)

line_rule(
    "empty-misc",
    "MISC has no empty item.",
    "A bar is left over from a deleted attribute.",
    ("=No", "=No|"),
    _JOINED,
    "warning",
)

line_rule(
    "empty-misc-key",
    "Each value in MISC has a name.",
    "A value without a name cannot be looked up.",
    ("=No", "=No|=dog"),
    _JOINED,
    "warning",
)

line_rule(
    "misc-extra-space",
    "Names and values in MISC have no white space around them.",
    "Tools take the space for a part of the name or value.",
    ("=No", "=No|Gloss= dog"),
    _JOINED,
    "warning",
)

line_rule(
    "misc-attr-typo",
    "The common attributes of MISC keep their capitals, as in SpaceAfter and LTranslit.",
    "Tools ignore any other spelling.",
    ("SpaceAfter", "Spaceafter"),
    _JOINED,
    "warning",
)

line_rule(
    "repeated-misc",
    "The common attributes of MISC, such as SpaceAfter and Gloss, are given once.",
    "Most tools keep only one of the two.",
    ("=No", "=No|SpaceAfter=No"),
    _JOINED,
)

line_rule(
    "nospaceafter-yes",
    "A token that touches the next has SpaceAfter=No.",
    "NoSpaceAfter=Yes is an old spelling, which tools ignore.",
    ("SpaceAfter=No", "NoSpaceAfter=Yes"),
    _JOINED,
)

line_rule(
    "spaceafter-value",
    "The only value of SpaceAfter is No.",
    "A space is the default, and other white space goes into SpacesAfter.",
    ("=No", "=Yes"),
    _JOINED,
)

line_rule(
    "missing-spaceafter",
    "A token that touches the next in the text has SpaceAfter=No.",
    "Tokenisers are trained on text that is rebuilt from the forms.",
    ("SpaceAfter=No", "_"),
    _JOINED,
)

line_rule(
    "spaceafter-empty-node",
    "An empty node has no SpaceAfter=No.",
    "It is not in the text, so nothing can touch it.",
    ("0:root\t_", "0:root\tSpaceAfter=No"),
    ENHANCED,
)

line_rule(
    "spaceafter-mwt-node",
    "SpaceAfter=No stands on a multiword token, not on its words.",
    "Only the token is in the text.",
    ("aux\t_\t_", "aux\t_\tSpaceAfter=No"),
    TOKEN,
)
