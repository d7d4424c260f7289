"""Noun phrases and prepositional phrases."""

from arbolog import Rule

Rule(
    "pp-without-preposition",
    severity="error",
    goal=r"""cat(Node, 'PP'),
             \+ ( ( child(Node, _Daughter) ; secondary(Node, _, _Daughter) ),
                  ( is_a(_Daughter, adposition)
                  ; tagged(_Daughter, ['PROAV', 'PAV', 'PWAV', 'CAC'])
                  ; edge(_Daughter, 'AC'), tagged(_Daughter, ['FM', 'NE', 'TRUNC'])
                  ) )""",
    message="the PP {Node} has no preposition",
    guideline="A PP contains an adposition, or a pronominal adverb that includes one.",
    reason="The preposition has a wrong tag or hangs elsewhere, or the phrase is an NP.",
    failing="(PP (ADV:AC auf) (ART:NK dem) (NN:NK Dach))",
    passing="(PP (APPR:AC auf) (ART:NK dem) (NN:NK Dach))",
)

Rule(
    "preposition-not-ac",
    severity="error",
    goal=r"""is_a(Node, adposition),
             child(_Phrase, Label, Node),
             \+ memberchk(Label, ['AC', 'CJ', 'CD', 'PNC', 'UC', 'AVC']),
             \+ ( Label == 'HD', cat(_Phrase, 'PP') ),
             pos(Node, Tag)""",
    message="{Node} is tagged {Tag}, but is {Label} and not AC",
    guideline="An adposition is the case marker (AC) of a PP.",
    reason="The label is wrong; or the word is an adverb (`über 100`) or a verb particle.",
    failing="(PP (APPR:NK auf) (ART:NK dem) (NN:NK Dach))",
    passing="(PP (APPR:AC auf) (ART:NK dem) (NN:NK Dach))",
)

Rule(
    "pp-without-complement",
    severity="warning",
    goal=r"""tagged(_Preposition, ['APPR', 'APPRART']),
             child(Node, 'AC', _Preposition),
             \+ ( ( child(Node, _Label, _) ; secondary(Node, _Label, _) ),
                  memberchk(_Label, ['NK', 'PH', 'RE', 'HD']) ),
             \+ ( child(Node, 'AC', _Other), tagged(_Other, ['PROAV', 'PAV', 'PWAV']) )""",
    message="the PP {Node} has nothing for its preposition to govern",
    guideline="What a preposition governs has the function NK.",
    reason="The noun has a wrong label, or was left outside the phrase.",
    failing="(PP (APPR:AC in) (NE:MO Ulm))",
    passing="(PP (APPR:AC in) (NE:NK Ulm))",
)

Rule(
    "adposition-order",
    severity="error",
    goal="""member(Tag-Side, ['APPR'-after, 'APPRART'-after, 'APPO'-before, 'APZR'-before]),
            pos(Node, Tag),
            child(_Phrase, 'AC', Node),
            has_child(_Phrase, 'NK'),
            forall(( child(_Phrase, 'NK', _Kernel) ; secondary(_Phrase, 'NK', _Kernel) ),
                   ( Side == after -> precedes(_Kernel, Node) ; precedes(Node, _Kernel) ))""",
    message="{Node} is tagged {Tag}, but stands {Side} the words that it governs",
    guideline="APPR stands before its noun; APPO, and APZR in a circumposition, stand after it.",
    reason="Words such as `nach`, `wegen` and `gegenüber` can be either, and get confused.",
    failing="(PP (ART:NK der) (NN:NK Reihe) (APPR:AC nach))",
    passing="(PP (ART:NK der) (NN:NK Reihe) (APPO:AC nach))",
)

Rule(
    "article-as-argument",
    severity="error",
    goal="""tagged(Node, ['ART', 'PDAT', 'PPOSAT', 'PWAT']),
            child(_Clause, Label, Node),
            tagged(_Clause, ['S', 'VP']),
            pos(Node, Tag)""",
    message="{Node} is tagged {Tag}, but is {Label} of a verb by itself",
    guideline="An article or attributive pronoun belongs to a noun phrase.",
    reason="Standing alone, the word is a pronoun (PDS, PRELS, PIS); or its NP is missing.",
    failing="(S (ART:SB Das) (VVFIN:HD stimmt))",
    passing="(S (PDS:SB Das) (VVFIN:HD stimmt))",
)

Rule(
    "determiner-without-noun",
    severity="error",
    goal=r"""tagged(Node, ['ART', 'PDAT', 'PPOSAT']),
             child(_Phrase, 'NK', Node),
             \+ ( child(_Phrase, _Label, _Kernel), memberchk(_Label, ['NK', 'HD']),
                  _Kernel \== Node ),
             \+ secondary(_Phrase, _, _),
             \+ child(_, 'CJ', _Phrase),
             pos(Node, Tag)""",
    message="{Node} is tagged {Tag}, but there is no noun for it to determine",
    guideline="A determiner that is the whole kernel of its phrase is a substituting pronoun.",
    reason="The tag should be PDS, PRELS or PIS, or the noun was attached elsewhere.",
    failing="(PP (APPR:AC mit) (ART:NK dem))",
    passing="(PP (APPR:AC mit) (PRELS:NK dem))",
)

Rule(
    "pronoun-as-determiner",
    severity="error",
    goal=r"""member(Tag, ['PDS', 'PRELS', 'PPOSS', 'PWS']),
            pos(Node, Tag),
            child(_Phrase, 'NK', Node),
            child(_Phrase, 'NK', Noun),
            pos(Noun, 'NN'),
            precedes(Node, Noun),
            \+ lower_form(Node, was)""",
    message="{Node} is tagged {Tag}, but determines {Noun}",
    guideline="A pronoun before a noun of its own kernel is attributive (ART, PDAT, PRELAT, …).",
    reason="The forms are the same as those of the substituting pronouns.",
    failing="(NP (PDS:NK dieser) (NN:NK Hund))",
    passing="(NP (PDAT:NK dieser) (NN:NK Hund))",
)

Rule(
    "two-articles",
    severity="error",
    goal=r"""pos(Node, 'ART'),
             child(_Phrase, 'NK', Node),
             once(( child(_Phrase, First),
                    tagged(First, ['ART', 'APPRART']),
                    labelled(First, ['NK', 'AC']),
                    precedes(First, Node) ))""",
    message="{Node} is a second article in its phrase, after {First}",
    guideline="A noun phrase has one article, which may be fused with the preposition.",
    reason="The second starts a phrase of its own, such as a genitive, or is an adjective.",
    failing="(NP (ART:NK das) (NN:NK Dach) (ART:NK des) (NN:NK Hauses))",
    passing="(NP (ART:NK das) (NN:NK Dach) (NP:AG (ART:NK des) (NN:NK Hauses)))",
)

Rule(
    "attributive-adjective-outside-np",
    severity="warning",
    goal="""pos(Node, 'ADJA'),
            ( child(_Phrase, 'HD', Node), cat(_Phrase, 'AP') -> true ; _Phrase = Node ),
            child(_Clause, Label, _Phrase),
            memberchk(Label, ['MO', 'PD']),
            tagged(_Clause, ['S', 'VP'])""",
    message="{Node} is tagged ADJA, but is {Label} of a verb",
    guideline="An adjective that is predicative or adverbial is ADJD.",
    reason="Comparatives in -er look like inflected forms. Ordinals (`1.`) can be right.",
    fix="tag {Node} ADJD",
    failing="(S (PPER:SB Sie) (VAFIN:HD ist) (ADJA:PD schneller))",
    passing="(S (PPER:SB Sie) (VAFIN:HD ist) (ADJD:PD schneller))",
)

Rule(
    "uninflected-adjective-in-kernel",
    severity="warning",
    goal="""pos(Node, 'ADJD'),
            child(_Phrase, 'NK', Node),
            child(_Phrase, 'NK', Next),
            tagged(Next, ['NN', 'ADJA']),
            adjacent(Node, Next)""",
    message="{Node} is tagged ADJD, but is part of a noun kernel, before {Next}",
    guideline="An adjective that modifies a noun is ADJA; one that modifies an adjective is MO.",
    reason="The tag is wrong, or the AP that the two adjectives form is missing.",
    failing="(NP (ART:NK ein) (ADJD:NK schneller) (NN:NK Zug))",
    passing="(NP (ART:NK ein) (ADJA:NK schneller) (NN:NK Zug))",
)

Rule(
    "mnr-outside-np",
    severity="error",
    goal="""child(_Phrase, 'MNR', Node),
            cat(_Phrase, Category),
            memberchk(Category, ['S', 'VP'])""",
    message="{Node} is MNR, but its parent has the category {Category}",
    guideline="MNR modifies a noun; the modifier of a verb is MO.",
    reason="The node was moved to the verb and kept its label, or hangs too high.",
    fix="edge {Node} MO",
    failing="(S (PPER:SB Sie) (VVFIN:HD lebt) (PP:MNR (APPR:AC in) (NE:NK Ulm)))",
    passing="(S (PPER:SB Sie) (VVFIN:HD lebt) (PP:MO (APPR:AC in) (NE:NK Ulm)))",
)

Rule(
    "prepositional-argument",
    severity="error",
    goal="""labelled(Node, ['SB', 'OA', 'DA', 'OG', 'AG']),
            cat(Node, 'PP'),
            edge(Node, Label)""",
    message="the PP {Node} is {Label}, a function of noun phrases",
    guideline="Subjects, case objects and genitives are not PPs: those are SBP, OP and PG.",
    reason="The label is wrong, or the preposition is an adverb of degree (`über 100 Leute`).",
    failing="(NP (ART:NK das) (NN:NK Haus) (PP:AG (APPR:AC von) (NE:NK Eva)))",
    passing="(NP (ART:NK das) (NN:NK Haus) (PP:PG (APPR:AC von) (NE:NK Eva)))",
)

Rule(
    "pronoun-form-and-function",
    severity="error",
    goal=r"""member(Label-_Forms, ['SB'-[mich, dich, ihn, mir, dir, ihm, ihnen, uns, euch, sich,
                                         wen, wem, denen, dem, den],
                                   'OA'-[ich, du, er, wir, man, wer, mir, dir, ihm, ihnen, wem,
                                         denen, dem, der],
                                   'DA'-[ich, du, er, wir, man, wer, mich, dich, ihn, wen, sie,
                                         es, das, die]]),
             edge(Node, Label),
             lower_form(Node, _Form),
             memberchk(_Form, _Forms),
             \+ tagged(Node, ['FM', 'NE', 'NN'])""",
    message="{Node} cannot be {Label}: its form shows another case",
    guideline="A subject is nominative, OA accusative and DA dative.",
    reason="Pronouns show their case, so this works where morphology is not annotated.",
    failing="(S (PPER:SB Ihm) (VVFIN:HD fehlt) (NN:DA Zeit))",
    passing="(S (PPER:DA Ihm) (VVFIN:HD fehlt) (NN:SB Zeit))",
)

Rule(
    "article-form-and-function",
    severity="error",
    goal=r"""member(Label-_Forms, ['SB'-[dem, den, des, einem, einen],
                                   'OA'-[dem, der, des, einem],
                                   'DA'-[das, die, des, eine, einen],
                                   'AG'-[das, die, dem, den, eine, einem, einen]]),
             edge(Node, Label),
             cat(Node, 'NP'),
             once(child(Node, 'NK', Article)),
             pos(Article, 'ART'),
             lower_form(Article, _Form),
             memberchk(_Form, _Forms)""",
    message="{Node} cannot be {Label}: the article {Article} shows another case",
    guideline="A subject is nominative, OA accusative, DA dative and AG genitive.",
    reason="Articles show their case, so this works where morphology is not annotated.",
    failing="(S (NP:SB (ART:NK Den) (NN:NK Hund)) (VVFIN:HD ruft) (NE:OA Eva))",
    passing="(S (NP:OA (ART:NK Den) (NN:NK Hund)) (VVFIN:HD ruft) (NE:SB Eva))",
)
