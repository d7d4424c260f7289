"""Czech, German and English verb groups: where the grammar is sure of a wrong tree or tag."""

from arbolog import Rule
from arbolog.verbgroups.tagging import LANGUAGES

PROLOG = ":- use_module(arbolog(packs/verb_groups))."

_LANGUAGE = globals().get("LANGUAGE", "")
_EACH = "verb_rules(_Sentence, _Fitting)"
_WHERE = f"_Sentence, {_LANGUAGE if _LANGUAGE in LANGUAGES else '_Fitting'}"
_WOULD = "by AUX {} {} lemma=být xpos=Vc-------------"
_CAME = "přišel VERB 0 root lemma=přijít xpos=VpYS---XR-AA---"

Rule(
    "tree-disagrees",
    severity="warning",
    goal=f"{_EACH}, surely_together({_WHERE}, Node, Grammar, Tree)",
    message="the grammar groups {Grammar}, but the tree has {Tree}",
    guideline="The auxiliaries, reflexive and particle of a verb depend on it in the tree.",
    reason="The word hangs from the wrong head, or has the wrong label.",
    needs=["tags", "dependencies"],
    failing=f"{_CAME}; {_WOULD.format(1, 'advmod')}",
    passing=f"{_CAME}; {_WOULD.format(1, 'aux')}",
)

Rule(
    "group-fits-no-rule",
    severity="warning",
    goal=f"{_EACH}, fits_no_rule({_WHERE}, Node, Tree)",
    message="the tree groups {Tree}, whose forms do not go together",
    guideline="A verb has the form that its auxiliary asks for, and agrees with it.",
    reason="One of them has the wrong tag or the wrong head, or the text has a slip.",
    needs=["tags", "dependencies"],
    failing=f"přijde VERB 0 root xpos=VB-S---3P-AA---; {_WOULD.format(1, 'aux')}",
    passing=f"{_CAME}; {_WOULD.format(1, 'aux')}",
)

Rule(
    "lone-auxiliary",
    severity="warning",
    goal=f"{_EACH}, lone_auxiliary({_WHERE}, Node)",
    message="the auxiliary {Node} fits no rule with any verb near it",
    guideline="An auxiliary is part of a compound verb form.",
    reason="Its verb has a wrong tag or is elided, or the word is a copula.",
    needs=["tags"],
    failing=f"přišel NOUN 0 root xpos=NNIS1-----A----; {_WOULD.format(1, 'aux')}",
    passing=f"{_CAME}; {_WOULD.format(1, 'aux')}",
)
