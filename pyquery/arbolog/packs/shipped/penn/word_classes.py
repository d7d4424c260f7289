"""A word's tag against its phrase, its neighbours and its spelling."""

from functools import partial

from arbolog.packs.shipped._declaring import slip

_TAGGING = "Santorini (1990), Problematic cases: confusing parts of speech"
tag_slip = partial(slip, fix="tag {Node} {Right}", source=_TAGGING, needs=["tags"])

tag_slip(
    "word-in-wrong-phrase",
    goal=r"""word_places(Tag, Category, Right), pos(Node, Tag), child(_Phrase, Node),
             cat(_Phrase, Category),
             \+ ( Category == 'VP', \+ own_verb(_Phrase, _) ),
             \+ ( Category == 'VP', next_word(Node, _Verb), tagged(_Verb, ['VBN', 'VBD']) ),
             \+ ( Tag == 'WDT', Category == 'NP', \+ sibling(Node, _) ),
             \+ ( Tag == 'RP', child(_Phrase, _Other), pos(_Other, 'IN') ),
             \+ ( Tag == 'DT', child(_Phrase, _Other), tagged(_Other, ['IN', 'TO', 'PP']) ),
             \+ ( adjacent(Node, _Hyphen), pos(_Hyphen, 'HYPH') ),
             \+ ( previous_word(Node, _Hyphen), pos(_Hyphen, 'HYPH') ), \+ disfluent(Node)""",
    message="{Node} is {Tag}, but a daughter of {Category}",
    guideline="A verb stands in a VP, a noun in an NP, a particle in a PRT, and so on.",
    reason="The tag is wrong, or the phrase's category, or a bracket is missing.",
    example="(NP (DT the) («VB¦NN» boat))",
)

tag_slip(
    "modifier-or-head",
    goal=r"""(   member(Tag-Right, ['JJ'-'NN', 'VBG'-'NN', 'RB'-_]), pos(Node, Tag),
                 child(_Phrase, Node), cat(_Phrase, 'NP'), last_daughter(_Phrase, Node),
                 once(child(_Phrase, _First)), spelt_as(_First, [a, an, its, their, our, his]),
                 \+ ( child(_Phrase, _Noun), tagged(_Noun, ['NN', 'NNS', 'NNP', 'NML', 'CD']) ),
                 \+ spelt_as(Node, [few, little, own, half, second, third]), Place = 'ends an NP'
             ;   member(Tag-Right, ['RB'-'JJ', 'RBR'-'JJR', 'IN'-'DT']), pos(Node, Tag),
                 child(_Phrase, Node), tagged(_Phrase, ['NP', 'NML']), next_word(Node, _Noun),
                 child(_Phrase, _Noun), tagged(_Noun, ['NN', 'NNS', 'JJ']),
                 (   Tag == 'IN'
                 ->  spelt_as(Node, [the, a, an, this, that, some, each, no, any, all])
                 ;   Tag == 'RBR'
                 ->  \+ pos(_Noun, 'JJ')
                 ;   \+ ends_with(Node, [ly, fold]), \+ pos(_Noun, 'JJ'),
                     \+ spelt_as(Node, [not, even, just, also, about, very, almost, then, now, so])
                 ),
                 Place = 'modifies a noun'
             ;   member(Tag-Right, ['JJ'-'RB', 'JJR'-'RBR']), pos(Node, Tag), child(_Phrase, Node),
                 cat(_Phrase, 'ADJP'), next_word(Node, _Head), child(_Phrase, _Head),
                 tagged(_Head, ['JJ', 'VBN']),
                 ( ends_with(Node, [ly]) ; spelt_as(Node, [more, less, very, too, so]) ),
                 \+ spelt_as(Node, [early]),
                 Place = 'modifies an adjective'
             )""",
    message="{Node} is {Tag}, but {Place}",
    guideline="The head of an NP is a noun, its modifier an adjective, and that one's an adverb.",
    reason="Many words belong to two of these classes, and their place decides.",
    example="(NP (DT a) («JJ¦NN» local))",
)

tag_slip(
    "verb-form-in-chain",
    goal=r"""(   member(_Forms-_Wrong,
                        [ [have, has, had, having]-['VB'-'VBN', 'VBG'-_],
                          [am, is, are, was, were, been, be, being]-['VB'-_],
                          [do, does, did]-['VBN'-'VB', 'VBG'-_] ]),
                 member(_Form, _Forms), form(_Auxiliary, _Form), next_verb(_Auxiliary, Node),
                 pos(Node, Tag), memberchk(Tag-Right, _Wrong), Place = 'follows that auxiliary'
             ;   pos(Node, 'VBD'), Tag = 'VBD', child(_Phrase, Node), child(_Noun, _Phrase),
                 cat(_Phrase, 'VP'), cat(_Noun, 'NP'), Right = 'VBN', Place = 'modifies a noun'
             ;   pos(Node, 'VBN'), Tag = 'VBN', past_tense_only(Node), Right = 'VBD',
                 Place = 'is no participle'
             ;   member(Tag-Right, ['VBN'-'VBD', 'VB'-'VBP']), pos(Node, Tag), child(_Phrase, Node),
                 cat(_Phrase, 'VP'),
                 child(_Clause, _Phrase), cat(_Clause, 'S'), clause_subject(_Clause, _Subject),
                 \+ yield(_Subject, []), \+ function(_Clause, _),
                 \+ ( child(_Subject, _Pronoun), spelt_as(_Pronoun, [i, he, she, we, they]) ),
                 (   child(_Above, _Clause)
                 ->  Tag == 'VBN', cat(_Above, 'SBAR'),
                     \+ ( child(_Above, _With), form(_With, with) )
                 ;   child(_Clause, _Stop), pos(_Stop, '.')
                 ),
                 Place = 'is the only verb of a full clause'
             ),
             \+ in_later_conjunct(Node), \+ disfluent(Node)""",
    message="{Node} is {Tag}, but {Place}",
    guideline="A full clause starts its verbs with a finite one, and each auxiliary decides the "
    "form of the next.",
    reason="VBD and VBN, like VBP and VB, are mostly spelt alike.",
    example="(S (NP-SBJ (NNS Sailors)) (VP («VBN¦VBD» waited)) (. .))",
)

tag_slip(
    "tag-against-spelling",
    goal=r"""(   member(Tag-Right, ['NNP'-'NN', 'NNPS'-'NNS']), pos(Node, Tag), is_lower_case(Node),
                 form(Node, _Form), matches(_Form, '^[a-z]{4,}$'), \+ is_direction(Node),
                 \+ ( sibling(Node, _Other), tagged(_Other, ['NNP', 'NNPS']) ),
                 in_sentence(Node, _Sentence),
                 once(( in_sentence(_Name, _Sentence), is_capitalised(_Name) ))
             ;   Tag = 'NNPS', pos(Node, Tag),
                 \+ ends_with(Node, [s, men, ese, ple, ren, ch, sh, i]),
                 \+ spelt_as(Node, [men]), Right = 'NNP'
             ;   Tag = 'JJ', pos(Node, Tag), Right = 'NN',
                 ends_with(Node, [tion, sion, ness, ment, ity, ism, ship, ance, ence, ogy]),
                 form(Node, _Form), \+ sub_atom(_Form, _, _, _, -)
             ;   Tag = 'NN', pos(Node, Tag), ends_with(Node, [ious, eous, ific, ional]),
                 Right = 'JJ',
                 \+ spelt_as(Node, [professional, national])
             ;   Tag = 'RB', pos(Node, Tag), ends_with(Node, [ous, ical, ional, ive, ful, ble]),
                 Right = 'JJ', \+ spelt_as(Node, [double, relative])
             )""",
    message="{Node} is {Tag}, but is spelt like a {Right}",
    guideline="A name has a capital, a plural its ending, and suffixes such as -ness and -ous "
    "show a word's class.",
    reason="The tag is wrong, unless the word is used in an unusual way.",
    example="(NP (DT the) («JJ¦NN» station) (NN clock))",
)
