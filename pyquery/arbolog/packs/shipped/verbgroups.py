"""Czech verb groups: where the grammar, which sees only words and tags, and the tree disagree."""

from arbolog import Rule

PROLOG = ":- use_module(arbolog(packs/verb_groups))."

_WOULD = "by AUX {} {} lemma=být xpos=Vc-------------"
_CAME = "přišel VERB 0 root lemma=přijít xpos=VpYS---XR-AA---"

Rule(
    "tree-disagrees",
    severity="warning",
    goal=r"""tree_group(_Sentence, Tree),
             \+ verb_group(_Sentence, Tree, _, _),
             member(Node, Tree),
             verb_group(_Sentence, Grammar, _, _),
             Grammar = [Node, _|_],
             \+ subset(Grammar, Tree)""",
    message="the grammar groups {Grammar}, but the tree has {Tree}",
    guideline="The auxiliaries, reflexive and infinitive of a verb depend on it in the tree.",
    reason="A word hangs from the wrong verb or has the wrong label, or the grammar is misled.",
    needs=["tags", "dependencies"],
    failing=f"{_CAME}; {_WOULD.format(1, 'advmod')}",
    passing=f"{_CAME}; {_WOULD.format(1, 'aux')}",
)

Rule(
    "group-fits-no-rule",
    severity="warning",
    goal=r"""tree_group(_Sentence, Tree),
             Tree = [Node, _|_],
             \+ ( verb_group(_Sentence, _Grammar, _, _), subset(Tree, _Grammar) )""",
    message="the tree groups {Tree}, which the grammar does not",
    guideline="The words of a verb group have forms that go together, and agree.",
    reason="One of them has the wrong tag or the wrong head, or the construction is rare.",
    needs=["tags", "dependencies"],
    failing=f"přijde VERB 0 root xpos=VB-S---3P-AA---; {_WOULD.format(1, 'aux')}",
    passing=f"{_CAME}; {_WOULD.format(1, 'aux')}",
)

Rule(
    "lone-auxiliary",
    severity="warning",
    goal=r"""verb_group(_, [Node], _, _),
             once(( edge(Node, _Label), memberchk(_Label, [aux, 'aux:pass', 'AuxV'])
                  ; has_class(Node, cond)
                  ))""",
    message="the auxiliary {Node} fits no rule with any verb near it",
    guideline="An auxiliary is part of a compound verb form.",
    reason="Its verb has a wrong tag or is elided, or the word is a copula.",
    needs=["tags"],
    failing=f"přijde VERB 0 root xpos=VB-S---3P-AA---; {_WOULD.format(1, 'aux')}",
    passing=f"{_CAME}; {_WOULD.format(1, 'aux')}",
)
