"""A phrase's category against its daughters and its place."""

from functools import partial

from arbolog.packs.shipped._declaring import slip

_PHRASES = "Bies et al. (1995), Bracket labels: phrase level"
_CLAUSES = "Bies et al. (1995), Bracket labels: clause level"
category_slip = partial(slip, fix="cat {Node} {Right}", needs=["tags"])

category_slip(
    "phrase-without-head",
    goal=r"""head_tags(Category, _Tags), cat(Node, Category),
             \+ ( child(Node, _Head), ( tagged(_Head, _Tags) ; is_a(_Head, unanalysed) ) ),
             \+ ( Category == 'NP', child(Node, _Word),
                  spelt_as(_Word, [many, few, several, much, other, such, here, there, now, then,
                                   little, enough, first, last, half, somewhere]) ),
             \+ ( Category == 'ADJP', last_daughter(Node, _Last), tagged(_Last, ['NN', 'NML']),
                  child(_Parent, Node), tagged(_Parent, ['NP', 'NML']), adjacent(Node, _Next),
                  child(_Parent, _Next) ),
             \+ ( Category == 'NP', last_daughter(Node, _Last), pos(_Last, 'JJ'),
                  child(_Parent, Node), tagged(_Parent, ['PP', 'PRN']),
                  \+ ( child(Node, _Article), pos(_Article, 'DT') ) ),
             \+ ( child(Node, _Word), is_direction(_Word) ),
             \+ disfluent(Node), ignore(likelier_category(Node, Right))""",
    message="the {Category} {Node} has no daughter that could head it",
    guideline="An NP has a nominal head, an ADJP an adjective, an ADVP an adverb, a QP a quantity.",
    source=_PHRASES,
    reason="The category is wrong, or the tag of the head.",
    example="(VP (VBZ is) («ADVP¦ADJP» (JJ warm)))",
)

category_slip(
    "advp-or-pp",
    goal=r"""(   cat(Node, 'ADVP'), once(child(Node, _First)), tagged(_First, ['IN', 'TO', 'VBG']),
                 last_daughter(Node, _Last), tagged(_Last, ['NP', 'S', 'SBAR']), Right = 'PP'
             ;   cat(Node, 'ADVP'), last_daughter(Node, _Last), pos(_Last, 'RP'),
                 \+ sibling(_Last, _), Right = 'PRT'
             ;   cat(Node, 'PRT'), child(_Parent, Node), \+ tagged(_Parent, ['VP', 'PRT', 'ADJP']),
                 Right = 'ADVP'
             ),
             cat(Node, Category)""",
    message="{Node} is {Category}, but is built or placed like a {Right}",
    guideline="A preposition with an object is a PP, and a particle of a verb a PRT.",
    source=_PHRASES,
    reason="All three can modify a verb, and many words head any of them.",
    example="(«ADVP¦PP» (IN in) (NP (NNP May)))",
)

category_slip(
    "clause-category",
    goal=r"""(   cat(Node, 'PP'), child(Node, _Clause), cat(_Clause, 'S'), child(_Clause, _Phrase),
                 cat(_Phrase, 'VP'), own_verb(_Phrase, _Verb), is_a(_Verb, finite),
                 \+ function(_Clause, 'TTL'), Right = 'SBAR', Why = 'holds a finite clause'
             ;   cat(Node, 'S'), once(content_daughter(Node, _First)),
                 ( is_a(_First, wh_phrase) ; form(_First, '0'), empty(_First) ),
                 Right = 'SBAR', Why = 'starts with a complementiser or wh-phrase'
             ;   cat(Node, 'SBAR'), child(Node, _Phrase), cat(_Phrase, 'VP'),
                 Right = 'S', Why = 'has a VP as its daughter'
             ;   cat(Node, 'SINV'), once(( child(Node, _Subject), cat(_Subject, 'NP') )),
                 \+ ( child(Node, _Verb), ( is_a(_Verb, verb) ; cat(_Verb, 'VP') ),
                      child(Node, _Later), function(_Later, 'SBJ'), precedes(_Verb, _Later) ),
                 \+ ( child(Node, _Verb), ( is_a(_Verb, verb) ; cat(_Verb, 'VP') ),
                      precedes(_Verb, _Subject) ),
                 Right = 'S', Why = 'has its subject before the verb'
             ;   cat(Node, 'S'), clause_subject(Node, _Subject), \+ yield(_Subject, []),
                 once(( child(Node, _Phrase), cat(_Phrase, 'VP') )), precedes(_Phrase, _Subject),
                 Right = 'SINV', Why = 'has its subject after the verb'
             ;   cat(Node, 'SINV'), \+ ( child(Node, _Part), tagged(_Part, ['NP', 'SINV', 'S']) ),
                 Right = 'S', Why = 'has no subject'
             ),
             \+ disfluent(Node), cat(Node, Category)""",
    message="the {Category} {Node} {Why}",
    guideline="S has the subject first, SINV the verb, and SBAR a complementiser before an S.",
    source=_CLAUSES,
    reason="The category is wrong, or a bracket is missing.",
    example="(«PP¦SBAR» (IN after) (S (NP-SBJ (PRP we)) (VP (VBD ate))))",
)

category_slip(
    "vp-or-clause",
    goal=r"""cat(Node, 'VP'),
             (   child(Node, _Inner), cat(_Inner, 'VP'), \+ sibling(_Inner, _),
                 \+ shows_empties(Node)
             ;   once(child(Node, _First)), cat(_First, 'NP'), \+ function(_First, _),
                 child(Node, _Inner), cat(_Inner, 'VP'), \+ own_verb(Node, _)
             ;   child(_Parent, Node), tagged(_Parent, ['SBAR', 'PP'])
             ),
             Right = 'S'""",
    message="the VP {Node} is built or placed like a clause",
    guideline="A subject with its VP is an S, and so is what follows a complementiser.",
    source=_CLAUSES,
    reason="The category is wrong, or the S around the VP is missing.",
    example="(PP (IN by) («VP¦S» (VP (VBG walking))))",
)

category_slip(
    "misplaced-qp",
    goal=r"""cat(Node, 'QP'),
             (   child(_Parent, Node), tagged(_Parent, ['S', 'VP', 'PP', 'SINV', 'SQ', 'SBAR'])
             ;   last_daughter(Node, _Last), tagged(_Last, ['NNS', 'NNP', 'PP', 'NP', 'PRP']),
                 \+ spelt_as(_Last, [times, hundreds, thousands, millions, thirds, quarters])
             ;   last_daughter(Node, _Last), pos(_Last, 'NN'),
                 \+ ( child(Node, _N), pos(_N, 'CD') ),
                 is_lower_case(_Last), \+ spelt_as(_Last, [half, third, quarter])
             ),
             Right = 'NP'""",
    message="the QP {Node} is built or placed like an NP",
    guideline="A QP is an expression of quantity inside an NP, without the noun that it counts.",
    source=_PHRASES,
    reason="The category is wrong, or the NP around it is missing.",
    example="(PP (IN for) («QP¦NP» (CD two) (NNS days)))",
)

slip(
    "stray-dependent",
    goal=r"""(   cat(_Parent, 'PP'), once(( child(_Parent, _Object), cat(_Object, 'NP') )),
                 child(_Parent, Node), precedes(_Object, Node), tagged(Node, ['PP', 'NP', 'SBAR']),
                 once(child(_Parent, _First)), word(_First), \+ spelt_as(_First, [from, with]),
                 \+ is_coordinated(_Parent), \+ yield(Node, []), \+ function(Node, _)
             ;   cat(_Parent, 'NP'), child(_Parent, _Noun),
                 tagged(_Noun, ['NN', 'NNS', 'NNP', 'PRP']),
                 last_daughter(_Parent, Node), cat(Node, 'PP'), adjacent(_Noun, Node),
                 \+ yield(Node, [])
             ;   cat(_Parent, 'SBAR'), once(( child(_Parent, _Clause), cat(_Clause, 'S') )),
                 child(_Parent, Node), precedes(_Clause, Node), tagged(Node, ['PP', 'NP', 'ADVP'])
             ;   cat(_Parent, 'S'), last_daughter(_Parent, Node), tagged(Node, ['PP', 'NP']),
                 child(_Parent, _Phrase), cat(_Phrase, 'VP'), adjacent(_Phrase, Node),
                 \+ function(Node, 'SBJ'), \+ function(Node, 'VOC'), \+ yield(Node, [])
             ;   cat(_Parent, 'VP'), own_verb(_Parent, _Verb), child(_Parent, _Phrase),
                 cat(_Phrase, 'VP'), adjacent(_Phrase, Node), child(_Parent, Node),
                 tagged(Node, ['PP', 'NP', 'S']), \+ is_coordinated(_Parent), \+ yield(Node, [])
             ;   cat(Node, 'S'), child(_Parent, Node), tagged(_Parent, ['WHNP', 'WHADVP'])
             ),
             \+ attribute(Node, _, _), \+ disfluent(Node), cat(_Parent, Category)""",
    message="{Node} is a daughter of {Category}, where it is one level too high or too low",
    guideline="What follows a verb is inside its VP. What follows a noun is adjoined to its NP.",
    source="Bies et al. (1995), chapter 1 on clause structure, and chapter 11 on modifiers of NPs",
    reason="A closing bracket is in the wrong place.",
    example="(S (NP-SBJ (PRP We)) (VP (VBD sat)«)¦» (PP (IN on) (NP (NN moss)))«¦)»)",
    needs=["tags"],
)
