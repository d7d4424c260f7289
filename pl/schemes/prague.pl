:- module(scheme_prague, []).

/** <module> Prague-style dependencies, as in PDT and the Perseus treebanks
*/

version(1).
rank(70).
packs([prague]).
trees(dependencies).
formats([perseus]).
verbs(['V*']).
punctuation_pattern('Z[:#].*|u-{8}').
doubtful_punctuation(['Z', u]).
labels(['Pred', 'Sb', 'Sbj', 'Obj', 'Atr', 'Adv', 'Atv', 'AtvV', 'Pnom', 'Coord', 'Apos', 'ExD',
        'AuxP', 'AuxC', 'AuxV', 'AuxX', 'AuxG', 'AuxK', 'AuxY', 'AuxZ', 'AuxT', 'AuxR', 'Ocomp',
        'AAdjn', 'AComp', 'Comp']).
