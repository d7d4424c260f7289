:- use_module(arbolog(arbolog)).
:- use_module(arbolog(query/literals)).
:- use_module(arbolog(query/locality)).
:- use_module(arbolog(query/ordering)).
:- use_module(arbolog(query/requirements)).

%% tree (S (NP:SB (ART:NK der) (NN:NK Hund)) (VVFIN:HD bellt) (ADV:MO oft))

:- assertz(mine:(line_of(Node, Line) :- location(Node, _, Line))).

:- begin_tests(literals).

test(goals_inside_others_are_found, all(Name == [',', a, \+, findall, b])) :-
    literal((a, \+ findall(x, b, _)), Literal),
    functor(Literal, Name, _).
test(an_effect_or_an_unknown_call_is_not_pure, fail) :-
    member(Goal, [(word(W), print(W)), (word(_), !), call(_), _]),
    is_pure(Goal, user).
test(a_line_is_pure_but_not_repeatable, [true(Repeatable == no)]) :-
    is_pure(line_of(_, 3), mine),
    ( is_repeatable(line_of(_, 3), mine) -> Repeatable = yes ; Repeatable = no ).

:- end_tests(literals).

:- begin_tests(locality).

test(nodes_that_are_joined_are_in_one_sentence, nondet) :-
    is_local((cat(P, 'NP'), child(P, C), \+ pos(C, 'NN'))).
test(equal_words_may_be_anywhere, fail) :-
    is_local((form(_, F), form(_, F))).
test(only_what_must_hold_is_required, true(Found == [['NP', '', '', ''], ['NN', 'NK', '', '']])) :-
    requirements((cat(P, 'NP'), child(P, 'NK', C), pos(C, 'NN'), \+ form(C, a)), Found).

:- end_tests(locality).

:- begin_tests(ordering).

test(the_answers_stay_the_same, all(Forms == [[der, 'Hund']])) :-
    context_module(Module),
    ordered((word(W), child(P, W), form(W, F), cat(P, 'NP')), Module, Goal),
    findall(F, Goal, Forms).
test(a_negation_stays_behind_what_binds_its_node, all(F == [der, bellt, oft])) :-
    context_module(Module),
    ordered((form(W, F), \+ pos(W, 'NN')), Module, Goal),
    call(Goal).

:- end_tests(ordering).
