"""Which function tags go where. A missing one is reported only where the sentence has others."""

from functools import partial

from arbolog.packs.shipped._declaring import slip

_ROLES = "Bies et al. (1995), Function tags: grammatical role"
function_slip = partial(slip, fix="edge {Node} {Right}", needs=["tags"])

_LACKING = r"""
    (   cat(_Clause, 'S'), \+ clause_subject(_Clause, _), \+ shows_empties(_Clause),
        once(( child(_Clause, _Phrase), cat(_Phrase, 'VP') )),
        child(_Clause, '--', Node), cat(Node, 'NP'), precedes(Node, _Phrase),
        \+ ( child(Node, _There), pos(_There, 'EX') ), Right = 'SBJ'
    ;   cat(_Phrase, 'VP'), own_verb(_Phrase, _Verb), is_be(_Verb),
        \+ ( child(_Phrase, _Other), ( cat(_Other, 'VP') ; function(_Other, 'PRD') ) ),
        once(( child(_Phrase, '--', Node), tagged(Node, ['NP', 'ADJP', 'PP']) )),
        \+ ( in_sentence(Node, _Sentence), in_sentence(_There, _Sentence),
             pos(_There, 'EX') ),
        Right = 'PRD'
    ;   cat(Node, 'ADJP'), child(_Parent, '--', Node), cat(_Parent, 'S'),
        clause_subject(_Parent, _), \+ ( child(_Parent, _Phrase), cat(_Phrase, 'VP') ),
        Right = 'PRD'
    ;   form(_By, by), child(_Phrase, _By), child(_Verbal, '--', _Phrase),
        cat(_Phrase, 'PP'), cat(_Verbal, 'VP'), own_verb(_Verbal, _Verb),
        pos(_Verb, 'VBN'),
        child(_Phrase, '--', Node), cat(Node, 'NP'), last_daughter(Node, _Head),
        tagged(_Head, ['NNP', 'NNPS', 'PRP']), Right = 'LGS'
    ),
    \+ disfluent(Node)"""

_missing = partial(
    function_slip,
    message="{Node} has no function tag, but is placed like a {Right}",
    guideline="A subject is SBJ, the predicate of “be” or of a small clause PRD, an agent LGS.",
    source=_ROLES,
)

_missing(
    "missing-function",
    goal=f"{_LACKING}, shows_empties(Node)",
    reason="Searches and conversions find these roles by their tags alone.",
    example="(S (NP-SBJ (-NONE- *)) (VP (VB Be) (ADJP«¦-PRD» (JJ warm))))",
)

_missing(
    "missing-function-without-traces",
    severity="info",
    goal=rf"{_LACKING}, \+ shows_empties(Node), shows_functions(Node)",
    reason="Where there are no empty elements, function tags often come from a tool that misses "
    "some.",
    example="(S (NP-SBJ (PRP It)) (VP (VBZ is) (ADJP«¦-PRD» (JJ warm))))",
)

function_slip(
    "misplaced-function",
    goal=r"""member(Function, ['PRD', 'SBJ', 'CLR', 'TMP', 'LOC', 'DIR', 'MNR', 'ADV', 'PRP', 'NOM',
                               'LGS']),
             edge(Node, Function), child(_Parent, Node), cat(_Parent, Category), cat(Node, _Own),
             \+ attribute(Node, gap, _),
             (   Function == 'PRD'
             ->  (   Category == 'VP'
                 ->  own_verb(_Parent, _Verb), \+ yield(Node, []),
                     (   memberchk(_Own, ['NP', 'PP']), \+ links_predicate(_Verb)
                     ;   child(_Parent, _Other), cat(_Other, 'VP'), \+ is_coordinated(_Parent)
                     )
                 ;   Category == 'S'
                 ->  child(_Parent, _Other), cat(_Other, 'VP')
                 ;   memberchk(Category, ['NP', 'NML', 'PP', 'ADJP', 'ADVP']), _Own \== 'ADJP'
                 )
             ;   Function == 'SBJ'
             ->  memberchk(_Own, ['PP', 'ADVP']), sibling(Node, _Other), function(_Other, 'SBJ')
             ;   Function == 'NOM'
             ->  Category == 'S', clause_subject(_Parent, _), ignore(Right = 'ADV')
             ;   Function == 'CLR', memberchk(Category, ['S', 'NP', 'PP'])
             ;   Category == 'PP', memberchk(_Own, ['NP', 'S']), Function \== 'LGS',
                 \+ ( Function == 'TMP', is_date(Node) ),
                 once(child(_Parent, _First)), word(_First),
                 ignore(( _Own == 'S', Right = 'NOM' ))
             ;   Category-_Own == 'NP'-'NP', once(child(_Parent, _First)), _First == Node,
                 ( function(_Parent, 'SBJ') ; child(_Above, _Parent), cat(_Above, 'PP') ),
                 \+ ( Function == 'TMP', is_date(Node) ),
                 \+ ( sibling(Node, _Other), cat(_Other, 'NP') )
             ;   Function == 'TMP', _Own == 'NP', Category == 'S', \+ clause_subject(_Parent, _),
                 child(_Parent, _Other), cat(_Other, 'VP'), \+ meaning(Node, 'TMP')
             ),
             ignore(Right = ''), \+ disfluent(Node)""",
    message="{Node} is {Function}, which does not fit its place in this {Category}",
    guideline="PRD follows a linking verb, CLR is inside a VP, and a preposition's object or an "
    "NP's head has no function of its own.",
    source=_ROLES,
    reason="The tag belongs on another phrase, or the phrase in another place.",
    example="(VP (VBD sank) (NP«-PRD¦» (DT the) (NN boat)))",
)

function_slip(
    "adverbial-against-meaning",
    goal=r"""member(Function, ['TMP', 'LOC', 'MNR', 'DIR', 'CLR', 'PRP']),
             edge(Node, Function), meaning(Node, Right), Right \== Function,
             \+ memberchk(Function-Right, ['CLR'-'LOC', 'DIR'-'LOC', 'CLR'-'TMP'])""",
    message="{Node} is {Function}, but its head word calls for {Right}",
    guideline="TMP says when, LOC where, MNR how and PRP why.",
    source="Bies et al. (1995), Function tags: adverbials",
    reason="The tags sit side by side in an annotation tool.",
    example="(VP (VBD left) (ADVP-«LOC¦TMP» (RB recently)))",
)
