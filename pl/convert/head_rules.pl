:- module(arbolog_head_rules,
          [ table_head/5,               % +Scheme, +Category, +Daughters, -Head, -Why
            tagged_daughter/3           % +Tags, +Daughters, -Daughter
          ]).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module(scheme, [head_rule/3]).

/** <module> Applying a head table to the daughters of a phrase

Daughters are units, as described in analysis.pl.
*/

%!  table_head(+Scheme, +Category, +Daughters:list, -Head, -Why) is semidet.
%
%   The first rule for Category that applies selects Head. Why is rule(Rule),
%   or guess(multiple) if the rule allows one such daughter and finds more.

table_head(Scheme, Category, Daughters, Head, Why) :-
    head_rule(Scheme, Category, Rule),
    selects(Rule, Daughters, Head, Why),
    !.

selects(Rule, Daughters, Head, Why) :-
    Rule = head_rule(_, Labels, Tags, Direction),
    member(Label, Labels),
    with_label(Daughters, Label, Labelled),
    Labelled = [_|Others],
    (   Direction == right
    ->  reverse(Labelled, Ordered)
    ;   Ordered = Labelled
    ),
    tagged_daughter(Tags, Ordered, Head),
    (   Others == []
    ->  Why = rule(Rule)
    ;   Direction == only
    ->  Why = guess(multiple)
    ;   Direction \== sole,
        Why = rule(Rule)
    ).

with_label([], _, []).
with_label([Unit|Units], Label, Labelled) :-
    (   arg(2, Unit, Label)
    ->  Labelled = [Unit|Rest]
    ;   Labelled = Rest
    ),
    with_label(Units, Label, Rest).

%!  tagged_daughter(+Tags, +Daughters:list, -Daughter) is semidet.
%
%   Daughter is the first one with the earliest of Tags, a list or `any`.

tagged_daughter(any, [Daughter|_], Daughter).
tagged_daughter([Tag|Tags], Daughters, Daughter) :-
    Candidate = unit(_, _, _, Tag, _, _),
    (   memberchk(Candidate, Daughters)
    ->  Daughter = Candidate
    ;   tagged_daughter(Tags, Daughters, Daughter)
    ).
