:- use_module(arbolog(transform/chaining)).
:- use_module(arbolog(transform/conjuncts)).
:- use_module(arbolog(transform/unchaining)).
:- use_module(arbolog(transform/verb_groups)).
:- use_module(arbolog(transform/words)).

% The runner loads at least one tree; these tests build their own.
%% tree (S (VVFIN:HD a))

tree(At-Spelling-Below0, word(At, Label, Marks, Below)) :-
    !,
    read_label(Spelling, Label, Marks),
    maplist(tree, Below0, Below).
tree(At-Spelling, Word) :-
    tree(At-Spelling-[], Word).

:- begin_tests(transform).

test(marks_are_read_newest_first, all(Text-Marks == ['Obj_Co'-[own, conj(2)]])) :-
    read_label('Obj_Co:conj2:own', label(Text, _, _), Marks).
test(other_subtypes_are_no_marks,
     [forall(member(Spelling, [conj, 'Atr:poss', 'Atr:conj1', 'Atr:conj02', ''])), Marks == []]) :-
    read_label(Spelling, _, Marks).
test(a_preposition_stands_for_its_member, all(Positions == [[1, 4]])) :-
    tree(3-'Coord'-[1-'AuxP'-[2-'Adv_Co'], 4-'Adv_Co', 5-'Adv'], Tree),
    conjuncts(Tree, Conjuncts, _),
    maplist(position, Conjuncts, Positions).
test(a_chain_and_back, Found == Chain-Tree) :-
    tree(3-'Coord'-[1-'Atr', 2-'Sb_M', 4-'Sb_M'], Tree),
    tree(2-'Sb_M'-[1-'Atr:shared', 3-'Coord:cc'-[4-'Sb_M:conj']], Chain),
    chain_coordinations(lossless, Tree, Chained),
    unchain_coordinations(Chained, Back),
    Found = Chained-Back.
test(a_comma_stands_in_for_a_missing_conjunction, Back == Tree) :-
    tree(1-'Sb_M'-[2-'AuxX:sep'-[3-'Sb_M:conj']], Chain),
    tree(2-'Coord'-[1-'Sb_M', 3-'Sb_M'], Tree),
    unchain_coordinations(Chain, Back).
test(an_auxiliary_and_back, Found == Chain-Tree) :-
    tree(3-'Pred'-[1-'AuxV', 2-'Sb', 4-'Obj'], Tree),
    tree(1-'Pred'-[2-'Sb', 3-'AuxV'-[4-'Obj']], Chain),
    raise_auxiliaries(lossless, Tree, Raised),
    lower_auxiliaries(Raised, Back),
    Found = Raised-Back.

:- end_tests(transform).
