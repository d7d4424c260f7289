:- use_module(arbolog(arbolog)).
:- use_module(arbolog(convert/analysis)).
:- use_module(arbolog(convert/arcs)).

%% tree (S (NP:SB (AVP:NK (ADV:MO so) (ADV:MO sehr)) (ART:NK das)) (VVFIN:HD a) (VVFIN:HD b))
%% tree (S (PP:MO (APPR:AC um) (ART:NK das) (KOUS:NK ob)) (ADJD:PD gut))

:- begin_tests(convert).

test(a_problem_is_reported_where_it_starts,
     set(Own-Problem-Category == ['AVP'-unheaded-'AVP', 'PP'-unheaded-'NP',
                                  'S'-elided-'S', 'S'-multiple-'S'])) :-
    head_problem(Phrase, Problem, Category),
    cat(Phrase, Own).
test(a_guess_is_no_head, fail) :-
    member(Category, ['AVP', 'S']),
    cat(Phrase, Category),
    head(Phrase, _).
test(one_tree_for_each_sentence, all(Arcs == [5, 5])) :-
    sentence(s(S)),
    top_units(S, Units),
    sentence_arcs(S, keep-default, Units, Items),
    aggregate_all(count, member(arc(_, _, _, _), Items), Arcs).

:- end_tests(convert).
