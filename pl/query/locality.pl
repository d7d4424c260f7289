:- module(arbolog_locality,
          [ is_local/1                  % +Goal
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(literals, [conjuncts/2, is_built_in/1, literal/2]).
:- use_module(selectivity, [relation_nodes/2]).

/** <module> Seeing that a goal stays within one sentence

Such a goal can run shard by shard, in parallel, without its author having said so.
*/

%!  is_local(+Goal) is semidet.
%
%   Goal, which is pure, finds every node from the first one by relations within a sentence.
%   Failure means only that this is not plain to see.

is_local(Goal) :-
    conjuncts(Goal, Conjuncts),
    append(_, [First|After], Conjuncts),
    \+ is_about_values(First),
    !,
    relation_nodes(First, Anchors),
    foldl(anchored, After, Anchors, _).

is_about_values(Goal) :-
    forall(literal(Goal, Literal), is_built_in(Literal)).

anchored(Goal, Anchors0, Anchors) :-
    (   relation_nodes(Goal, Nodes)
    ->  once(( member(Node, Nodes), member(Anchor, Anchors0), Anchor == Node )),
        append(Nodes, Anchors0, Anchors)
    ;   ( Goal = (First, Second) ; Goal = (First -> Second) ; Goal = (First *-> Second) )
    ->  foldl(anchored, [First, Second], Anchors0, Anchors)
    ;   Goal = once(Inner)
    ->  anchored(Inner, Anchors0, Anchors)
    ;   inner_goals(Goal, Inners)
    ->  forall(member(Inner, Inners), anchored(Inner, Anchors0, _)),
        Anchors = Anchors0
    ;   ( Goal = matches(_, _) ; is_about_values(Goal) )
    ->  Anchors = Anchors0
    ).

% What these bind is not relied on afterwards.
inner_goals((Left ; Right), [Left, Right]).
inner_goals(\+ Goal, [Goal]).
inner_goals(forall(Each, Holds), [(Each, Holds)]).
inner_goals(findall(_, Goal, _), [Goal]).
inner_goals(aggregate_all(_, Goal, _), [Goal]).
