:- module(arbolog_conditions,
          [ label_fits/2,               % +Labels, +Label
            unit_fits/2,                % +Condition, +Unit
            is_condition/1              % @Term
          ]).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(lists), [member/2]).
:- set_prolog_flag(optimise, true).

/** <module> The conditions that a scheme's tables put on a constituent

A condition is a category (for a word, its tag), or a list of alternatives, or
tag(Tags) of the head word, label(Labels) of the edge, function(Tag) within
that label, not(Condition) or all(Conditions). A final `*` matches any rest.
*/

%!  label_fits(+Labels, +Label:atom) is semidet.
%
%   Label fits Labels, an atom or a list of them.

label_fits(Labels, Label) :-
    (   Labels == Label
    ->  true
    ;   atom(Labels)
    ->  sub_atom(Labels, Length, 1, 0, *),
        sub_atom(Labels, 0, Length, _, Start),
        sub_atom(Label, 0, Length, _, Start)
    ;   member(One, Labels),
        label_fits(One, Label)
    ->  true
    ).

%!  unit_fits(+Condition, +Unit) is semidet.
%
%   Unit (see analysis.pl) meets Condition.

unit_fits(Condition, Unit) :-
    (   atom(Condition)
    ->  arg(3, Unit, Category),
        label_fits(Condition, Category)
    ;   fits(Condition, Unit)
    ->  true
    ).

fits([Condition|Others], Unit) :-
    member(One, [Condition|Others]),
    unit_fits(One, Unit).
fits(tag(Tags), unit(_, _, _, Tag, _, _)) :-
    label_fits(Tags, Tag).
fits(label(Labels), unit(_, Label, _, _, _, _)) :-
    label_fits(Labels, Label).
fits(function(Tags), unit(_, Label, _, _, _, _)) :-
    atomic_list_concat(Functions, -, Label),
    member(Function, Functions),
    label_fits(Tags, Function).
fits(not(Condition), Unit) :-
    \+ unit_fits(Condition, Unit).
fits(all(Conditions), Unit) :-
    forall(member(Condition, Conditions), unit_fits(Condition, Unit)).

%!  is_condition(@Term) is semidet.
%
%   Term, which is ground, is a well-formed condition.

is_condition(Term) :-
    (   atom(Term)
    ->  true
    ;   ( is_list(Term), Conditions = Term ; Term = all(Conditions), is_list(Conditions) )
    ->  maplist(is_condition, Conditions)
    ;   Term = not(Condition)
    ->  is_condition(Condition)
    ;   member(Term, [tag(Labels), label(Labels), function(Labels)])
    ->  ( atom(Labels) -> true ; is_list(Labels), maplist(atom, Labels) )
    ).
