"""Pairs of relations that are often confused, told apart by the head and the dependents."""

from functools import partial

from arbolog.packs.shipped._declaring import slip

relation_slip = partial(slip, fix="edge {Node} {Right}", needs=["dependencies"])

relation_slip(
    "nominal-modifier-of-verb",
    goal=r"""member(_Relation-Right, [nmod-obl, acl-advcl, amod-_, det-_, nummod-_, appos-_]),
             relation(Node, _Relation), child(Head, Node), pos(Head, 'VERB'),
             \+ edge(Node, 'acl:relcl'), \+ ( pos(Node, 'NUM'), opens_sentence(Node) ),
             \+ ( \+ is_finite(Head), relation_in(Head, [nsubj, obj, obl, nmod, amod, compound]) ),
             \+ ( _Relation == appos, is_predicate(Node) ),
             edge(Node, Label)""",
    message="{Node} is {Label} of the verb {Head}",
    guideline="nmod, acl, amod, det, nummod and appos modify nominals. A verb has obl and advcl.",
    source="UD guidelines, nmod, acl, amod, det, nummod and appos",
    reason="The relation is wrong, or the word belongs to a noun nearby.",
    example="ate VERB 0 root; at ADP 3 case; home NOUN 1 «nmod¦obl»",
)

relation_slip(
    "clause-part-of-nominal",
    goal=r"""member(_Relation-Right, [advcl-acl, obj-_, iobj-_, xcomp-_, ccomp-acl, expl-_]),
             relation(Node, _Relation), child(Head, Node),
             (   memberchk(_Relation, [obj, iobj])
             ->  tagged(Head, ['NOUN', 'PROPN', 'PRON']), \+ is_predicate(Head),
                 \+ feat(Head, 'VerbForm', _)
             ;   is_nominal(Head)
             ),
             \+ labelled(Node, ['advcl:relcl', 'advcl:pred']), edge(Node, Label)""",
    message="{Node} is {Label} of {Head}, which is no predicate",
    guideline="Objects and adverbial clauses belong to predicates. A nominal has nmod and acl.",
    source="UD guidelines, acl, advcl, obj, ccomp and xcomp",
    reason="The relation is wrong, or the word belongs to the verb.",
    example="time NOUN 4 nsubj; to PART 3 mark; go VERB 1 «advcl¦acl»; came VERB 0 root",
)

relation_slip(
    "case-or-mark",
    goal=r"""(   relation(Node, mark), child(Head, Node), pos(Node, 'ADP'),
                 tagged(Head, ['NOUN', 'PROPN', 'PRON', 'NUM']), \+ is_predicate(Head),
                 Right = case, What = nominal
             ;   relation(Node, case), child(Head, Node), pos(Head, 'VERB'),
                 relation_in(Head, [advcl, acl, ccomp, xcomp, csubj]), Right = mark, What = clause
             ),
             edge(Node, Label)""",
    message="{Node} is {Label}, but {Head} heads a {What}",
    guideline="A word that introduces a nominal is case; one that introduces a clause is mark.",
    source="UD guidelines, case and mark",
    reason="Words such as `after` and `for` do both.",
    example="of ADP 2 «mark¦case»; plums NOUN 0 root",
)

relation_slip(
    "amod-or-advmod",
    goal=r"""(   relation(Node, advmod), pos(Node, 'ADJ'), child(Head, Node), is_nominal(Head),
                 next_word(Node, Head), Right = amod
             ;   relation(Node, amod), child(Head, Node),
                 ( pos(Head, 'ADV') -> true ; pos(Head, 'ADJ'), relation(Head, amod) ),
                 tagset(Node, _), \+ has_dependent(Node, [punct]), \+ is_capitalised(Node),
                 \+ ( next_word(Node, _Next), pos(_Next, 'PUNCT') )
             ),
             edge(Node, Label), pos(Head, Tag)""",
    message="{Node} is {Label} of the {Tag} {Head}",
    guideline="An adjective that modifies a noun is amod. What modifies a modifier is advmod.",
    source="UD guidelines, amod and advmod",
    reason="The relation is wrong, or two adjectives of one noun were chained.",
    example="old ADJ 2 «advmod¦amod»; dogs NOUN 3 nsubj; bark VERB 0 root",
)

relation_slip(
    "ccomp-or-xcomp",
    goal=r"""(   relation(Node, xcomp),
                 ( has_dependent(Node, [nsubj, csubj]) -> true ; is_finite(Node), tagset(Node, _) ),
                 Right = ccomp, Why = 'is finite or has its own subject'
             ;   relation(Node, ccomp), in_english(Node), \+ is_finite(Node),
                 \+ has_dependent(Node, [nsubj, csubj, expl, punct]), \+ is_interrogative(Node),
                 child(_Head, Node), precedes(_Head, Node), pos(_Head, 'VERB'),
                 tagged(Node, ['VERB', 'ADJ']), Right = xcomp, Why = 'has no subject'
             ),
             edge(Node, Label)""",
    message="{Node} is {Label}, but {Why}",
    guideline="An xcomp takes its subject from the higher clause; a ccomp has its own.",
    source="UD guidelines, ccomp and xcomp",
    reason="The relation is wrong, or the subject hangs from the wrong verb.",
    example="said VERB 0 root; we PRON 3 nsubj; won VERB 1 «xcomp¦ccomp»",
)

relation_slip(
    "aux-or-cop",
    goal=r"""(   relation(Node, cop), child(Head, Node), pos(Head, 'VERB'),
                 \+ ( child(Head, _Outer), labelled(_Outer, ['nsubj:outer', 'csubj:outer']) ),
                 \+ ( dependent(Head, [mark], _Mark), precedes(Node, _Mark) ),
                 \+ feat(Head, 'VerbForm', 'Inf'), \+ feat(Head, 'VerbForm', 'Fin'),
                 ignore(( xpos(Head, 'VBG'), Right = aux ))
             ;   relation(Node, aux), child(Head, Node),
                 tagged(Head, ['NOUN', 'PROPN', 'PRON', 'ADJ', 'ADV', 'NUM']),
                 \+ has_dependent(Head, [cop, orphan]), \+ feat(Head, 'VerbForm', _),
                 tagset(Node, _), \+ xpos(Head, 'VVPP'),
                 ignore(( lemma(Node, _Lemma), memberchk(_Lemma, [be, sein]), Right = cop ))
             ),
             edge(Node, Label), pos(Head, Tag)""",
    message="{Node} is {Label} of the {Tag} {Head}",
    guideline="A copula goes with a predicate that is no verb, and an auxiliary with a verb.",
    source="UD guidelines, aux and cop",
    reason="`Be` is both, and participles look like adjectives.",
    example="is AUX 2 «cop¦aux» xpos=VBZ; going VERB 0 root xpos=VBG",
)

relation_slip(
    "passive-auxiliary",
    goal=r"""(   edge(Node, 'aux:pass'), child(Head, Node), tagset(Node, _),
                 (   feat(Head, 'VerbForm', _Form), memberchk(_Form, ['Fin', 'Inf', 'Ger']),
                     \+ xpos_in(Head, ['VBN', 'VVPP'])
                 ;   xpos(Head, 'VBG')
                 ;   feat(Head, 'Voice', 'Act')
                 ;   xpos_in(Node, ['MD', 'VMFIN'])
                 ;   lemma(Node, _Lemma), memberchk(_Lemma, [have, do, haben])
                 ),
                 Right = aux
             ;   edge(Node, aux), child(Head, Node), lemma(Node, _Lemma), xpos(Head, _Xpos),
                 memberchk(_Lemma-_Xpos, [be-'VBN', get-'VBN', werden-'VVPP']),
                 \+ is_passive(Head), \+ ( dependent(Head, [aux], _Later), lemma(_Later, haben) ),
                 Right = 'aux:pass'
             ),
             edge(Node, Label)""",
    message="{Node} is {Label}, but with {Head} it should be {Right}",
    guideline="aux:pass is the auxiliary that makes a participle passive, and no other.",
    source="UD guidelines, aux:pass",
    reason="Searches for passives go by the subtype.",
    example="was AUX 2 «aux¦aux:pass» xpos=VBD lemma=be; seen VERB 0 root xpos=VBN",
)

relation_slip(
    "passive-subject",
    goal=r"""(   ( edge(_Sign, 'aux:pass') ; edge(_Sign, 'expl:pass') ),
                 child(Head, _Sign), child(Head, nsubj, Node),
                 \+ child(Head, 'nsubj:pass', _), Right = 'nsubj:pass', Voice = passive
             ;   edge(Node, 'nsubj:pass'), child(Head, Node), \+ is_passive(Head),
                 \+ feat(Head, 'Voice', 'Pass'), tagset(Node, _),
                 ( xpos_in(Head, ['VBN', 'VVPP']) -> has_dependent(Head, [aux]) ; true ),
                 Right = nsubj, Voice = 'not marked as passive'
             ),
             edge(Node, Label)""",
    message="{Node} is {Label}, but {Head} is {Voice}",
    guideline="The subject of a passive, and no other, is nsubj:pass.",
    source="UD guidelines, nsubj:pass",
    reason="The subject and the auxiliary contradict each other.",
    example="it PRON 3 «nsubj¦nsubj:pass»; was AUX 3 aux:pass; seen VERB 0 root",
)

relation_slip(
    "object-or-oblique",
    goal=r"""(   relation_in(Node, [obj, iobj, nsubj]), dependent(Node, [case], _Case),
                 pos(_Case, 'ADP'), tagset(Node, _), precedes(_Case, Node),
                 \+ has_dependent(Node, [nummod]), \+ pos(Node, 'NUM'),
                 Right = obl, Why = 'has a preposition'
             ;   edge(Node, obl), in_english(Node), tagged(Node, ['NOUN', 'PROPN', 'PRON']),
                 \+ has_dependent(Node, [case]), child(_Head, Node), pos(_Head, 'VERB'),
                 precedes(_Head, Node), ignore(( \+ has_dependent(_Head, [obj]), Right = obj )),
                 Why = 'has no preposition'
             ;   relation(Node, iobj), tagset(Node, stts), feat(Node, 'Case', 'Dat'),
                 Right = 'obl:arg', Why = 'is dative'
             ),
             edge(Node, Label)""",
    message="{Node} is {Label}, but {Why}",
    guideline="In English, German and Czech, a nominal with a preposition is oblique, and so is a "
    "German dative. A bare English nominal is an object, or an obl with a subtype.",
    source="UD guidelines, obj and obl, and the pages of these languages",
    reason="The relation is wrong, or the preposition hangs from the wrong word.",
    example="sat VERB 0 root xpos=VBD; on ADP 3 case xpos=IN; it PRON 1 «obj¦obl» xpos=PRP",
)

relation_slip(
    "subject-or-object",
    goal=r"""(   relation_in(Node, [obj, iobj]), child(Head, Node), tagset(Node, _Tagset),
                 (   _Tagset == penn
                 ->  precedes(Node, Head), \+ is_interrogative(Node), \+ relation(Head, amod),
                     \+ ( dependent(Head, [nsubj], _Subject), precedes(Node, _Subject) ),
                     \+ ( relation(Head, xcomp), child(_Above, Head), precedes(Node, _Above) )
                 ;   _Tagset == prague
                 ->  evident_case(Node, 'Nom'), feat(Head, 'Tense', _),
                     pos(Head, 'VERB'), \+ pos(Node, 'ADJ'), \+ has_dependent(Head, [expl])
                 ;   spelt_as(Node, [ich, du, er, wir, man])
                 ),
                 Right = nsubj
             ;   relation(Node, nsubj), child(Head, Node), tagset(Node, _Tagset),
                 (   _Tagset == penn
                 ->  pos(Head, 'VERB'), precedes(Head, Node),
                     \+ ( child(Head, _Front), precedes(_Front, Head),
                          relation_in(_Front, [expl, ccomp, obl, advmod, xcomp, parataxis]) ),
                     \+ relation(Head, parataxis), \+ has_dependent(Head, [ccomp, cop]),
                     \+ ( dependent(Head, [aux], _Aux), precedes(Head, _Aux) ), \+ lemma(Head, be)
                 ;   _Tagset == prague
                 ->  evident_case(Node, _Case), memberchk(_Case, ['Acc', 'Ins'])
                 ;   spelt_as(Node, [mich, dich, ihn, mir, dir, ihm, uns, sich])
                 ),
                 Right = obj
             ),
             edge(Node, Label)""",
    message="{Node} is {Label} of {Head}, but has the place or the case of an {Right}",
    guideline="An English subject precedes its verb and an object follows it. Elsewhere, case "
    "tells.",
    source="UD guidelines, nsubj and obj",
    reason="The relation is wrong, or the word belongs to another verb.",
    example="dogs NOUN 2 «obj¦nsubj» xpos=NNS; bark VERB 0 root xpos=VBP",
)

relation_slip(
    "direct-or-indirect-object",
    goal=r"""(   relation(Node, iobj), child(Head, Node),
                 \+ has_dependent(Head, [obj, ccomp, xcomp]),
                 \+ is_passive(Head), tagset(Node, _Tagset), \+ takes_recipient(Head),
                 \+ ( _Tagset == stts, feat(Node, 'Case', 'Dat') ),
                 Right = obj
             ;   relation(Node, obj), child(Head, Node), in_english(Node), takes_recipient(Head),
                 \+ has_dependent(Head, [iobj]),
                 (   has_dependent(Head, [ccomp])
                 ;   spelt_as(Node, [me, us, you, him]), \+ has_dependent(Head, [obl, compound])
                 ),
                 Right = iobj
             ),
             edge(Node, Label)""",
    message="{Node} is {Label} of {Head}, but should be {Right}",
    guideline="The recipient of a verb of giving or telling is iobj, even alone. Others have obj.",
    source="UD guidelines, iobj",
    reason="Before release 2.12, a sole object was always obj.",
    example="ate VERB 0 root xpos=VBD lemma=eat; plums NOUN 1 «iobj¦obj» xpos=NNS",
)

relation_slip(
    "conjunction-without-conjunct",
    goal=r"""(   relation_in(Node, [appos, flat, compound, amod, obj, nsubj, nmod, det]),
                 dependent(Node, [cc], _Cc), leftmost(Node, _Cc),
                 spelt_as(_Cc, [and, or, und, oder, a, nebo]), tagset(Node, _),
                 ignore(( relation(Node, appos), Right = conj ))
             ;   relation(Node, parataxis), dependent(Node, [cc], _Cc), leftmost(Node, _Cc),
                 \+ ( dependent(Node, [punct], _Mark), \+ form(_Mark, ',') ),
                 spelt_as(_Cc, [and, or, but, und, oder, a, nebo, ale]), \+ is_capitalised(_Cc),
                 Right = conj
             ),
             edge(Node, Label)""",
    message="{Node} is {Label}, but starts with a conjunction",
    guideline="A conjunction depends on the conjunct after it.",
    source="UD guidelines, conj, cc, appos and parataxis",
    reason="The relation is wrong, or the conjunction hangs from the wrong word.",
    example="cats NOUN 0 root xpos=NNS; and CCONJ 3 cc xpos=CC; dogs NOUN 1 «appos¦conj» xpos=NNS",
)

relation_slip(
    "particle-or-adverb",
    goal=r"""edge(Node, 'compound:prt'), child(Head, Node), tagset(Node, _),
             (   \+ tagged(Head, ['VERB', 'AUX']), \+ xpos_in(Head, ['JJ', 'NN'])
             ;   has_dependent(Node, [advmod, obl])
             ),
             Right = advmod""",
    message="{Node} is a particle of {Head}, but is used like an adverb",
    guideline="A particle belongs to a verb, and has no modifiers.",
    source="UD guidelines, compound:prt",
    reason="The relation is wrong, or the word belongs to another head.",
    example="far ADV 0 root xpos=RB; off ADP 1 «compound:prt¦case» xpos=RP",
)
