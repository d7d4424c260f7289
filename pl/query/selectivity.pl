:- module(arbolog_selectivity,
          [ is_relation/1,              % +Literal
            relation_nodes/2,           % +Literal, -Nodes
            with_share/2,               % +Literal, -Estimated
            cost/3                      % +Estimated, +Bound, -Cost
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../arbolog').

/** <module> Guessing how many answers a part of a goal has

A guess only has to be right within a factor of ten or so. It comes from a
sample of the nodes, since counting would build indexes that the goal may not need.
*/

% property(Literal, Node, Access): how the nodes with a given value are found.
property(cat(N, _), N, index).
property(pos(N, _), N, index).
property(tag(N, _), N, index).
property(xpos(N, _), N, index).
property(form(N, _), N, index).
property(lemma(N, _), N, index).
property(edge(N, _), N, index).
property(source_id(N, _), N, index).
property(word(N), N, scan).
property(phrase_node(N), N, scan).
property(empty(N), N, scan).
property(unattached(N), N, scan).
property(function(N, _), N, scan).
property(feat(N, _, _), N, scan).
property(attribute(N, _, _), N, scan).
property(reading(N, _, _), N, scan).
property(span(N, _, _), N, scan).
property(location(N, _, _), N, scan).
property(text(N, _), N, search).
property(yield(N, _), N, search).
property(discontinuous(N), N, search).
property(nonprojective(N), N, search).

% link(Literal, A, B, Forwards, Backwards, Share): how many Bs an A has, and As a B; and the
% share of nodes that it starts from when neither is known.
link(child(A, B), A, B, 2, 1, 1).
link(child(A, _, B), A, B, 2, 1, 1).
link(secondary(A, _, B), A, B, 0.05, 0.05, 0.01).
link(dominates(A, B), A, B, 8, 4, 4).
link(sibling(A, B), A, B, 2, 2, 2).
link(precedes(A, B), A, B, 15, 15, 15).
link(adjacent(A, B), A, B, 2, 2, 2).
link(head(A, B), A, B, 1, 1, 3).
link(lexical_head(A, B), A, B, 1, 2, 3).
link(in_sentence(A, B), A, B, 1, 30, 1).
link(root(A, B), A, B, 1, 0.1, 0.03).
link(sentence(A), A, A, 1, 1, 0.03).

%!  is_relation(+Literal) is semidet.
%
%   Literal has the same answers whichever arguments are given, and binds them all.

is_relation(Literal) :-
    nonvar(Literal),
    (   ( property(Literal, _, _) ; link(Literal, _, _, _, _, _) )
    ->  true
    ;   Literal = member(_, List)
    ->  is_list(List),
        ground(List)
    ;   Literal = (Left = Right)
    ->  once(( ground(Left) ; ground(Right) ))
    ;   Literal = (Left ; Right),
        is_relation(Left),
        is_relation(Right),
        maplist(sorted_variables, [Left, Right], [Variables, Others]),
        Variables == Others
    ).

%!  relation_nodes(+Literal, -Nodes:list) is semidet.
%
%   Literal is in the vocabulary, and holds only if Nodes are in one sentence.

relation_nodes(Literal, Nodes) :-
    (   property(Literal, Node, _)
    ->  Nodes = [Node]
    ;   link(Literal, A, B, _, _, _)
    ->  Nodes = [A, B]
    ).

sorted_variables(Term, Sorted) :-
    term_variables(Term, Variables),
    sort(Variables, Sorted).

%!  with_share(+Literal, -Estimated) is det.
%
%   Estimated is Share-Literal, with the share of the nodes that the constants in it let through.

with_share((Left ; Right), (First ; Second)) :-
    !,
    with_share(Left, First),
    with_share(Right, Second).
with_share(Literal, Share-Literal) :-
    (   ( property(Literal, Node, _), Test = Literal
        ; Literal = child(_, Label, Node), nonvar(Label), Test = edge(Node, Label)
        ),
        var(Node)
    ->  node_count(Count),
        Step is Count // 400 + 1,
        aggregate_all(count,
                      ( between(1, 400, Place), N is Place * Step, Node = n(N), once(Test) ),
                      Hits),
        Share is (Hits + 0.3) * Step / Count
    ;   Share = 1
    ).

node_count(Count) :-
    flag(arbolog_last_number, Last, Last),
    Count is Last + 1.

%!  cost(+Estimated, +Bound:list, -Cost:number) is det.
%
%   Cost is about the number of answers once the variables in Bound have values, with a
%   surcharge for what has to be looked at to find them.

cost((Left ; Right), Bound, Cost) :-
    cost(Left, Bound, First),
    cost(Right, Bound, Second),
    Cost is First + Second.
cost(Share-Literal, Bound, Cost) :-
    node_count(Count),
    (   property(Literal, Node, Access)
    ->  property_cost(Literal, Node, Access, Bound, Share, Count, Cost)
    ;   link(Literal, A, B, Forwards, Backwards, Start)
    ->  (   known(A-B, Bound)
        ->  Cost is Share / 2
        ;   known(A, Bound)
        ->  Cost is Share * Forwards
        ;   known(B, Bound)
        ->  Cost is Share * Backwards
        ;   Cost is Share * Start * Count
        )
    ;   Literal = member(Element, List),
        \+ known(Element, Bound)
    ->  length(List, Cost)
    ;   Cost = 0
    ).

property_cost(Literal, Node, Access, Bound, Share, Count, Cost) :-
    (   term_variables(Literal, Variables),
        member(Variable, Variables),
        Variable \== Node,
        known(Variable, Bound)
    ->  Passing is Share / 100
    ;   Passing = Share
    ),
    memberchk(Access-Effort, [index-0, scan-0.05, search-1]),
    (   known(Node, Bound)
    ->  Cost is min(Passing, 1) + Effort
    ;   Cost is (Passing + Effort) * Count
    ).

known(Term, Bound) :-
    term_variables(Bound-Term, Variables),
    Variables == Bound.
