:- module(scheme_ud, []).

/** <module> Universal Dependencies
*/

version(1).
rank(60).
packs([ud]).
trees(dependencies).
formats([conllu]).
verbs(['VERB', 'AUX']).
punctuation_pattern('(?i:punct?)').
labels([acl, advcl, advmod, amod, appos, aux, case, cc, ccomp, clf, compound, conj, cop, csubj, dep,
        det, discourse, expl, fixed, flat, iobj, mark, nmod, nsubj, nummod, obj, obl, parataxis,
        punct, root, xcomp]).
