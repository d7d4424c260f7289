"""What a phrase must and must not contain."""

from arbolog import Rule

Rule(
    "vp-without-verb",
    severity="error",
    # A symbol is the verb of a formula such as “n = 4”.
    goal=r"""cat(Node, 'VP'),
             \+ ( child(Node, _Head),
                  ( is_a(_Head, verb)
                  ; tagged(_Head, ['VP', 'TO', 'SYM'])
                  ; is_a(_Head, unanalysed)
                  ) ),
             \+ maybe_gapped(Node),
             \+ disfluent(Node)""",
    message="the VP {Node} has no verb",
    guideline="A VP has a verb, a modal, “to” or another VP as a daughter, unless it is gapped.",
    reason="Usually the verb is tagged as a noun or an adjective.",
    needs=["tags"],
    failing="(S (NP-SBJ (PRP She)) (VP (NNS walks) (ADVP (RB home))))",
    passing="(S (NP-SBJ (PRP She)) (VP (VBZ walks) (ADVP (RB home))))",
)

Rule(
    "pp-without-preposition",
    severity="error",
    # The tagging guidelines make these words adjectives or adverbs even before an object.
    goal=r"""tagged(Node, ['PP', 'WHPP']),
             \+ ( child(Node, _Head),
                  ( is_a(_Head, preposition)
                  ; tagged(_Head, ['PP', 'WHPP', ':'])
                  ; is_a(_Head, unanalysed)
                  ; lower_form(_Head, _Form),
                    memberchk(_Form, [worth, near, nearer, nearest, next, opposite, like, unlike])
                  ) ),
             \+ maybe_gapped(Node),
             \+ disfluent(Node)""",
    message="the PP {Node} has no preposition",
    guideline="A PP has a preposition, a word used as one, or another PP as a daughter.",
    reason="The preposition has a wrong tag or lies outside, or the phrase is no PP.",
    needs=["tags"],
    failing="(PP (NN behind) (NP (DT the) (NN shed)))",
    passing="(PP (VBG including) (NP (DT the) (NN shed)))",
)

Rule(
    "sbar-without-clause",
    severity="warning",
    goal=r"""cat(Node, 'SBAR'),
             \+ has_daughter(Node, clause),
             \+ has_daughter(Node, unanalysed),
             \+ maybe_gapped(Node),
             \+ disfluent(Node)""",
    message="the SBAR {Node} contains no clause",
    guideline="An SBAR holds a clause or a fragment after its complementiser or wh-phrase.",
    reason="The S is missing, or the phrase is a PP.",
    failing="(SBAR (IN after) (NP (NN lunch)))",
    passing="(SBAR (IN after) (S (NP-SBJ (PRP we)) (VP (VBD ate))))",
)

Rule(
    "two-subjects",
    severity="error",
    goal=r"""function(Node, 'SBJ'),
             child(_Clause, Node),
             once(( child(_Clause, First), function(First, 'SBJ') )),
             First \== Node,
             \+ attribute(Node, gap, _),
             \+ disfluent(Node)""",
    message="{Node} is a second subject beside {First}",
    guideline="A clause has one subject; conjoined or apposed subjects form one phrase.",
    reason="One of them has another function, or a bracket is missing.",
    failing="(S (NP-SBJ (NN Today)) (NP-SBJ (PRP we)) (VP (VBP rest)))",
    passing="(S (NP-TMP (NN Today)) (NP-SBJ (PRP we)) (VP (VBP rest)))",
)

Rule(
    "finite-verb-outside-vp",
    severity="error",
    goal=r"""is_a(Node, finite),
             child(_Phrase, Node),
             tagged(_Phrase, ['NP', 'NML', 'NX', 'ADJP', 'ADVP', 'PP', 'S']),
             \+ ( adjacent(Node, _After), pos(_After, 'HYPH') ),
             \+ disfluent(Node),
             pos(Node, Tag),
             cat(_Phrase, Category),
             ignore(memberchk(Tag-Category-Right, ['VBD'-'NP'-'VBN', 'VBD'-'ADJP'-'VBN']))""",
    message="{Node} is {Tag}, but a daughter of {Category}",
    guideline="A finite verb heads a VP, or stands directly in an inverted clause (SQ, SINV).",
    reason="A noun or participle is tagged as a finite verb, or the VP is missing.",
    needs=["tags"],
    failing="(NP (DT the) (VBD boiled) (NN egg))",
    passing="(NP (DT the) (VBN boiled) (NN egg))",
    fix="tag {Node} {Right}",
)

Rule(
    "particle-not-rp",
    severity="warning",
    goal=r"""cat(_Phrase, 'PRT'),
             child(_Phrase, Node),
             \+ sibling(Node, _),
             word(Node),
             pos(Node, Tag),
             \+ memberchk(Tag, ['RP', 'XX'])""",
    message="{Node} is alone in a PRT, but is {Tag}",
    guideline="A particle is tagged RP and bracketed PRT.",
    reason="The tag and the bracket disagree on whether this is a phrasal verb.",
    needs=["tags"],
    failing="(VP (VB give) (PRT (IN up)))",
    passing="(VP (VB give) (PRT (RP up)))",
    fix="tag {Node} RP",
)

Rule(
    "wh-phrase-without-wh-word",
    severity="warning",
    goal=r"""is_a(Node, wh_phrase),
             \+ ( dominates(Node, _Word), ( is_a(_Word, wh_word) ; is_a(_Word, unanalysed) ) ),
             \+ ( cat(Node, 'WHADVP'), child(Node, _That), form(_That, that) ),
             cat(Node, Category),
             ignore(( Category == 'WHNP', child(Node, Word), spelt_as(Word, [that, which]) ))""",
    message="the {Category} {Node} has no wh-word",
    guideline="A wh-phrase contains a WDT, WP, WP$ or WRB, or is empty. Relative “that” is WDT.",
    reason="Usually “that” is tagged as a complementiser or a determiner.",
    needs=["tags"],
    failing="(SBAR (WHNP (IN that)) (S (VP (VBZ hums))))",
    passing="(SBAR (WHNP (WDT that)) (S (VP (VBZ hums))))",
    fix="tag {Word} WDT",
)

Rule(
    "redundant-bracket",
    severity="warning",
    # Stripping empty elements leaves such chains behind, so the sentence must still have some.
    goal=r"""member(Category, ['NP', 'VP', 'PP', 'ADJP', 'ADVP', 'NML', 'SBAR']),
             cat(Node, Category),
             child(Node, '--', Inner),
             cat(Inner, Category),
             \+ sibling(Inner, _),
             \+ attribute(Inner, _, _),
             shows_empties(Node)""",
    message="the {Category} {Node} holds nothing but another {Category}",
    guideline="A phrase is adjoined to one of its own category only together with something else.",
    reason="The bracket is left over from editing, or a modifier is attached at the wrong level.",
    failing="(S (NP-SBJ (-NONE- *)) (VP (VB Pour) (NP (NP (NN tea)))))",
    passing="(S (NP-SBJ (-NONE- *)) (VP (VB Pour) (NP (NN tea))))",
    fix="delete {Inner}",
)
