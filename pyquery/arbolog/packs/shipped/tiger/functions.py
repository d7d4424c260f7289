"""Functions that are often confused, told apart by the phrase, the verb and the word order."""

from functools import partial

from arbolog.packs.shipped._declaring import slip

_SCHEME = "Albert et al. (2003), TIGER-Annotationsschema: "
label_slip = partial(slip, fix="edge {Node} {Right}", needs=["labels"])

label_slip(
    "negation-not-ng",
    goal=r"""pos(Node, 'PTKNEG'), edge(Node, Label), memberchk(Label, ['MO', 'MNR', 'NK']),
             Right = 'NG'""",
    message="{Node} is {Label}, not NG",
    guideline="`nicht` has the function NG.",
    source=_SCHEME + "NG",
    reason="Searches for negation go by the label.",
    example="(S (NN:SB Boote) (VVFIN:HD sinken) (PTKNEG:«MO¦NG» nicht))",
)

label_slip(
    "measure-not-ams",
    goal=r"""cat(_Phrase, 'AP'), child(_Phrase, Label, Node), memberchk(Label, ['MO', 'OA']),
             cat(Node, 'NP'), child(_Phrase, 'HD', Adjective),
             (   spelt_as(Adjective, [lang, alt, hoch, breit, tief, weit, schwer, 'groß', teuer,
                                      entfernt, 'später', 'früher', dick, stark])
             ;   Label == 'MO', child(Node, 'NK', _Number), tagged(_Number, ['CARD', 'NM'])
             ),
             Right = 'AMS'""",
    message="{Node} measures {Adjective}, but is {Label} and not AMS",
    guideline="A measure phrase with an adjective is AMS.",
    source=_SCHEME + "AMS",
    reason="It is neither an object nor an ordinary modifier.",
    example="(AP (NP:«MO¦AMS» (CARD:NK zwei) (NN:NK Meter)) (ADJD:HD lang))",
)

label_slip(
    "modifier-of-noun",
    goal=r"""(   edge(Node, 'MO'), child(_Phrase, Node), tagged(_Phrase, ['NP', 'PP']),
                 last_kernel(_Phrase, _Kernel), precedes(_Kernel, Node),
                 tagged(Node, ['PP', 'CPP']),
                 Right = 'MNR', Why = 'follows its noun'
             ;   edge(Node, 'MNR'), child(_Phrase, Node), once(child(_Phrase, 'NK', _Kernel)),
                 precedes(Node, _Kernel), word(Node), pos(Node, 'ADV'),
                 Right = 'MO', Why = 'comes before its noun'
             ;   edge(Node, 'PG'), own_preposition(Node, _Form), \+ memberchk(_Form, [von, vom]),
                 Right = 'MNR', Why = 'does not start with “von”'
             ;   edge(Node, 'SBP'), own_preposition(Node, _Form),
                 \+ memberchk(_Form, [von, vom, durch, durchs, seitens]),
                 Right = 'MO', Why = 'does not start with “von” or “durch”'
             ),
             edge(Node, Label)""",
    message="{Node} is {Label}, but {Why}",
    guideline="After its noun a modifier is MNR, and before it MO. PG and SBP are PPs with `von`.",
    source=_SCHEME + "MNR, MO, PG and SBP",
    reason="The label is wrong, or the node belongs to the verb.",
    example="(NP (NN:NK Leute) (PP:«MO¦MNR» (APPR:AC aus) (NE:NK Ulm)))",
)

label_slip(
    "unusual-function",
    goal=r"""(   usual_places(Label, _Categories), child(_Phrase, Label, Node),
                 cat(_Phrase, Category),
                 \+ memberchk(Category, _Categories), \+ is_a(_Phrase, coordination),
                 ignore(memberchk(Label-Category-Right,
                                  ['DA'-'NP'-'AG', 'DA'-'PP'-'AG', 'MNR'-'AP'-'MO',
                                   'MNR'-'AVP'-'MO']))
             ;   usual_fillers(Label, _Tags), child(_Phrase, Label, Node), tag(Node, _Tag),
                 \+ memberchk(_Tag, _Tags), \+ is_a(Node, finite), cat(_Phrase, Category),
                 ignore(( Label == 'OC', memberchk(_Tag, ['PP', 'ADV', 'AVP', 'PROAV']),
                          Right = 'MO' ))
             ),
             tag(Node, Tag)""",
    message="the {Tag} {Node} is {Label} in a phrase of category {Category}, which is rare",
    guideline="Objects belong to verbs and adjectives, attributes to nouns, and OC is verbal.",
    source=_SCHEME + "OA, DA, PD, OC, AG, APP, MNR and RC",
    reason="The label or the tag is wrong, or the node hangs one level off.",
    example="(NP (NN:NK Dach) (NP:«DA¦AG» (ART:NK der) (NN:NK Schule)))",
)

label_slip(
    "function-against-verb",
    goal=r"""(   edge(Node, 'PD'), child(_Clause, Node), tagged(_Clause, ['S', 'VP']),
                 child(_Clause, 'HD', Verb), word(Verb),
                 (   \+ ( verb_of_kind(Verb, _Kind), memberchk(_Kind, [sein, werden, linking]) )
                 ;   child(_Clause, 'OC', _Phrase), cat(_Phrase, 'VP')
                 ),
                 ignore(( tagged(Node, ['ADJD', 'AP', 'ADV', 'PP', 'AVP']), Right = 'MO' ))
             ;   labelled(Node, ['OA', 'OP']), child(_Clause, Node), child(_Clause, 'HD', Verb),
                 verb_of_kind(Verb, _Kind),
                 (   child(_Clause, 'OC', _Phrase), tagged(_Phrase, ['VP', 'VVPP', 'VVINF'])
                 ;   memberchk(_Kind, [sein, werden]), edge(Node, 'OA'),
                     \+ has_child(_Clause, 'PD'),
                     Right = 'PD'
                 )
             ;   edge(Node, 'MO'), child(_Clause, Node), child(_Clause, 'HD', Verb),
                 verb_of_kind(Verb, _Kind), \+ has_child(_Clause, 'OC'),
                 \+ has_child(_Clause, 'PD'),
                 (   tagged(Node, ['VP', 'VVPP']), \+ has_child(Node, 'CP'), _Kind \== linking,
                     \+ has_child(_Clause, 'OA'), Right = 'OC'
                 ;   tagged(Node, ['ADJD', 'AP', 'CAP', 'NP', 'NN']),
                     memberchk(_Kind, [sein, werden]),
                     \+ has_child(Node, 'CM'), Right = 'PD'
                 )
             ),
             edge(Node, Label)""",
    message="{Node} is {Label} of {Verb}, which does not take that",
    guideline="A copula has a PD and an auxiliary an OC. Objects belong to the full verb.",
    source=_SCHEME + "PD, OC and the attachment of objects",
    reason="The label is wrong, or the node belongs in the VP.",
    example="(S (PPER:SB Sie) (VAFIN:HD ist) (NN:«OA¦PD» Ärztin))",
)

label_slip(
    "clause-without-subject",
    goal=r"""cat(_Clause, 'S'), child(_Clause, 'HD', Verb),
             tagged(Verb, ['VVFIN', 'VAFIN', 'VMFIN']),
             \+ has_child(_Clause, 'SB'), \+ has_child(_Clause, 'EP'), \+ edge(_Clause, 'CJ'),
             \+ edge(_Clause, 'PAR'), child(_Clause, Label, Node),
             memberchk(Label, ['OA', 'PD']), \+ tagged(Node, ['ADJD', 'AP', 'PRF', 'VP', 'VVPP']),
             Right = 'SB'""",
    message="{Node} is {Label} of {Verb}, which has no subject",
    guideline="A finite clause with an object or a nominal predicate has a subject.",
    source=_SCHEME + "SB",
    reason="Subjects and objects often have the same form. Informal text may drop its subject.",
    example="(S (NN:«OA¦SB» Boote) (VVFIN:HD sinken))",
)

label_slip(
    "clause-against-conjunction",
    goal=r"""edge(Word, 'CP'), child(Node, Word), lower_form(Word, _Form), edge(Node, Label),
             (   memberchk(_Form, [weil, obwohl, nachdem, bevor, 'während', indem, um, damit, da]),
                 memberchk(Label, ['OC', 'SB', 'RC']), Right = 'MO'
             ;   memberchk(_Form, [dass, 'daß']), memberchk(Label, ['MO', 'RC']),
                 \+ ( child(Node, _Other), precedes(_Other, Word) ), Right = 'OC'
             )""",
    message="the clause with {Word} is {Label}",
    guideline="A clause with `weil`, `obwohl` or `um` is MO, and one with `dass` an argument.",
    source=_SCHEME + "OC and MO",
    reason="The conjunction tells the clause's function.",
    example="(S (PPER:SB Er) (VVFIN:HD ruht) (S:«OC¦MO» (KOUS:CP weil) (PPER:SB er) (VVFIN:HD "
    "friert)))",
)

slip(
    "category-against-head",
    goal=r"""member(Category-_Tags-Right, ['AP'-['ADV', 'AVP', 'PROAV', 'PTKNEG']-'AVP',
                                           'AVP'-['ADJD', 'ADJA', 'CARD']-'AP']),
             cat(Node, Category), child(Node, 'HD', Head), tagged(Head, _Tags), tag(Head, Tag)""",
    message="the {Category} {Node} is headed by {Head}, which is {Tag}",
    guideline="An adjective heads an AP, and an adverb an AVP.",
    source=_SCHEME + "AP and AVP",
    reason="The head's tag was changed between ADV and ADJD, and the category was not.",
    example="(«AP¦AVP» (ADV:MO sehr) (ADV:HD oft))",
    fix="cat {Node} {Right}",
    needs=["labels"],
)
