"""UPOS against everything else that is said about a word."""

from arbolog.packs.shipped._declaring import slip

slip(
    "upos-against-xpos",
    goal=r"""word(Node), universal_tags(Node, Tags), pos(Node, Tag), \+ memberchk(Tag, Tags),
             \+ relation(Node, goeswith), \+ feat(Node, 'Foreign', _), \+ is_vouched_for(Node),
             \+ ( xpos(Node, 'NNP'), relation_in(Node, [case, cc, det, mark, advmod]) ),
             xpos(Node, Xpos), fitting_tag(Node, Tags, Right)""",
    message="{Node} is {Tag}, but its XPOS {Xpos} goes with {Tags}",
    guideline="The two tags of a word agree, where XPOS is a Penn, STTS or Prague tag.",
    source="UD guidelines, Universal POS tags, and the English, German and Czech pages",
    reason="One of the two was changed without the other.",
    example="fox «VERB¦NOUN» 2 nsubj xpos=NN; runs VERB 0 root xpos=VBZ",
    fix="tag {Node} {Right}",
)

slip(
    "upos-against-feature",
    goal=r"""barred_by_feature(Name, Value, _Tags), feature_in_use(Tag, Name, Value),
             memberchk(Tag, _Tags), pos(Node, Tag), feat(Node, Name, Value),
             \+ ( universal_tags(Node, _Fitting), \+ memberchk(Tag, _Fitting) )""",
    message="{Node} is {Tag}, but has {Name}={Value}",
    guideline="A word has only the features of its class: no degree on a noun, no case on a "
    "particle.",
    source="UD guidelines, Universal features",
    reason="The tag was changed, and the features were not.",
    example="red «NOUN¦ADJ» 0 root morph=Degree=Pos",
    needs=["morphology"],
)

slip(
    "upos-against-relation",
    goal=r"""barred_tags(Relation, _Tags), relation(Node, Relation), external_tag(Node, Tag),
             memberchk(Tag, _Tags),
             ( Relation == amod -> true ; \+ has_dependent(Node, [nsubj, cop, det, orphan]) ),
             ignore(( Relation-Tag == amod-'ADV', \+ xpos(Node, 'JJ'), Right = advmod
                    ; Relation == amod, in_english(Node), xpos_in(Node, ['NN', 'NNP']),
                      Right = compound ))""",
    message="{Node} is {Relation}, but tagged {Tag}",
    guideline="An amod is adjectival, and arguments and clauses are not headed by function words.",
    source="UD guidelines, amod, nsubj, obj, iobj, obl, nmod and the clausal relations",
    reason="The tag or the relation is wrong.",
    example="very «ADV¦ADJ» 2 amod; end NOUN 0 root",
    fix="edge {Node} {Right}",
)

slip(
    "function-word-class",
    goal=r"""member(_Label-Tag-Right, [case-'SCONJ'-'ADP', case-'PART'-'ADP', case-'ADV'-'ADP',
                                      mark-'ADP'-'SCONJ', det-'PRON'-'DET', advmod-'ADJ'-'ADV',
                                      nsubj-'DET'-'PRON', obj-'DET'-'PRON', compound-'ADJ'-_,
                                      mark-'ADV'-_, 'compound:prt'-'ADV'-_, mark-'PART'-'SCONJ']),
             edge(Node, _Label), pos(Node, Tag), in_english(Node),
             \+ feat(Node, 'ExtPos', _), \+ has_dependent(Node, [fixed]),
             \+ xpos_in(Node, ['POS', 'TO']),
             \+ ( _Label-Tag == mark-'ADP', child(_Head, Node), \+ is_predicate(_Head) ),
             ( Tag == 'DET' -> spelt_as(Node, [this, that, these, those, which]) ; true ),
             (   memberchk(_Label, [compound, advmod])
             ->  is_lower_case(Node), \+ ( next_word(Node, _Next), xpos(_Next, 'HYPH') )
             ;   true
             ),
             edge(Node, Label)""",
    message="{Node} is {Label}, but tagged {Tag}",
    guideline="In English, the tag of a small word follows its use: ADP as case, SCONJ as mark, "
    "DET as det. Words like `when` are advmod.",
    source="UD guidelines for English, ADP, SCONJ, DET, PRON, ADV and mark",
    reason="The same form belongs to several classes, and the relation decides among them.",
    example="after «SCONJ¦ADP» 2 case xpos=IN; tea NOUN 0 root xpos=NN",
    fix="tag {Node} {Right}",
)

slip(
    "name-or-noun",
    goal=r"""(   pos(Node, 'PROPN'), is_lower_case(Node), tagset(Node, prague),
                 \+ feat(Node, 'Foreign', _), \+ feat(Node, 'Abbr', _), Right = 'NOUN'
             ;   pos(Node, 'NOUN'), feat(Node, 'NameType', _Type),
                 memberchk(_Type, ['Giv', 'Sur', 'Geo']), Right = 'PROPN'
             ),
             pos(Node, Tag)""",
    message="{Node} is {Tag}, but its spelling or NameType is that of a {Right}",
    guideline="A name is PROPN, and has a capital where the language writes one.",
    source="UD guidelines, PROPN",
    reason="Many tagsets have one tag for both, so XPOS does not show this.",
    example="Brno «NOUN¦PROPN» 0 root morph=NameType=Geo",
    fix="tag {Node} {Right}",
)

slip(
    "adjective-in-name",
    goal=r"""edge(Node, compound), pos(Node, 'PROPN'), xpos(Node, 'NNP'), in_english(Node),
             (   ends_with(Node, [ional, ical, ican, ean, ese, ish, mic, tic, eral, tral, ited])
             ;   spelt_as(Node, [new, old, great, greater, little, big, grand, high, middle, holy,
                                 red, blue, green, white, black, royal, supreme, indian, asian,
                                 northern, southern, eastern, western])
             )""",
    message="{Node} is part of a name, but looks like an adjective",
    guideline="An adjective stays ADJ and amod inside a name, as in `the United Nations`.",
    source="UD guidelines for English, PROPN",
    reason="Penn tags make every word of a name NNP, and conversions carried that over.",
    example="National «PROPN 2 compound¦ADJ 2 amod» xpos=NNP; Bank PROPN 0 root xpos=NNP",
    fix="tag {Node} ADJ\nedge {Node} amod",
)

slip(
    "auxiliary-as-head",
    goal=r"""pos(Node, 'AUX'), \+ relation_in(Node, [aux, cop, fixed, reparandum]),
             dependent(Node, [obj, iobj], Object), \+ is_interrogative(Object),
             \+ relation(Node, conj), tagset(Node, _)""",
    message="{Node} is tagged AUX, but has the object {Object}",
    guideline="A verb with an object of its own is VERB.",
    source="UD guidelines, AUX",
    reason="Verbs like `have` and `do` are auxiliaries only beside another predicate.",
    example="has «AUX¦VERB» 0 root xpos=VBZ; time NOUN 1 obj xpos=NN",
    fix="tag {Node} VERB",
    needs=["dependencies"],
)
