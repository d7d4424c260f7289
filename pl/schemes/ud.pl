:- module(scheme_ud, []).

/** <module> Universal Dependencies
*/

version(1).
rank(60).
packs([ud]).
trees(dependencies).
formats([conllu, conllup]).
case(exact).
modifier_labels([obl, nmod, advcl, acl]).
verbs(['VERB', 'AUX']).
punctuation_pattern('(?i:punct?)').
labels([acl, advcl, advmod, amod, appos, aux, case, cc, ccomp, clf, compound, conj, cop, csubj, dep,
        det, discourse, dislocated, expl, fixed, flat, goeswith, iobj, list, mark, nmod, nsubj,
        nummod, obj, obl, orphan, parataxis, punct, reparandum, root, vocative, xcomp]).
