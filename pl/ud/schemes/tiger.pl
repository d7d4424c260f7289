:- module(ud_tiger, []).
:- use_module(library(lists), [member/2]).
:- encoding(utf8).

/** <module> TIGER trees as Universal Dependencies

It follows the German guidelines of UD 2.16. ../tables.pl explains the rows,
../conditions.pl their conditions, and ../units.pl the functions in lower case.
Many TIGER files have no lemmas, so the rows go by word forms.
*/

class(auxiliary_tags, "VAFIN VAIMP VAINF VAPP VMFIN VMINF VMPP").
class(verbs, [auxiliary_tags, "VVFIN VVIMP VVINF VVIZU VVPP"]).
class(finite_verbs, "VVFIN VAFIN VMFIN VVIMP VAIMP").
class(participles, "VVPP VAPP VMPP").
class(nouns, "NN NE NNE FM XY TRUNC").
class(determiners, "ART PDAT PIAT PIDAT PWAT").
class(adpositions, "APPR APPRART APPO APZR").
class(adverbs, "ADV ADJD PROAV PAV PWAV PTKNEG PTKA PTKANT PTKVZ").
class(verbal, "S VP VZ").
class(clauses, [verbal, "CS CVP CVZ DL"]).
class(coordinations, "CS CVP CVZ CNP CPP CAP CAVP CAC CCP CO").
class(auxiliaries, "aux aux:pass cop").

class(sein,
      "sein bin bist ist sind seid war warst waren wart sei seist seiest seien seiet wäre wär
       wärst wärest wären wärt wäret gewesen").
class(werden,
      "werden werde wirst wird werdet werdest wurde wurdest wurden wurdet ward würde würdest
       würden würdet worden geworden").
class(haben,
      "haben habe hab hast hat habt habest habet hatte hattest hatten hattet hätte hättest hätten
       hättet gehabt").

condition(clause, (cat(clauses) ; [cat("CO"), tag(verbs)])).
condition(finite, (tag(finite_verbs) ; has(auxiliaries, tag(finite_verbs)))).
condition(with_zu, (tag("VVIZU") ; has("mark", tag("PTKZU")))).
condition(helper, [function("HD"), tag(auxiliary_tags)]).
condition(copula, [function("HD"), tag(verbs), word(sein)]).
condition(adverb, [tag(adverbs), \+ has("case", tag(adpositions))]).

fixed("ein paar", any, 'PIAT', 'DET').
fixed("ein bisschen", any, 'ADV', 'ADV').
fixed("ein bißchen", any, 'ADV', 'ADV').
fixed("nach wie vor", "AVP CAVP", 'ADV', 'ADV').
fixed("ab und zu", "AVP CAVP", 'ADV', 'ADV').
fixed("so dass", any, 'KOUS', 'SCONJ').
fixed("so daß", any, 'KOUS', 'SCONJ').

join('a name in parts', "NP", [cat("NE"), function("NK")], [cat("NE"), function("NK")], flat).

head('named in a patch', any, left,
     [function("manual"), \+ function("elided"), \+ tag([auxiliary_tags, adpositions, "KON KOUS"])]).
head('the first conjunct', coordinations, left, function("CJ")).
head('the verb after an auxiliary', verbal, left,
     [function("OC"), \+ finite, (earlier(helper) ; later(helper)),
      \+ [with_zu, \+ earlier(word(sein)), \+ later(word(sein))]]).
head('the predicate', verbal, left, [function("PD"), (earlier(copula) ; later(copula))]).
head('the verb', verbal, left, function("head")).
head('the auxiliary or copula is missing', verbal, left,
     [function("OC PD"), \+ finite, \+ earlier(function("manual")), \+ later(function("manual"))]).
head('the verb is missing', verbal, elided, any).
head('the object of a preposition', "PP", left, function("NK HD")).
head('the first part of a name', "PN MPN CH ISU MTA", left, \+ tag([determiners, adpositions])).
head('the head by the scheme''s table', any, left, function("head")).
head('the first word', any, left, any).

relation('a conjunct', any, any, function("CJ"), conj).
relation('a conjunction', any, any, function("CD JU"), cc).
relation('a subordinator', any, any, function("CP PM"), mark).
relation('als or wie before a clause', verbal, any, function("CM"), mark).
relation('als or wie', any, any, function("CM"), case).
relation('a preposition', any, any, function("AC"), case).
relation('a verb particle', any, any, function("SVP"), 'compound:prt').
relation('a negation', any, any, function("NG"), advmod).
relation('an expletive', any, any, function("EP"), expl).
relation('a discourse marker', any, any, function("DM"), discourse).
relation('a vocative', any, any, function("VO"), vocative).
relation('an interjection', any, "ITJ", any, discourse).

relation('the passive auxiliary', verbal, any,
         [helper, head([tag(participles), cat([verbal, participles, "CVP CO"]), \+ has(auxiliaries)]),
          (word(werden) ; [word(sein), head(function("PD"))])],
         'aux:pass').
relation('the copula', verbal, any, [copula, head(function("PD"))], cop).
relation('an auxiliary', verbal, any, helper, aux).

relation('es, for a subject clause', any, any, [function("SB"), word("es"), has("acl")],
         expl + lift(acl, csubj)).
relation('es, for an object clause', any, any, [function("OA"), word("es"), has("acl")],
         expl + lift(acl, ccomp)).
relation('a pronominal adverb, for a clause', [verbal, "AP"], any,
         [function("OP"), tag("PROAV PAV"), has("acl")], advmod + lift(acl, ccomp)).
relation('an adverb, for a clause', [verbal, "AP"], any, [function("MO"), adverb, has("acl")],
         advmod + lift(acl, advcl)).
relation('a clause as the subject', any, any, [function("SB SP"), clause], csubj).
relation('the subject', any, any, function("SB SP"), nsubj).
relation('es before the verb', verbal, any, [function("PH"), word("es")], expl).
relation('a clause as the object', any, any, [function("OA OA2"), clause], ccomp).
relation('the object', any, any, function("OA"), obj).
relation('a second accusative', any, any, function("OA2"), iobj).
relation('a dative on a noun', "NP PP", any, function("DA OG"), nmod).
relation('a dative or genitive object', any, any, function("DA OG"), 'obl:arg').
relation('the agent of a passive', any, any, function("SBP"), 'obl:agent').
relation('a predicate', any, any, function("PD"), xcomp).
relation('reported speech', any, any, function("RS"), ccomp).
relation('a clause on a noun', "NP PP", any, function("OC"), acl).
relation('a finite complement', any, any, [function("OC"), (finite ; cat("S CS DL"))], ccomp).
relation('an open complement', any, any, function("OC"), xcomp).
relation('a relative clause on a clause', verbal, any, function("RC"), advcl).
relation('a relative clause', any, any, function("RC"), acl).
relation('the clause that a placeholder stands for', any, any, [function("RE"), clause], acl).
relation('an apposition', any, any, function("APP RE"), appos).
relation('a parenthesis', any, any, function("PAR DH"), parataxis).
relation('a genitive', any, any, [function("AG GL"), before, tag("PDS PRELS PRELAT PDAT PWAT")],
         'det:poss').
relation('a genitive', any, any, function("AG GL GR PG"), nmod).

relation('a possessive', any, any, [function("NK"), tag("PPOSAT PRELAT")], 'det:poss').
relation('a determiner', any, any, [function("NK PNC UC"), before, tag([determiners, "PIS PDS"])], det).
relation('a number', any, any, [function("NK"), before, tag("CARD")], nummod).
relation('an adjective', any, any, [function("NK"), tag("ADJA ADJD")], amod).
relation('a number after a noun', any, any, [function("NK"), tag("CARD")], nmod).
relation('a noun after a noun', any, any, [function("NK"), after, \+ adverb], appos).
relation('a noun before a noun', any, any, [function("NK"), cat(nouns)], compound).
relation('a measure', any, any, [function("NK"), \+ adverb], nmod).
relation('a preposition in a name', any, adpositions, [function("PNC UC"), before], case).
relation('part of a name', any, any, function("PNC UC ADC"), flat).
relation('part of a number', any, any, function("NMC"), compound).
relation('part of an adverb', any, any, [function("AVC"), \+ adverb], compound).

relation('a clause on a noun', "NP PP", any, [function("MO MNR CC"), clause], acl).
relation('an adverbial clause', any, any, [function("MO MNR CC OP"), (clause ; tag(verbs))], advcl).
relation('a part outside the tree', "TOP DL", any, any, parataxis).
relation('an adverb', any, any, [function("MO MNR CC OP NK AVC AMS PH CVC"), adverb], advmod).
relation('another word as an adverb', any, [adpositions, "ADJA KON KOKOM KOUS PIAT PIS"],
         function("MO"), advmod).
relation('a modifier of a noun', "NP PP PN MPN CNP NM", any, function("MO MNR CC OP AMS"), nmod).
relation('an oblique', any, any, function("MO MNR CC OP AMS CVC"), obl).

word("VAFIN VMFIN", relation(auxiliaries), _, 'VerbForm=Fin').
word("VAINF VMINF", relation(auxiliaries), _, 'VerbForm=Inf').
word("VAPP VMPP", relation(auxiliaries), _, 'VerbForm=Part').
word("VAIMP", relation(auxiliaries), _, 'Mood=Imp|VerbForm=Fin').
word("VVFIN VAFIN VMFIN", relation("cop"), 'AUX', 'VerbForm=Fin').
word("VVFIN VAFIN VMFIN", any, 'VERB', 'VerbForm=Fin').
word("VVIMP VAIMP", any, 'VERB', 'Mood=Imp|VerbForm=Fin').
word("VVINF VVIZU VAINF VMINF", any, 'VERB', 'VerbForm=Inf').
word(participles, any, 'VERB', 'VerbForm=Part').
word("ART", word("der die das des dem den"), _, 'Definite=Def|PronType=Art').
word("ART", any, _, 'Definite=Ind|PronType=Art').
word("PDAT", any, _, 'PronType=Dem').
word("PDS PRELS", word("der die das dem den denen dessen deren"), _, 'PronType=Dem,Rel').
word("PDS", any, 'DET', 'PronType=Dem').
word("PRELS PWS", any, _, 'PronType=Int,Rel').
word("PRELAT", any, _, 'PronType=Rel').
word("PWAT", any, _, 'PronType=Int').
word("PIAT PIDAT PIS", word("kein keine keinem keinen keiner keines keins"), 'DET', 'PronType=Neg').
word("PIS", word("nichts niemand niemandem niemanden"), _, 'PronType=Neg').
word("PIAT PIDAT PIS", word("all alle allem allen aller alles jede jedem jeden jeder jedes"), 'DET',
     'PronType=Tot').
word("PIS", relation("advmod"), 'ADV', '_').
word("PIAT PIDAT PIS", any, _, 'PronType=Ind').
word("PPOSAT PPOSS", any, 'DET', 'Poss=Yes|PronType=Prs').
word("PPER", any, _, 'PronType=Prs').
word("PRF", any, _, 'PronType=Prs|Reflex=Yes').
word("PROAV PAV", any, _, 'PronType=Dem').
word("PWAV", any, _, 'PronType=Int').
word("CARD", any, _, 'NumType=Card').
word("PTKNEG", any, _, 'Polarity=Neg').
word("PTKA PTKANT", any, 'ADV', '_').
word("PTKVZ", word("ab an auf aus bei durch entgegen gegenüber mit nach über um unter vor zu"), _, '_').
word("PTKVZ", any, 'ADV', '_').
word([adpositions, "KON KOKOM KOUS"], [relation("advmod"), \+ has("fixed")], 'ADV', '_').
word("KOKOM", relation("case"), 'ADP', '_').
word("KOKOM", relation("mark"), 'SCONJ', '_').
word("KOUI", any, 'ADP', '_').
word("TRUNC", capital, 'NOUN', '_').
word("FM", any, _, 'Foreign=Yes').

%!  contraction(?Tag, ?Form, ?First, ?Second) is nondet.
%
%   The token Form stands for two words: First is [Form, Tag], and Second is
%   [Form, Tag, Lemma, Features]. The second one is a `det` of the first one's head.

contraction('APPRART', Form, [Preposition, 'APPR'], [Article, 'ART', der, Features]) :-
    article(Article, Own, Forms),
    member(Form-Preposition, Forms),
    atom_concat(Own, '|Definite=Def|Number=Sing|PronType=Art', Features).

article(dem, 'Case=Dat', [am-an, beim-bei, hinterm-hinter, im-in, überm-über, unterm-unter, vom-von,
                          vorm-vor, zum-zu]).
article(der, 'Case=Dat|Gender=Fem', [zur-zu]).
article(den, 'Case=Acc|Gender=Masc', [hintern-hinter, übern-über, untern-unter]).
article(das, 'Case=Acc|Gender=Neut', [ans-an, aufs-auf, durchs-durch, fürs-für, hinters-hinter, ins-in,
                                      übers-über, ums-um, unters-unter, vors-vor]).
