:- encoding(utf8).
:- use_module(arbolog(arbolog)).
:- use_module(arbolog(verbgroups/description)).
:- use_module(arbolog(verbgroups/words)).

%% tree Spal VERB 0 root lemma=spát xpos=VpYS---XR-AA---; jsem AUX 1 aux lemma=být xpos=VB-S---1P-AA---;
%%     doma ADV 1 advmod xpos=Db-------------
%% tree Prší VERB 0 root lemma=pršet xpos=VB-S---3P-AA---

:- begin_tests(verb_groups, [setup(use_verb_rules(cs))]).

test(each_group_is_found_once, all(Forms == [['Spal', jsem], ['Prší']])) :-
    verb_group(_, Words, _),
    maplist(form, Words, Forms).
test(the_participle_carries_the_meaning, all(Form == ['Spal'])) :-
    verb_group(_, [_, _], Main, _),
    form(Main, Form).
test(an_adverb_is_no_member, all(Role == [verb, auxiliary])) :-
    once(sentence(s(S))),
    sentence_words(S, [], Words),
    member(Word, Words),
    is_member(Word),
    word_role(Word, Role).
test(the_grammar_yields_the_group_and_its_gaps,
     all(Group-Gaps == [[jsem, se, ptal]-[[ho]], [jsem, ptal]-[[se, ho]]])) :-
    phrase(verb_group(Group, Gaps, Categories), [jsem, se, ho, ptal]),
    memberchk(tense=past, Categories).
test(the_grammar_asks_for_agreement, fail) :-
    phrase(verb_group([_, _], _, _), [byl, bychom]).
test(the_grammar_takes_words_of_the_corpus, all(Left == [1])) :-
    once(sentence(S)),
    findall(Word, (in_sentence(Word, S), word(Word)), Words),
    phrase(verb_group([_, _], [], _), Words, Rest),
    length(Rest, Left).
test(a_condition_may_list_alternatives, all(Number == [sg])) :-
    member(Number, [sg, du]),
    has_features([number=Number, person=1], [number=[sg, pl]]).

:- end_tests(verb_groups).
