:- module(ud_penn, []).
:- encoding(utf8).
:- discontiguous condition/2.

/** <module> Penn trees as Universal Dependencies

It follows the English guidelines of UD 2.16. ../tables.pl explains the rows,
../conditions.pl their conditions, and ../brackets.pl what happens to traces.
*/

% Categories and tags.

class(verbs, "VB VBD VBG VBN VBP VBZ MD").
class(common_nouns, "NN NNS").
class(names, "NNP NNPS").
class(nouns, [common_nouns, names]).
class(adjectives, "JJ JJR JJS AFX").
class(adverbs, "RB RBR RBS WRB").
class(conjunctions, "CC CONJP").
class(prepositions, "IN TO RP").
class(sentences, "S SINV SQ SBARQ").
class(clauses, [sentences, "SBAR"]).
class(noun_phrases, "NP NX NML NAC WHNP").
class(modifier_phrases, "ADJP JJP ADVP WHADJP WHADVP").
class(prepositional, "PP WHPP").
class(verbal, [clauses, "VP RRC"]).
class(nominals, [noun_phrases, nouns, "PRP CD QP FW SYM $ # ADD GW"]).
class(loose, "ROOT TOP FRAG PRN X UCP INTJ LST TITLE HEADING CAPTION CIT META EDITED EMBED CODE").
class(adverbial, "ADV TMP LOC MNR PRP DIR EXT BNF").
class(subjects, "nsubj csubj nsubj:outer expl").
class(auxiliaries, "aux aux:pass cop").

% Words.

class(be, "be am is are was were been being 's 're 'm ’s ’re ’m ai art").
class(have, "have has had having 've 'd ’ve ’d").
class(do, "do does did").
class(get, "get gets got gotten getting").
class(negation, "not n't n’t").
class(linking_verbs,
      "become becomes became becoming remain remains remained remaining seem seems seemed
       seeming appear appears appeared").
class(naming_verbs,
      "call calls called calling name names named naming term terms termed dub dubbed entitled
       titled nicknamed rename renamed designate designated label labelled labeled elect elected
       appoint appointed consider considers considered deem deemed declare declared").
class(recipient_verbs,
      "tell tells told telling ask asks asked asking allow allows allowed allowing urge urges
       urged persuade persuaded convince convinced advise advises advised warn warns warned
       inform informs informed remind reminds reminded teach teaches taught assure assured
       cause causes caused causing permit permits enable enables encourage encourages").
class(verbs_with_infinitive,
      "want wants wanted wanting need needs needed have has had having try tries tried trying
       begin begins began begun beginning start starts started starting continue continues
       continued continuing seem seems seemed appear appears appeared tend tends tended going
       like likes love loves prefer prefers wish wishes hope hopes hoped hoping plan plans
       planned planning intend intends intended expect expects expected decide decides decided
       choose chooses chose chosen agree agrees agreed refuse refuses refused fail fails failed
       manage manages managed attempt attempts attempted attempting seek seeks sought seeking
       aim aims aimed promise promises promised learn learned forget remember claim claims
       claimed said thought believed known considered supposed found shown reported required
       allowed forced asked told advised encouraged scheduled set get gets got help helps helped
       happen happens happened prove proves proved ought threaten threatened declined afford").
class(asking_verbs,
      "know knows knew known ask asks asked wonder see determine test tell show explain check").
class(times,
      "time times day days week weeks weekend month months year years decade decades century
       centuries hour hours minute minutes morning afternoon evening night today yesterday
       tomorrow tonight season spring summer autumn fall winter").
class(months,
      "january february march april may june july august september october november december
       jan. feb. aug. sept. oct. nov. dec.").
class(weekdays, "monday tuesday wednesday thursday friday saturday sunday").
class(titles,
      "mr mr. mrs mrs. ms ms. miss dr dr. prof prof. professor sir lord lady king queen prince
       princess emperor pope saint st. president senator sen. governor gov. minister secretary
       chancellor mayor judge justice general gen. colonel captain sergeant officer bishop
       father rev. chairman director spokesman spokeswoman ambassador representative rep.").
% Nouns that end the name of a place, body or thing. Other names have no head.
class(name_heads,
      "academy act administration age agency air airlines airport alliance area army assembly
       association authority avenue award bank bar basin bay beach board boulevard bridge
       building bureau cafe campus canal canyon castle cathedral cave cemetery center centre
       channel chapel church city club coast college commission committee company conference
       congress convention corp. corporation council county court creek cup day department desert
       district division drive east empire exchange express falls federation festival field
       force forest foundation front fund gallery garden gate government group hall harbor harbour
       highway hill hospital hotel house inn institute island journal kingdom laboratory lake
       lane league library line mall market memorial ministry monument mosque mountain museum
       national network news north ocean office organisation organization palace park party
       peninsula place plaza police post press prison prize program programme project province
       railway region report republic reserve resort restaurant revolution river road school sea
       service show site society south square stadium state station store street system team
       temple terminal theater theatre times tower town trail treaty union university valley
       village war way week west world zone zoo").
class(name_starts,
      "northern southern eastern western central new old great grand united national
       international royal holy upper lower little high prime supreme saudi").
class(directions, "north south east west").

condition(comma, cat(", : HYPH")).
condition(conjunction, (cat(conjunctions) ; [cat("SYM HYPH"), word("/")])).
condition(auxiliary, (cat("MD TO") ; [cat(verbs), word([be, have, do, get])])).
condition(copula, [cat(verbs), word(be)]).
condition(after_copula, [earlier(copula), \+ within("EXISTENTIAL")]).
condition(possessor, has("case", tag("POS"))).
condition(full_phrase, [cat("NP WHNP"), \+ possessor, \+ function("PRN")]).
condition(time, (word([times, weekdays, months]) ; function("TMP"))).
condition(year, [tag("CD"), digits, length(4)]).
condition(infinitive, has("mark", tag("TO"))).
condition(finite, (tag("VBD VBP VBZ MD") ; has(auxiliaries, tag("VBD VBP VBZ MD")))).
condition(subordinated, has("mark", \+ tag("TO"))).
condition(wh, (tag("WDT WP WP$ WRB") ; has("det nmod:poss advmod", tag("WDT WP WP$ WRB")))).
condition(verb, (tag(verbs) ; has("cop"))).
condition(adverb, (tag([adverbs, adjectives, "IN RP DT PDT CC TO SYM"]) ; has("fixed"))).
condition(reporting, [\+ has("obj ccomp xcomp cop"), tag("VBD VBZ VBP VBG VBN")]).
condition(set_off, (previous(cat(", : -LRB-")) ; function("PRN"))).

fixed("according to", any, 'IN', 'ADP').
fixed("as well as", any, 'CONJP', 'CCONJ').
fixed("as well", modifier_phrases, 'RB', 'ADV').
fixed("as if", "SBAR", 'IN', 'SCONJ').
fixed("as though", "SBAR", 'IN', 'SCONJ').
fixed("as of", prepositional, 'IN', 'ADP').
fixed("as to", prepositional, 'IN', 'ADP').
fixed("as opposed to", any, 'IN', 'ADP').
fixed("because of", any, 'IN', 'ADP').
fixed("depending on", prepositional, 'IN', 'ADP').
fixed("due to", [prepositional, modifier_phrases], 'IN', 'ADP').
fixed("each other", "NP", 'NN', 'PRON').
fixed("one another", "NP", 'NN', 'PRON').
fixed("in order", "SBAR", 'IN', 'SCONJ').
fixed("instead of", any, 'IN', 'ADP').
fixed("kind of", "ADVP", 'RB', 'ADV').
fixed("sort of", "ADVP", 'RB', 'ADV').
fixed("less than", "QP", 'RB', 'ADV').
fixed("fewer than", "QP", 'RB', 'ADV').
fixed("more than", "QP", 'RB', 'ADV').
fixed("of course", [prepositional, "ADVP"], 'RB', 'ADV').
fixed("prior to", any, 'IN', 'ADP').
fixed("rather than", "CONJP", 'CONJP', 'CCONJ').
fixed("rather than", [prepositional, "SBAR"], 'IN', 'ADP').
fixed("so that", "SBAR", 'IN', 'SCONJ').
fixed("such as", prepositional, 'IN', 'ADP').
fixed("up to", "QP", 'RB', 'ADV').

join('a hyphen in a modifier', noun_phrases, cat([nouns, adjectives, "CD"]),
     [cat("HYPH"), next(next(cat([nouns, adjectives])))], punct).
join('a modifier with a hyphen', noun_phrases, [cat("CD"), hyphenated], any, under(nummod)).
join('a modifier with a hyphen', noun_phrases, [cat(adjectives), hyphenated], any, under(amod)).
join('a modifier with a hyphen', noun_phrases, [cat(nouns), hyphenated], any, under(compound)).
join('the end of a range', [noun_phrases, "QP"], [cat("TO SYM"), previous(cat("CD"))], cat("CD"),
     under(case)).
join('an adjective in a name', noun_phrases, name_adjective,
     [cat(names), next(cat([nouns, adjectives]))], under(amod)).
join('a name before a noun', noun_phrases, [cat("NNP"), \+ word(titles)],
     [cat(names), (word([name_heads, titles]) ; cat("NNPS")), next(cat([nouns, adjectives]))],
     under(compound)).
join('a name with no head', noun_phrases,
     [cat("NNP"), \+ word([titles, months, weekdays, name_heads, name_starts, directions]),
      \+ [previous(cat("DT")), \+ later(cat(common_nouns))], \+ name_adjective],
     [cat("NNP"), \+ word([titles, name_heads, months]), \+ next(headed_name)], flat).
join('foreign words', any, cat("FW"), cat("FW"), flat).
join('a name with a number', noun_phrases, [cat(nouns), \+ word(months)],
     [cat("CD"), (last ; next(cat("POS")))], flat).

condition(hyphenated, has("punct", cat("HYPH"))).
condition(name_adjective,
          [cat("NNP"), (word(name_starts) ; [suffix("ian can ean ese ish ic al"), previous(cat("DT"))])]).
condition(headed_name, (cat("NNPS") ; [cat("NNP"), (word(name_heads) ; next(word(name_heads)))])).

head('named in a patch', any, left,
     [function("manual"), \+ auxiliary, \+ cat([prepositions, conjunctions, "POS"])]).

head('the verb is gapped', [sentences, "VP"], elided,
     [function("GAP"), \+ earlier(cat(verbs)), \+ earlier([cat("VP"), \+ function("GAP")])]).
head('the verb after auxiliaries', [sentences, "VP"], left,
     [cat("VP"), \+ function("PRN"), \+ earlier([cat(verbs), \+ auxiliary]),
      \+ [word(be), earlier(function("PRD")), later(function("SBJ"))]]).
head('the predicate', [sentences, "VP"], left,
     [function("PRD"), (after_copula ; later([word(be), tag(verbs)]))]).
head('the predicate', [sentences, "VP"], left,
     [cat([noun_phrases, "ADJP JJ VBN"]), after_copula, \+ function([adverbial, "SBJ"])]).
head('the predicate', "VP", left,
     [cat([clauses, "PP"]), after_copula, \+ function("TMP ADV PRP"), \+ set_off]).
head('the verb', [sentences, "VP"], left, [cat(verbs), \+ [auxiliary, next(cat(verbs))]]).
head('the predicate of a small clause', sentences, left, function("PRD")).
head('the first clause', verbal, left,
     [cat([sentences, "VP FRAG"]), \+ function(adverbial), \+ earlier(free_relative)]).
head('a free relative', "SBAR", left, free_relative).
head('the first clause', verbal, left, cat([clauses, "VP FRAG"])).
head('the predicate of a small clause', sentences, right,
     [cat([noun_phrases, "ADJP PP"]), earlier(function("SBJ"))]).
head('a verb with another tag', "VP", left, cat([nouns, adjectives, "IN POS TO"])).
head('the verb is missing', [sentences, "VP"], elided, any).

head('the object of a preposition', [prepositional, "SBAR"], left,
     [\+ cat([prepositions, conjunctions, "ADVP RB"]), earlier(cat([prepositions, "VBG VBN"]))]).
head('the first conjunct', prepositional, left, cat(prepositional)).
head('the object of a preposition', prepositional, right, cat([nominals, clauses, modifier_phrases])).

head('a currency', [noun_phrases, "QP ADJP"], left, cat("$ #")).
head('the day of a date', noun_phrases, left,
     [cat("CD"), \+ year, (previous(word(months)) ; next(word(months))), \+ later(cat(common_nouns))]).
head('the last noun', noun_phrases, right,
     [(cat([nouns, "PRP EX WP"]) ; [cat("VBG"), last]), \+ set_off,
      (\+ earlier(full_phrase) ; previous(cat("-RRB-")))]).
head('the first noun phrase', noun_phrases, left,
     [(full_phrase ; cat("NX")), \+ earlier(cat(nouns))]).
head('the last noun', noun_phrases, right, [cat([nouns, "NML NX FW"]), \+ set_off, \+ conjunct]).
head('no noun', noun_phrases, right,
     [cat([adjectives, verbs, "CD QP ADJP SYM"]), \+ set_off, \+ conjunct]).

head('a range', "QP", left, [cat("CD"), next((cat("TO HYPH SYM : CC") ; word("to")))]).
head('the last number', "QP", right, cat("CD")).
head('the last noun', "QP", right, cat([nouns, "QP"])).

head('the first conjunct', modifier_phrases, left, [cat(modifier_phrases), conjoined]).
head('the object of a preposition', modifier_phrases, left,
     [cat("PP NP"), previous([cat("IN"), has("fixed")])]).
head('the adjective', "ADJP JJP WHADJP", right,
     [cat([adjectives, "VBN VBG VBD"]), \+ earlier(cat("ADJP PP")), \+ set_off, \+ conjunct]).
head('the adjective phrase', "ADJP JJP WHADJP", left, cat("ADJP JJP")).
head('a noun as an adjective', "ADJP JJP", right, [cat([nouns, "NML"]), \+ set_off, \+ conjunct]).
head('the adverb', modifier_phrases, right,
     [cat([adverbs, adjectives, "IN RP"]), \+ earlier(cat("PP")), \+ set_off, \+ conjunct]).
head('the adverb phrase', modifier_phrases, left, cat(modifier_phrases)).

head('the first conjunct', "UCP", left, \+ cat([conjunctions, "DT RB"])).
head('the first full part', any, left,
     [cat([verbal, loose, noun_phrases]), \+ cat("LST INTJ SBAR"), \+ function("PRN")]).
head('the first content word', any, left,
     \+ cat([conjunctions, prepositions, adverbs, "DT PDT PRP$ POS LST LS"])).
head('the last word', any, right, any).

condition(free_relative, [cat("WHNP"), word("what whatever whoever"), within("NOM SBJ PRD")]).
condition(conjunct,
          (previous(conjunction) ; previous([cat("ADVP RB"), previous(conjunction)]))).
condition(conjoined, (next(conjunction) ; [next(comma), later(conjunction)])).

% In any phrase.

relation('both, either, neither', any, "CC CONJP DT",
         [before, word("both either neither"), later(conjunction)], 'cc:preconj').
relation('not only', any, "CONJP", [before, later(conjunction)], advmod + lift(advmod, advmod)).
relation('a conjunction', any, conjunctions, any, cc).
relation('a slash', any, "SYM", [after, word("/ &"), \+ last], cc).
relation('part of a conjunction', "CONJP", any, any, advmod).
relation('an adverb before a conjunct', any, [adverbs, "ADVP"],
         [previous(conjunction), \+ like_head, next(\+ comma), adverb], advmod).
relation('a conjunct', any, any, [after, conjunct], conj).
relation('a conjunct', any, any,
         [after, previous(comma), (like_head ; within("UCP")), later(cat(conjunctions))], conj).
relation('a conjunct', any, any, [after, like_head, earlier(cat(conjunctions)), \+ cat(sentences)],
         conj).
relation('a conjunct', "UCP", any, after, conj).
relation('et cetera', any, any, [after, word("etc etc.")], conj).
relation('an interjection', any, "INTJ UH", any, discourse).
relation('a list marker', any, "LST LS", any, discourse).
relation('a repair', any, "EDITED", any, reparandum).
relation('a citation', any, "CIT META", any, parataxis).
relation('a possessive ending', any, "POS", after, case).
relation('part of a word', any, "GW", any, compound).

% Function words around a verb.

relation('the passive auxiliary', verbal, verbs,
         [word([be, get]), head([tag("VBN VBD"), \+ has(auxiliaries), \+ cat([clauses, noun_phrases, "PP"])])],
         'aux:pass').
relation('the copula', verbal, [verbs, "VP"],
         [word(be), (head(\+ cat("VP VBG")) ; cat("VP")), \+ like_head], cop).
relation('an auxiliary', verbal, verbs, (auxiliary ; head(cat("VP"))), aux).
relation('an infinitive marker', verbal, "TO", any, mark).
relation('a subordinator', clauses, "IN DT", before, mark).
relation('a particle', verbal, "PRT RP", any, 'compound:prt').

% Subjects and wh-phrases.

relation('there', verbal, any, tag("EX"), expl).
relation('it, for a clause', verbal, "NP", function("EXPLETIVE"), expl).
relation('an extraposed subject', any, clauses, function("EXTRAPOSED"), csubj).
relation('a clause as the subject', verbal, [clauses, "VP"], [function("SBJ"), verb], csubj).
relation('the subject of a clause as predicate', verbal, any,
         [function("SBJ"), head([has("cop"), tag(verbs), has("mark")])], 'nsubj:outer').
relation('the subject', verbal, any, function("SBJ"), nsubj).
relation('the subject after there', "VP SQ", noun_phrases,
         [within("EXISTENTIAL"), \+ function(adverbial), \+ previous(cat("NP"))], nsubj).
relation('the clause of a free relative', "SBAR", sentences, head(cat("WHNP")), 'acl:relcl').
relation('a wh-subject', clauses, "WHNP WDT WP", head(\+ has(subjects)), nsubj).
relation('a wh-phrase with no trace', clauses, "WHNP WHADJP WDT WP", any, gap).
relation('a vocative', verbal, any, function("VOC"), vocative).
relation('the subject', sentences, nominals,
         [\+ function([adverbial, "TPC PRN"]), \+ earlier(function("SBJ")), \+ later(function("SBJ")),
          (before ; \+ earlier(cat("NP"))), \+ later(cat("NP")), head(\+ has(subjects))], nsubj).

% Clauses under a verb or adjective.

relation('an adverbial clause', [verbal, modifier_phrases], [clauses, "VP"], function(adverbial),
         advcl).
relation('a parenthetical clause', any, [sentences, "VP FRAG"], function("PRN"), parataxis).
relation('a clause with which', verbal, "SBAR", [set_off, has([subjects, "obj"], word("which"))],
         'advcl:relcl').
relation('an adverbial clause', [verbal, modifier_phrases], "SBAR",
         has("mark", \+ word("that to whether for if")), advcl).
relation('a clause of time or place', verbal, "SBAR",
         [has("advmod", word("when whenever where wherever")), \+ head(word(asking_verbs))], advcl).
relation('a fronted clause', sentences, "SBAR", \+ function("TPC"), advcl).
relation('a conditional clause', verbal, "SBAR",
         [has("mark", word("if")), \+ head(word(asking_verbs))], advcl).
relation('a quotation', sentences, [sentences, "FRAG"],
         [head(cat("VP")), (function("TPC") ; [before, finite, head(reporting)])], ccomp).
relation('a clause without a finite verb', sentences, "S VP", [head(cat("VP")), \+ finite], advcl).
relation('a clause beside another', [sentences, "SBAR"], [sentences, "FRAG"], any, parataxis).
relation('verb phrases in a row', verbal, "VP", [after, like_head], conj).
relation('a participle', verbal, "S VP", [set_off, \+ finite], advcl).
relation('an open complement', "VP", "S",
         [\+ finite, has("nsubj"), head(word(recipient_verbs))], xcomp + lift(nsubj, iobj)).
relation('an open complement', "VP", "S", [\+ finite, has("nsubj")], xcomp + lift(nsubj, obj)).
relation('a clause of purpose', "VP", "S",
         [infinitive, \+ finite, head((has("cop") ; [has("obj obl"), \+ word(verbs_with_infinitive)]))],
         advcl).
relation('a clause of purpose', "VP", "S",
         [infinitive, \+ finite, earlier(cat("PP")), head(\+ word(verbs_with_infinitive))], advcl).
relation('a participle', "VP", "S VP", [tag("VBG"), \+ finite, earlier(cat("NP PP"))], advcl).
relation('an open complement', [verbal, modifier_phrases], [verbs, "S VP"], \+ finite, xcomp).
relation('a free relative', "VP", "SBAR", [wh, has("acl:relcl")], obj).
relation('a complement clause', [verbal, modifier_phrases], [clauses, verbs, "VP FRAG"], any, ccomp).

% Other dependents of a verb or adjective.

relation('a preposition with a clause', [verbal, modifier_phrases], prepositional,
         has("mark"), advcl).
relation('a preposition with an adverb', [verbal, modifier_phrases], prepositional,
         [has("fixed"), \+ has("case")], advmod).
relation('the agent of a passive', verbal, "PP",
         (function("LGS") ; [has("case", word("by")), head(tag("VBN")), \+ function(adverbial)]),
         'obl:agent').
relation('a prepositional phrase', [verbal, modifier_phrases], prepositional, any, obl).
relation('an adverb', [verbal, modifier_phrases], [adverbs, prepositions, "ADVP WHADVP PRT"], adverb,
         advmod).
relation('a noun as an adverb', verbal, "ADVP WHADVP", \+ has("case"), 'obl:unmarked').
relation('a predicate', "VP", any, function("PRD"), xcomp).
relation('a predicate', "VP", [adjectives, "ADJP"], [after, \+ set_off], xcomp).
relation('an adjective as an adverbial', verbal, [adjectives, "ADJP"], any, advcl).
relation('a parenthesis', verbal, nominals, function("PRN"), parataxis).
relation('a noun phrase as an adverbial', verbal, nominals, function(adverbial), 'obl:unmarked').
relation('a predicate', "VP", nominals,
         [after, (head(word(linking_verbs)) ; [head(word(naming_verbs)), (head(tag("VBN")) ; previous(cat("NP")))])],
         xcomp).
relation('the first of two objects', "VP", nominals,
         [after, next([cat("NP"), \+ time, \+ function([adverbial, "PRN"])]), head(\+ word(naming_verbs))],
         iobj).
relation('the hearer', "VP", nominals, [after, head(word(recipient_verbs)), \+ next(cat("NP")),
          (later(cat(clauses)) ; head(word("tell tells told telling")))], iobj).
relation('an aside', verbal, nominals, [after, set_off, (head(has("cop")) ; earlier(cat("NP PP")))],
         parataxis).
relation('the object', "VP SQ", [nominals, "DT"],
         [after, head(tag(verbs)), \+ earlier([cat("NP"), \+ function(adverbial)])], obj).
relation('a topic', sentences, nominals, function("TPC"), dislocated).
relation('a quantifier', verbal, "DT PDT", any, advmod).
relation('a bare noun phrase', verbal, nominals, any, 'obl:unmarked').

% In a prepositional phrase.

relation('a preposition before a clause', prepositional, [prepositions, verbs],
         head([cat([clauses, "VP"]), \+ [wh, has("acl:relcl")]]), mark).
relation('a preposition', prepositional, [prepositions, verbs, "SYM"], any, case).
relation('a measure before a preposition', prepositional, nominals, later(cat(prepositions)),
         'nmod:unmarked').
relation('an adverb before a preposition', prepositional, [adjectives, "ADJP"],
         later(cat(prepositions)), advmod).
relation('prepositional phrases in a row', prepositional, prepositional, [like_head, set_off], conj).

% Around a noun, adjective or number.

relation('a predeterminer', any, "PDT", before, 'det:predet').
relation('a predeterminer', noun_phrases, "DT", [before, next(cat("DT PRP$"))], 'det:predet').
relation('a determiner', any, "DT WDT WP", before, det).
relation('a possessive', any, "PRP$ WP$", any, 'nmod:poss').
relation('a possessor', any, noun_phrases, [before, possessor], 'nmod:poss').
relation('the end of a range', any, "CD QP", [after, previous(cat("TO IN HYPH SYM :"))], nmod).
relation('a number within a number', "QP", "CD", head(tag("CD")), compound).
relation('a quantifier', "QP", [adjectives, prepositions, "SYM"], before, advmod).
relation('the year of a date', noun_phrases, "CD NP",
         [after, year, (head(word(months)) ; earlier(word(months)))], 'nmod:unmarked').
relation('the month of a date', noun_phrases, names, [word(months), head(tag("CD"))],
         'nmod:unmarked').
relation('a year', noun_phrases, "CD", [before, year], compound).
relation('a number', any, "CD QP", [tag("CD"), (before ; head(tag("$ #")))], nummod).
relation('a title', noun_phrases, [nouns, "NML"],
         [before, word(titles), head([tag("NNP"), \+ word([titles, name_heads])])], 'nmod:desc').
relation('a measure', modifier_phrases, [nominals, "DT"], \+ cat(nouns), 'obl:unmarked').
relation('an adjective in a name', noun_phrases, "NNP", [before, name_adjective], amod).
relation('a noun before a noun', any, [nominals, "AFX"], [before, \+ function("PRN")], compound).
relation('a noun before a noun', noun_phrases, "ADJP", [before, tag(nouns)], compound).
relation('a preposition', any, [prepositions, "SYM"], (before ; \+ last), case).
relation('a particle', any, [prepositions, "PRT"], any, 'compound:prt').
relation('an adverb', any, [adverbs, "ADVP WHADVP"], adverb, advmod).
relation('a participle after a noun', any, [verbs, "VP RRC"], after, acl).
relation('an adjective', any, [adjectives, verbs, "ADJP JJP WHADJP VP"], any, amod).
relation('a preposition with a clause', any, prepositional, has("mark"), acl).
relation('a phrase before a noun', noun_phrases, [prepositional, sentences], before, compound).
relation('a prepositional phrase', any, [prepositional, "ADVP"], any, nmod).
relation('a relative clause', noun_phrases, "SBAR", [finite, \+ subordinated], 'acl:relcl').
relation('a clause after a colon', noun_phrases, [sentences, "FRAG"], [finite, set_off], appos).
relation('a clause on a noun', [noun_phrases, prepositional], clauses, any, acl).
relation('parts in a row', loose, [verbal, loose, nominals], any, parataxis).
relation('a time', any, nominals, [time, \+ head(time)], 'nmod:unmarked').
relation('a list without a conjunction', noun_phrases, noun_phrases,
         [previous(cat(", :")), (next([cat(", :"), next([cat("NP"), next(cat(", :"))])]) ; listed)],
         conj).
relation('a place within a place', noun_phrases, [names, "NP"],
         [previous(cat(",")), tag(names), \+ has("det"), head([tag(names), \+ word(weekdays)])],
         'nmod:unmarked').
relation('an apposition', noun_phrases, nominals, (set_off ; tag([names, "FW"])), appos).
relation('a bare noun phrase', any, [nominals, "DT"], any, 'nmod:unmarked').
relation('an aside', any, [clauses, "FRAG"], any, parataxis).

condition(listed, previous([cat(", :"), previous([cat("NP"), previous(cat(", :"))])])).

% Words.

word("MD", any, 'AUX', 'VerbForm=Fin').
word("VB", relation(auxiliaries), 'AUX', 'VerbForm=Inf').
word("VB", [relation("root parataxis"), \+ has([subjects, auxiliaries, "mark"])], _,
     'Mood=Imp|VerbForm=Fin').
word("VB", any, _, 'VerbForm=Inf').
word("VBD", helper, 'AUX', 'Mood=Ind|Tense=Past|VerbForm=Fin').
word("VBD", any, _, 'Mood=Ind|Tense=Past|VerbForm=Fin').
word("VBP", helper, 'AUX', 'Mood=Ind|Tense=Pres|VerbForm=Fin').
word("VBP", any, _, 'Mood=Ind|Tense=Pres|VerbForm=Fin').
word("VBZ", helper, 'AUX', 'Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin').
word("VBZ", any, _, 'Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin').
word("VBG", helper, 'AUX', 'Tense=Pres|VerbForm=Part').
word("VBG", relation("nsubj csubj obj obl nmod compound"), _, 'VerbForm=Ger').
word("VBG", any, _, 'Tense=Pres|VerbForm=Part').
word("VBN", helper, 'AUX', 'Tense=Past|VerbForm=Part').
word("VBN", (has("aux:pass") ; [relation("acl amod advcl"), \+ has("aux")]), _,
     'Tense=Past|VerbForm=Part|Voice=Pass').
word("VBN", any, _, 'Tense=Past|VerbForm=Part').

word("NN", word("someone somebody something"), 'PRON', 'Number=Sing|PronType=Ind').
word("NN", word("anyone anybody anything"), 'PRON', 'Number=Sing|PronType=Ind').
word("NN", word("everyone everybody everything"), 'PRON', 'Number=Sing|PronType=Tot').
word("NN", word("nobody nothing none"), 'PRON', 'Number=Sing|PronType=Neg').
word("NN", word("%"), 'SYM', '_').
word("NNP", relation("amod"), 'ADJ', 'Degree=Pos').
word("NN NNP", any, _, 'Number=Sing').
word("NNS NNPS", any, _, 'Number=Plur').
word("JJ", (word("first second third fourth fifth") ; [digits, suffix("th")]), _,
     'Degree=Pos|NumType=Ord').
word("JJ", any, _, 'Degree=Pos').
word("JJR RBR", any, _, 'Degree=Cmp').
word("JJS RBS", any, _, 'Degree=Sup').
word("CD", digits, _, 'NumForm=Digit|NumType=Card').
word("CD", any, _, 'NumForm=Word|NumType=Card').
word("RB", word(negation), 'PART', 'Polarity=Neg').
word("RB", word("here there now then"), _, 'PronType=Dem').
word("FW", relation("advmod"), 'ADV', '_').
word("FW", any, _, 'Foreign=Yes').
word("LS", digits, 'NUM', 'NumForm=Digit|NumType=Card').
word("EX", any, _, 'PronType=Dem').
word("ADD", any, 'PROPN', '_').
word("IN TO RP", [relation("advmod"), \+ has("fixed")], 'ADV', '_').
word("TO", \+ relation("mark"), 'ADP', '_').
word("IN DT", [relation("mark"), \+ [word("in"), has("fixed")]], 'SCONJ', '_').
word("DT", relation("cc:preconj"), 'CCONJ', '_').
word("DT", word("the"), _, 'Definite=Def|PronType=Art').
word("DT", word("a an"), _, 'Definite=Ind|PronType=Art').
word("DT", [word("this that"), \+ relation("det")], 'PRON', 'Number=Sing|PronType=Dem').
word("DT", [word("these those"), \+ relation("det")], 'PRON', 'Number=Plur|PronType=Dem').
word("DT", word("this that"), _, 'Number=Sing|PronType=Dem').
word("DT", word("these those"), _, 'Number=Plur|PronType=Dem').
word("DT PDT", word("all both each every"), _, 'PronType=Tot').
word("DT", word("no neither"), _, 'PronType=Neg').
word("DT PDT", any, _, 'PronType=Ind').
word("WDT", relation("det"), _, 'PronType=Int,Rel').
word("WDT", word("that"), 'PRON', 'PronType=Rel').
word("WDT WP", any, 'PRON', 'PronType=Int,Rel').
word("WP$", any, _, 'Poss=Yes|PronType=Int,Rel').
word("WRB", any, _, 'PronType=Int,Rel').
word("PRP", word("i"), _, 'Case=Nom|Number=Sing|Person=1|PronType=Prs').
word("PRP", word("me"), _, 'Case=Acc|Number=Sing|Person=1|PronType=Prs').
word("PRP", word("we"), _, 'Case=Nom|Number=Plur|Person=1|PronType=Prs').
word("PRP", word("us"), _, 'Case=Acc|Number=Plur|Person=1|PronType=Prs').
word("PRP", word("you"), _, 'Person=2|PronType=Prs').
word("PRP", word("he"), _, 'Case=Nom|Gender=Masc|Number=Sing|Person=3|PronType=Prs').
word("PRP", word("him"), _, 'Case=Acc|Gender=Masc|Number=Sing|Person=3|PronType=Prs').
word("PRP", word("she"), _, 'Case=Nom|Gender=Fem|Number=Sing|Person=3|PronType=Prs').
word("PRP", word("her"), _, 'Case=Acc|Gender=Fem|Number=Sing|Person=3|PronType=Prs').
word("PRP", word("it"), _, 'Gender=Neut|Number=Sing|Person=3|PronType=Prs').
word("PRP", word("they"), _, 'Case=Nom|Number=Plur|Person=3|PronType=Prs').
word("PRP", word("them"), _, 'Case=Acc|Number=Plur|Person=3|PronType=Prs').
word("PRP", word("myself yourself himself herself itself ourselves yourselves themselves"), _,
     'PronType=Prs|Reflex=Yes').
word("PRP", any, _, 'PronType=Prs').
word("PRP$", word("my"), _, 'Number=Sing|Person=1|Poss=Yes|PronType=Prs').
word("PRP$", word("our"), _, 'Number=Plur|Person=1|Poss=Yes|PronType=Prs').
word("PRP$", word("your"), _, 'Person=2|Poss=Yes|PronType=Prs').
word("PRP$", word("their"), _, 'Number=Plur|Person=3|Poss=Yes|PronType=Prs').
word("PRP$", any, _, 'Number=Sing|Person=3|Poss=Yes|PronType=Prs').

condition(helper, relation(auxiliaries)).
