"""Parts of speech."""

from arbolog import Rule

Rule(
    "closed-class-word",
    severity="warning",
    # GW, XX and AFX mark pieces of words, and FW and SYM mere look-alikes.
    goal=r"""closed_class(_Form, _Tags),
             running_word(_Form, Node),
             pos(Node, Tag),
             \+ memberchk(Tag, _Tags),
             \+ memberchk(Tag, ['GW', 'XX', 'AFX', 'FW', 'SYM']),
             \+ matches(Tag, '[|^]'),
             \+ other_reading(_Form, Tag),
             only_member(_Tags, Right),
             exclude(==('AUX'), _Tags, _Usual),
             atomic_list_concat(_Usual, ' or ', Expected)""",
    message="{Node} is {Tag}, but this word is {Expected}",
    guideline="Articles, pronouns, conjunctions, prepositions and auxiliaries have fixed tags.",
    reason="It is a slip, unless the word is a misspelling of another.",
    needs=["tags"],
    failing="(NP (NN the) (NN kettle))",
    passing="(NP (DT the) (NN kettle))",
    fix="tag {Node} {Right}",
)

Rule(
    "closed-class-tag",
    severity="warning",
    goal=r"""tag_members(Tag, _Forms),
             pos(Node, Tag),
             lower_form(Node, _Written),
             atomic_list_concat(_Parts, '\u2019', _Written),
             atomic_list_concat(_Parts, '\'', _Form),
             \+ memberchk(_Form, _Forms),
             \+ closed_class(_Form, _)""",
    message="{Node} is not one of the words that are {Tag}",
    guideline="MD, TO, EX, POS, PDT, PRP$, WDT, WP and WP$ each cover a few words.",
    reason="The tag is wrong, unless the word is a misspelling of one of them.",
    needs=["tags"],
    failing="(VP (MD seems) (ADJP-PRD (JJ warm)))",
    passing="(VP (MD may) (VP (VB boil)))",
)

Rule(
    "verb-form-after-modal",
    severity="error",
    goal=r"""tagged(Governor, ['MD', 'TO']),
             next_verb(Governor, Node),
             tagged(Node, ['VBP', 'VBZ', 'VBD', 'VBN', 'VBG']),
             \+ disfluent(Node),
             pos(Node, Tag),
             ignore(( Tag == 'VBP', \+ in_later_conjunct(Node), Right = 'VB' ))""",
    message="{Node} is {Tag} after {Governor}",
    guideline="The verb after a modal or infinitival “to” is in the base form, VB.",
    reason="The tag is wrong, or the VP belongs under another auxiliary.",
    needs=["tags"],
    failing="(VP (MD may) (VP (VBP boil)))",
    passing="(VP (MD may) (VP (VB boil)))",
    fix="tag {Node} {Right}",
)

Rule(
    "finite-verb-after-auxiliary",
    severity="error",
    goal=r"""member(_Forms-_Fixes,
                    [ [be, am, is, are, was, were, been, being, have, has, had, having]
                      - ['VBD'-'VBN'],
                      [do, does, did]-['VBP'-'VB'] ]),
             member(_Form, _Forms),
             form(Auxiliary, _Form),
             next_verb(Auxiliary, Node),
             is_a(Node, finite),
             \+ disfluent(Node),
             pos(Node, Tag),
             ignore(( \+ in_later_conjunct(Node), memberchk(Tag-Right, _Fixes) ))""",
    message="{Node} is {Tag} after the auxiliary {Auxiliary}",
    guideline="“Be” and “have” take a participle, and “do” takes the base form.",
    reason="VBD and VBN, like VBP and VB, are mostly spelt alike, so taggers confuse them.",
    needs=["tags"],
    failing="(VP (VBZ has) (VP (VBD boiled)))",
    passing="(VP (VBZ has) (VP (VBN boiled)))",
    fix="tag {Node} {Right}",
)

Rule(
    "main-verb-not-finite",
    severity="warning",
    # Headlines and captions drop auxiliaries, so only clauses with a pronoun or wh-subject count.
    goal=r"""(   member(_Form, ['I', he, she, we, they, 'He', 'She', 'We', 'They']),
                 form(_Pronoun, _Form),
                 child(_Subject, _Pronoun),
                 \+ sibling(_Pronoun, _)
             ;   secondary(_Subject, '*T*', _Operator),
                 function(_Subject, 'SBJ'),
                 \+ yield(_Operator, []),
                 child(_Relative, _Operator),
                 child(_Relative, _Clause)
             ),
             child(_Clause, _Subject),
             cat(_Clause, 'S'),
             child(_Clause, _Phrase),
             cat(_Phrase, 'VP'),
             vp_verb(_Phrase, Node),
             tagged(Node, ['VBN', 'VB']),
             \+ ( pos(Node, 'VB'), nonvar(_Pronoun), child(_Above, _Clause), cat(_Above, 'SBAR') ),
             \+ in_later_conjunct(Node),
             \+ disfluent(Node),
             pos(Node, Tag)""",
    message="{Node} is {Tag}, but its subject calls for a finite verb",
    guideline="A clause whose subject is a nominative pronoun or a wh-word has a finite verb.",
    reason="VBN stands for VBD, or VB for VBP, unless this is a subjunctive.",
    needs=["tags"],
    failing="(S (NP-SBJ (PRP We)) (VP (VBN waited)))",
    passing="(S (NP-SBJ (PRP We)) (VP (VBD waited)))",
)

Rule(
    "tag-against-ending",
    severity="warning",
    goal=r"""member(Tag-_Pattern,
                    [ 'VBG'-'(in|ing)$', 'VBZ'-'(s|th|^ai)$',
                      'JJR'-'(er|^more|^less|^worse)$', 'RBR'-'(er|^more|^less|^worse)$',
                      'JJS'-'st$', 'RBS'-'st$' ]),
             pos(Node, Tag),
             lower_form(Node, _Form),
             \+ matches(_Form, _Pattern),
             matches(_Form, '^[a-z]{3,}$')""",
    message="{Node} lacks the ending of a {Tag}",
    guideline="VBG ends in -ing, VBZ in -s, comparatives in -er and superlatives in -st.",
    reason="The tag is wrong, unless the word is misspelt.",
    needs=["tags"],
    failing="(S (NP-SBJ (NNS Kettles)) (VP (VBZ whistle)))",
    passing="(S (NP-SBJ (NNS Kettles)) (VP (VBP whistle)))",
)

Rule(
    "complementiser-not-in",
    severity="error",
    # Treebanks differ on the second word of “in that” and “so that”.
    goal=r"""running_word(that, Node),
             tagged(Node, ['DT', 'WDT', 'RB', 'WP']),
             child(_Clause, Node),
             cat(_Clause, 'SBAR'),
             \+ ( sibling(Node, _Other), pos(_Other, 'IN') ),
             pos(Node, Tag)""",
    message="{Node} introduces an SBAR, but is {Tag}",
    guideline="“That” directly under SBAR is IN; as a relative pronoun it is WDT, inside a WHNP.",
    reason="Either the tag is wrong or the WHNP is missing.",
    needs=["tags"],
    failing="(SBAR (DT that) (S (NP-SBJ (PRP we)) (VP (VBD left))))",
    passing="(SBAR (IN that) (S (NP-SBJ (PRP we)) (VP (VBD left))))",
)

Rule(
    "punctuation-tag-on-word",
    severity="error",
    goal=r"""member(Tag, [',', '.', ':', '``', '\'\'', '-LRB-', '-RRB-']),
             pos(Node, Tag),
             form(Node, _Form),
             matches(_Form, '^[A-Za-z0-9]+$')""",
    message="the word {Node} has the punctuation tag {Tag}",
    guideline="Punctuation tags are for punctuation marks.",
    reason="Evaluation and conversion drop or move whatever is tagged as punctuation.",
    needs=["tags"],
    failing="(NP (NN salt) (, plus) (NN pepper))",
    passing="(NP (NN salt) (, ,) (NN pepper))",
)
