:- module(arbolog_order,
          [ span/3,                     % ?Node, ?From, ?To
            precedes/2,                 % ?Earlier, ?Later
            adjacent/2,                 % ?Earlier, ?Later
            discontinuous/1             % ?Node
          ]).
:- use_module('../store/facts').
:- use_module(relations, [dominates/2, unattached/1, yield/2]).
:- set_prolog_flag(optimise, true).

/** <module> Linear order

Positions count overt words. A word of a dependency tree stands for itself
here, not for its subtree, except in discontinuous/1.
*/

%!  span(?Node, ?From:integer, ?To:integer) is nondet.
%
%   From and To number the first and last word of Node, counting from 1. If
%   Node has no overt word, From is the next word and To the one before.

span(n(N), From, To) :-
    node(N, [sentence=S, from=First, to=Last]),
    From is First - S,
    To is Last - S.

%!  precedes(?Earlier, ?Later) is nondet.
%
%   In one sentence, all of Earlier comes before all of Later.

precedes(n(Earlier), n(Later)) :-
    (   var(Earlier),
        nonvar(Later)
    ->  node(Later, [sentence=S]),
        sentence_node(S, Earlier)
    ;   node(Earlier, [sentence=S]),
        (   var(Later)
        ->  sentence_node(S, Later)
        ;   node(Later, [sentence=S])
        )
    ),
    in_order(Earlier, Later).

in_order(Earlier, Later) :-
    Earlier < Later,
    node(Earlier, [kind=Kind, to=End]),
    node(Later, [from=Start]),
    End < Start,
    % An empty element at a phrase's end lies after its last word, yet inside it.
    \+ ( Kind == phrase,
         Start =:= End + 1,
         dominates(n(Earlier), n(Later))
       ).

%!  adjacent(?Earlier, ?Later) is nondet.
%
%   Earlier precedes Later, with no overt word between them.

adjacent(n(Earlier), n(Later)) :-
    (   var(Earlier),
        nonvar(Later)
    ->  node(Later, [sentence=S, from=Start]),
        End is Start - 1,
        node_by(to=End, Earlier, [sentence=S])
    ;   node(Earlier, [sentence=S, to=End]),
        Start is End + 1,
        node_by(from=Start, Later, [sentence=S])
    ),
    in_order(Earlier, Later).

%!  discontinuous(?Node) is nondet.
%
%   The words below Node are interrupted by one from elsewhere in the tree.
%   Unattached words, such as TIGER's punctuation, interrupt nothing.

discontinuous(Node) :-
    yield(Node, Words),
    has_gap(Words).

has_gap([n(Word), n(Next)|Words]) :-
    (   First is Word + 1,
        Last is Next - 1,
        between(First, Last, Between),
        node(Between, [kind=word]),
        \+ unattached(n(Between))
    ->  true
    ;   has_gap([n(Next)|Words])
    ).
