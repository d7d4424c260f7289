"""A word's tag against word lists, its spelling and its place."""

from functools import partial

from arbolog.packs.shipped._declaring import slip

_STTS = "Schiller et al. (1999), STTS guidelines: "
tag_slip = partial(slip, fix="tag {Node} {Right}", needs=["tags"])

tag_slip(
    "word-against-list",
    goal=r"""word(Node), lower_form(Node, _Form), usual_tags(_Form, _Tags), pos(Node, Tag),
             \+ memberchk(Tag, ['FM', 'NE', 'NN', 'XY'|_Tags]), _Tags = [Usual|_],
             ignore(( memberchk(Usual, ['PROAV', 'ADV', 'PWAV', 'PPER', 'VAPP']),
                      Right = Usual ))""",
    message="{Node} is tagged {Tag}, but this word is usually {Usual}",
    guideline="Pronominal adverbs are PROAV, words that are never inflected ADV, and so on.",
    source=_STTS + "the lists of closed classes",
    reason="ADV is the tag that was corrected most often in TIGER.",
    example="(S («ADV¦PROAV»:MO Deshalb) (VVFIN:HD regnet) (PPER:EP es))",
)

tag_slip(
    "tag-against-list",
    goal=r"""(   tag_members(Tag, _Forms), pos(Node, Tag), \+ spelt_as(Node, _Forms),
                 \+ ( form(Node, _Form), closed_class(_Form, _) )
             ;   Tag = 'APPR', pos(Node, Tag), edge(Node, 'CD'), Right = 'KON'
             )""",
    message="{Node} is tagged {Tag}, which is not for this word in this use",
    guideline="ART, PRELS, PPER, PRF, KON and KOKOM each cover a few words. Conjoining `bis` is "
    "KON.",
    source=_STTS + "ART, pronouns and conjunctions",
    reason="The tag is wrong, unless the word is misspelt.",
    example="(CAP (CARD:CJ zwei) («APPR¦KON»:CD bis) (CARD:CJ drei))",
)

tag_slip(
    "attributive-or-alone",
    goal=r"""(   member(Tag-Right, ['PIAT'-'PIS', 'PIDAT'-'PIS']), pos(Node, Tag),
                 child(_Phrase, Label, Node),
                 (   tagged(_Phrase, ['S', 'VP'])
                 ;   Label == 'NK', last_kernel(_Phrase, Node), \+ secondary(_Phrase, _, _),
                     \+ edge(_Phrase, 'CJ')
                 ),
                 Use = 'stands alone'
             ;   Tag = 'PIS', pos(Node, Tag), child(_Phrase, 'NK', Node),
                 last_kernel(_Phrase, _Noun),
                 pos(_Noun, 'NN'), precedes(Node, _Noun),
                 \+ spelt_as(Node, [etwas, nichts, was, bisschen, 'bißchen', paar, wenig, jemand]),
                 Right = 'PIAT', Use = 'comes before its noun'
             ;   Tag = 'ADJA', pos(Node, Tag), is_capitalised(Node), \+ opens_sentence(Node),
                 child(_Phrase, Label, Node),
                 (   Label == 'NK'
                 ->  last_kernel(_Phrase, Node), \+ secondary(_Phrase, _, _), \+ edge(_Phrase, 'CJ')
                 ;   memberchk(Label, ['SB', 'OA', 'DA'])
                 ),
                 Right = 'NN', Use = 'stands alone, with a capital'
             )""",
    message="{Node} is tagged {Tag}, but {Use}",
    guideline="Before a noun, a word is PIAT or ADJA. In its place, it is PIS or NN.",
    source=_STTS + "PIS, PIAT, NN and ADJA",
    reason="The forms are the same, and their use decides.",
    example="(S (PPER:SB Er) (VVFIN:HD isst) («PIAT¦PIS»:OA viel))",
)

tag_slip(
    "tag-against-spelling",
    goal=r"""(   Tag = 'NN', pos(Node, Tag), is_lower_case(Node), form(Node, _Form),
                 matches(_Form, '^\\p{L}{4,}$'), in_sentence(Node, _Sentence),
                 once(( in_sentence(_Other, _Sentence), is_capitalised(_Other) )), Like = 'ADJA'
             ;   Tag = 'NE', pos(Node, Tag), Like = 'NN', Right = Like, \+ edge(Node, 'PNC'),
                 ends_with(Node, [ung, ungen, heit, keit, schaft, schaften, tion, tionen, 'tät',
                                  ismus, nis, nisse, politik, innen])
             ;   Tag = 'ADJA', pos(Node, Tag), is_lower_case(Node), \+ spelt_as(Node, ['e.']),
                 \+ ends_with(Node, [e, en, er, es, em, '.', a]), Like = 'ADJD', Right = Like,
                 \+ ( edge(Node, 'NK'), spelt_as(Node, [ganz, halb, viertel, super, klasse]) )
             ;   Tag = 'ADJD', pos(Node, Tag),
                 ends_with(Node, [weise, mals, dings, falls, 'wärts']),
                 Like = 'ADV', Right = Like
             ;   Tag = 'ADV', pos(Node, Tag), Like = 'ADJD', Right = Like,
                 (   ends_with(Node, [isch, sam, haft, los, voll, end, iv, ell])
                 ;   edge(Node, 'PD'), ends_with(Node, [ig, lich, bar])
                 ;   spelt_as(Node, [gut, besser, schlecht, schnell, deutlich, klar, leicht, schwer,
                                     stark, hoch, richtig, falsch, neu, 'groß', klein])
                 ),
                 \+ spelt_as(Node, [irgend, nirgend])
             ;   Tag = 'VVPP', pos(Node, Tag), \+ ends_with(Node, [t, en, an]), Like = 'ADJD'
             ;   Tag = 'VVINF', pos(Node, Tag), \+ ends_with(Node, [n]), Like = 'VVFIN'
             )""",
    message="{Node} is tagged {Tag}, but is spelt like a word that is {Like}",
    guideline="A noun has a capital, ADJA an ending, and a word that can be inflected is not ADV.",
    source=_STTS + "NN, NE, ADJA, ADJD and ADV",
    reason="The tag is wrong, unless the word is misspelt.",
    example="(S (PPER:SB Sie) (VVFIN:HD läuft) («ADV¦ADJD»:MO schnell))",
)
