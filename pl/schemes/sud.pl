:- module(scheme_sud, []).

/** <module> Surface-Syntactic Universal Dependencies

It has UD's format, tags and features, but other relations and other heads.
*/

version(1).
rank(65).
packs([ud]).
except_needing([dependencies]).
except_rules(['*deprel', 'rel-upos-*', 'cop-upos', 'flat-foreign-*', 'fixed-without-extpos']).
trees(dependencies).
case(exact).
labels([subj, comp, mod, udep, unk, appos, cc, clf, compound, conj, det, discourse, dislocated, flat,
        goeswith, list, orphan, parataxis, punct, reparandum, root, vocative]).
