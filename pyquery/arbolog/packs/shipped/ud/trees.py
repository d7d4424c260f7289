"""The validator's level 3: the shape of the tree."""

from arbolog import Rule

Rule(
    "0-is-not-root",
    severity="error",
    goal=r"root(_, Node), edge(Node, Label), \+ relation(Node, root)",
    message="{Node} has the head 0, but is {Label}",
    guideline="The word with the head 0 is labelled root.",
    reason="Any other relation needs a word as its head.",
    fix="edge {Node} root",
    needs=["dependencies"],
    failing="go VERB 0 ccomp",
    passing="go VERB 0 root",
)

Rule(
    "root-is-not-0",
    severity="error",
    goal="relation(Node, root), child(Head, Node)",
    message="{Node} is labelled root, but depends on {Head}",
    guideline="Only the word with the head 0 is labelled root.",
    reason="The word got a new head, and kept its old label.",
    needs=["dependencies"],
    failing="come VERB 0 root; look VERB 1 root",
    passing="come VERB 0 root; look VERB 1 parataxis",
)


def _head_first(relation: str, first: str, second: str) -> None:
    Rule(
        f"right-to-left-{relation}",
        severity="error",
        goal=f"relation(Node, {relation}), child(Head, Node), precedes(Node, Head)",
        message=f"{{Node}} is {relation} of {{Head}}, which follows it",
        guideline=f"The relation {relation} runs from left to right.",
        reason="Neither part governs the other, so by convention the first is the head.",
        needs=["dependencies"],
        failing=f"{first} 2 {relation}; {second} 0 root",
        passing=f"{first} 0 root; {second} 1 {relation}",
    )


_head_first("conj", "cats NOUN", "dogs NOUN")
_head_first("fixed", "of ADP", "course NOUN")
_head_first("flat", "Ada PROPN", "Byron PROPN")
_head_first("goeswith", "with ADP", "out X")
_head_first("appos", "Rex PROPN", "dog NOUN")

Rule(
    "too-many-subjects",
    severity="error",
    goal="""inner_subject(Node, First),
            once(inner_subject(Node, _Earliest)), First == _Earliest,
            once(( inner_subject(Node, Second), precedes(First, Second) ))""",
    message="{Node} has the subjects {First} and {Second}",
    guideline="A predicate has one subject, apart from any that are marked as outer.",
    reason="One is an object or dislocated, or the subject of a copular clause around this one.",
    needs=["dependencies"],
    failing="dogs NOUN 2 nsubj; chase VERB 0 root; cats NOUN 2 nsubj",
    passing="dogs NOUN 2 nsubj; chase VERB 0 root; cats NOUN 2 obj",
)

Rule(
    "too-many-objects",
    severity="error",
    goal="""relation(First, obj), child(Node, First),
            once(dependent(Node, [obj], _Earliest)), First == _Earliest,
            once(( dependent(Node, [obj], Second), precedes(First, Second) ))""",
    message="{Node} has the objects {First} and {Second}",
    guideline="A predicate has at most one obj.",
    reason="The other is iobj, xcomp or obl.",
    needs=["dependencies"],
    failing="give VERB 0 root; dogs NOUN 1 obj; bones NOUN 1 obj",
    passing="give VERB 0 root; dogs NOUN 1 iobj; bones NOUN 1 obj",
)

Rule(
    "obl-should-be-nmod",
    severity="error",
    goal=r"""relation(Node, obl), child(Head, Node), tagged(Head, ['NOUN', 'PROPN', 'PRON']),
             relation_in(Head, [nsubj, obj, iobj, obl, vocative, dislocated, expl, nmod]),
             \+ dependent(Head, [cop, nsubj, csubj], _)""",
    message="{Node} is obl of {Head}, which is no predicate",
    guideline="A nominal that modifies a nominal is nmod.",
    reason="Either the label is wrong, or the phrase belongs to the verb.",
    needs=["dependencies"],
    failing="see VERB 0 root; dogs NOUN 1 obj; in ADP 4 case; coats NOUN 2 obl",
    passing="see VERB 0 root; dogs NOUN 1 obj; in ADP 4 case; coats NOUN 2 nmod",
)

Rule(
    "orphan-parent",
    goal=r"""relation(Node, orphan), child(Head, Node), edge(Head, Label),
             \+ relation_in(Head, [conj, parataxis, root, csubj, ccomp, advcl, acl, reparandum])""",
    message="{Node} is an orphan of {Head}, which is {Label}",
    guideline="An orphan's head stands in for an elided predicate, and has a clause's relation.",
    reason="Other kinds of ellipsis are handled by promotion, without orphan.",
    needs=["dependencies"],
    failing="Al PROPN 2 nsubj; won VERB 0 root; Bo PROPN 2 obj; too ADV 3 orphan",
    passing="Al PROPN 2 nsubj; won VERB 0 root; Bo PROPN 2 conj; too ADV 3 orphan",
)


def _leaf_rule(relations: str, allowed: str, word: str, head: str) -> None:
    names, below = relations.split(), allowed.split()
    example = f"just ADV %d dep; {word} 3 {names[0]}; {head} 0 root"
    Rule(
        f"leaf-{'-'.join(names)}",
        severity="error",
        goal=f"stray_dependent([{', '.join(names)}], [{', '.join(below)}], Head, Node),\n"
        "edge(Node, Label), edge(Head, Function)",
        message="{Node} is {Label} of {Head}, which is itself {Function}",
        guideline=f"A word that is {' or '.join(names)} has no dependents"
        + (f" but {', '.join(below)}." if below else "."),
        reason="Dependents belong to the content word, so that languages can be compared.",
        needs=["dependencies"],
        failing=example % 2,
        passing=example % 3,
    )


_ANYWHERE = "goeswith reparandum conj punct"
_leaf_rule("mark case", f"advmod obl fixed cc {_ANYWHERE}", "to PART", "go VERB")
_leaf_rule("aux cop", f"fixed cc {_ANYWHERE}", "has AUX", "gone VERB")
_leaf_rule(
    "det",
    f"det case advmod obl clf fixed flat compound discourse parataxis cc {_ANYWHERE}",
    "the DET",
    "dog NOUN",
)
_leaf_rule("clf", f"advmod obl fixed cc {_ANYWHERE}", "head NOUN", "cattle NOUN")
_leaf_rule("cc", f"fixed {_ANYWHERE}", "and CCONJ", "dogs NOUN")
_leaf_rule("fixed", _ANYWHERE, "as ADP", "well ADV")
_leaf_rule("goeswith", "", "with X", "out ADP")
_leaf_rule("punct", "punct", ", PUNCT", "go VERB")

Rule(
    "fixed-gap",
    goal=r"""relation(Part, fixed), child(Node, Part), precedes(Node, Part),
             word_between(Node, Part, Other),
             \+ relation(Other, punct), \+ ( child(Node, Other), relation(Other, fixed) )""",
    message="{Other} stands between {Node} and {Part}, which are a fixed expression",
    guideline="Only punctuation interrupts a fixed expression.",
    reason="An expression that takes other words in has a structure of its own.",
    needs=["dependencies"],
    failing="as ADV 0 root; very ADV 1 advmod; well ADV 1 fixed",
    passing="as ADV 0 root; well ADV 1 fixed",
)

Rule(
    "punct-is-nonproj",
    severity="error",
    goal="""relation(Node, punct), nonprojective(Node), child(Head, Node),
            ignore(punctuation_head(Node, Right))""",
    fix="parent {Node} {Right}",
    message="{Node} is attached to {Head} across a word that is not below it",
    guideline="Punctuation is attached projectively.",
    reason="It can always go to a nearer word, and would make the language look freer than it is.",
    needs=["dependencies"],
    failing="dogs NOUN 2 nsubj; bark VERB 0 root; . PUNCT 1 punct",
    passing="dogs NOUN 2 nsubj; bark VERB 0 root; . PUNCT 2 punct",
)

Rule(
    "punct-causes-nonproj",
    severity="error",
    goal="""relation(Node, punct), crossed_arc(Node, Head, Dependent),
            ignore(punctuation_head(Node, Right))""",
    fix="parent {Node} {Right}",
    message="the arc to {Node} crosses the one from {Head} to {Dependent}",
    guideline="Punctuation makes no other arc non-projective.",
    reason="A mark within a phrase belongs to that phrase.",
    needs=["dependencies"],
    failing="big ADJ 3 amod; , PUNCT 4 punct; dogs NOUN 4 nsubj; bark VERB 0 root",
    passing="big ADJ 3 amod; , PUNCT 3 punct; dogs NOUN 4 nsubj; bark VERB 0 root",
)
