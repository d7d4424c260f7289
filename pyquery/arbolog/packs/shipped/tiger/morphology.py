"""Case, agreement, and features that fit the tag."""

from arbolog import Rule


def _case_rule(name: str, labels: list[str], case: str, what: str, word: str) -> None:
    clause = f"(S (PPER:{labels[0]} {word} morph=3.%s.Sg.Masc) (VVFIN:HD …))"
    Rule(
        name,
        severity="error",
        goal=f"""labelled(Node, {labels}),
            argument_case(Node, Word, Case),
            Case \\== '{case}',
            edge(Node, Label)""",
        message=f"{{Node}} is {{Label}}, but {{Word}} has the case {{Case}}, not {case}",
        guideline=what,
        reason="Many forms fit several cases, so the function or the morphology was misjudged.",
        needs=["morphology"],
        failing=clause % ("Acc" if case == "Nom" else "Nom"),
        passing=clause % case,
    )


_case_rule("subject-not-nominative", ["SB"], "Nom", "A subject is in the nominative.", "er")
_case_rule("object-not-accusative", ["OA", "OA2"], "Acc", "OA is in the accusative.", "ihn")
_case_rule("object-not-dative", ["DA"], "Dat", "DA is in the dative.", "ihm")
_case_rule("not-genitive", ["OG", "AG", "GL", "GR"], "Gen", "OG and AG are genitives.", "seiner")

Rule(
    "case-after-preposition",
    severity="error",
    goal=r"""pos(Preposition, 'APPR'),
             child(_Phrase, 'AC', Preposition),
             once(child(_Phrase, 'NK', Node)),
             value(Node, case, Case),
             \+ ( child(_Phrase, 'AC', _Other), _Other \== Preposition ),
             lower_form(Preposition, _Form),
             governs(_Form, Cases),
             \+ memberchk(Case, Cases),
             \+ ( _Form == 'für', child(_Host, _Phrase), child(_Host, _Was),
                  lower_form(_Was, was) )""",
    message="{Node} has the case {Case}, but {Preposition} governs {Cases}",
    guideline="The noun phrase in a PP has a case that its preposition governs.",
    reason="The morphology is wrong, or the word does not belong to this PP.",
    needs=["morphology"],
    failing="(PP (APPR:AC mit) (NN:NK Geduld morph=Acc.Sg.Fem))",
    passing="(PP (APPR:AC mit) (NN:NK Geduld morph=Dat.Sg.Fem))",
)

Rule(
    "np-agreement",
    severity="error",
    goal=r"""kernel_modifier(Node, _, Noun),
             member(Feature, [case, number, gender]),
             value(Node, Feature, Own),
             value(Noun, Feature, Other),
             Own \== Other,
             \+ ( lower_form(Node, ein), adjacent(Node, _Next),
                  tagged(_Next, ['PIAT', 'PIDAT']) )""",
    message="{Node} has the {Feature} {Own}, but its noun {Noun} has {Other}",
    guideline="Articles and attributes agree with their noun in case, number and gender.",
    reason="One of the two was annotated out of context, or they are not one phrase.",
    needs=["morphology"],
    failing="(NP (ART:NK der morph=Nom.Sg.Masc) (NN:NK Frau morph=Dat.Sg.Fem))",
    passing="(NP (ART:NK der morph=Dat.Sg.Fem) (NN:NK Frau morph=Dat.Sg.Fem))",
)

Rule(
    "fused-article-agreement",
    severity="error",
    goal=r"""pos(Node, 'APPRART'),
             \+ \+ feat(Node, _, _),
             child(_Phrase, 'AC', Node),
             once(( child(_Phrase, 'NK', Noun), tagged(Noun, ['NN', 'NE', 'PN', 'CNP']) )),
             pos(Noun, 'NN'),
             member(Feature, [case, number, gender]),
             value(Node, Feature, Own),
             value(Noun, Feature, Other),
             Own \== Other""",
    message="{Node} has the {Feature} {Own}, but its noun {Noun} has {Other}",
    guideline="A preposition with a fused article agrees with its noun like any article.",
    reason="`im`, `zum` and `vom` are both masculine and neuter, and get the wrong one.",
    needs=["morphology"],
    failing="(PP (APPRART:AC im morph=Dat.Sg.Masc) (NN:NK Haus morph=Dat.Sg.Neut))",
    passing="(PP (APPRART:AC im morph=Dat.Sg.Neut) (NN:NK Haus morph=Dat.Sg.Neut))",
)

Rule(
    "subject-verb-agreement",
    severity="warning",
    goal=r"""child(_Clause, 'SB', Node),
             child(_Clause, 'HD', Verb),
             value(Verb, number, _),
             \+ cat(Node, 'CNP'),
             argument_case(Node, _Word, _),
             \+ ( child(Node, _Part), cat(_Part, 'CNP') ),
             member(Feature, [number, person]),
             value(Verb, Feature, Other),
             ( value(_Word, Feature, Own) -> true ; Feature == person, tagged(_Word, ['NN', 'NE']),
                                                    Own = '3' ),
             Own \== Other,
             \+ ( has_child(_Clause, 'PD'), tagged(_Word, ['PDS', 'PWS', 'PPER']),
                  value(_Word, gender, 'Neut') )""",
    message="the subject {Node} has the {Feature} {Own}, but its verb {Verb} has {Other}",
    guideline="The finite verb agrees with its subject in person and number.",
    reason="Subject and object were swapped, or a form was misread. Amounts may go either way.",
    needs=["morphology"],
    failing="(S (PPER:SB sie morph=3.Nom.Sg.Fem) (VVFIN:HD lachen morph=3.Pl.Pres.Ind))",
    passing="(S (PPER:SB sie morph=3.Nom.Pl.*) (VVFIN:HD lachen morph=3.Pl.Pres.Ind))",
)

Rule(
    "relative-pronoun-agreement",
    severity="warning",
    goal=r"""pos(Node, 'PRELS'),
             value(Node, number, _),
             \+ lower_form(Node, was),
             once(( dominates(_Clause, Node), edge(_Clause, 'RC') )),
             child(_Host, _Clause),
             findall(_Noun, ( child(_Host, 'NK', _Noun), \+ is_a(_Noun, attributive) ), [Noun]),
             member(Feature, [number, gender]),
             value(Node, Feature, Own),
             value(Noun, Feature, Other),
             Own \== Other""",
    message="{Node} has the {Feature} {Own}, but its antecedent {Noun} has {Other}",
    guideline="A relative pronoun agrees with its antecedent in number and gender.",
    reason="The clause is attached to the wrong noun, or the morphology is wrong.",
    needs=["morphology"],
    failing="""(NP (NN:NK Leute morph=Nom.Pl.*)
                   (S:RC (PRELS:SB die morph=Nom.Sg.Fem) (VVFIN:HD lachen)))""",
    passing="""(NP (NN:NK Leute morph=Nom.Pl.*)
                   (S:RC (PRELS:SB die morph=Nom.Pl.*) (VVFIN:HD lachen)))""",
)

Rule(
    "feature-does-not-fit-tag",
    severity="error",
    goal=r"""feature_in_use(Tag, _Some, _),
             tag_features(Tag, _Allowed),
             \+ memberchk(_Some, [other|_Allowed]),
             pos(Node, Tag),
             feat(Node, Feature, Value),
             \+ memberchk(Feature, [other|_Allowed])""",
    message="{Node} is tagged {Tag}, which has no {Feature}, but its morphology says {Value}",
    guideline="Each tag has its own set of features: nouns have no tense, adverbs no case.",
    reason="The tag was corrected and the morphology was not, or the other way round.",
    needs=["morphology"],
    failing="(VP (ADJD:MO laut) (VVINF:HD lachen morph=3.Pl.Pres.Ind))",
    passing="(VP (ADJD:MO laut) (VVINF:HD lachen morph=Inf))",
)

Rule(
    "verb-form-does-not-fit-tag",
    severity="error",
    goal=r"""member(_Tags-_Feature-Expected,
                    [['VVINF', 'VAINF', 'VMINF']-verbform-'Inf', ['VVIZU']-verbform-'Infzu',
                     ['VVPP', 'VAPP', 'VMPP']-verbform-'Psp', ['VVIMP', 'VAIMP']-mood-'Imp']),
             tagged(Node, _Tags),
             feat(Node, _Feature, Value),
             downcase_atom(Value, _Lower),
             \+ downcase_atom(Expected, _Lower),
             pos(Node, Tag)""",
    message="{Node} is tagged {Tag}, but its morphology says {Value} and not {Expected}",
    guideline="A verb's morphology names the same form as its tag.",
    reason="The tag was corrected and the morphology was not, or the other way round.",
    needs=["morphology"],
    failing="(VP (PPER:OA es) (VVPP:HD vergessen morph=Inf))",
    passing="(VP (PPER:OA es) (VVPP:HD vergessen morph=Psp))",
)

Rule(
    "unknown-morphology",
    severity="warning",
    goal=r"""once(feature_in_use(_, other, _)), feat(Node, other, Value),
             \+ memberchk(Value, ['Def', 'Indef', 'St', 'Sw', 'Mix'])""",
    unless_declared="Value",
    message="the morphology of {Node} has the unknown value {Value}",
    guideline="Morphology consists of TIGER's or NEGRA's values, with `*` for one that is left "
    "open.",
    reason="No search or rule will see a misspelt value.",
    needs=["morphology"],
    failing="(NP (ART:NK der) (NN:NK Hund morph=Nom.Sing.Masc))",
    passing="(NP (ART:NK der) (NN:NK Hund morph=Nom.Sg.Masc))",
)
